import { expect, test } from 'vitest';
import { office } from '../../../core/review/balances/fields.ts';
import { addSubmission } from '../../../core/review/energy-models/build.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { phius2021 } from '../../../core/schemes/phius-2021/index.ts';
import { renderModelReport } from '../../../electron/documents/models/index.ts';
import { compared, enter, reviewDraft, typeHouse } from '../../core/review/balances/support.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { wufiModel } from '../../support/wufi-file.ts';
import { context } from './fixtures.ts';

async function printed(draft) {
  const bytes = await renderModelReport(evaluate(draft.project, phius2021), { ...context, units: 'si' });
  return (await pdfText(bytes)).join(' ').replace(/\s+/g, ' ');
}

test('a typed balance prints with its gaps, charts, assumptions and inputs', async () => {
  const { draft } = reviewDraft();
  typeHouse(draft);
  enter(draft, { internalGainsWM2: 2.5 });
  enter(draft, { 'heating.solar': compared(draft).row('heating.solar').ours / 1.25 });
  const unjudged = await printed(draft);
  expect(unjudged).toContain('No tolerance is set');
  expect(unjudged).not.toContain('Above the tolerance');

  draft.set(draft.building, office, { tolerance: 10 });
  const text = await printed(draft);
  expect(text).toMatch(/Solar gains [\d,]+ kWh\/yr [\d,]+ kWh\/yr \+25\.0 % Above the tolerance/);
  for (const wanted of [
    'Calculated from inputs entered by hand',
    'Bound without shading',
    'Losses and gains in the heating period',
    'Our demand by month',
    'Set point for heating',
    'Fitted to WUFI',
    'Internal gains, heating 2.5 W/m²',
    'Eaves',
    'Made-up station',
  ]) {
    expect(text).toContain(wanted);
  }
});

test('a model that lacks something says what, and prints no terms', async () => {
  const { draft } = reviewDraft();
  addSubmission(draft, { ...wufiModel(), climate: {} }, { fileName: 'house.xml' });
  const text = await printed(draft);
  expect(text).toContain('Missing for the balance Monthly climate');
  expect(text).not.toContain('Transmission losses');
});
