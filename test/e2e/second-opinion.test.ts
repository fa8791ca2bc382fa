import { afterAll, beforeAll, expect, test } from 'vitest';
import { FIELD_TESTS } from '../fixtures/airtightness.ts';
import { hpxml } from '../fixtures/readings.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;
const results = () => textOf(app.page.getByRole('region', { name: 'Results' }));

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { units: 'SI' });
  await app.createProject('Second opinion');
  await app.go('Airtightness');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a wrong ring is found and mended, and the methods are compared', async () => {
  const {
    volumeM3,
    series: [series],
  } = FIELD_TESTS.H6;
  await app.press('Add test');
  await app.fill({
    Volume: volumeM3,
    'Readings given as': 'Fan pressure and ring',
    Fan: series.fan,
    'Reported n50': '2.24',
    'Target n50': 3,
  });
  await app.press('Readings');
  const card = app.page.getByRole('region', { name: 'Depressurisation' });
  await app.fill(
    { 'Indoor temperature': 22.22, 'Outdoor temperature': 25, 'Baseline before': -0.6, 'Baseline after': 1.3 },
    card,
  );
  await app.typeRows(
    card.getByRole('grid'),
    series.points.map(({ buildingPa, fanPa, ring }) => [buildingPa, fanPa, ring]),
  );
  await expect.poll(results).toContain('ring A, not C');
  await app.press('Use ring A');
  await expect.poll(results).toMatch(/Valid test.*Tester 2\.24.*has to go/);
  await app.press('Compare methods');
  expect(await app.text()).toMatch(/ASTM E779-19 Unweighted.*needs both a depressurisation/);
});

test('the method shapes the editor', async () => {
  await app.press('Add test');
  await app.fill({ Method: 'JIS A 2201:2017' });
  await app.press('Readings');
  await expect.poll(() => app.page.getByRole('grid').count()).toBe(3);
  await app.press('Set-up');
  await app.fill({ Method: 'ANSI/RESNET/ICC 380, single point' });
  await app.press('Add gauge');
  await app.press(/^Add/, app.page.getByRole('dialog'));
  await app.fill({ 'Serial number': 'G-77' }, app.page.getByRole('dialog'));
  await app.press(/^Use/, app.page.getByRole('dialog'));
  await app.press('Readings');
  await app.fill({
    'Indoor temperature': 20,
    'Outdoor temperature': 20,
    'Baseline before': 0,
    'Building pressure': -50,
    Flow: 100,
  });
  await expect.poll(results).toMatch(/Rated q50, × 1\.100 110\.0.*G-77/);
});

test('a tester’s result without readings goes beside the open test', async () => {
  await app.press('Import');
  await app.chooseFiles('Choose a file', [{ name: 'house.xml', buffer: Buffer.from(hpxml({})) }]);
  await app.press('Import', app.page.getByRole('dialog'));
  await expect.poll(results).toMatch(/Rated q50.*Tester .*, ours/);
});

test('two fans fit the window, and an expired calibration becomes a finding once', async () => {
  const dialog = app.page.getByRole('dialog');
  await app.press('Add test');
  await app.fill({ 'Date of test': '2026-03-01', 'Readings given as': 'Fan pressure and ring' });
  for (const until of ['2026-03-01', '2026-02-28']) {
    await app.press('Add fan');
    await app.press(/^Add/, dialog);
    await app.fill(
      { 'Calibrated on': '2025-03-01', 'Calibration valid until': until, 'Built-in rings': 'Minneapolis Model 3' },
      dialog,
    );
    await app.press(/^Use/, dialog);
  }
  await app.press('Readings');
  const grid = app.page.getByRole('grid').first();
  await app.typeRows(grid, [[-50, 100, 'A', 100, 'B']]);
  expect(await grid.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
  for (const button of ['Raise finding', 'Show finding']) {
    await app.press(button);
    await expect.poll(() => dialog.getByRole('article', { name: /expired on Feb 28, 2026/ }).count()).toBe(1);
    await app.page.keyboard.press('Escape');
  }
  expect(app.faults).toEqual([]);
});
