import { afterAll, beforeAll, expect, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;
const scale = () => app.page.getByRole('img', { name: /^Scale of the classes/ }).getAttribute('aria-label');
const poll = (read) => expect.poll(read, { timeout: 20_000 });

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
  await app.openProject('Condominio Esempio');
});
afterAll(async () => {
  expect(app.faults).toEqual([]);
  await app.close();
  await browser.close();
});

test('the certificate shows the class, what decides it, and whose it is', async () => {
  await app.go('Documents');
  await app.page.locator('main').getByText('Certificate', { exact: true }).first().click();
  const text = await app.savedPdfText();
  expect(text).toMatch(/KlimaHaus class B, R standard.*44\.6.kWh\S* · decides/s);
  expect(text).toContain('the reviewing office’s own finding');
});

test('a flat’s test is added from its row, and the report’s n50 joins the mean', async () => {
  await app.go('Dwelling tests');
  await app.press('Add a test of Flat 3');
  await app.fill({ 'Date of test': '2026-09-30', 'Reported n50': 3.7 });
  await app.go('Dwelling tests');
  await poll(() => app.text()).toMatch(
    /Dwellings tested: 3\..*Mean n50: 2\.60.*Above the limit, which holds only for the mean/,
  );
});

test('the report on the envelope gives what the limits follow from', async () => {
  await app.go('Documents');
  await app.page.locator('main').getByText('Class and envelope', { exact: true }).first().click();
  expect(await app.savedPdfText()).toMatch(/K14.*Building and site.*Degree days of the provincial capital/s);
});

test('without the seal a miss is marked, and does not block', async () => {
  await app.go('Building');
  await app.fill({ Route: 'Renovation or existing building' });
  await app.go('Dwelling tests');
  await poll(() => app.text('main header')).toMatch(/K14 Air change rate n50 Pass K13 Dwellings to test Pass/);
  await app.go('Calculations');
  await app.press('Airtightness Pass');
  await app.fill({ 'Entrance doors': 'Not airtight' });
  await poll(() => app.text()).toMatch(/Airtightness Fail.*doors are airtight Noted if missed/);
  await app.press('Class Pass');
});

test('the scale follows the figures, and waits where a reading would change the class', async () => {
  await app.go('Calculations');
  await app.fill({ 'Total CO₂ (GE)': 60 });
  await poll(scale).toContain('Class C. Decided by GE.');
  await app.fill({ 'Total CO₂ (GE)': 28, 'Total primary energy (GPE)': 205 });
  await poll(scale).toContain('not settled yet');
  await app.saved();
  await app.page.reload();
  await app.press(/^K1 ?KlimaHaus class/);
  await poll(() => app.text()).toContain('The degree days may scale GE alone. Then: class C.');
});
