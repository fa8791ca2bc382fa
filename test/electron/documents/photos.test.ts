import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { WHOLE_PROJECT } from '../../../core/review/anchor.ts';
import { Draft } from '../../../core/review/draft.ts';
import { addAttachment } from '../../../core/review/evidence/attach.ts';
import { attachments } from '../../../core/review/evidence/fields.ts';
import { emptyProject, listOf } from '../../../core/review/project.ts';
import { writePdf } from '../../../electron/documents/kit/pdf.ts';
import { projectFrame } from '../../../electron/documents/parts/letterhead.ts';
import { photoAnnex } from '../../../electron/documents/parts/photos.ts';
import { createWording } from '../../../electron/documents/wording.ts';
import { QUARTERS_JPEG } from '../../fixtures/photos/index.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context as usual } from './fixtures.ts';

const [original, picture, smallPicture, thumbnail] = ['a', 'b', 'c', 'd'].map((digit) => digit.repeat(64));
const stamp = { by: 'Reviewer', at: '2026-03-05T12:00:00.000Z' };

/** The annex of a project with some photos and a document, from the attachment `first` on. */
async function annexText(photos: number, readFile, first = 0) {
  const draft = new Draft(emptyProject('p'), randomUUID, stamp);
  const add = (file) =>
    addAttachment(draft, { original, sizeBytes: 2_540_000, ...file }, { anchor: WHOLE_PROJECT, stamp });
  for (let number = 1; number <= photos; number += 1)
    add({ fileName: `${number}.jpg`, renditions: { picture, smallPicture, thumbnail } });
  add({ fileName: 'plan.pdf' });
  const { project } = draft;
  const context = { ...usual, readFile };
  const words = createWording(context);
  const body = photoAnnex(project, listOf(project, attachments.kind).slice(first), words, context);
  return (await pdfText(await writePdf({ frame: projectFrame(project, 'Annex', words, context), body }, context))).join(
    ' ',
  );
}

test('photos keep their numbers in the project, and documents give size and hash', async () => {
  const text = await annexText(3, () => QUARTERS_JPEG, 2);
  expect(text).toContain('Photo 3 The project as a whole Added Mar 5, 2026');
  expect(text).toContain(`plan.pdf The project as a whole 2.5 MB SHA-256 ${original}`);
  expect(text).not.toMatch(/Photo 1|missing/);
});

test('a missing file is said', async () => {
  const text = await annexText(1, () => {
    throw new Error('No such file');
  });
  expect(text).toContain('The file 1.jpg is missing or damaged. Photo 1');
  expect(text).toContain('The file plan.pdf is missing or damaged.');
});

test('a picture that cannot be drawn is said, and does not stop the report', async () => {
  expect(await annexText(1, () => Buffer.from('no picture'))).toContain('The file 1.jpg is missing or damaged.');
});

test.each([
  [24, picture],
  [25, smallPicture],
])('an annex of %i photos takes pictures of one size', async (photos, wanted) => {
  const asked = new Set();
  await annexText(photos, (sha256) => asked.add(sha256) && QUARTERS_JPEG);
  expect(asked).toEqual(new Set([wanted, original]));
});
