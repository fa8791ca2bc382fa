import { afterAll, beforeAll, expect, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const BLOCK = 'みなと町コート';

let browser;
let app;

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

async function openHomes() {
  await app.openProject(BLOCK);
  await app.go('Calculations');
  await app.press(/^Homes/);
}

test('a block takes 300 pasted dwellings, keeps them over a restart, and prints their sum', async () => {
  await openHomes();
  const rows = Array.from({ length: 300 }, (_, at) => `F${at + 1}\tCalculated\t31020\t40010\t16480`);
  const grid = app.page.getByRole('grid', { name: 'Figures from the printout' });
  await app.paste(grid.locator('.control').first(), rows.join('\n'));
  // 300 × 47.5 and 300 × 48.5, with the common parts and the office.
  const sum = /14,353\.0.*14,654\.0/;
  await expect.poll(() => app.text(), { timeout: 20_000 }).toMatch(sum);
  await app.saved();
  await app.server.stop();
  await app.revive();
  await openHomes();
  await expect.poll(() => app.text(), { timeout: 20_000 }).toMatch(sum);
  await app.page.getByRole('main').locator('a.button', { hasText: 'Primary energy sheet' }).click();
  expect(await app.savedPdfText()).toMatch(/F300.*14,353\.0/);
  expect(app.faults).toEqual([]);
});
