import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { Refusal } from '../base/refusal.ts';
import { formatTexts as texts } from './texts.ts';

/** An empty cell is ''. A date is ISO text, an error such as #DIV/0! is its text, and a formula is its last result. */
export type Cell = string | number;

export interface Sheet {
  name: string;
  /** From the spreadsheet's row 1 and column A, empty rows included. */
  rows: Cell[][];
}

const LIMITS = { megabytes: 64, parts: 2000, rows: 50_000, cells: 2_000_000 };
const LAST_ROW_OF_EXCEL = 2 ** 20;
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ENCRYPTED_STREAM = 'EncryptedPackage'.replace(/./g, '$&\0');
const FILLED_CELL = /<(?:\w+:)?c\s(?:[^<>]*\s)?r=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g;
const ROW = /<(?:\w+:)?row\s(?:[^<>]*\s)?r=["']([^"']*)/g;
const ERROR_TYPE = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t=["'])e(?=["'])/g;

const isCompoundFile = (bytes: Uint8Array) => COMPOUND_FILE.every((byte, at) => bytes[at] === byte);
const isZip = ([first, second, third = 0xff]: Uint8Array) => first === 0x50 && second === 0x4b && third < 8;
const tooLarge = (file: string) => new Refusal(texts.say('workbook.tooLarge', { file, ...LIMITS }));
const columnNumber = (letters: string) => letters.split('').reduce((sum, one) => sum * 26 + parseInt(one, 36) - 9, 0);

/** Whether the bytes are packed as a workbook is, old or new. */
export function looksLikeWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || isCompoundFile(bytes);
}

function unpack(bytes: Uint8Array, file: string): Record<string, Uint8Array> {
  let parts = 0;
  let unpackedBytes = 0;
  return unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      const isWanted = /^xl\/.*\.(xml|rels)$/.test(name);
      parts += 1;
      if (isWanted) unpackedBytes += Math.max(size, originalSize);
      if (parts > LIMITS.parts || unpackedBytes > LIMITS.megabytes * 2 ** 20) throw tooLarge(file);
      return isWanted;
    },
  });
}

/** The library fills in every cell up to the last one, so a single far-off cell could exhaust the memory. */
function cellsSpanned(xml: string, file: string): number {
  let rows = 0;
  let columns = 0;
  for (const [, row] of xml.matchAll(ROW)) if (Number(row) > LAST_ROW_OF_EXCEL) throw tooLarge(file);
  for (const [, letters = '', row] of xml.matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  if (rows > LIMITS.rows) throw tooLarge(file);
  return rows * columns;
}

/** Packed again without compression: the library would inflate without a limit, in workers that the app forbids. */
function checkedCopy(bytes: Uint8Array, file: string): ArrayBuffer {
  const parts = unpack(bytes, file);
  if (!('xl/workbook.xml' in parts)) throw new Refusal(texts.say('workbook.notWorkbook', { file }));
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes('sheetData')) continue;
    cells += cellsSpanned(xml, file);
    if (cells > LIMITS.cells) throw tooLarge(file);
    // The library would read an error as an empty cell.
    parts[name] = strToU8(xml.replace(ERROR_TYPE, '$1str'));
  }
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

function toCell(value: unknown): Cell {
  if (value instanceof Date) return value.toISOString().replace('T00:00:00.000Z', '');
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  // A spreadsheet shows 15 digits; the rest is binary noise.
  if (typeof value === 'number') return Number.isFinite(value) ? Number(value.toPrecision(15)) : String(value);
  return typeof value === 'string' ? value : '';
}

/** Every sheet of an .xlsx file, in order. Text is trimmed. */
export async function readWorkbook(bytes: Uint8Array, fileName: string): Promise<Sheet[]> {
  const file = { file: fileName };
  if (isCompoundFile(bytes)) {
    const isLocked = strFromU8(bytes, true).includes(ENCRYPTED_STREAM);
    throw new Refusal(texts.say(isLocked ? 'workbook.locked' : 'workbook.old', file));
  }
  if (!isZip(bytes)) throw new Refusal(texts.say('workbook.notWorkbook', file));
  try {
    const sheets = await readXlsxFile(checkedCopy(bytes, fileName));
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(texts.say('workbook.damaged', file));
  }
}
