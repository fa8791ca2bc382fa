import { randomUUID } from 'node:crypto';
import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { materials } from '../../core/review/assemblies/fields.ts';
import { building } from '../../core/review/building.ts';
import { LIBRARY_ID } from '../../core/review/library.ts';
import { klimahaus2025 } from '../../core/schemes/klimahaus-2025/index.ts';
import { openStore } from '../../db/store.ts';
import { addConcreteWall, newDraft } from '../fixtures/junctions.ts';
import { STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const SOLVING = { timeout: 60_000 };
const CASE_5 = /ψ on outside dimensions −0\.056 W\/\(m·K\).* fRsi 0\.917 .* Solved/;

let browser;
let app: App;
const results = () => textOf(app.page.getByRole('region', { name: 'Results' }));
const canvas = () => app.page.getByRole('application', { name: 'Model canvas' });
const cell = (name, row) => app.field(`${name}, row ${row}`);
const show = (name) => app.page.getByRole('navigation', { name: 'Junctions' }).getByRole('link', { name }).click();
const isotherms = () =>
  canvas()
    .locator('.contour polyline')
    .evaluateAll((lines) => lines.map((line) => line.getAttribute('points')));

async function add(entries) {
  await app.press('Add junction');
  await app.fill(entries, app.page.getByRole('dialog'));
  await app.press('Create');
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function middleOf(locator) {
  await canvas().scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2, width, height };
}

async function drag(from, to) {
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down();
  await app.page.mouse.move(to.x, to.y, { steps: 4 });
}

async function undo() {
  await app.saved();
  await app.press('Undo');
}

async function expectAccessible() {
  for (const colorScheme of ['dark', 'light'] as const) {
    await app.page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  const overflowing = await app.page
    .locator('html, main, main .scroll, main header, [role=dialog]')
    .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.className));
  expect(overflowing).toEqual([]);
}

async function openJunctions() {
  await app.openProject('Corner house');
  await app.go('Physics');
  await app.go('Junctions');
}

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const draft = newDraft();
  draft.addReview(klimahaus2025.id);
  draft.set(draft.building, building, { name: 'Corner house' });
  addConcreteWall(draft);
  const store = openStore(dataDir);
  store.projects.create(draft.project.id, draft.changes, STAMP);
  const library = newDraft();
  library.add(materials, { name: 'Cork', conductivity: 0.04, factor: 1.1 });
  store.projects.open(LIBRARY_ID);
  store.projects.edit(LIBRARY_ID, { id: randomUUID(), changes: library.changes }, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
  await openJunctions();
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a corner from a template gives ψ and fRsi, once its inputs are in order', async () => {
  await app.press('Add junction');
  await app.fill({ Name: 'North corner', 'Distance to the cut planes': 12 });
  await app.press('Create');
  await expect.poll(() => app.text('[role=dialog] .problem')).toContain('100');
  await app.fill({ 'Distance to the cut planes': 1200 });
  await expect.poll(() => app.text('[role=dialog]')).toContain('1,560');
  await expectAccessible();
  await app.press('Create');
  await expect.poll(results, SOLVING).toMatch(CASE_5);
});

test('an edge snaps to another, the isotherms follow the drag, and one undo takes it back', async () => {
  // The last box is the concrete of the level leg, 200 mm thick.
  await cell('Name', 7).focus();
  await app.press('Fit the whole model');
  const concrete = await middleOf(canvas().locator('[data-selected]'));
  await app.page.mouse.move(concrete.x + concrete.width / 4, concrete.y);
  await expect.poll(() => app.text('[data-reading]')).toMatch(/^1[89]\.\d °C · Concrete/);

  const before = await isotherms();
  const edge = await middleOf(canvas().locator('[data-grip=w]'));
  const pxPerMm = concrete.height / 200;
  // 20 mm short of the outer face. The grid alone would leave it there.
  await drag(edge, { x: edge.x - 140 * pxPerMm, y: edge.y });
  await expect.poll(isotherms, SOLVING).not.toEqual(before);
  expect((await isotherms()).length).toBeGreaterThan(5);
  expect(await cell('x from', 7).inputValue()).toBe('−200');
  await app.page.mouse.up();
  await expect.poll(() => cell('x from', 7).inputValue()).toBe('−360');
  await expect.poll(results, SOLVING).toMatch(/dimensions 0\.[5-9]\d\d W.* Solved/);
  expect(await app.text()).toContain('The boxes differ from the template’s.');

  await undo();
  await expect.poll(results, SOLVING).toMatch(CASE_5);
  expect(await app.text()).not.toContain('The boxes differ');

  await drag(concrete, { x: concrete.x + 40, y: concrete.y - 40 });
  await app.page.keyboard.press('Escape');
  await app.page.mouse.up();
  expect(await cell('x from', 7).inputValue()).toBe('−200');
  await app.page.mouse.wheel(0, -120);
  await expect
    .poll(async () => (await middleOf(canvas().locator('[data-selected]'))).width)
    .toBeGreaterThan(1.3 * concrete.width);
});

test('the keyboard moves, fills and reorders a box, and a loose one is refused by name', async () => {
  await app.typeRows(app.page.getByRole('row').last(), [['Loose block', 'material', 1, 2000, 2200, 0, 200]]);
  await expect.poll(() => app.text('[data-faults]')).toMatch(/^Loose block: /);
  expect(await canvas().locator('[data-faulty]').count()).toBe(1);
  expect(await results()).toMatch(/dimensions – .* The model is incomplete/);
  await cell('Name', 8).focus();
  await expectAccessible();

  await canvas().press('ArrowRight');
  await canvas().press('Shift+ArrowUp');
  expect(await Promise.all(['x from', 'x to', 'y from', 'y to'].map((name) => cell(name, 8).inputValue()))).toEqual([
    '2010',
    '2210',
    '0',
    '210',
  ]);
  await app.field('Fill with…').selectOption({ label: 'EPS, λ 0.035\u00a0W/(m·K)' });
  expect(await cell('λ', 8).inputValue()).toBe('0.035');
  await app.field('Fill with…').selectOption({ label: 'Cork, λ 0.044\u00a0W/(m·K)' });
  expect(await cell('λ', 8).inputValue()).toBe('0.044');
  await cell('x from', 8).press('Alt+Shift+ArrowUp');
  await expect.poll(() => cell('x from', 7).inputValue()).toBe('2010');
  await canvas().press('Delete');
  await expect.poll(results, SOLVING).toMatch(CASE_5);
});

test('a layer that stops short withholds ψ until the flanking elements are confirmed', async () => {
  await app.fill({ 'x to, row 7': 1100 });
  await expect.poll(results, SOLVING).toMatch(/dimensions – The flanking elements need checking.* Solved/);
  await expectAccessible();
  await app.press('Confirm as they are');
  await expect.poll(results).toMatch(/dimensions −0\.\d{3} W/);
  expect(await app.text()).toContain('The reviewer has confirmed');
  await undo();
  await undo();
  await expect.poll(results, SOLVING).toMatch(CASE_5);
});

test('a copy goes out of date with its parameters, is rebuilt, and is removed', async () => {
  await app.press('Duplicate junction');
  await expect.poll(() => app.text('nav [aria-current=true]')).toContain('North corner (copy)');
  await app.press('Template');
  await app.fill({ 'Distance to the cut planes': 1500 });
  await expect.poll(results).toMatch(/dimensions – .* Out of date/);
  await app.press('Rebuild');
  await expect.poll(results, SOLVING).toContain('Solved');
  await app.press('Flanking');
  expect(await cell('Outside length', 1).inputValue()).toBe('1860');
  expect(await app.text('[role=grid] .derived')).toBe('0.2071');
  await expectAccessible();
  await app.press('Remove junction');
  await expect.poll(() => app.text('nav[aria-label=Junctions]')).not.toContain('(copy)');
});

test('a blank model is drawn with the pointer', async () => {
  await add({ 'Start from': 'plan', Name: 'Plain wall' });
  const { x, y } = await middleOf(canvas());
  const strips = [
    ['Concrete, λ 2.300\u00a0W/(m·K)', -20, 20],
    ['Outdoor air', -80, -23],
    ['Indoor air', 23, 80],
  ] as const;
  for (const [label, left, right] of strips) {
    await app.field('Draw with').selectOption({ label });
    await drag({ x: x + left, y: y - 90 }, { x: x + right, y: y + 60 });
    await app.page.mouse.up();
  }
  await expect.poll(results, SOLVING).toContain('Solved');
  const [from, to] = await Promise.all(['x from', 'x to'].map((name) => cell(name, 1).inputValue()));
  const frsi = 1 - 0.25 / (0.25 + (Number(to) - Number(from)) / 2300 + 0.04);
  expect(await results()).toContain(`fRsi ${frsi.toFixed(3)}`);
});

test('a point fixing is solved in 3-D, after being cancelled', async () => {
  // Holding the solver's answers back leaves time to cancel, however quick the machine is.
  await app.page.evaluate(
    () => void (Worker.prototype.postMessage = Object.assign(() => {}, { real: Worker.prototype.postMessage })),
  );
  await add({ 'Start from': 'point-fixing', Name: 'Bracket' });
  await app.page.getByRole('progressbar', { name: 'Calculating…' }).waitFor();
  await app.press('Cancel');
  await expect.poll(results).toMatch(/χ on outside dimensions – .* Cancelled/);
  await app.page.evaluate(() => void (Worker.prototype.postMessage = Worker.prototype.postMessage.real));
  await app.press('Calculate');
  await expect.poll(results, SOLVING).toMatch(/χ on outside dimensions 0\.0058 W\/K.* Solved/);
  await app.page.getByRole('img', { name: /^Axonometric/ }).waitFor();
  await expectAccessible();

  expect(
    await app.page
      .getByRole('row')
      .last()
      .getByLabel(/^z from/)
      .count(),
  ).toBe(1);
  await app.field('Place of the section').fill('500');
  await expect.poll(() => textOf(canvas())).not.toContain('θsi,min');
  await app.press('Section through the coldest point');
  await expect.poll(() => textOf(canvas())).toContain('θsi,min');

  const { x, y } = await middleOf(canvas());
  await app.press('Draw');
  await drag({ x: x + 120, y: y - 60 }, { x: x + 160, y: y - 20 });
  await app.page.mouse.up();
  const depth = app.page.getByRole('row', { selected: true }).getByLabel(/^y to/);
  await expect.poll(() => depth.inputValue()).toBe('1085');
  await undo();
  await expect.poll(results, SOLVING).toMatch(/0\.0058 W\/K.* Solved/);
});

test('submitted figures stand beside ours or alone, and the scheme’s fields and verdicts are at hand', async () => {
  await add({ 'Start from': 'submitted', Name: 'Threshold' });
  await app.fill({ 'Submitted fRsi': 0.74 });
  await expect.poll(() => app.text('nav [aria-current=true]')).toContain('fRsi 0.740 Submitted figures only');
  await show('North corner');
  await app.press('Details');
  await app.fill({ 'Submitted ψ': -0.05 });
  await app.press('Review');
  await expect.poll(() => app.text()).toContain('K3');
  await expectAccessible();
});

test('all of it survives a restart, and is printed', async () => {
  await app.saved();
  await app.server.stop();
  await app.revive();
  await openJunctions();
  await expect.poll(results, SOLVING).toMatch(CASE_5);
  expect(await results()).toContain('submitted −0.050');

  await app.go('Building physics report');
  app.page.setDefaultTimeout(SOLVING.timeout);
  const text = await app.savedPdfText();
  for (const part of [
    'ψ on outside dimensions −0.056 W/(m·K) −0.050 W/(m·K)',
    'ψ on inside dimensions 0.093 W/(m·K)',
    'Temperature factor fRsi 0.917',
    'θsi,min 17.9 °C',
    'Indoor air, heat flowing horizontally 20.0 °C 0.13 m²·K/W 11.81',
    'Refinement check: Passed',
    'χ on outside dimensions 0.0058 W/K',
    'Temperature factor fRsi 0.740 Submitted figures only',
  ]) {
    expect(text).toContain(part);
  }
  expect(app.faults).toEqual([]);
}, 120_000);
