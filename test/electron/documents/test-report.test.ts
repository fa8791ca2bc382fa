import { expect, test } from 'vitest';
import { measure } from '../../../core/base/quantity.ts';
import { point, test as testFields } from '../../../core/review/airtightness/fields.ts';
import { instrumentRings, instruments } from '../../../core/review/instruments/fields.ts';
import { renderTestReport } from '../../../electron/documents/index.ts';
import { enterTest } from '../../fixtures/airtightness-project.ts';
import { calmSeries, FIELD_TESTS, flowPoints, pointsOnLaw } from '../../fixtures/airtightness.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

const pagesOf = async ({ draft, added }, changes = {}) =>
  pdfText(await renderTestReport(draft.project, draft.project.things.get(added.id), { ...context, ...changes }));
const read = async (entered, changes) => (await pagesOf(entered, changes)).join(' ');
const fieldTest = (name, entries) =>
  enterTest(FIELD_TESTS[name].series, { volume: FIELD_TESTS[name].volumeM3, ...entries });

test('a valid test prints its method, results, intervals, plot, checks and instruments', async () => {
  const text = await read(fieldTest('H5', { name: 'Handover', tester: 'Tia Tester', gaugeSerial: 'G-7781' }));
  for (const part of [
    'Test Handover',
    'Tester Tia Tester Method ISO 9972:2015 Fit Unweighted',
    'Valid under ISO 9972:2015',
    'n50 0.588 h⁻¹',
    'Induced pressure (Pa)',
    'Figure Depressurisation 95 % interval',
    'Indoor temperature 20.5 °C',
    'Gauge serial number G-7781',
    'The software is not itself certified to any standard.',
    'Rita Example',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).toMatch(/Flow exponent n 0\.\d{3} 0\.\d{3} to 0\.\d{3}/);
  expect(text).toMatch(/Number of pressure stations 8 ≥ 5 Required.{0,30} Met/);
  expect(text).not.toContain('INVALID');
});

test('two fans’ readings keep their units whole, and an expired calibration is named on the first page', async () => {
  const series = calmSeries([{ buildingPa: -50, fanPa: 100, ring: 'X' }]);
  const entered = enterTest([series], { method: 'resnet-380-single', date: '2026-03-01' });
  const { draft, added, points } = entered;
  const [fan1, fan2] = ['2026-03-01', '2026-02-28'].map((validUntil) => {
    const fan = draft.add(instruments, { kind: 'fan', flowUnit: 'm3/h', calibratedOn: '2025-03-01', validUntil });
    draft.add(instrumentRings, { name: 'X', k: 200, exponent: 0.5 }, fan);
    return fan.id;
  });
  draft.set(added, testFields, { fan1, fan2 });
  draft.set(points[0], point, { fanPa2: 400, ring2: 'X' });
  const pages = await pagesOf(entered);
  expect(pages[0]).toMatch(/Valid under.*expired on Feb 28, 2026.*Results/);
  expect(pages.join(' ')).toMatch(/400 ?Pa X Point .*Nominal flow.* 6,000\.0 ?m³\/h/);
});

test.each(['H1', 'H2', 'H3', 'H4', 'H6'])('%s is INVALID on every page, with a reason at the top', async (name) => {
  const pages = await pagesOf(fieldTest(name));
  expect(pages[0]).toMatch(/INVALID under ISO 9972:2015 Depressurisation: .* (below the minimum|above the maximum)/);
  for (const page of pages) expect(page).toContain('INVALID');
});

test('names the fit that the method dictates, and says that it has no intervals', async () => {
  const text = await read(fieldTest('H5', { method: 'hot2000', fit: 'unweighted' }));
  expect(text).toContain('Fit Weighted by flow squared');
  expect(text).toContain('This fit gives no confidence intervals.');
  expect(text).not.toContain('95 %');
});

test('prints a reading as typed whatever the units, and an excluded point with its reason', async () => {
  const entered = enterTest([calmSeries(pointsOnLaw([-10, -20, -30, -40, -50, -60, -70]))]);
  entered.draft.set(entered.points[1], point, { flow: measure('150.50', 'cfm'), exclusionReason: 'A door opened' });
  expect(await read(entered)).toMatch(
    /2 −20 Pa 150\.50 cfm 20\.0 Pa 255\.7 m³\/h 21\.6 % Excluded from the fit: A door opened 3 /,
  );
});

test('prints fan pressures with their rings', async () => {
  expect(await read(fieldTest('H6'), { units: 'us' })).toMatch(/1 −50\.5 Pa 117\.4 Pa C 50\.\d Pa [\d.]+ cfm/);
});

test('a test that cannot be calculated prints its readings and problems, and no result', async () => {
  const text = await read(enterTest([calmSeries(flowPoints([-50, -40], [400, 345]))]));
  expect(text).toMatch(/Not calculated.*A fit needs at least 3 points/);
  expect(text).toContain('1 −50 Pa 400 m³/h 2 −40 Pa 345 m³/h');
  expect(text).not.toMatch(/q50|Valid under|NaN/);
});

test('a test with no readings still prints', async () => {
  expect(await read(enterTest([]))).toContain('Readings: Not entered.');
});

test('prints the second opinion and the other methods', async () => {
  const text = await read(fieldTest('H1', { reportedQ50: 568.7, targetN50: 0.61 }));
  for (const part of [
    'Likely cause: calculation to ASTM E779-19',
    'straddles the limit',
    'has to go',
    'EqLA',
    'ATTMA TSL1',
  ]) {
    expect(text).toContain(part);
  }
  expect(await read(fieldTest('H6'))).toContain('ring A, not C');
});
