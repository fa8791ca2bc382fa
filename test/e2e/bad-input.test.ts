import { strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const ICFA = 'Interior conditioned floor area (iCFA)';
let browser;
let app: App;
const rowOf = (label: string) => textOf(app.page.locator('.field', { has: app.field(label) }));

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true });
  await app.openProject('Example House');
  await app.go('Building');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test.each([
  ['0', 'Must be more than 0 ft².'],
  ['−50', 'Must be more than 0 ft².'],
  ['about 2000', 'Enter a number'],
  ['1e999', 'Enter a number'],
])('an area of %s stays in its field with the reason, and the stored one stays too', async (typed, reason) => {
  await app.fill({ [ICFA]: typed });
  expect(await rowOf(ICFA)).toContain(reason);
  expect(await rowOf(ICFA)).toContain('Still stored: 2,040 ft².');
  await app.go('Overview');
  await app.page.getByRole('link', { name: '1 entry not stored' }).click();
  expect(await app.field(ICFA).inputValue()).toBe(typed);
});

test('no certificate is issued over an entry that was not stored', async () => {
  await app.go('Documents');
  await app.page.reload();
  await app.press('Issue certificate');
  await app.page.getByRole('dialog').getByRole('link', { name: '1e999' }).click();
  await app.field(ICFA).press('Escape');
  expect(await app.field(ICFA).inputValue()).toBe('2040');
});

test('an ambiguous number is asked about', async () => {
  await app.fill({ 'Net volume': '17.500' });
  expect(await rowOf('Net volume')).toContain('Which did you mean?');
  await app.press('17500');
  expect(await app.field('Net volume').inputValue()).toBe('17500');
});

test('a typed value comes back as typed after a visit in other units', async () => {
  await app.fill({ 'Heating demand target': '7.40' });
  await app.press('SI');
  await expect.poll(() => app.field('Heating demand target').inputValue()).toBe('23.34');
  await app.fill({ 'Heating demand target': '23.34' });
  await app.press('US');
  await expect.poll(() => app.field('Heating demand target').inputValue()).toBe('7.40');
});

test('a pasted block is one edit, and its bad cell is kept and named', async () => {
  const grid = app.page.getByRole('grid', { name: 'Dwellings' });
  await app.paste(app.field('Name, row 2', grid), '"Flat ""A"""\t1\t2\t650,5\r\n=B1\t2\ttwo\t700\r\n');
  expect(await app.field('Name, row 2', grid).inputValue()).toBe('Flat "A"');
  expect(await app.field('iCFA, row 2', grid).inputValue()).toBe('650.5');
  expect(await app.field('Bedrooms, row 3', grid).inputValue()).toBe('two');
  expect(await textOf(grid)).toContain('Enter a number');
  await app.press('Dismiss');
  await app.press('Undo');
  await expect.poll(() => grid.getAttribute('aria-rowcount')).toBe('3');
});

test('a file that is no project, and one from a newer version, are refused by name', async () => {
  const entries = unzipSync((await app.download('Save to a file')).buffer);
  const manifest = JSON.parse(Buffer.from(entries['manifest.json']).toString());
  const newer = zipSync({ ...entries, 'manifest.json': strToU8(JSON.stringify({ ...manifest, version: 99 })) });
  await app.go('Projects');
  await app.chooseFiles('Open a file', [{ name: 'letter.plumbline', buffer: Buffer.from('Dear reviewer') }]);
  await expect.poll(() => app.text('.notices')).toMatch(/letter\.plumbline.* not a Plumbline project/);
  await app.chooseFiles('Open a file', [{ name: 'future.plumbline', buffer: Buffer.from(newer) }]);
  await expect.poll(() => app.text('.notices')).toMatch(/future\.plumbline.* newer version/);
  expect(app.faults).toEqual([]);
});
