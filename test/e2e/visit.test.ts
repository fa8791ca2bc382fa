import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, REVIEWER, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser);
  await app.createProject('Alder Row');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

async function openFoundationList() {
  await app.go('Checklists');
  await app.press(/^Foundation inspection/);
  await app.page.getByRole('group', { name: 'Items of Foundation inspection' }).press('Home');
}

test('a visit takes in what is answered, is signed, and survives a kill', async () => {
  const { keyboard, mouse } = app.page;
  await app.go('Site visits');
  await app.press('Start a visit');
  await app.fill({ Occasion: 'Before the pour', Weather: '4 °C, drizzle', 'Who attended': 'Site manager' });
  await openFoundationList();
  await keyboard.press('Enter');
  await app.page.locator('textarea:focus').fill('Boards missing at the north edge');
  await keyboard.press('Enter');
  await keyboard.type('cvv');
  await app.page.getByRole('link', { name: 'On site' }).click();
  await app.press('End the visit');
  await app.press('Add a signature');
  await app.press('Sign');
  expect(await app.text('[role="dialog"]')).toContain('Draw the signature');
  const pad = await app.page.getByRole('img', { name: 'Signature pad' }).boundingBox();
  await mouse.move(pad.x + 30, pad.y + 100);
  await mouse.down();
  for (let step = 1; step < 9; step += 1) await mouse.move(pad.x + 30 + step * 40, pad.y + (step % 2 ? 40 : 120));
  await mouse.up();
  await app.press('Sign');
  await app.saved();
  await app.server.kill();
  await app.revive();
  await app.openProject('Alder Row');
  await app.go('Site visits');
  await app.page.getByRole('img', { name: `Signature of ${REVIEWER}` }).waitFor();
});

test('the next visit is told what to look at again, and the same answer counts as seen', async () => {
  await app.press('Start a visit');
  expect(await textOf(app.page.getByRole('region', { name: 'Still to be corrected from before' }))).toContain(
    'north edge',
  );
  await openFoundationList();
  await app.page.keyboard.press('c');
  await app.go('Site visits');
  expect(await textOf(app.page.getByRole('region', { name: 'To be corrected', exact: true }))).toContain('north edge');
  await openFoundationList();
  await app.page.keyboard.press('v');
});

test('the first visit’s report still says what had to be corrected', async () => {
  await app.go('Documents');
  await app.press('Visit report Before the pour');
  await app.page.getByRole('heading', { name: 'Visit report' }).waitFor();
  const report = await app.savedPdfText();
  expect(report).toMatch(
    /drizzle.*Site manager.*To be corrected.*Boards missing at the north edge.*Items checked.*Must correct.*Verified.*Signed on screen/,
  );
  expect(report).not.toContain('DRAFT');
  expect(app.faults).toEqual([]);
});
