import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import { hourlyYear } from '../core/physics/hygrothermal/cases.ts';
import { wallProject } from '../core/review/simulations/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const SLOW = { timeout: 60_000 };
const state = () => app.text('.run [role="status"]');
const figures = (name: string) => textOf(app.page.getByRole('table', { name }));
const paste = (grid: string, text: string) =>
  app.paste(app.page.getByRole('grid', { name: grid }).locator('.control').first(), text);

async function expectSound(name: string) {
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(
    violations.map(({ id }) => id),
    name,
  ).toEqual([]);
  const overflowing = await app.page.evaluate(() =>
    [...document.querySelectorAll('html, .scroll, header')]
      .filter((pane) => pane.scrollWidth > pane.clientWidth)
      .map((pane) => pane.className),
  );
  expect(overflowing, name).toEqual([]);
}

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const { draft } = wallProject();
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
  await app.openProject('Old house');
  await app.go('Physics');
  await app.go('Heat and moisture over time');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('what is missing leads to its place, curves are pasted, and it runs by itself', async () => {
  await app.press('Add simulation');
  await app.fill({ Name: 'Inside insulation', 'Highest total water': '8.4' });
  expect(await state()).toBe('Incomplete');
  await expectSound('setup');
  await app.page.getByRole('link', { name: 'Brick, Sorption: This is needed.' }).click();
  await paste('Sorption', 'Humidity\tWater\n50\t3\n80\t9\n95\t30\n99\t110');
  await expect.poll(() => app.text()).toContain('has to end at 100 %');
  await paste('Sorption', '50\t3\n80\t9\n95\t30\n99\t110\n100\t200');
  await paste('Liquid transport', '0\t0\n9\t2,0E-10\n200\t2e-7');
  await paste('Conductivity', '0\t0.6\n200\t1.4');
  expect(await state()).toBe('Incomplete');
  await app.fill({ 'Liquid transport is given as': 'Dw in m²/s' });
  await expect.poll(state, SLOW).toBe('Calculated');
  expect(await app.page.getByRole('img', { name: /against/ }).count()).toBe(3);
  await expectSound('curves');

  await app.press('Results');
  await app.fill({ 'Wool, Highest humidity, submitted': '94' });
  expect(await figures('Whole assembly')).toContain('Highest total water 8.011 kg/m²');
  expect(await figures('Peaks over the whole run')).toContain('2. Wool 96.9 %');
  await app.field('Day of the profiles').fill('93');
  expect(await app.text()).toContain('1 January, year 1');
  await expectSound('results');
}, 120_000);

test('it is there after a restart, and in the report', async () => {
  await app.saved();
  const url = app.page.url();
  await app.server.stop();
  await app.revive();
  await app.page.goto(url);
  await expect.poll(() => figures('Whole assembly'), SLOW).toContain('8.011 kg/m²');
  await app.go('Building physics report');
  const text = await app.savedPdfText();
  expect(text).toContain('Rain, sun, radiation to the sky, air leakage and freezing are left out');
  expect(text).toContain('Highest total water 8.011 kg/m² 8.4 kg/m²');
  expect(text).toContain('2. Wool 96.9 % 94 %');
  expect(text).toContain('9 kg/m³: 2,0E-10');
  await app.page.goBack();
}, 120_000);

test('an hourly year is imported, a part of one is refused, and a long run is cancelled and resumed', async () => {
  await app.press('Setup');
  await app.fill({ Duration: 30 });
  await app.press('Air');
  const card = app.page.locator('[data-side="outside"]');
  await app.fill({ 'Outside air': 'Own series' }, card);
  const { temperatureC, rh } = hourlyYear();
  const lines = [
    'Stunde;Temperatur °C;Feuchte %',
    ...rh.map((one, at) => `${at + 1};${temperatureC[at]};${one}`.replace('.', ',')),
  ];
  await app.chooseFiles('Import a file', [{ name: 'valley.csv', buffer: Buffer.from(lines.join('\r\n')) }], card);
  await expect.poll(() => textOf(card)).toContain('8,760 values, on average 9.0 °C');
  await app.press('Cancel');
  expect(await state()).toBe('Cancelled');
  await app.paste(app.field('Paste a series', card), '1\t80\n2\t81\n3\t82');
  await expect.poll(() => textOf(card)).toContain('3 values are no whole year');
  expect(await textOf(card)).toContain('8,760 values, on average');
  await expectSound('air');
  await app.press('Run');
  await expect.poll(() => app.page.getByRole('progressbar').evaluate((bar) => bar.value), SLOW).toBeGreaterThan(0);
  await app.press('Setup');
  await app.fill({ Duration: 1 });
  await expect.poll(state, SLOW).toBe('Calculated');
  await app.saved();
  await app.page.reload();
  await app.press('Results');
  await expect.poll(() => figures('Whole assembly'), SLOW).toMatch(/Highest total water 7\.4\d\d kg/);
  expect(app.faults).toEqual([]);
}, 120_000);
