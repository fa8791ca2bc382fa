import { expect, test } from 'vitest';
import { evaluate } from '../../../core/review/evaluate.ts';
import { chosen } from '../../../core/schemes/kr-zeb-2025/data/fields.ts';
import { krZeb2025 } from '../../../core/schemes/kr-zeb-2025/index.ts';
import { fillRating } from '../../../core/schemes/kr-zeb-2025/rating/build.ts';
import { typedSample } from '../../../core/schemes/kr-zeb-2025/samples/typed.ts';
import { renderCertificate } from '../../../electron/documents/certificate.ts';
import { renderWorksheetReport } from '../../../electron/documents/worksheet-report.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context, issuance, newDraft } from './fixtures.ts';

function sampleWith(figures?) {
  const draft = newDraft();
  typedSample.build(draft);
  if (figures) fillRating(draft, { id: krZeb2025.id, kind: 'review' }, { offSite: 8, ...figures });
  return evaluate(draft.project, krZeb2025);
}

test('a final certificate gives the grade, its term, both routes, the factor set and whose it is', async () => {
  const [face] = await pdfText(await renderCertificate(sampleWith(), context, issuance));
  expect(face).toMatch(/ZEB 4 · Final certification.*10 years from the date of issue, until Mar 4, 2036/);
  expect(face).toMatch(/44\.63.*94\.3.*Primary-energy factors: Operating rules.*not the statutory certificate/i);
});

test('a preliminary one lasts until use approval', async () => {
  const evaluation = sampleWith({ stage: 'preliminary' });
  const [face] = await pdfText(await renderCertificate(evaluation, { ...context, language: 'ko' }, issuance));
  expect(face).toMatch(/ZEB 4등급 · 예비인증.*예비인증 유효기간: 사용승인일까지/);
  expect(face).not.toContain('10년');
});

test('the evaluation report gives the inputs, the working and the gaps', async () => {
  const report = krZeb2025.reports.find(({ id }) => id === 'kr-evaluation');
  const text = (await pdfText(await renderWorksheetReport(sampleWith(), report, context))).join(' ');
  expect(text).toMatch(/ZEB 3 needs 21\.8.* more production on site.*ZEB 3 needs 44\.4/);
  expect(text).toMatch(/Applied for: ZEB 4\. Found: ZEB 4\..*21,400.*Weight of off-site production/);
});

test('results that another factor set converts leave the grade open, and the draft says why', async () => {
  const draft = newDraft();
  typedSample.build(draft);
  fillRating(draft, { id: krZeb2025.id, kind: 'review' }, { net: null, total: null, statedRate: null });
  draft.set(draft.building, chosen, { factorSet: 'manual-2021' });
  const pdf = await renderCertificate(evaluate(draft.project, krZeb2025), { ...context, language: 'ko' });
  const text = (await pdfText(pdf)).join(' ');
  expect(text).toMatch(/등급 미확정.*운영규정과 다른 환산계수.*137\.\d.*141\.6/);
  expect(text).not.toContain('ZEB 4등급 · 예비인증');
});
