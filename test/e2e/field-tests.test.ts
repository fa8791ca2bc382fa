import { afterAll, beforeAll, expect, test } from 'vitest';
import { FIELD_TESTS, HOT2000_RESULTS, RECOMPUTED_RESULTS } from '../fixtures/airtightness.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const INVALID_BECAUSE = {
  H1: /Highest induced pressure/,
  H2: /Quality of fit r².*0\.9787/,
  H3: /Highest induced pressure/,
  H4: /Highest induced pressure/,
  H5: undefined,
  H6: /Quality of fit r².*Flow exponent/,
};

let browser;
let app: App;
const results = () => textOf(app.page.getByRole('region', { name: 'Results' }));
const depressurisation = () => app.page.getByRole('region', { name: 'Depressurisation' });
const figure = async (label: RegExp) =>
  Number(new RegExp(`${label.source} ([\\d,.]+)`).exec(await results())[1].replace(',', ''));

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { units: 'SI' });
  await app.createProject('Field tests');
  await app.go('Airtightness');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

async function typeTest({ volumeM3, series: [series] }) {
  const isByFan = series.points[0].fanPa !== undefined;
  await app.press('Add test');
  await app.fill({
    Volume: volumeM3,
    ...(isByFan && { 'Readings given as': 'Fan pressure and ring', Fan: series.fan }),
  });
  await app.press('Readings');
  const conditions = {
    'Indoor temperature': series.indoorC,
    'Outdoor temperature': series.outdoorC,
    'Baseline before': series.baselineBeforePa,
    'Baseline after': series.baselineAfterPa,
  };
  await app.fill(conditions, depressurisation());
  if (!isByFan) await depressurisation().getByLabel('Flow in').selectOption('L/s');
  const rows = series.points.map(({ buildingPa, fanPa, ring, flowM3h }) =>
    isByFan ? [buildingPa, fanPa, ring] : [buildingPa, Math.round(flowM3h / 3.6)],
  );
  await app.typeRows(depressurisation().getByRole('grid'), rows);
}

// The screen shows three decimals of n50 and one of the rest; the core's tests hold the finer tolerances.
test.each(HOT2000_RESULTS)('%s, typed in, gives its listed results', async (name, ach50, leakageAreaCm2) => {
  const [, isoN50, astmQ50] = RECOMPUTED_RESULTS.find(([other]) => other === name);
  await typeTest(FIELD_TESTS[name]);
  expect(Math.abs((await figure(/n50/)) - isoN50)).toBeLessThanOrEqual(0.00055);
  if (INVALID_BECAUSE[name]) {
    expect(await results()).toContain('Invalid test');
    expect(await app.text('.callout[data-tone="fail"]')).toMatch(INVALID_BECAUSE[name]);
  } else expect(await results()).toContain('Valid test');

  await app.press('Set-up');
  await app.fill({ Method: 'ASTM E779-19' });
  expect(await figure(/q50/)).toBe(astmQ50);
  await app.fill({ Method: 'HOT2000' });
  expect(Math.abs((await figure(/n50/)) - ach50)).toBeLessThanOrEqual(0.00055);
  expect(Math.abs((await figure(/Leakage area at 10 Pa/)) - leakageAreaCm2)).toBeLessThanOrEqual(0.05);
});

test('excluding a point takes a reason, and the fit follows', async () => {
  await app.press('Readings');
  await app.press('Exclude point 1');
  await app.press('Exclude');
  expect(await app.text('[role="dialog"]')).toContain('Say why this point is left out.');
  await app.page.getByLabel('Reason for excluding').fill('Ring noted wrongly');
  await app.press('Exclude');
  await expect.poll(() => textOf(depressurisation())).toContain('Excluded: Ring noted wrongly');
  expect(await figure(/Quality of fit r²/)).toBeGreaterThan(0.999);
});

test('the result follows each key, and Esc takes the typing back', async () => {
  const before = await figure(/q50/);
  await app.field('Fan pressure, row 2').focus();
  await app.page.keyboard.type('150');
  expect(await figure(/q50/)).toBeGreaterThan(before);
  await app.page.keyboard.press('Escape');
  expect(await figure(/q50/)).toBe(before);
});

test('two points give no result, and say so', async () => {
  const [series] = FIELD_TESTS.H5.series;
  await typeTest({ volumeM3: 500, series: [{ ...series, points: series.points.slice(0, 2) }] });
  expect(await results()).toMatch(/No result yet.*A fit needs at least 3 points/);
  expect(await app.text('body')).not.toMatch(/NaN|Infinity/);
  expect(app.faults).toEqual([]);
});
