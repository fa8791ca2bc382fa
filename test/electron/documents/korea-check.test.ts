import { expect, test } from 'vitest';
import { evaluate } from '../../../core/review/evaluate.ts';
import { zones } from '../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { krZeb2025 } from '../../../core/schemes/kr-zeb-2025/index.ts';
import { officeSample } from '../../../core/schemes/kr-zeb-2025/samples/office.ts';
import { renderWorksheetReport } from '../../../electron/documents/index.ts';
import { draftOf } from '../../core/schemes/support.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

async function reportOf(id: string, language = 'en', draft = draftOf(officeSample)) {
  const report = krZeb2025.reports.find((one) => one.id === id);
  const pdf = await renderWorksheetReport(evaluate(draft.project, krZeb2025), report, {
    ...context,
    units: 'si',
    language,
  });
  return (await pdfText(pdf)).join(' ');
}

test('the check’s report says what it is, names its data sets, and has the applicant’s figures beside ours', async () => {
  const text = await reportOf('kr-check');
  expect(text).toContain('not an ECO2 result');
  expect(text).toMatch(/Operating rules.*demonstration/is);
  // (7,400 × 1.1 + 4,700 × 2.75) / 660.
  expect(text).toMatch(/Heating, Primary energy before renewables .{1,30}submitted: 31\.9/);
  expect(text).toContain('Delivered energy by carrier');
});

test('the full report has every chapter, in Korean', async () => {
  const text = await reportOf('kr-check-full', 'ko');
  const chapters = 'A.1 A.2 A.3 A.4 A.5 B.1 B.2 C.1 C.2 C.3 C.4 D.1 D.2 D.3 D.4 D.5'.split(' ');
  expect(chapters.filter((code) => !text.includes(code))).toEqual([]);
  expect(text).toContain('검토용 참고 계산');
});

test('a zone that is only begun leaves gaps in the report, and no grade', async () => {
  const draft = draftOf(officeSample);
  draft.add(zones, { name: 'Annex' });
  const text = await reportOf('kr-check', 'en', draft);
  expect(text).toMatch(/Not computable without.*Annex/);
  expect(text).not.toContain('ZEB 5');
});
