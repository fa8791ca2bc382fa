import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readReplySheet } from '../../../../core/formats/feedback/read.ts';
import { writeReplySheet } from '../../../../core/formats/feedback/write.ts';
import { model } from '../../../../core/product.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { openRound } from '../../../../core/review/findings/rounds.ts';
import { addReplies } from '../../../../core/review/findings/write.ts';
import { close, MOMENT, newProject, raise, words } from '../../../fixtures/findings.ts';
import { answerRow, replyColumnOf, resaved, rowsOf } from '../../../fixtures/reply-sheet.ts';

const TITLES = ['=SUM(A1:A2)', '+ <b>&amp; 気密', '@sill \u0007'];
const sheetOf = ({ project }) => writeReplySheet(model, project, openRound(project), words);

async function sent() {
  const draft = newProject();
  const raised = TITLES.map((title) => raise(draft, title, { text: '-first\r\nsecond' }));
  const bytes = await sheetOf(draft);
  const rows = await rowsOf(bytes);
  const read = (file) => readReplySheet(draft.project, file, 'back.xlsx');
  const numberOf = (id) => raised.findIndex((one) => one.id === id) + 1;
  const seen = async (...sheets) =>
    (await read(await resaved(...sheets))).written
      .map(({ findingId, text, problem = 'reply' }) => `${numberOf(findingId)} ${problem} ${text}`)
      .sort();
  return { draft, raised, bytes, rows, read, seen };
}

test('text goes out as text, and an untouched sheet holds nothing new', async () => {
  const { bytes, rows, read } = await sent();
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(rows.slice(3, 5).map((row) => row[1])).toEqual(TITLES.slice(0, 2));
  expect(xml).not.toContain('<f>');
  expect(xml).toMatch(/state="frozen".*hidden="1".*<autoFilter ref="A3:H6"/);
  expect((await read(bytes)).written).toEqual([]);
});

test('text that looks like the file’s own escapes is not taken for an edit', async () => {
  const draft = newProject();
  raise(draft, 'IMG_x0041_.jpg');
  const bytes = await sheetOf(draft);
  expect((await rowsOf(bytes))[3][1]).toBe('IMG_x0041_.jpg');
  expect((await readReplySheet(draft.project, bytes, 'back.xlsx')).written).toEqual([]);
});

const without = (rows, ...columns) => rows.map((row) => row.filter((_, index) => !columns.includes(index)));

test.each([
  ['sorted, headings and all', (rows) => rows.toReversed()],
  [
    'sorted without the hidden keys',
    (rows) => rows.map((row, at) => (at < 3 ? row : [...rows[8 - at].slice(0, -1), row.at(-1)])),
  ],
  ['with rows inserted and deleted', (rows) => [[], [], rows[2], rows[3], [], rows[5]]],
  ['with columns inserted and moved', (rows) => rows.map((row) => ['', ...row.toReversed()])],
  ['without number and title', (rows) => without(rows, 0, 1)],
  ['without the keys’ column', (rows) => without(rows, 7)],
  ['without keys and numbers', (rows) => without(rows, 0, 7)],
])('replies are placed in a sheet %s', async (_name, rearrange) => {
  const { bytes, rows, seen } = await sent();
  answerRow(rows, 1, '=fixed');
  answerRow(rows, 3, 2);
  expect(await seen(rearrange(rows), await rowsOf(bytes, 1))).toEqual(['1 reply =fixed', '3 reply 2']);
});

test('a reply that was taken for a formula comes back as typed', async () => {
  const { rows, seen } = await sent();
  answerRow(rows, 1, { type: 'Formula', value: 'see A-3 & B' });
  expect(await seen(rows)).toEqual(['1 reply =see A-3 & B']);
});

test('what is not a plain reply is shown, with why', async () => {
  const { draft, raised, rows, seen } = await sent();
  rows[3][4] = 'Yes';
  answerRow(rows, 2, 'x'.repeat(20_001));
  answerRow(rows, 3, 'Too late');
  rows.push(['', 'New row']);
  draft.changes.push(removeThing(raised[2]));
  expect((await seen(rows, [['A note']])).map((line) => line.slice(0, 20))).toEqual([
    '0 no-finding A note',
    '0 no-finding New row',
    '0 removed Too late',
    '1 outside Yes',
    '2 too-long xxxxxxxxx',
  ]);
});

test('replies under a reworded heading are still shown', async () => {
  const { rows, seen } = await sent();
  answerRow(rows, 1, 'Done');
  rows[2][replyColumnOf(rows)] = 'Answers';
  expect(await seen(rows)).toEqual(['0 no-finding Answers', '1 outside Done']);
});

test('a second import adds nothing, but the same words in the next round’s sheet do', async () => {
  const { draft, rows, read } = await sent();
  const add = ({ written, roundId }) =>
    addReplies(
      draft,
      written.map((one) => ({ ...one, sheetId: roundId })),
      MOMENT,
    );
  close(draft);
  answerRow(rows, 1, 'Done');
  const first = await read(await resaved(rows));
  expect([add(first), add(first)]).toEqual([1, 0]);
  expect(await read(await resaved(rows))).toMatchObject({ written: [], known: 1 });

  const next = await rowsOf(await sheetOf(draft));
  expect(next[2].slice(5, 7)).toEqual(['Round 1, Mar 1, 2026: reviewer', 'Round 2, Mar 1, 2026: applicant']);
  answerRow(next, 1, 'Done');
  expect(add(await read(await resaved(next)))).toBe(1);
});

test('another project’s sheet is refused by name, and so is any other workbook; a copy’s is not', async () => {
  const { draft, bytes, read } = await sent();
  const other = newProject('Oak Lane');
  raise(other, 'Theirs');
  const refusal = await read(await sheetOf(other)).catch((error) => error);
  expect(words.text(refusal.reason)).toContain('“back.xlsx” is the reply sheet of another project, “Oak Lane”');
  await expect(read(await resaved([['No.', 'Reply']]))).rejects.toThrow('sheet.notOurs');
  expect((await readReplySheet({ ...draft.project, id: 'copy' }, bytes, 'back.xlsx')).written).toEqual([]);
});
