import { strFromU8 } from 'fflate';
import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { baseTexts } from '../../base/texts.ts';
import { WEATHER_RANGES } from '../../physics/hourly/weather.ts';
import { decodeText } from '../decode-text.ts';
import { epwTexts as texts } from './texts.ts';

export const LARGEST_EPW_BYTES = 32 * 2 ** 20;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const RANGES = { ...WEATHER_RANGES, month: { min: 1, max: 12 }, day: { min: 1, max: 31 }, hour: { min: 0, max: 24 } };

export type FieldName = keyof typeof RANGES;

export interface Row {
  line: number;
  /** Without the empty ones at the end, which a spreadsheet adds. */
  fields: string[];
  hasDecimalComma: boolean;
}

/** Many files have a place name or a comment in a code page. No figure depends on which. */
export function epwText(bytes: Uint8Array): string {
  if (bytes.length > LARGEST_EPW_BYTES)
    throw new Refusal(texts.say('tooLarge', { megabytes: LARGEST_EPW_BYTES / 2 ** 20 }));
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) throw new Refusal(texts.say('zipped'));
  try {
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof Refusal) return strFromU8(bytes, true).replace(/^\u00ef\u00bb\u00bf/, '');
    throw error;
  }
}

function unquoted(field: string): string {
  const text = field.trim();
  return text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}

/** The format has commas, but a spreadsheet may have saved it with semicolons or tabs. Blank lines are left out. */
export function* rowsOf(text: string): Generator<Row, undefined> {
  const separator = /^\s*"?LOCATION"? *([,;\t])/i.exec(text)?.[1];
  if (!separator) return;
  for (const [index, line] of text.split(/\r*\n|\r/).entries()) {
    const fields = line.split(separator).map(unquoted);
    // Old files end in a control-Z.
    while (fields.at(-1) === '' || fields.at(-1) === '\u001a') fields.pop();
    if (fields.length > 0) yield { line: index + 1, fields, hasDecimalComma: separator !== ',' };
  }
}

/** NaN for what is no number. */
export function numberAt({ fields, hasDecimalComma }: Row, index: number): number {
  const text = hasDecimalComma ? fields[index]?.replace(',', '.') : fields[index];
  return text && NUMBER.test(text) ? Number(text) : NaN;
}

export function readField(row: Row, index: number, name: FieldName, missingCode?: number): number {
  const value = numberAt(row, index);
  const { min, max } = RANGES[name];
  if (value >= min && value <= max) return value;
  const text = row.fields[index]?.slice(0, 40) ?? '';
  let problem: Message = texts.say('range', { text, min: String(min), max: String(max) });
  if (text === '' || value === missingCode) problem = texts.say('missing');
  else if (Number.isNaN(value)) problem = texts.say('notNumber', { text });
  const place = texts.say('place', { line: row.line, number: index + 1, field: texts.say(`field.${name}`) });
  throw new Refusal(baseTexts.say('at', { place, problem }));
}
