import { afterAll, beforeAll, expect, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

let browser;
let app: App;
const grid = (name: string) => app.page.getByRole('grid', { name, exact: true });
const paste = (name: string, ...rows: string[]) =>
  app.paste(grid(name).locator('.control').first(), rows.map((row) => row.replaceAll('|', '\t')).join('\n'));
const chosen = () => app.page.getByRole('combobox', { name: 'Envelope', exact: true });

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a Japanese sheet is pasted into a new envelope, which is then copied and printed', async () => {
  await app.openProject('みなと町コート');
  await app.go('Calculations');
  await app.press(/^Take-off/);
  await app.press('Add envelope');
  await paste(
    'Walls, roofs and floors',
    '部位名|部位|面積（㎡）|方位|熱貫流率|温度差係数|熱損失',
    '南壁|外壁|６０|南|0.5|1.0|30',
    '床|床|30||0.4|0.7|8.4',
  );
  await app.page.getByText('were left out: 熱損失').waitFor();
  await paste(
    'Windows and doors',
    '窓番号|方位|面積|熱貫流率|日射熱取得率|日よけ|y1|y2|Z',
    'W1|南|10|2|0.5|ロ|300|2000|900',
  );
  // (30 + 8.4 + 20) / 100, and (0.034 × 30 + 5 × 0.53) × 0.434.
  await expect.poll(() => app.text()).toMatch(/UA 0\.59.*ηAC 1\.6 /);

  await app.press('Duplicate');
  await expect.poll(() => chosen().locator('option:checked').innerText()).toBe('Envelope 2 (copy)');
  await app.fill({ 'Typed U, row 1': '0.2' }, grid('Walls, roofs and floors'));
  await expect.poll(() => app.text()).toContain('UA 0.41');
  await app.saved();
  await app.page.reload();
  await chosen().selectOption('Envelope 2');
  await expect.poll(() => app.text()).toContain('UA 0.59');

  await app.page.getByRole('link', { name: 'Envelope calculation' }).click();
  expect(await app.savedPdfText()).toMatch(/Take-off, Envelope 2 .*UA 0\.59.*Take-off, Envelope 2 \(copy\).*UA 0\.41/s);
  expect(app.faults).toEqual([]);
}, 120_000);
