import { Refusal } from '../../base/refusal.ts';
import { LONGEST_TEXT } from '../../review/check-value.ts';
import { findings } from '../../review/findings/fields.ts';
import { findingTexts as texts } from '../../review/findings/texts.ts';
import { holdsReply } from '../../review/findings/write.ts';
import { isPresent, type Project } from '../../review/project.ts';
import type { Cell, Sheet } from '../workbook.ts';
import { readAsTyped } from './formulas.ts';
import { columnLetters, comparable, markOf, readRowKey, readSheetKey, type RowKey, type SheetKey } from './keys.ts';

/** Something that the applicant wrote. */
export interface Written {
  /** Such as "Findings!H4". */
  cell: string;
  text: string;
  /** The finding in whose row it stands. */
  findingId?: string;
  /** Why it is not simply that finding's reply. */
  problem?: 'outside' | 'no-finding' | 'removed' | 'too-long';
}

export interface ReturnedSheet {
  /** The round that it went out in. */
  roundId: string;
  written: Written[];
  /** How many more of its cells are in the threads already. */
  known: number;
}

interface Keys {
  sheet: SheetKey;
  rows: RowKey[];
}

const isKey = (cell: Cell) => readRowKey(cell) !== undefined || readSheetKey(cell) !== undefined;

/**
 * The finding that a row shows. What the applicant saw counts for more than the hidden key, which stays behind when
 * only some columns are sorted. Where the two disagree and the row is not clear, it belongs to none.
 */
function keyOfRow(row: readonly Cell[], marks: ReadonlySet<string>, all: readonly RowKey[]): RowKey | undefined {
  const own = row.map(readRowKey).find((key) => key !== undefined);
  const shown = (key: RowKey) => key.marks.slice(0, 2).filter((mark) => marks.has(mark)).length;
  if (own && shown(own) === 2) return own;
  const [whole, ...alike] = all.filter((key) => shown(key) === 2);
  if (whole) return alike.length === 0 ? whole : undefined;
  const partly = all.filter((key) => shown(key) === 1);
  if (own) return partly.every(({ findingId }) => findingId === own.findingId) ? own : undefined;
  // A number alone could be any figure that was typed; a title alone is enough.
  return partly.length === 1 ? partly.find((key) => marks.has(key.marks[1] ?? '')) : undefined;
}

function writtenIn({ name, rows }: Sheet, keys: Keys): Written[] {
  const [replyHeading] = keys.sheet.marks;
  const marked = rows.map((row) => row.map((cell) => (comparable(cell) === '' || isKey(cell) ? '' : markOf(cell))));
  const replyColumn = marked.map((marks) => marks.indexOf(replyHeading ?? '-')).find((index) => index >= 0);
  return marked.flatMap((marks, rowIndex) => {
    if (marks.every((mark) => mark === '')) return [];
    const row = rows[rowIndex] ?? [];
    const key = keyOfRow(row, new Set(marks.filter((_, index) => index !== replyColumn)), keys.rows);
    // Each of our cells accounts for one: a second "Yes" in the row is the applicant's.
    const ours = [...(key ?? keys.sheet).marks];
    return marks.flatMap((mark, index): Written | [] => {
      const isReply = index === replyColumn && mark !== replyHeading;
      if (mark === '') return [];
      if (!isReply && ours.includes(mark)) {
        ours.splice(ours.indexOf(mark), 1);
        return [];
      }
      const text = String(row[index]).replace(/\r\n?/g, '\n');
      const problem = key ? (isReply ? undefined : 'outside') : 'no-finding';
      return { cell: `${name}!${columnLetters(index)}${rowIndex + 1}`, text, findingId: key?.findingId, problem };
    });
  });
}

function findKeys(sheets: readonly Sheet[], project: Project, file: string): Keys {
  const cells = sheets.flatMap(({ rows }) => rows.flat());
  const sheet = cells.map(readSheetKey).find((key) => key !== undefined);
  if (!sheet) throw new Refusal(texts.say('sheet.notOurs', { file }));
  const rows = new Map(cells.flatMap((cell) => readRowKey(cell) ?? []).map((key) => [key.findingId, key]));
  // A copy of a project has an id of its own, but the same findings. Rounds have the same ids in every project.
  if (sheet.projectId !== project.id && ![...rows.keys()].some((id) => project.things.has(id))) {
    throw new Refusal(texts.say('sheet.otherProject', { file, project: sheet.projectName }));
  }
  return { sheet, rows: [...rows.values()] };
}

function checked(project: Project, one: Written): Written {
  if (one.text.length > LONGEST_TEXT) return { ...one, problem: 'too-long' };
  if (one.findingId === undefined) return one;
  const raised = project.things.get(one.findingId);
  const isThere = isPresent(project, raised) && raised.kind === findings.kind;
  return isThere ? one : { ...one, findingId: undefined, problem: 'removed' };
}

/** All that the applicant wrote in a reply sheet and the threads do not hold yet. Refuses any other file. */
export async function readReplySheet(project: Project, bytes: Uint8Array, fileName: string): Promise<ReturnedSheet> {
  const sheets = await readAsTyped(bytes, fileName);
  const keys = findKeys(sheets, project, fileName);
  const { roundId } = keys.sheet;
  const all = sheets.flatMap((sheet) => writtenIn(sheet, keys)).map((one) => checked(project, one));
  const written = all.filter(
    ({ findingId, text }) => !findingId || !holdsReply(project, { findingId, text, sheetId: roundId }),
  );
  return { roundId, written, known: all.length - written.length };
}
