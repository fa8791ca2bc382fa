import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { houseSample } from '../../core/schemes/phius-2021/samples/house.ts';
import { draftOf } from '../core/schemes/support.ts';
import { App, OFFICE, REVIEWER, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const NAME = 'Müller <b>&</b> 山田 House';
let browser;
let app: App;

const tile = (title: string) =>
  textOf(app.page.getByRole('region', { name: 'Headline figures' }).getByRole('link', { name: title }));

/** Stores what the sample house has and this one still lacks, but for its test, its power and the guidebook's checklists. */
async function completeFromSample() {
  await app.saved();
  const path = `/api/projects/${/project\/([^/?]+)/.exec(app.page.url())[1]}`;
  const { project } = await app.page.evaluate(async (url) => (await fetch(url)).json(), path);
  const home = project.things.find(({ kind }) => kind === 'dwelling');
  const { changes } = draftOf(houseSample);
  const sampleHomeId = changes.find(({ kind }) => kind === 'dwelling').thingId;
  const isWanted = ({ kind, key }) =>
    /^(building|review|dwelling|phius-(?!renewable))/.test(kind) &&
    !/^(answer:(?!.*\/(rater|hvac|water|air))|common\.|phius\.)/.test(key);
  const lacking = JSON.parse(
    JSON.stringify(changes.filter(isWanted)).replaceAll(`"${sampleHomeId}"`, `"${home.id}"`),
  ).filter(({ thingId, key }) => project.things.find(({ id }) => id === thingId)?.values[key] === undefined);
  const body = JSON.stringify({ id: crypto.randomUUID(), changes: lacking });
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
  expect(
    await app.page.evaluate(async ([url, init]) => (await fetch(url, init)).status, [`${path}/edits`, request]),
  ).toBe(200);
  await app.page.reload();
}

/** A tick alone does not settle a document: it needs a file, or a note of where it is kept. */
async function noteTheLackingDocument() {
  await app.page.getByLabel('Only what is open').check();
  await app.page.getByRole('button', { name: 'Write a note' }).first().click();
  await app.page.locator('textarea:focus').waitFor();
  await app.page.keyboard.type('In the project folder\n');
  await app.page.getByLabel('Only what is open').uncheck();
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser);
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

describe('from a new project to its certificate', { timeout: 180_000 }, () => {
  test('a new project passes nothing, and each blocker leads to its field', async () => {
    await app.createProject(NAME);
    await app.go('Overview');
    expect(await tile('Heating demand')).toContain('Incomplete');
    await app.page.getByRole('link', { name: /^Annual heating demand/ }).click();
    await expect
      .poll(() => app.field('Annual heating demand').evaluate((input) => input === document.activeElement))
      .toBe(true);
  });

  test('the building, the results and the targets give margins and traces', async () => {
    await app.fill({
      Address: '2 Test Road',
      Country: 'United States',
      'Kind of housing': 'Detached house',
      'Retrofit of an existing building': 'No',
      'Certified for seasonal use only': 'No',
      'Climate station of the model': 'Testville',
      'Interior conditioned floor area (iCFA)': '2000',
      'iCFA measured the Phius way': 'Yes',
      'Gross envelope area': '5,000.0',
      'Envelope measured the Phius way': 'Yes',
      'Annual heating demand': '10000',
      'Source of Annual heating demand': 'Model report, page 2',
      'Annual cooling demand': '８０００',
      'Peak heating load': '8.000,0',
      'Peak cooling load': '6002',
      Electricity: '8000',
      'Natural gas': '0',
      'Oil, LPG and coal': '0',
      'Wood and other biomass': '0',
      'Heating demand target': '6,25',
      'Cooling demand target': '5',
      'Heating load target': '5',
      'Cooling load target': '3',
      'Source energy target': '4000',
      'Climate station in the calculator': 'Testville',
      'Envelope area in the calculator': '5000',
      'iCFA in the calculator': '2000',
      'Dwellings in the calculator': '1',
      'Bedrooms in the calculator': '3',
      'Storeys above ground': '2',
      'Airtightness test pressure': '50 Pa',
      'Edition of the test standard': 'ANSI/RESNET/ICC 380-2019',
      'Leakage at 50 Pa in the model': '0.05',
      'Fuel is burnt on site': 'No',
    });
    await app.typeRows(app.page.getByRole('grid', { name: 'Dwellings' }), [['House', 'All', 3]]);
    await app.go('Overview');
    expect(await tile('Heating demand')).toMatch(/Pass 5\.00 ?kBtu.* 20\.0 % to spare/);
    expect(await tile('Source energy')).toMatch(/Pass 3,600/);
    expect(await tile('Cooling load')).toMatch(/Fail 3\.001.* Limit ≤ 3\.000/);

    await app.page.getByRole('link', { name: /^Heating demand/ }).click();
    await expect
      .poll(() => app.text('.trace'))
      .toMatch(/Source: Model report, page 2 10,000 kBtu\/yr.*Guidebook v3\.1/);
  });

  test('issuing is refused with what blocks it', async () => {
    await app.go('Documents');
    await app.press('Issue design letter');
    const early = await app.text('[role="dialog"]');
    expect(early).toContain('Cooling load is 3.001');
    expect(early).not.toContain('Foundation inspection');
    await app.page.keyboard.press('Escape');
    await app.go('Building');
    await app.fill({ Stage: 'Final review' });
    await app.go('Documents');
    await app.press('Issue certificate');
    const reasons = await app.text('[role="dialog"]');
    expect(reasons).toContain('Cooling load is 3.001');
    expect(reasons).toContain('Foundation inspection, 6 of 6 items');
    expect(reasons).toMatch(/irtightness test/);
    await app.page.keyboard.press('Escape');
    await app.go('Building');
    await app.fill({ 'Peak cooling load': '6000' });
  });

  test('a test typed in both directions feeds rule A1', async () => {
    await app.go('Airtightness');
    await app.press('Add test');
    await app.fill({
      'Date of test': '2026-03-02',
      Method: 'ANSI/RESNET/ICC 380, multipoint',
      Elevation: '0',
    });
    await app.press('Readings');
    for (const [name, sign] of [
      ['Depressurisation', -1],
      ['Pressurisation', 1],
    ] as const) {
      const series = app.page.getByRole('region', { name, exact: true });
      await app.fill({ 'Indoor temperature': 68, 'Outdoor temperature': 68, 'Baseline before': 0 }, series);
      const rows = [60, 50, 40, 30, 20, 10].map((pa) => [sign * pa, (200 * (pa / 50) ** 0.65).toFixed(1)]);
      await app.typeRows(series.getByRole('grid'), rows);
    }
    const results = app.page.getByRole('region', { name: 'Results' });
    await expect.poll(() => textOf(results)).toMatch(/Valid test.* 200\.\d cfm.* A1 0\.040 ≤ 0\.060 cfm\/ft² Pass/);
    expect(await results.locator('svg rect[data-thing]').count()).toBe(12);
  });

  test('the worksheets’ inputs leave only the checklists', async () => {
    await completeFromSample();
    await app.go('Overview');
    await expect.poll(() => app.text()).toContain('What blocks the certificate Not yet checked');
  });

  test('the checklists are answered from the keyboard, with a note', async () => {
    const { keyboard } = app.page;
    await app.go('Checklists');
    await app.page.locator('.items:focus').waitFor();
    await keyboard.press('Enter');
    await app.page.locator('textarea:focus').waitFor();
    await keyboard.type('Seen on sheet A-101; very nice & clean');
    await keyboard.press('Enter');
    const lists = app.page.getByRole('navigation', { name: 'Checklists' }).getByRole('button');
    for (const list of await lists.all()) {
      const [settled, total] = (/(\d+) \/ (\d+)/.exec(await textOf(list)) ?? []).slice(1).map(Number);
      if (settled === total) continue;
      await list.click();
      await app.page.locator('.items').focus();
      await keyboard.press('Home');
      // Optional items are lines too, though they are not counted.
      await keyboard.type('v'.repeat(2 * total));
      if ((await textOf(list)).startsWith('Final documents')) await noteTheLackingDocument();
      await expect.poll(() => textOf(list)).toContain(`${total} / ${total}`);
    }
    await app.go('Overview');
    expect(await app.text()).toContain('Every binding rule and item is settled and met.');
  });

  test('the reports hold what was entered', async () => {
    await app.go('Documents');
    await app.press('Review report');
    const review = await app.savedPdfText();
    for (const words of [NAME, 'Seen on sheet A-101; very nice & clean', 'Model report, page 2', '3,600'])
      expect(review).toContain(words);
    await app.press(/^Airtightness test report/);
    await app.page.getByRole('heading', { name: 'Airtightness test report' }).waitFor();
    const report = await app.savedPdfText();
    for (const words of ['ANSI/RESNET/ICC 380', '225.2', '95 %']) expect(report).toContain(words);
    expect(review + report).not.toMatch(/NaN|Infinity|undefined/);
  });

  test('printing opens the PDF', async () => {
    const [response] = await Promise.all([
      app.page.context().waitForEvent('response', (one) => one.headers()['content-type'] === 'application/pdf'),
      app.press('Print'),
    ]);
    expect(response.headers()['content-disposition']).toMatch(/^inline/);
    await app.page.bringToFront();
  });

  test('the certificate is issued with a number', async () => {
    await app.press('Issue certificate');
    await app.press('Issue');
    const name = new RegExp(`^Certificate ${new Date().getFullYear()}-\\w{6}-0001$`);
    const number = (await app.page.getByRole('heading', { name }).innerText()).replace('Certificate ', '');
    const certificate = await app.savedPdfText();
    for (const words of [number, NAME, '2 Test Road', 'Phius CORE 2021', REVIEWER, OFFICE])
      expect(certificate).toContain(words);
    expect(certificate).not.toMatch(/DRAFT|SAMPLE/);
  });

  test('after a kill everything is there, and an edit that could not be sent is stored', async () => {
    await app.go('Building');
    await app.server.kill();
    await app.fill({ Applicant: 'Typed while it was down' });
    await app.page.getByRole('alert').filter({ hasText: '1 change is not saved yet' }).waitFor();
    app.page.once('dialog', (leaving) => void leaving.accept());
    await app.revive();
    await expect.poll(() => app.text()).toMatch(/Typed while it was down.* Certifiable/);
    await app.openProject(NAME);
    await app.go('Documents');
    await expect.poll(() => app.text()).toContain('Out of date');
  });

  test('undo reaches back past the restart, and shows in the history', async () => {
    await app.page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(() => app.text()).toContain('Standing');
    await app.go('History');
    await expect
      .poll(() => app.text('main ol'))
      .toMatch(/Undo Applicant Typed while it was down ?empty .* Applicant empty ?Typed while/);
  });

  test('the project file opens on another machine, with its certificate', async () => {
    const file = await app.download('Save to a file');
    expect(file.name).toMatch(/^[^<>]+\.plumbline$/);
    const other = await App.start(browser, { units: 'SI' });
    await other.chooseFiles('Open a file', [file]);
    await expect.poll(() => other.text()).toMatch(/Certifiable.* Heating demand Pass 15\.77 ?kWh/);
    await other.go('Documents');
    expect(await other.savedPdfText()).toContain('-0001');
    await other.close();
    expect([...app.faults, ...other.faults]).toEqual([]);
  });
});
