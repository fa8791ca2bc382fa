import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { Refusal } from '../base/refusal.ts';
import { findDirectory, listEntries, rangeOf, unpackEntry } from './project-file/zip-reader.ts';
import { formatTexts as texts } from './texts.ts';
import { scanXml, type XmlElement } from './xml.ts';

/** An empty cell is ''. A date is ISO text, an error such as #DIV/0! is its text, and a formula is its last result. */
export type Cell = string | number;

export interface Sheet {
  name: string;
  /** From the spreadsheet's row 1 and column A, empty rows included. */
  rows: Cell[][];
}

const LIMITS = { megabytes: 64, parts: 2000, rows: 50_000, cells: 2_000_000 };
export const LARGEST_WORKBOOK_BYTES = LIMITS.megabytes * 2 ** 20;
const LAST_OF_EXCEL = { row: 2 ** 20, column: 2 ** 14 };
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ENCRYPTED_STREAM = 'EncryptedPackage'.replace(/./g, '$&\0');
/** Sheets, their shared strings and their styles. Drawings and the like are never read. */
const READ_PART = /sheetData|[<:](?:sst|styleSheet)[\s>]/;
const ERROR_TYPE = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t=["'])e(?=["'])/g;

const isCompoundFile = (bytes: Uint8Array) => COMPOUND_FILE.every((byte, at) => bytes[at] === byte);
const isZip = ([first, second, third = 0xff]: Uint8Array) => first === 0x50 && second === 0x4b && third < 8;
export const tooLarge = (file: string) => new Refusal(texts.say('workbook.tooLarge', { file, ...LIMITS }));
export const damaged = (file: string) => new Refusal(texts.say('workbook.damaged', { file }));
export const columnNumber = (letters: string) =>
  letters.split('').reduce((sum, one) => sum * 26 + parseInt(one, 36) - 9, 0);

/** Whether the bytes are packed as a workbook is, old or new. */
export function looksLikeWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || isCompoundFile(bytes);
}

/** The XML parts of a workbook, within the limits. */
export function unpackWorkbook(bytes: Uint8Array, file: string): Record<string, Uint8Array> {
  const directory = findDirectory(bytes);
  if (directory.count > LIMITS.parts) throw tooLarge(file);
  const wanted = [...listEntries(bytes, directory).values()].filter(({ name }) => /^xl\/.*\.(xml|rels)$/.test(name));
  const sizeBytes = wanted.reduce((sum, entry) => sum + Math.max(entry.packedBytes, entry.unpackedBytes), 0);
  if (sizeBytes > LARGEST_WORKBOOK_BYTES) throw tooLarge(file);
  return Object.fromEntries(
    wanted.map((entry) => [entry.name, unpackEntry(entry, bytes.subarray(...rangeOf(bytes, entry)))]),
  );
}

/** The library fills in every cell up to the last one, so a single far-off cell could exhaust the memory. */
function cellsSpanned(xml: string, file: string): number {
  const at = { row: 0, column: 0 };
  const filled = { rows: 0, columns: 0 };
  scanXml(xml, {
    open({ name, attributes: { r: address } }) {
      if (name === 'row') {
        at.row = Math.max(at.row + 1, Number(address) || 0);
        at.column = 0;
      } else if (name === 'c') {
        const [, letters, row] = /^([A-Z]+)(\d+)$/.exec(address ?? '') ?? [];
        if (address !== undefined && !letters) throw damaged(file);
        at.column = letters ? columnNumber(letters) : at.column + 1;
        at.row = Math.max(at.row, Number(row ?? 0));
      } else if (name === 'v' || name === 'is') {
        filled.rows = at.row;
        filled.columns = Math.max(filled.columns, at.column);
      }
      const isOffSheet = at.row > LAST_OF_EXCEL.row || at.column > LAST_OF_EXCEL.column;
      if (isOffSheet || filled.rows > LIMITS.rows) throw tooLarge(file);
    },
  });
  return filled.rows * filled.columns;
}

/** A sheet that is listed many times would be counted once and read each time. */
function refuseRepeatedSheets(parts: Record<string, Uint8Array>, file: string): void {
  const seen = new Set<string>();
  const open = ({ name, attributes }: XmlElement) => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const link = name === 'sheet' ? id : attributes.Type?.endsWith('/worksheet') ? attributes.Target : undefined;
    if (link === undefined) return;
    if (seen.has(link)) throw damaged(file);
    seen.add(link);
  };
  for (const part of [parts['xl/workbook.xml'], parts['xl/_rels/workbook.xml.rels']]) {
    if (part) scanXml(strFromU8(part), { open });
  }
}

/** Packed again without compression: the library would inflate without a limit, in workers that the app forbids. */
function checkedCopy(bytes: Uint8Array, file: string): ArrayBuffer {
  const parts = unpackWorkbook(bytes, file);
  if (!('xl/workbook.xml' in parts)) throw new Refusal(texts.say('workbook.notWorkbook', { file }));
  refuseRepeatedSheets(parts, file);
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!READ_PART.test(xml)) continue;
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

/** Says why bytes are no workbook that we can open. */
export function refuseUnlessXlsx(bytes: Uint8Array, file: string): void {
  if (bytes.length > LARGEST_WORKBOOK_BYTES) throw tooLarge(file);
  if (isCompoundFile(bytes)) {
    const isLocked = strFromU8(bytes, true).includes(ENCRYPTED_STREAM);
    throw new Refusal(texts.say(isLocked ? 'workbook.locked' : 'workbook.old', { file }));
  }
  if (!isZip(bytes)) throw new Refusal(texts.say('workbook.notWorkbook', { file }));
}

/** Every sheet of an .xlsx file, in order. Text is trimmed. */
export async function readWorkbook(bytes: Uint8Array, fileName: string): Promise<Sheet[]> {
  refuseUnlessXlsx(bytes, fileName);
  try {
    const sheets = await readXlsxFile(checkedCopy(bytes, fileName));
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw damaged(fileName);
    // A fault in the XML does not name the file.
    throw error.reason.params?.file ? error : new Refusal(damaged(fileName).reason, { details: [error.reason] });
  }
}
