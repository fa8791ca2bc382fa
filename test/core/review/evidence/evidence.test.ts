import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { WHOLE_PROJECT } from '../../../../core/review/anchor.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { addAttachment, isAttached } from '../../../../core/review/evidence/attach.ts';
import { attachment } from '../../../../core/review/evidence/fields.ts';
import { pictureFormat, readExifDate } from '../../../../core/review/evidence/picture-file.ts';
import { checkValue } from '../../../../core/review/check-value.ts';
import { readField } from '../../../../core/review/fields.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import { visits } from '../../../../core/review/visits/fields.ts';
import { CLEAR_PNG, QUARTERS_JPEG, TURNED_HEIC } from '../../../fixtures/photos/index.ts';

const stamp = { by: 'Reviewer', at: '2026-03-05T10:00:00.000Z' };
const FILE = { original: 'a'.repeat(64), fileName: 'a.jpg', sizeBytes: 10 };
const newDraft = () => new Draft(emptyProject('p'), randomUUID, stamp);

test.each([
  ['jpeg', QUARTERS_JPEG],
  ['png', CLEAR_PNG],
  ['heic', TURNED_HEIC],
  [undefined, Buffer.from('\0\0\0\x18ftypmp42')],
  [undefined, Buffer.from('%PDF-1.7 heic')],
])('knows %s by its content', (format, bytes) => {
  expect(pictureFormat(bytes)).toBe(format);
});

test.each([
  ['2024:02:29 23:59:59', { day: '2024-02-29', time: '23:59' }],
  ['2026:02:29 10:00:00', undefined],
  ['0000:00:00 00:00:00', undefined],
  ['2026:03:01 24:00:00', undefined],
  ['    :  :     :  :  ', undefined],
  [20260301, undefined],
])('reads the EXIF date %j', (written, taken) => {
  expect(readExifDate(written)).toEqual(taken);
});

test.each([
  { day: '2026-03-01', running: undefined, expected: 0 },
  { day: '2026-03-01', running: 2, expected: 2 },
  { day: '2026-03-02', running: undefined, expected: undefined },
  { day: '2026-03-03', running: undefined, expected: undefined },
])('a photo of $day, with visit $running running, belongs to visit $expected', ({ day, running, expected }) => {
  const draft = newDraft();
  const ids = ['2026-03-01', '2026-03-02', '2026-03-02'].map((date) => draft.add(visits, { date }).id);
  const occasion = { anchor: WHOLE_PROJECT, stamp, visitId: ids[running] };
  const { id } = addAttachment(draft, { ...FILE, taken: { day, time: '10:00' } }, occasion);
  expect(readField(draft.project.things.get(id), attachment.visit)).toBe(ids[expected]);
});

test('a file is a repeat only on the same anchor', () => {
  const draft = newDraft();
  addAttachment(draft, FILE, { anchor: WHOLE_PROJECT, stamp });
  expect(isAttached(draft.project, WHOLE_PROJECT, FILE.original)).toBe(true);
  expect(isAttached(draft.project, { ...WHOLE_PROJECT, key: 'building.name' }, FILE.original)).toBe(false);
});

test('an overlong name is cut to one that the store takes', () => {
  const draft = newDraft();
  const { id } = addAttachment(
    draft,
    { ...FILE, fileName: `${'🏠'.repeat(200)}.jpeg` },
    { anchor: WHOLE_PROJECT, stamp },
  );
  const name = readField(draft.project.things.get(id), attachment.fileName);
  expect(name).toMatch(/\.jpeg$/);
  expect(checkValue(attachment.fileName, name)).toBeUndefined();
});
