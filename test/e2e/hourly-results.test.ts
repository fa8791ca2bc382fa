import AxeBuilder from '@axe-core/playwright';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import { houseProject } from '../core/review/hourly/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const dates = () => app.text('.dates .muted');

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const { draft } = houseProject();
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
  await app.openProject('Garden house');
  await app.go('Physics');
  await app.go('Hourly model');
  await app.press('Results');
}, 120_000);
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('the year is zoomed by buttons, keys, wheel and fingers, and the CSV holds the hour that is read out', async () => {
  const { page } = app;
  const area = page.getByRole('application', { name: 'Hour by hour' });
  await area.waitFor({ timeout: 60_000 });
  expect(await dates()).toBe('Jan 1 – Dec 31');
  await app.press('Coldest week');
  expect(await dates()).toMatch(/^Jan 1\d – Jan 1\d$/);
  await app.press('Month');
  await app.press('Later');
  expect(await dates()).toBe('Feb 1 – Feb 28');
  await area.press('ArrowRight');
  expect(await dates()).toBe('Feb 8 – Mar 7');
  await area.press('+');
  expect(await dates()).toBe('Feb 15 – Feb 28');

  const box = await area.boundingBox();
  const at = (share) => ({ x: box.x + 62 + share * (box.width - 84), y: box.y + 100 });
  await page.mouse.move(at(0.75).x, at(0.75).y);
  await page.mouse.down();
  await page.mouse.move(at(0.21).x, at(0.21).y);
  await page.mouse.up();
  expect(await dates()).toBe('Feb 22 – Mar 8');
  await page.mouse.wheel(0, 3000);
  await expect.poll(dates).toBe('Jan 1 – Dec 31');
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...shares) => session.send('Input.dispatchTouchEvent', { type, touchPoints: shares.map(at) });
  await touch('touchStart', 0.4, 0.6);
  await touch('touchMove', 0.1, 0.9);
  await touch('touchEnd');
  await expect.poll(dates).toMatch(/^May 1\d – Aug 1\d$/);

  await page.getByRole('table', { name: 'Heating and cooling' }).getByRole('button').first().click();
  const heatingW = Number((await app.text('.reading.W >> nth=0')).replace(/\D/g, ''));
  const { name, buffer } = await app.download('Export CSV');
  expect(name).toBe('Garden house - As designed.csv');
  const rows = parse(buffer, { bom: true, columns: true });
  expect(rows).toHaveLength(8760);
  expect(Math.round(Math.max(...rows.map((row) => row['Heating: Whole building (W)'])))).toBe(heatingW);

  await app.press('Waste heat');
  expect(await page.getByRole('img', { name: /^Waste heat/ }).count()).toBe(2);
  await app.fill({ 'Count the hours above': -50 });
  await expect.poll(() => app.text()).toContain('8,760 h');
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(app.faults).toEqual([]);
}, 120_000);
