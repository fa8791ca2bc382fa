import type { Language } from '../base/messages.ts';
import { Refusal } from '../base/refusal.ts';
import { koreanSigns } from './readings/cp949.ts';
import { decodeAs, detectEncoding } from './readings/decode.ts';
import { splitText } from './readings/split.ts';
import type { Encoding, Separator } from './readings/types.ts';
import { tableFileTexts as texts } from './table-file.texts.ts';
import { looksLikeWorkbook, readWorkbook, type Cell } from './workbook.ts';

export const LARGEST_TABLE_BYTES = 16 * 2 ** 20;
/** Western letters read as Shift JIS give a stray kanji, and hardly ever two together. */
const JAPANESE_WORD = /[ぁ-ヶ一-龠]{2}|[ｦ-ﾝ][ｦ-ﾟ]{2}|[①-⑳㎡０-９]/;

export interface TableFile {
  /** Without the empty ones. */
  rows: Cell[][];
  /** The sheet that was read, where others hold something too. */
  oneOfSeveral?: string;
}

/** A short table has too few words for statistics, and its names are stored as they are read. */
function encodingOf(bytes: Uint8Array, language: Language): Encoding {
  const detected = detectEncoding(bytes);
  if (detected.startsWith('utf-16') || !decodeAs(bytes, 'utf-8').includes('\ufffd')) return detected;
  if (language === 'ko' && koreanSigns(bytes) !== 'none') return 'cp949';
  const japanese = decodeAs(bytes, 'shift-jis');
  if (japanese.includes('\ufffd')) return detected;
  return language === 'ja' || (detected !== 'cp949' && JAPANESE_WORD.test(japanese)) ? 'shift-jis' : detected;
}

function separatorOf(text: string, language: Language): Separator | undefined {
  if (/^"?sep=/i.test(text)) return undefined;
  const lines = text.replace(/"[^"]*"/g, '"').match(/[^\r\n]+/g) ?? [];
  const counted = (mark: string) => lines.filter((line) => line.includes(mark)).length;
  const commas = counted(',');
  if (counted('\t') * 2 > commas) return 'tab';
  if (counted(';') * 2 > commas) return 'semicolon';
  // One column of decimal commas has no separator at all.
  const isOneColumn = lines.every((line) => !line.includes(',') || /^-?\d+,\d+$/.test(line));
  return isOneColumn && (language === 'de' || language === 'it') ? 'tab' : 'comma';
}

const filled = (rows: Cell[][]) => rows.filter((cells) => cells.some((cell) => cell !== ''));

function readText(bytes: Uint8Array, file: string, language: Language): TableFile {
  const text = decodeAs(bytes, encodingOf(bytes, language));
  if (text.startsWith('%PDF-') || /[\0\ufffd]/.test(text)) throw new Refusal(texts.say('notTable', { file }));
  return { rows: filled(splitText(text, separatorOf(text, language)).rows.map(({ cells }) => cells)) };
}

async function readSheets(bytes: Uint8Array, file: string): Promise<TableFile> {
  const [first, another] = (await readWorkbook(bytes, file)).filter(({ rows }) => filled(rows).length > 0);
  return { rows: filled(first?.rows ?? []), oneOfSeveral: another && first?.name };
}

/** The cells of a CSV file, or of the first sheet of a workbook that has any. */
export async function readTableFile(bytes: Uint8Array, file: string, language: Language): Promise<TableFile> {
  const table = looksLikeWorkbook(bytes) ? await readSheets(bytes, file) : readText(bytes, file, language);
  if (table.rows.length === 0) throw new Refusal(texts.say('empty', { file }));
  return table;
}
