import { expect, test } from 'vitest';
import { surfaces } from '../../../core/review/balances/hand-fields.ts';
import { building } from '../../../core/review/building.ts';
import { hasModelReport } from '../../../core/review/energy-models/browser/report.ts';
import { addSubmission } from '../../../core/review/energy-models/build.ts';
import { submission } from '../../../core/review/energy-models/fields.ts';
import { emptyModel } from '../../../core/review/energy-models/model/index.ts';
import { renderModelReport } from '../../../electron/documents/index.ts';
import { evaluateReview } from '../../../electron/services/reviews.ts';
import { house } from '../../core/charts/model/house.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context, newDraft } from './fixtures.ts';

const HASH = '0123456789abcdef'.repeat(4);

function projectWith(...models) {
  const draft = newDraft();
  draft.set(draft.building, building, { name: 'Corner house' });
  draft.addReview('phius-2021');
  const added = models.map((one, at) => addSubmission(draft, one, { fileName: `house-${at + 1}.xml`, original: HASH }));
  return { draft, added };
}

async function print({ draft }, options = {}) {
  const bytes = await renderModelReport(evaluateReview(draft.project, 'phius-2021'), {
    ...context,
    ...options,
  });
  const pictures =
    Buffer.from(bytes)
      .toString('latin1')
      .match(/\/Subtype \/Image/g)?.length ?? 0;
  const pages = (await pdfText(bytes)).map((page) => page.replace(/\s+/g, ' '));
  return { first: pages[0], text: pages.join(' '), pictures };
}

test('names the latest file on its first page, then draws and tabulates it', async () => {
  const { first, text, pictures } = await print(projectWith(house({ without: 'west' }), house()));
  for (const part of ['This is a cross-check', 'house-2.xml', 'Corner case', 'WUFI Passive 3.5.0.1', HASH]) {
    expect(first).toContain(part);
  }
  expect(pictures).toBe(4);
  for (const part of [
    'Seen from: South-east, above',
    'Seen from: North-west, below',
    'No fault found in the geometry',
    'South 26.0 4.0 30.0 13.3',
    'Envelope 266.0 4.0 270.0 1.5',
    'Wool 200.0 0.040',
    'Glazing Triple South 1 4.00 1.00 4.00 1.000 0.50',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain('Spare');
});

test('lists the faults, in US units too', async () => {
  const { text } = await print(projectWith(house({ without: 'west' })), { units: 'us' });
  expect(text).toContain('Open edge or other fault');
  expect(text).toContain('Roof: the envelope is open along 32.81 ft');
  expect(text).toContain('South 280 43 323 13.3');
});

test('says that HPXML has no geometry, and cuts a very long table short', async () => {
  const components = Array.from({ length: 305 }, (_, at) => ({
    ...{ id: `Wall${at}`, kind: 'opaque', inner: 'zone', outer: 'outside' },
    ...{ polygonIds: [], areaM2: 2, uValue: 0.3 },
  }));
  const { text, pictures } = await print(projectWith({ ...emptyModel({ kind: 'hpxml', caseId: '1' }), components }));
  expect(pictures).toBe(0);
  expect(text).toContain('HPXML holds no geometry');
  expect(text).toContain('Not given 610.0 0.0 610.0');
  expect(text).toContain('and 5 more, which the app lists');
});

test('gives PHPP’s cells with their labels', async () => {
  const results = [
    { id: 'demand', name: 'Annual heating demand', cell: 'Heating!Q78', value: 14.2, unit: 'kWh/m2/yr' },
    { id: 'load', cell: 'Heating load!P88', unit: 'W' },
  ];
  const { text } = await print(projectWith({ ...emptyModel({ kind: 'phpp', caseId: '1' }), results }));
  expect(text).toContain('Annual heating demand Heating!Q78 14.20 kWh/(m²·yr)');
  expect(text).toContain('No label Heating load!P88 Blank');
});

test('says so where the stored model is damaged, or the balance was typed', async () => {
  const damaged = projectWith(house());
  damaged.draft.set(damaged.added[0], submission, { model: '{}' });
  expect((await print(damaged)).first).toContain('cannot be read');

  const typed = projectWith();
  expect(hasModelReport(typed.draft.project)).toBe(false);
  typed.draft.add(surfaces, { name: 'Walls' });
  expect(hasModelReport(typed.draft.project)).toBe(true);
  expect((await print(typed)).first).toContain('The balance was typed in by the reviewer.');
});
