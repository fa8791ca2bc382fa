import { parseNumber } from '../../../core/base/parse-number.ts';

const NOT_READINGS = /\.(plumbline|jpe?g|png|hei[cf]|gif|webp)$/i;

const isNumber = (text: string) => ['number', 'ambiguous'].includes(parseNumber(text).kind);

/** A project file is left to be opened, and a photo to be attached. */
export function readingsFileIn(transfer: DataTransfer | null): File | undefined {
  const file = transfer?.files[0];
  return file && !NOT_READINGS.test(file.name) && !file.type.startsWith('image/') ? file : undefined;
}

/** Whether pasted text is more than a grid can take: cells under headings, or columns without tabs between them. */
export function needsImport(text: string): boolean {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  if (!text.includes('\t'))
    return lines.some((line) => !isNumber(line) && line.split(/[\s;,]+/).filter(isNumber).length > 1);
  const hasNumber = lines.map((line) => line.split('\t').some(isNumber));
  return hasNumber[0] === false && hasNumber.includes(true);
}
