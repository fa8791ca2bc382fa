import { expect, test } from 'vitest';
import { evaluate } from '../../../core/review/evaluate.ts';
import { renderBlankChecklists } from '../../../electron/documents/blank-forms.ts';
import { renderCertificate } from '../../../electron/documents/certificate.ts';
import { renderReviewReport } from '../../../electron/documents/review-report.ts';
import { fan, formDraft, item, scheme } from '../../fixtures/form-scheme.ts';
import { toy } from '../../fixtures/toy-scheme.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

const read = async (render, { project }) =>
  (await pdfText(await render(evaluate(project, scheme), context))).join(' ').replace(/\s+/g, ' ');

/** 200 flats, all ticked, of which the seventh has a fan that fails. */
function block() {
  const { draft, review, flats } = formDraft(200);
  draft.answer(review, item.sealed, 'verified', undefined, 'builder');
  draft.answer(review, item.manual, 'verified');
  for (const [index, flat] of flats.entries()) {
    draft.set(flat, fan, { power: index === 6 ? 55 : 20 + (index % 15) });
    for (const line of [item.door, item.fan]) draft.answer(flat, line, 'verified');
  }
  return draft;
}

test('the report gives columns and reasons, sums up 200 dwellings and lists the exception', async () => {
  const text = await read(renderReviewReport, block());
  expect(text).toContain('Joints are sealed Builder verified');
  expect(text).toMatch(/handed over It needs a file attached.*? kept\. Open/);
  expect(text).toContain('Trees give shade Recommended');
  expect(text).toContain('The door closes Dwellings: all 200 Rater verified');
  expect(text).toContain('Our reading: Power is read at full speed.');
  expect(text).toMatch(/Flat 1 to Flat 6 \(6\), Flat 8 to Flat 200 \(193\) Fan power: 20 W to 34 W · Least margin: 34/);
  expect(text).toMatch(/Dwelling: Flat 7 Fan power: 55 W · 55\S* W misses the limit of ≤ 40\S* W\. Must correct/);
  expect(text).not.toContain('Flat 100');
});

test('the annex counts a ticked item that fails as unsettled', async () => {
  const text = await read(renderCertificate, block());
  expect(text).toContain('Walk-through 403 400 0 3 Must correct Form W Builder verified: 1 Rater verified: 399');
  expect(text).toContain('Item 2.2, the closest of 200: Fan power: 55 W');
});

test('a later checklist is reported once it has an answer', async () => {
  const { draft, review } = formDraft();
  draft.set(review, toy, { stage: 'plan' });
  expect(await read(renderReviewReport, draft)).not.toContain('Joints are sealed');
  draft.answer(review, item.sealed, 'verified');
  expect(await read(renderReviewReport, draft)).toMatch(/Binds at a later stage.*Joints are sealed Rater verified/);
});

test('a blank form has the form’s columns, room for blanks, and a copy for an empty list', async () => {
  const text = await read(renderBlankChecklists, formDraft().draft);
  expect(text).toContain('C = Must correct, R = Rater verified, B = Builder verified, N = Not applicable');
  expect(text).toContain('Joints are sealed C R B 1.2 The manual is handed over Needs a document or photo R 1.3');
  expect(text).toContain('2.2 Fan power (W)');
  expect(text).toContain('Flat 3 C R B N C R');
  expect(text).toMatch(/Boiler \(one copy for each\).*The boiler is measured C Measured output/);
});
