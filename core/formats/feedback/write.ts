import writeExcelFile, { type CellObject } from 'write-excel-file/universal';
import type { Translator } from '../../base/translator.ts';
import { building } from '../../review/building.ts';
import { readField } from '../../review/fields.ts';
import { round } from '../../review/findings/fields.ts';
import { labelRound } from '../../review/findings/rounds.ts';
import { findingTexts as texts } from '../../review/findings/texts.ts';
import { isSettled, threadsOf } from '../../review/findings/thread.ts';
import type { Model } from '../../review/model.ts';
import { buildingOf, type Project, type Thing } from '../../review/project.ts';
import type { Cell } from '../workbook.ts';
import { columnLetters, markOf, writeRowKey, writeSheetKey } from './keys.ts';
import { findingColumns } from './table.ts';

const LONGEST_CELL = 32_000;
const HEADING_ROW = 3;
const REPLY_WIDTH = 50;
const ROW_POINTS = { line: 15, least: 48, most: 409 };

const BODY = { wrap: true, align: 'left', alignVertical: 'top', borderStyle: 'thin', borderColor: '#cfd6dc' } as const;
const HEADING = { ...BODY, fontWeight: 'bold', textColor: '#ffffff', backgroundColor: '#0f5c63', height: 32 } as const;
const REPLY = { ...BODY, backgroundColor: '#fff9db' };
const REPLY_HEADING = { ...HEADING, textColor: '#17212b', backgroundColor: '#ffdf5e' };
const KEY = { textColor: '#8b97a3', fontSize: 8 };

/** Only what XML and a spreadsheet's cell can hold. */
function storable(cell: Cell): Cell {
  if (typeof cell === 'number') return cell;
  const text = cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell;
  return text.toWellFormed().replace(/(?![\n\t])[\p{Cc}\p{Noncharacter_Code_Point}\ufffd]/gu, ' ');
}

/** The text format keeps "=…" and "- …" as text when the cell is edited, too. */
function styled(cell: Cell, style: Partial<CellObject> = {}): CellObject {
  const value = storable(cell);
  if (typeof value === 'number') return { ...style, value, type: Number };
  // In an .xlsx file "_x0041_" stands for "A", unless its underscore is written in the same way.
  return { ...style, value: value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), type: String, format: '@' };
}

/** Not every program fits a row to its wrapped text when it opens a file. */
function rowHeight(cells: readonly Cell[], widths: readonly number[]): number {
  const linesOf = (cell: Cell, index: number) =>
    String(cell)
      .split('\n')
      .reduce((lines, line) => lines + Math.max(1, Math.ceil((line.length * 1.1) / (widths[index] ?? 1))), 0);
  return Math.min(ROW_POINTS.most, Math.max(ROW_POINTS.least, Math.max(...cells.map(linesOf)) * ROW_POINTS.line + 4));
}

/** Hides the keys, and gives the headings filter buttons that span them, so that they are sorted with their rows. */
function filterAndHide(keyColumn: number, lastRow: number) {
  const filter = `<autoFilter ref="A${HEADING_ROW}:${columnLetters(keyColumn - 1)}${lastRow}"/>`;
  const transform = (xml: string, _options: unknown, { sheetIndex }: { sheetIndex: number }) =>
    sheetIndex > 0
      ? xml
      : xml.replace(`<col min="${keyColumn}" `, '$&hidden="1" ').replace('</sheetData>', `$&${filter}`);
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
}

/** A round's findings as an .xlsx file with a column for the applicant's replies. */
export async function writeReplySheet(
  model: Model,
  project: Project,
  sent: Thing,
  words: Translator,
): Promise<Uint8Array> {
  const threads = threadsOf(project).sort((a, b) => Number(isSettled(a.state)) - Number(isSettled(b.state)));
  const columns = findingColumns(model, project, threads, words);
  const widths = columns.map(({ width }) => width);
  const projectName = readField(buildingOf(project), building.name) ?? '–';
  const replyBy = readField(sent, round.replyBy);
  const title = words.text(texts.say('sheet.title', { project: projectName, round: labelRound(project, sent.id) }));
  const help = words.text(replyBy ? texts.say('sheet.helpBy', { day: { day: replyBy } }) : texts.say('sheet.help'));
  const replyHeading = words.text(texts.say('sheet.reply'));
  const keysHelp = words.text(texts.say('sheet.keysHelp'));
  const headings = columns.map(({ heading }) => heading);

  const marksOf = (cells: readonly Cell[]) => cells.map((cell) => markOf(storable(cell)));
  const marks = marksOf([replyHeading, title, help, keysHelp, ...headings]);
  const sheetKey = styled(writeSheetKey({ projectId: project.id, roundId: sent.id, projectName, marks }), KEY);
  const rows = threads.map((thread) => {
    const cells = columns.map((column) => column.cell(thread));
    const key = styled(writeRowKey({ findingId: thread.finding.id, marks: marksOf(cells) }), KEY);
    const style = { ...BODY, height: rowHeight(cells, widths) };
    return { key, cells: [...cells.map((cell) => styled(cell, style)), styled('', REPLY), key] };
  });

  const findingsSheet = {
    sheet: words.text(texts.say('sheet.name')),
    columns: [...widths, REPLY_WIDTH, 10].map((width) => ({ width })),
    stickyRowsCount: HEADING_ROW,
    stickyColumnsCount: 2,
    orientation: 'landscape' as const,
    data: [
      [styled(title, { fontWeight: 'bold', fontSize: 14, height: 22 })],
      [styled(help)],
      [...headings.map((heading) => styled(heading, HEADING)), styled(replyHeading, REPLY_HEADING), sheetKey],
      ...rows.map(({ cells }) => cells),
    ],
  };
  // A second copy of the keys, for when their column is deleted.
  const keysSheet = {
    sheet: words.text(texts.say('sheet.keys')),
    data: [[styled(keysHelp)], [sheetKey], ...rows.map(({ key }) => [key])],
  };
  const features = [filterAndHide(columns.length + 2, HEADING_ROW + rows.length)];
  const file = await writeExcelFile([findingsSheet, keysSheet], {
    fontFamily: 'Calibri',
    fontSize: 11,
    features,
  }).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}
