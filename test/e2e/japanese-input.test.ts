import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;
let cdp;
const fonts: string[] = [];
const rowOf = (label: string) => textOf(app.page.locator('.field', { has: app.field(label) }));
const compose = (text: string) =>
  cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
const confirm = (text: string) => cdp.send('Input.insertText', { text });
/** A key as the browser gets it once the input method has taken it. */
const taken = (key: string, code = key) =>
  cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, windowsVirtualKeyCode: 229 });
const isFocused = (control) => control.evaluate((element) => element === document.activeElement);

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
  app.page.on('response', (response) => response.url().includes('NotoSansJP') && fonts.push(response.url()));
  cdp = await app.page.context().newCDPSession(app.page);
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a composition neither submits nor closes a dialog, and brings the Japanese font', async () => {
  await app.press('New project');
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel('Project name').focus();
  expect(fonts).toEqual([]);
  await compose('やまだてい');
  for (const key of ['Escape', 'Enter']) await app.page.keyboard.press(key);
  await confirm('山田邸');
  await taken('Escape');
  expect(await dialog.getByLabel('Project name').inputValue()).toBe('山田邸');
  await expect.poll(() => fonts.length).toBeGreaterThan(0);
  await dialog.getByRole('combobox', { name: 'Tier', exact: true }).selectOption('CORE');
  await dialog.getByRole('combobox', { name: 'Use', exact: true }).selectOption('Residential');
  await app.press('Create');
  await app.page.getByRole('heading', { name: '山田邸', level: 1 }).waitFor();
});

const dwellings = () => app.page.getByRole('grid', { name: 'Dwellings' });
const cell = (row: number) => dwellings().locator(`[data-index="${row}"] .control`).first();

test('a composition neither commits a cell nor leaves it', async () => {
  await cell(0).focus();
  await compose('いちごう');
  for (const key of ['Enter', 'ArrowDown', 'ArrowRight']) await taken(key);
  // Longer than the pause after which words are stored.
  await app.page.waitForTimeout(1300);
  expect(await cell(1).count()).toBe(0);
  await confirm('一号室');
  await taken('Enter');
  expect(await isFocused(cell(0))).toBe(true);
  await app.page.keyboard.press('Enter');
  await cell(1).waitFor();
  expect([await isFocused(cell(0)), await cell(0).inputValue()]).toEqual([false, '一号室']);
});

test('a grid takes a Shift JIS file at the cell that it names', async () => {
  await cell(1).focus();
  const buffer = Buffer.from('8740b7afc1dd2c82500d0afbfc8bb42c320d0a', 'hex');
  const card = app.page.locator('.card', { has: dwellings() });
  await app.chooseFiles(/^Read a CSV or Excel file, from .*, row 2/, [{ name: '住戸.csv', buffer }], card);
  await cell(3).waitFor();
  expect(await Promise.all([0, 1, 2].map((row) => cell(row).inputValue()))).toEqual(['一号室', '①ｷｯﾁﾝ', '髙橋']);
});

test('checklist keys work with the input method on, and a note’s composition answers nothing', async () => {
  await app.go('Checklists');
  const answered = app.page.locator('main [aria-pressed="true"], main [aria-checked="true"]');
  await app.page.locator(':focus:not(a)').waitFor();
  const before = await answered.count();
  await taken('Process', 'KeyV');
  await expect.poll(() => answered.count()).toBe(before + 1);
  await app.page.keyboard.press('Enter');
  const note = app.page.locator('.noting');
  await note.waitFor();
  await compose('ｖ');
  await taken('Process', 'KeyV');
  await confirm('確認');
  await taken('Enter');
  expect([await isFocused(note), await note.inputValue(), await answered.count()]).toEqual([true, '確認', before + 1]);
});

test('a date is typed with its era, asked about, refused by name, or picked', async () => {
  await app.go('Projects');
  await app.openProject('Example House');
  await app.go('Airtightness');
  await app.press('Set-up');
  const date = app.field('Date of test');
  await app.fill({ 'Date of test': '令和７年１１月３日' });
  expect(await date.inputValue()).toBe('Nov 3, 2025');
  await app.fill({ 'Date of test': '平成32年4月1日' });
  expect(await rowOf('Date of test')).toMatch(/平成 ended on Apr 30, 2019.*Still stored: Nov 3, 2025/);
  await app.fill({ 'Date of test': '03/04/2025' });
  await app.press('Apr 3, 2025');
  expect(await date.inputValue()).toBe('Apr 3, 2025');

  await date.press('Alt+ArrowDown');
  await app.page.locator('.day[data-selected]:focus').waitFor();
  await app.page.keyboard.press('ArrowRight');
  await app.page.locator('.day[data-value="2025-04-04"]:focus').press('Enter');
  await expect.poll(() => isFocused(date)).toBe(true);
  expect(await date.inputValue()).toBe('Apr 4, 2025');
  await app.saved();
  expect(app.faults).toEqual([]);
});
