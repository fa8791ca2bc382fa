import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;
const progress = () => textOf(app.page.getByRole('status', { name: 'Progress' }));
const rowOf = (name) => textOf(app.page.getByRole('row').filter({ has: app.field(`Name, ${name}`) }));
const flats = (count, cells) => Array.from({ length: count }, (_, at) => `Flat ${at + 1}\t${cells(at)}`).join('\n');

async function typeOn(...cells) {
  for (const cell of cells) {
    await app.page.keyboard.type(cell);
    await app.page.keyboard.press('Enter');
  }
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser);
  await app.createProject('Block');
  await app.go('Dwelling tests');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a dwelling is added by typing its name, and the keys carry on in its row', async () => {
  await app.field('Name, new dwelling').focus();
  await typeOn('Flat 1', 'Ground');
  expect(await app.field('Storey, Flat 1').inputValue()).toBe('Ground');
});

test('300 dwellings are pasted, and a plan asks for 10 + 58 of them', async () => {
  await app.paste(
    app.field('Name, new dwelling'),
    flats(300, (at) => `${1 + Math.floor(at / 30)}\t3000`),
  );
  await expect.poll(progress).toContain('300 dwellings are still to test');
  expect(await app.page.getByRole('row').count()).toBeLessThan(40);
  await app.press('Sampling plan');
  await app.fill({
    Plan: 'resnet-2025',
    'Approval of the plan': 'Phius, 3 May',
    'Some dwellings are next to a garage': 'No',
  });
  await app.press('Dwellings');
  expect(await progress()).toMatch(/10 more to qualify.*58 more for the sample/);
  await app.page.getByRole('button', { name: 'To test 68' }).waitFor();
});

test('readings are refused until the day is entered, then typed from row to row and retested', async () => {
  await app.paste(app.field('Name, Flat 1'), 'Flat 1\t\t\t0\t-50\t600');
  await app.page.getByText('Nothing was pasted: enter the conditions of the day first.').waitFor();
  await app.fill({
    'Test date': '2026-03-02',
    'Test method': 'resnet-380-single',
    Indoors: 68,
    Outdoors: 68,
    Elevation: 0,
  });
  await app.field('Baseline, Flat 1').focus();
  await typeOn('0', '-50', '600', '0', '-50', '900');
  expect(await rowOf('Flat 1')).toContain('0.220 Passed');
  expect(await rowOf('Flat 2')).toContain('0.330 Failed');
  await app.press('Retest Flat 2');
  await typeOn('0', '-50', '750');
  expect(await rowOf('Flat 2')).toMatch(/0\.275 Passed.*First, Mar 2, 2026.*0\.330/);
});

test('a paste tests all 300 without overwriting a reading, and is undone as one', async () => {
  const rows = flats(300, (at) => `\t\t0\t-50\t${at === 249 ? 900 : 600}`);
  await app.paste(app.field('Name, Flat 1'), rows);
  await app.page.getByText('Pasted 300 rows; 1 retest.').waitFor();
  expect(await progress()).toContain('299 of 300 dwellings passed. 1 failed dwelling');
  await app.saved();
  await app.page.getByRole('button', { name: /^Undo/ }).first().click();
  await expect.poll(progress, { timeout: 20_000 }).toContain('2 of 300 dwellings passed');
  await app.paste(app.field('Name, Flat 1'), rows);
  await app.saved();
  await app.page.reload();
  await app.press('Failed 1');
  expect(await rowOf('Flat 250')).toContain('0.330 Failed');
  await app.page.getByRole('link', { name: 'Open the test of Flat 250' }).click();
  await app.page.getByRole('region', { name: 'Depressurisation' }).waitFor();
  expect(await app.page.locator('select option:checked').first().innerText()).toContain('Flat 250, test 1');
});

test('a zone gets a test of its own', async () => {
  await app.go('Dwelling tests');
  await app.press('Zones');
  await app.typeRows(app.page.getByRole('grid', { name: 'Zones' }), [['East wing', 'unguarded', 0.85]]);
  await app.press('Add a test of East wing');
  await app.page.getByRole('region', { name: 'Results' }).waitFor();
  await app.go('Dwelling tests');
  await app.press('Zones');
  await app.page.getByRole('link', { name: 'East wing, test 1', exact: true }).waitFor();
  expect(app.faults).toEqual([]);
});
