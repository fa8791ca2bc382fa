import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { WHOLE_PROJECT } from '../../../core/review/anchor.ts';
import { Draft } from '../../../core/review/draft.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { openRound } from '../../../core/review/findings/rounds.ts';
import { addRemark, addReplies, raiseFinding } from '../../../core/review/findings/write.ts';
import { renderCertificate, renderFeedbackLetter, renderReviewReport } from '../../../electron/documents/index.ts';
import { sampleContents, SCHEME_ID, STAMP } from '../../fixtures/store.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

const moment = { ...STAMP, day: '2026-03-01' };
const draft = new Draft(sampleContents().project, randomUUID, STAMP);
const raised = raiseFinding(draft, { anchor: WHOLE_PROJECT, title: 'Roof 🏠', text: '', blocking: true }, moment);
addReplies(draft, [{ findingId: raised.id, text: 'Done 👍 東京' }], moment);
addRemark(draft, raised, { text: 'Agreed 👍', sets: 'waived' }, moment);
const evaluation = evaluate(draft.project, model.scheme(SCHEME_ID));

test.each([
  ['letter', () => renderFeedbackLetter(draft.project, openRound(draft.project), context), 'Done [U+1F44D] 東京'],
  ['review report', () => renderReviewReport(evaluation, context), 'Done [U+1F44D] 東京'],
  ['certificate', () => renderCertificate(evaluation, context), 'Agreed [U+1F44D]'],
])('an emoji in a thread does not stop the %s', async (_name, render, words) => {
  const text = (await pdfText(await render())).join(' ');
  expect(text).toContain('Roof [U+1F3E0]');
  expect(text).toContain(words);
});
