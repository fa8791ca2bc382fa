import { expect, test } from 'vitest';
import { measure } from '../../../core/base/quantity.ts';
import { dwellings } from '../../../core/review/building.ts';
import { sampling, shell, zones } from '../../../core/review/dwelling-tests/fields.ts';
import { renderReviewReport } from '../../../electron/documents/index.ts';
import { evaluated, house, replaceList } from '../../core/schemes/phius-2021/support.ts';
import { addMultipoint, addOnePoint, setDay } from '../../fixtures/large-building.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

async function reportOf(draft) {
  const bytes = await renderReviewReport(evaluated(draft), { ...context, units: 'us' });
  return (await pdfText(bytes)).join(' ');
}

test('a house has no such section', async () => {
  expect(await reportOf(house())).not.toContain('Tests of dwellings and zones');
});

test('the report lists tests and retests, the plan, and the zones with their sum', async () => {
  const draft = replaceList(house({ housing: 'apartments' }), dwellings, []);
  const [flat] = ['Flat A', 'Flat B'].map((name) => draft.add(dwellings, { name }));
  draft.set(flat, shell, { shellArea: measure(1000, 'ft2') });
  draft.set(draft.building, sampling, { samplingPlan: 'resnet-2025', samplingApproval: 'Letter 17' });
  addOnePoint(draft, setDay(draft, '2026-01-02'), flat, 300);
  addOnePoint(draft, setDay(draft, '2026-01-09'), flat, 200);
  for (const entries of [
    { method: 'unguarded', coefficient: 0.8 },
    { method: 'linked', linkedPa: 3 },
  ]) {
    const zone = draft.add(zones, entries);
    addMultipoint(draft, 200, { covers: 'zone', zone: zone.id });
  }
  const text = await reportOf(draft);
  expect(text).toMatch(/Flat A 1,?000 Qualifying Jan 2, 2026 330\.0 0\.330.* Retest Jan 9, 2026 220\.0 0\.220/);
  expect(text).toMatch(/Flat B Proposed.*Letter 17/);
  expect(text).toMatch(/Zone 1 Unguarded Jan 2, 2026 200\.0 ?cfm 0\.8 160\.0.*Largest difference: 3 Pa.*Sum 360\.0/);
});
