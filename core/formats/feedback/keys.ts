import { fingerprint } from '../../base/fingerprint.ts';
import type { Cell } from '../workbook.ts';

/**
 * A reply sheet carries a key for itself and for each row, with a short hash of every cell as it went out. So what the
 * applicant wrote can be told from what we wrote wherever the cells have moved to, and whatever has happened since.
 */
export interface SheetKey {
  projectId: string;
  roundId: string;
  projectName: string;
  /** The reply column's heading first, then every other text that belongs to no finding. */
  marks: string[];
}

export interface RowKey {
  findingId: string;
  /** The number first, then the title, then the other cells. */
  marks: string[];
}

const SHEET_KEY = /^plumbline-sheet-1 ([\w-]+) ([\w-]+) ([\da-f.]+) (.*)$/s;
const ROW_KEY = /^plumbline-row-1 ([\w-]+) ([\da-f.]+)$/;
const MARK_LENGTH = 10;

/** Programs differ in how they save line ends and spaces. */
export function comparable(cell: Cell): string {
  return String(cell).normalize('NFC').replace(/\s+/g, ' ').trim();
}

export const markOf = (cell: Cell): string => fingerprint(comparable(cell)).slice(0, MARK_LENGTH);

export function writeSheetKey({ projectId, roundId, marks, projectName }: SheetKey): string {
  return `plumbline-sheet-1 ${projectId} ${roundId} ${marks.join('.')} ${projectName}`;
}

export function writeRowKey({ findingId, marks }: RowKey): string {
  return `plumbline-row-1 ${findingId} ${marks.join('.')}`;
}

export function readSheetKey(cell: Cell): SheetKey | undefined {
  const [, projectId, roundId = '', marks = '', projectName = ''] = SHEET_KEY.exec(String(cell)) ?? [];
  return projectId === undefined ? undefined : { projectId, roundId, projectName, marks: marks.split('.') };
}

export function readRowKey(cell: Cell): RowKey | undefined {
  const [, findingId, marks = ''] = ROW_KEY.exec(String(cell)) ?? [];
  return findingId === undefined ? undefined : { findingId, marks: marks.split('.') };
}

/** 0 is "A", 26 is "AA". */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
