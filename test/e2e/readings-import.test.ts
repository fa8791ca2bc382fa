import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hot2000, hpxml, PLAIN } from '../fixtures/readings.ts';
import { workbookOf } from '../fixtures/workbook.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { runCli } from '../support/cli.ts';

describe('plumbline airtightness', () => {
  const run = (input: string, ...options: string[]) => runCli(['airtightness', '-', ...options], { input });
  // q = 100 × p^0.5
  const UNITLESS = 'pressure (Pa),flow\n-16,400\n-25,500\n-64,800\n';

  test('refuses what it would have to ask, and takes the answer as an option', () => {
    expect(run(UNITLESS)).toMatchObject({ status: 2, stderr: expect.stringMatching(/Line 2.*unit.*--flow-unit/) });
    const { stdout, stderr } = run(UNITLESS, '--flow-unit', 'l/s', '--volume-m3', '360', '--json');
    expect(Math.abs(JSON.parse(stdout).n50 - Math.sqrt(50))).toBeLessThan(1e-9);
    expect(stderr).toMatch(/assumed.*20.°C.*0.Pa/);
  });

  test('prints a table, with the file’s own result', () => {
    expect(run(hot2000()).stdout).toMatch(/HOT2000.*2\.65 h⁻¹.*Depressurisation.*The test is valid/s);
  });

  test.each([
    [hot2000().replace('>B<', '>Z<'), /^Line 6: .*Z/],
    [hpxml({}), /reports .* no readings/],
  ])('explains why there is no analysis (%#)', (input, why) => {
    expect(run(input)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(why) });
  });
});

describe('the import dialog', () => {
  let browser;
  let app: App;
  const dialog = () => app.page.getByRole('dialog');
  const result = () => textOf(dialog().getByRole('region', { name: 'What is imported' }));
  const grid = (name: string) => app.page.getByRole('region', { name, exact: true }).getByRole('grid');
  const cells = (name: string) =>
    grid(name)
      .locator('.control')
      .evaluateAll((all) => all.map((one: HTMLInputElement) => one.value).filter(Boolean));

  async function finish() {
    await app.press('Import', dialog());
    await dialog().waitFor({ state: 'detached' });
    await app.saved();
  }

  beforeAll(async () => {
    browser = await launchChromium();
    app = await App.start(browser, { units: 'SI' });
    await app.createProject('Imports');
    await app.go('Airtightness');
  });
  afterAll(async () => {
    await app.close();
    await browser.close();
  });

  test('opens on a paste, asks for the unit, and imports as one edit', async () => {
    const text =
      'Wohnung 3\nRichtung  Druck [Pa]  Volumenstrom\nUnterdruck  -50,0  1.174,6\nUnterdruck  -40,0  Fehler\nÜberdruck  30,5  850,25';
    await app.paste(app.page.getByRole('button', { name: 'Import', exact: true }), text);
    await dialog().getByLabel('The unit of “Flow” is not stated').waitFor();
    expect(await dialog().getByRole('button', { name: 'Import' }).isDisabled()).toBe(true);
    await dialog().getByLabel('Unit of column 3').selectOption('cfm');
    await app.press('Leave that line out');
    expect(await result()).toMatch(/Depressurisation 1 reading.*Pressurisation 1 reading.*Still to enter/);
    await finish();
    await expect.poll(() => cells('Depressurisation')).toEqual(['−50.0', '1,174.6']);
    await app.page.keyboard.press('ControlOrMeta+Z');
    await grid('Pressurisation').waitFor({ state: 'detached' });
    await app.page.keyboard.press('ControlOrMeta+Y');
    await grid('Pressurisation').waitFor();
  });

  test('takes a table with headings from a grid, in that grid’s direction', async () => {
    await app.press('Add test');
    await app.press('Readings');
    await app.paste(
      grid('Depressurisation').locator('.control').first(),
      PLAIN.replaceAll('-', '').replaceAll(',', '\t'),
    );
    await finish();
    await expect.poll(() => cells('Depressurisation')).toEqual(['50.0', '1,174.6', '40', '1010', '30.5', '850.25']);
  });

  test('reads a chosen workbook, and says what to do with a PDF', async () => {
    const table = [
      ['Pressure (Pa)', 'Flow (L/s)'],
      [-50, 86],
      [-40, 70],
    ];
    await app.press('Import');
    await app.chooseFiles('Choose a file', [{ name: 'report.pdf', buffer: Buffer.from('%PDF-1.7') }]);
    expect(await textOf(dialog().getByRole('alert'))).toMatch(/copy its table/);
    await app.chooseFiles('Choose a file', [
      { name: 'Flat 2.xlsx', buffer: Buffer.from(await workbookOf({ A: table, B: table })) },
    ]);
    await dialog().getByLabel('Which sheet').selectOption('B');
    await result();
    await finish();
    await expect.poll(() => cells('Depressurisation')).toEqual(['−50', '86', '−40', '70']);
  });

  test('opens on a dropped HOT2000 file, whose test outlasts a reload', async () => {
    const dataTransfer = await app.page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'House.h2k'));
      return transfer;
    }, hot2000());
    await app.page.locator('main').dispatchEvent('drop', { dataTransfer });
    expect(await result()).toMatch(/4 readings.*410\.50 m³/);
    await finish();
    await app.page.reload();
    await expect
      .poll(() => cells('Depressurisation'), { timeout: 20_000 })
      .toEqual(expect.arrayContaining(['36.5', 'B']));
    expect(app.faults).toEqual([]);
  });
});
