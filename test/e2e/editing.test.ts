import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const ICFA = 'Interior conditioned floor area (iCFA)';
let browser;
let app: App;
const rowOf = (label: string) => textOf(app.page.locator('.field', { has: app.field(label) }));
const gridOf = (name: string) => app.page.getByRole('grid', { name });
const focused = () =>
  app.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());

async function pressKeys(...keys: string[]) {
  for (const key of keys) await app.page.keyboard.press(key);
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true });
  await app.openProject('Example House');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('after issuing, the keyboard is at Save PDF', async () => {
  await app.go('Documents');
  await app.press('Issue certificate');
  await app.press('Issue');
  await expect.poll(focused).toBe('Save PDF');
});

test('half a date is named and not stored; a cleared one is stored; a new one can be typed', async () => {
  await app.go('Airtightness');
  await app.press('Set-up');
  const date = app.field('Date of test');
  await date.fill('Oct 14');
  await date.blur();
  expect(await rowOf('Date of test')).toMatch(/Enter a whole date.* Still stored: Oct 14, 2025/);

  await date.focus();
  await pressKeys('Backspace');
  await date.blur();
  expect(await rowOf('Date of test')).toBe('Date of testNeeded');

  await date.click({ position: { x: 18, y: 18 } });
  await pressKeys(...'10/14/2025', 'Enter');
  expect(await date.inputValue()).toBe('Oct 14, 2025');
  expect(await rowOf('Date of test')).toBe('Date of test');
});

test('undo in a field that holds rejected text leaves the other fields alone', async () => {
  await app.go('Building');
  await app.fill({ Applicant: 'Kept' });
  await app.field(ICFA).focus();
  await pressKeys('x', 'Enter', 'ControlOrMeta+Z');
  await expect.poll(() => app.field(ICFA).inputValue()).toBe('2040');
  expect(await app.field('Applicant').inputValue()).toBe('Kept');
});

test('kept text says which unit it was typed in, once the units are switched', async () => {
  await app.fill({ [ICFA]: '2.040' });
  await app.press('SI');
  await expect.poll(() => rowOf(ICFA)).toContain('typed in ft²');
  await app.press('2040 ft²');
  expect(await app.field(ICFA).inputValue()).toBe('189.5');
  await app.press('US');
});

test('a window that is returned to shows what another has stored', async () => {
  const other = await app.page.context().newPage();
  await other.goto(app.page.url());
  await app.fill({ Applicant: 'From the other window' }, other);
  await other.locator('[data-save-state="saved"]').waitFor();
  await other.close();
  // Playwright keeps every page focused, so the event has to be raised.
  await app.page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect.poll(() => app.field('Applicant').inputValue()).toBe('From the other window');
});

test('a grid takes the sources of its figures, and drops a column that no row needs', async () => {
  const grid = gridOf('Renewable energy');
  await app.fill({ 'Source of Production, row 1': 'Installer’s estimate' }, grid);
  await app.fill({ Tier: 'ZERO' });
  expect(await textOf(grid)).not.toContain('Used on site');
  await app.fill({ Tier: 'CORE' });
  expect(await app.field('Used on site, row 1', grid).inputValue()).toBe('36');
  await app.go('Documents');
  await app.press('Review report');
  expect(await app.savedPdfText()).toContain('Source: Installer’s estimate');
});

test('rejected text can be discarded on issuing, and the new certificate supersedes the first', async () => {
  await app.go('Building');
  await app.fill({ 'Non-resident staff, person-hours a day': 'none' });
  await app.go('Documents');
  await app.press('Issue certificate');
  await app.press('Discard');
  await app.press('Issue');
  await expect.poll(() => app.text()).toMatch(/0002.* Standing.*0001.* Superseded/);
});

test('the keyboard stays in the grid after a paste', async () => {
  await app.go('Building');
  await app.fill({ 'Fuel is burnt on site': 'Yes' });
  await app.paste(app.field('Name, row 1', gridOf('Combustion appliances')), 'Hob\tother\tfossil\topen');
  await expect.poll(() => app.field('Venting, row 1').inputValue()).toBe('open');
  expect(await focused()).toBe('Name, row 1');
});

test('a reason for a decision outlasts a look at another screen, and is printed', async () => {
  const openRule = () => app.press(/^P1 Combustion and fireplaces/);
  await app.go('Criteria');
  await openRule();
  await app.page.locator('.trace textarea').fill('Hood vents outside');
  await app.go('Building');
  await app.go('Criteria');
  await openRule();
  await app.page.locator('.trace textarea').focus();
  await pressKeys('Tab', 'Enter');
  await expect.poll(focused).toMatch(/^Withdraw/);
  await app.go('Documents');
  await app.press('Review report');
  expect(await app.savedPdfText()).toContain('Hood vents outside');
  expect(app.faults).toEqual([]);
});

test('the keyboard is not dropped when the only test is removed and another added', async () => {
  await app.go('Airtightness');
  await app.press(/^Remove.* test/);
  await expect.poll(focused).toBe('Add test');
  await pressKeys('Enter');
  await expect.poll(() => app.page.locator('.editor input:focus').count()).toBe(1);
});
