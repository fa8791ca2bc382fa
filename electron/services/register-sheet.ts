import writeExcelFile, { type CellObject } from 'write-excel-file/universal';
import type { Translator } from '../../core/base/translator.ts';
import { supersededNumbers } from '../../core/review/certificate.ts';
import { registerTexts as texts } from '../../core/review/register/texts.ts';
import type { OutgoingFile } from '../api/host.ts';
import type { CertificateRow } from './register.ts';

type Column = [heading: Parameters<typeof texts.say>[0], width: number, cell: (row: CertificateRow) => CellObject];

/** The text format keeps "=…" as text when the cell is edited, too. */
function text(content = ''): CellObject {
  const value = content
    .toWellFormed()
    .replace(/[^\P{Cc}\n]|\p{Noncharacter_Code_Point}/gu, ' ')
    // In an .xlsx file "_x0041_" stands for "A".
    .replace(/_(x[\da-f]{4})(?=_)/gi, '_x005F_$1');
  return { value, type: String, format: '@' };
}

/** A spreadsheet's dates have no time zone, so this is the day as the app shows it. */
function day(instant: string | undefined): CellObject {
  if (instant === undefined) return text();
  const local = new Date(instant);
  const value = new Date(Date.UTC(local.getFullYear(), local.getMonth(), local.getDate()));
  return { value, type: Date, format: 'yyyy-mm-dd', align: 'left' };
}

const columnsIn = (words: Translator): Column[] => [
  ['column.number', 26, (row) => text(row.number)],
  ['column.state', 13, (row) => text(words.text(texts.say(`state.${row.state}`)))],
  ['column.origin', 13, (row) => text(words.text(texts.say(row.isOurs ? 'ours' : 'imported')))],
  ['column.issued', 12, (row) => day(row.issuedAt)],
  ['column.project', 34, (row) => text(row.projectName)],
  ['column.reference', 16, (row) => text(row.reference)],
  ['column.address', 38, (row) => text(row.address.replace(/\s*\n\s*/g, ', '))],
  ['column.award', 22, (row) => text(row.award ? words.text(row.award) : row.schemeId)],
  ['column.reviewer', 22, (row) => text(row.reviewerName)],
  ['column.office', 26, (row) => text(row.signer.officeName)],
  ['column.signOff', 22, (row) => text(row.signOff?.by)],
  ['column.supersedes', 26, (row) => text(supersededNumbers(row).join(', '))],
  ['column.supersededBy', 26, (row) => text(row.successor?.number)],
  ['column.supersededFor', 34, (row) => text(row.successor?.reason)],
  ['column.revoked', 12, (row) => day(row.revocation?.at)],
  ['column.revokedBy', 22, (row) => text(row.revocation?.by)],
  ['column.revokedFor', 34, (row) => text(row.revocation?.reason)],
  ['column.key', 68, (row) => text(row.keyFingerprint)],
];

export async function registerSheet(rows: readonly CertificateRow[], words: Translator): Promise<OutgoingFile> {
  const columns = columnsIn(words);
  const title = words.text(texts.say('title'));
  const headings = columns.map(([key]): CellObject => ({ ...text(words.text(texts.say(key))), fontWeight: 'bold' }));
  const sheet = {
    sheet: title,
    columns: columns.map(([, width]) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    data: [headings, ...rows.map((row) => columns.map(([, , cell]) => cell(row)))],
  };
  const file = await writeExcelFile([sheet], { fontFamily: 'Calibri', fontSize: 11 }).toBlob();
  return {
    name: `${title}.xlsx`,
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    bytes: new Uint8Array(await file.arrayBuffer()),
  };
}
