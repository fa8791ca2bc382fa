import { afterAll, beforeAll, expect, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const HOUSE = '見本 低炭素の家';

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

test('the certificate is the office’s finding, with both parts of the notice', async () => {
  await app.go('Documents');
  const text = await app.savedPdfText();
  expect(text).toMatch(/Low-carbon standard.*From October 2022/);
  expect(text).toMatch(/65\.1.*68\.1.*22\.5.*50\.5/);
  expect(text).toContain('not the competent authority’s certification');
});

test('a measure and a printout’s figure are judged as they are typed, and survive a restart', async () => {
  await app.go('Calculations');
  await follow('Low-carbon measures');
  await app.fill({ 'Toilets in all': 5 });
  await expect.poll(() => app.text()).toContain('Low-carbon measures (residential) Warning 1 ≥ 1');
  await follow('Printout against drawings');
  const ua = app.page.getByRole('grid', { name: 'Envelope on the printout' }).getByLabel('Printed UA, row 1');
  await ua.fill('0.46');
  await ua.blur();
  await app.saved();
  await app.server.stop();
  await app.revive();
  await app.openProject(HOUSE);
  await app.go('Calculations');
  await follow('Printout against drawings');
  await expect.poll(() => app.text()).toMatch(/against the envelope sheet[^X]* Fail/);
});

test('a new test is to JIS A 2201', async () => {
  await app.go('Airtightness');
  await app.press('Add test');
  await expect.poll(() => app.field('Method').and(app.page.locator('select')).inputValue()).toBe('jis-a-2201');
  expect(app.faults).toEqual([]);
});
