import { expect, test } from 'vitest';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { renderWorksheetReport } from '../../../../../electron/documents/index.ts';
import { context } from '../../../../electron/documents/fixtures.ts';
import { pdfText } from '../../../../support/pdf-text.ts';
import { house } from './support.ts';

test('the commissioning report holds all that section 4.4.4 asks for', async () => {
  const report = phius2021.reports.find(({ id }) => id === 'phius-ventilation-commissioning');
  const pdf = await renderWorksheetReport(evaluate(house().project, phius2021), report, { ...context, units: 'us' });
  const text = (await pdfText(pdf)).join(' ').replace(/\s+/g, ' ');
  const particulars = [
    'A detached house',
    '1 Example Lane',
    'Example Inspector',
    '5 Example Road',
    'Oct 15, 2025',
    '09:30',
  ];
  for (const wanted of [...particulars, 'Example Air E150']) expect(text).toContain(wanted);
  expect(text).toMatch(/House Bedroom 1 Bedroom 30 31\.8/);
  expect(text).toMatch(/ERV-1 House 101 99 52 2\.0/);
});
