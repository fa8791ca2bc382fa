import { describe, expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { addTest } from '../../../core/review/airtightness/new-test.ts';
import { airtightnessTests } from '../../../core/review/airtightness/fields.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { listOf } from '../../../core/review/project.ts';
import { renderCertificate, renderReviewReport, renderTestReport } from '../../../electron/documents/index.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { solved } from '../../support/solve.ts';
import { context, issuance, newDraft } from './fixtures.ts';

const samples = model.schemes.flatMap((scheme) => scheme.samples.map((sample) => ({ id: sample.id, scheme, sample })));

function build(sample) {
  const draft = newDraft(true);
  sample.build(draft);
  solved(draft.project);
  return draft;
}

describe.each(samples)('the sample $id', ({ scheme, sample }) => {
  test.each([
    { units: 'si', paper: 'a4' },
    { units: 'us', paper: 'letter' },
  ])('prints every document in $units on $paper, watermarked', async (choice) => {
    const { project } = build(sample);
    const evaluation = evaluate(project, scheme);
    const chosen = { ...context, ...choice };
    const documents = await Promise.all([
      renderReviewReport(evaluation, chosen),
      renderCertificate(evaluation, chosen, evaluation.certifiable ? issuance : undefined),
      ...listOf(project, airtightnessTests.kind).map((thing) => renderTestReport(project, thing, chosen)),
    ]);
    for (const bytes of documents) {
      const pages = await pdfText(bytes);
      pages.forEach((page, index) => {
        expect(page).toContain('SAMPLE');
        expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
        expect(page).not.toMatch(/NaN|Infinity|undefined|\[object|[{}]/);
      });
    }
  });
});

test('a scheme’s verdict stands in the report of the test that it judged, and of no other', async () => {
  const draft = build(samples.find(({ id }) => id === 'phius-house').sample);
  const other = addTest(draft, { purpose: 'interim' });
  const { project } = draft;
  const read = async (thing) => (await pdfText(await renderTestReport(project, thing, context))).join(' ');
  const judged = listOf(project, airtightnessTests.kind).find((thing) => thing.id !== other.id);
  expect(await read(judged)).toMatch(/Against the limits Phius 2021 .* A1 .* Pass/);
  expect(await read(project.things.get(other.id))).not.toContain('Against the limits');
});
