import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { phppFile } from '../support/phpp-file.ts';
import { wufiFile } from '../support/wufi-file.ts';

const ICFA = 'Interior conditioned floor area (iCFA)';
const FIRST = wufiFile();
const SECOND = wufiFile({ 'Zone/FloorArea': 150, 'Zone/NetVolume': 380 });

let browser;
let app: App;
const dialog = () => app.page.getByRole('dialog');
const tick = (name: string) => dialog().getByRole('checkbox', { name, exact: true });
const row = (name: string) =>
  textOf(
    dialog()
      .getByRole('row')
      .filter({ has: app.page.getByLabel(name, { exact: true }) }),
  );
const listed = () => app.page.locator('main li').count();
const choose = (name: string, buffer: Buffer) => app.chooseFiles('Import a model', [{ name, buffer }]);
const drop = (name: string, bytes: Buffer) => app.drop(app.page.locator('main nav').first(), name, bytes);

async function finish(action = 'Import') {
  await app.press(action, dialog());
  await dialog().waitFor({ state: 'detached' });
  await app.saved();
}

async function sizes() {
  await app.go('Building');
  const values = await Promise.all([ICFA, 'Net volume'].map((label) => app.field(label).inputValue()));
  await app.go('Energy model');
  return values.map(Number);
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { units: 'SI' });
  await app.createProject('Imported house');
  await app.go('Building');
  await app.fill({ [ICFA]: 138 });
  await app.go('Energy model');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('every link of the sidebar is in view', async () => {
  const sidebar = app.page.getByRole('navigation', { name: 'Sections of the project' });
  expect(await sidebar.evaluate((nav) => nav.scrollHeight - nav.clientHeight)).toBe(0);
});

test.each([
  ['house.mwp', Buffer.from([0, 1, 0, 0, 255, 255, 7]), /binary file.*Save as/],
  ['cut.xml', FIRST.subarray(0, 4000), /cut\.xml.*line \d+/is],
  ['units.xml', wufiFile({ 'Zone/FloorArea': { '@unit': 'acre', '#text': 1 } }), /FloorArea.*acre/],
])('%s is refused, and nothing is imported', async (name, bytes, why) => {
  await drop(name, bytes);
  await expect.poll(() => app.text('body')).toMatch(why);
  await app.press('Dismiss');
  expect(await app.text()).toContain('No energy model yet');
});

test('a read that is cancelled ends its worker, and nothing is offered', async () => {
  // The reader is swapped for one that never answers, so that Cancel cannot come too late.
  const reader = /reader\.worker/;
  await app.page.route(reader, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'onmessage = () => {};' }),
  );
  const [worker] = await Promise.all([app.page.waitForEvent('worker'), drop('slow.xml', FIRST)]);
  const progress = app.page.locator('.progress');
  expect(await textOf(progress)).toContain('Reading the model slow.xml');
  await Promise.all([worker.waitForEvent('close'), app.press('Cancel', progress)]);
  await app.page.unroute(reader);
  expect([await progress.count(), await dialog().count()]).toEqual([0, 0]);
  expect(await app.text()).toContain('No energy model yet');
});

test('the preview keeps a typed value, and the import is one edit', async () => {
  await drop('house.xml', FIRST);
  expect(await row(ICFA)).toMatch(/138 m².*Typed.*140/);
  expect([await tick(ICFA).isChecked(), await tick('Net volume').isChecked()]).toEqual([false, true]);
  await finish();
  expect(await app.text()).toMatch(/Model 1.*house\.xml.*WUFI Passive.*by Sample Reviewer/);
  expect(await sizes()).toEqual([138, 360]);
  await app.page.keyboard.press('ControlOrMeta+Z');
  await app.page.getByText('No energy model yet').waitFor();
  expect(await sizes()).toEqual([138, 0]);
  await app.page.keyboard.press('ControlOrMeta+Y');
  await expect.poll(listed).toBe(1);
});

test('a value without a source note shows where it came from', async () => {
  await app.go('Building');
  expect(await app.field('Storeys above ground').getAttribute('title')).toBe('From the energy model house.xml');
  await app.fill({ 'Storeys above ground': 3 });
  await expect.poll(() => app.field('Storeys above ground').getAttribute('title')).toBeNull();
  await app.go('Energy model');
});

test('the same file is noticed, and a resubmission updates what nobody touched', async () => {
  await choose('copy.xml', FIRST);
  await dialog().getByText('This file is already the latest model').waitFor();
  await app.press('Cancel', dialog());
  await choose('house-2.xml', SECOND);
  expect(await row('Net volume')).toMatch(/360.*Imported earlier.*380/);
  expect(await textOf(dialog())).toContain('1 of 3 ticked');
  await finish();
  await app.press('Take values');
  await tick(ICFA).check();
  await finish('Take values');
  expect(await listed()).toBe(2);
  expect(await sizes()).toEqual([150, 380]);
});

test('after a restart the models and their originals are there', async () => {
  const url = app.page.url();
  await app.server.stop();
  await app.revive();
  await app.page.goto(url);
  expect(await app.download('Save the original of Model 1')).toEqual({ name: 'house.xml', buffer: FIRST });
  await app.press('Remove Model 2');
  await expect.poll(listed).toBe(1);
  await app.saved();
});

test('of several cases, the chosen one is imported', async () => {
  const twoCases = wufiFile({ 'Variants/Variant': ([one]) => [one, { ...one, IdentNr: 2, Name: 'Better windows' }] });
  await choose('cases.xml', twoCases);
  await dialog().getByLabel('Case', { exact: true }).selectOption('Better windows');
  await finish();
  expect(await app.text()).toContain('Case: Better windows');
});

test('PHPP’s results wait to be confirmed by their labels and cells', async () => {
  await app.go('Projects');
  await app.createProject('PHPP house', {
    Scheme: 'PHI buildings: Passive House and EnerPHit',
    Standard: 'Passive House Classic',
  });
  await app.go('Energy model');
  await choose('house.xlsx', Buffer.from(phppFile()));
  expect(await row('Heating demand')).toMatch(/Empty.*Heating!Q78, labelled “.+”/);
  expect(await tick('Heating demand').isChecked()).toBe(false);
  await tick('Heating demand').check();
  await finish();
  await app.press('Take values');
  await tick('Treated floor area').waitFor();
  expect(await tick('Heating demand').count()).toBe(0);
  expect(app.faults).toEqual([]);
});
