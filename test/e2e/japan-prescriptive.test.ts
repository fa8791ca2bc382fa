import { afterAll, beforeAll, expect, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const HOUSE = 'さくら坂の家';

let browser;
let app: App;
const follow = (name) => app.page.getByRole('main').getByRole('button', { name }).first().click();

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
  await app.openProject(HOUSE);
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a fee is estimated on request, survives a restart, and prints', async () => {
  await app.go('Process');
  expect(await app.text()).not.toContain('Itemised estimate');
  await app.fill({ 'Estimate the fee': 'Yes', Application: 'low-carbon', 'Evidence attached': 'none' });
  await app.fill({ 'A building-permit application is attached': 'Yes', 'Building-permit fee (item 194)': 30000 });
  await expect.poll(() => app.text()).toContain('Inputs are missing');
  await app.fill({ 'Lift fee (item 199)': 0 });
  await app.saved();
  await app.server.stop();
  await app.revive();
  await app.openProject(HOUSE);
  await app.go('Process');
  await expect.poll(() => app.text()).toMatch(/Detached house \D*17,000.*Estimated fee in all \D*47,000/);
  await app.page.getByRole('main').locator('a.button', { hasText: 'Fee estimate' }).click();
  expect(await app.savedPdfText()).toMatch(/2023 edition.*47,000.*House, prescriptive, Under 200/);
});

test('the certificate gives the prescriptive results, and no fee', async () => {
  await app.go('Overview');
  await app.go('Documents');
  const text = await app.savedPdfText();
  expect(text).toContain('no separate conformity review is needed');
  expect(text).not.toContain('Estimated fee');
});

test('the worst window decides, on screen and on the check sheet', async () => {
  await app.go('Calculations');
  await follow('Openings by specification');
  const cell = app.page.getByRole('grid', { name: 'Windows and doors' }).locator('[data-index="1"] input').last();
  await cell.fill('4.75');
  await cell.blur();
  await expect.poll(() => app.text()).toMatch(/4\.8 W\/\(m²·K\).*4\.7/);
  await app.saved();
  await app.page.getByRole('link', { name: 'Prescriptive route check sheet' }).click();
  expect(await app.savedPdfText()).toMatch(/U-value: Window.*4\.8.*U, rounded.*4\.75/);
  expect(app.faults).toEqual([]);
});
