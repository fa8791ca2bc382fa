import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const SOLVING = { timeout: 60_000 };

let browser;
let app: App;
const grid = (name) => app.page.getByRole('grid', { name, exact: true });

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('the sample reads as a product, and its certificate and report come out', async () => {
  await app.openProject('Example Wall 300');
  await expect.poll(() => app.text(), SOLVING).toContain('Holds for zones 3, 4, 5, 6, and 7.');
  const sections = await app.text('nav');
  expect(sections).toContain('Product');
  expect(sections).not.toMatch(/Building(?! physics)|Airtightness|Dwelling|visits/i);

  await app.go('Documents');
  const certificate = await app.savedPdfText();
  expect(certificate).toContain('Wall system, climate zone 3');
  expect(certificate).toContain('not a certificate of the Passive House Institute');
  expect(certificate).not.toMatch(/building/i);

  await app.go('Calculations');
  await app.page.getByRole('link', { name: 'System report' }).click();
  expect(await app.savedPdfText()).toMatch(/EW1_EW1_ic1 Inner corner Inner corner 0\.02\d exempt 0\.97\d 0\.86/);
}, 120_000);

test('one stroke adds the required rows, and a waiver survives a restart', async () => {
  await app.go('Projects');
  await app.createProject('Raft', {
    Scheme: 'PHI opaque construction systems',
    Category: 'Floor slab system',
    'Climate zone': '2, cold',
  });
  await app.go('Calculations');
  await expect.poll(() => app.text()).toContain('Rows for FS1_IW1 and FS1_OT1_1');
  await app.press('Add the missing rows');
  await expect.poll(() => textOf(grid('Matrix of junctions'))).toContain('Inner wall on floor slab');
  const reason = grid('Waivers and (X) rows').getByLabel('Reason for waiving').first();
  await reason.fill('No inner walls');
  await reason.blur();
  await app.saved();

  await app.server.stop();
  await app.revive();
  await app.openProject('Raft');
  await expect.poll(() => app.text()).toContain('Details waived: 1.');
  expect(await app.text()).toContain('FS1_OT1_1, Junction, or a reason for waiving');
  expect(app.faults).toEqual([]);
}, 120_000);
