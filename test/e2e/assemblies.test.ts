import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const PARTS = ['Layers', 'U-value', 'Moisture', 'Daily cycle', 'Review'];
/** The flat roof of ISO 13788:2012, Annex C, with the months across as it is printed. */
const G1_CLIMATE = [
  ['', 'Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'],
  ['Outdoors', -1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1],
  ['RH', 85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88],
  ['Indoors', 20, 20, 20, 20, 22, 24, 24.5, 24.5, 22.5, 20, 20, 20],
  ['RH', 39, 40, 44, 49, 54, 58, 59, 59, 55, 50, 45, 41],
];
const G1_LAYERS = [
  ['Liner', 0.075, 0.12],
  ['Vapour check', 0, 1000],
  ['Insulation', 3, 15],
  ['Roofing', 0.05, 5000],
];

let browser;
let app: App;
const sheet = (rows) => rows.map((cells) => cells.join('\t')).join('\n');
const region = (name) => app.page.getByRole('region', { name, exact: true });
const said = (name) => () => textOf(region(name));
const index = () => textOf(app.page.getByRole('navigation', { name: 'Assemblies' }));
const show = (name) =>
  app.page.getByRole('navigation', { name: 'Assemblies' }).getByText(name, { exact: true }).click();
const follow = (name) => app.page.getByRole('link', { name }).first().click();
const focused = () =>
  app.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.labels?.[0]?.innerText);
const column = (label) =>
  app.page
    .getByLabel(new RegExp(`^${label}, row`))
    .evaluateAll((inputs) => inputs.map(({ value }) => value).filter(Boolean));
const keys = async (...names) => {
  for (const name of names) await app.page.keyboard.press(name);
};

async function expectSound(name) {
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa', 'wcag21aa']).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    name,
  ).toEqual([]);
  const overflowing = await app.page.evaluate(() =>
    [...document.querySelectorAll('html, .scroll, header')]
      .filter((pane) => pane.scrollWidth > pane.clientWidth)
      .map((pane) => pane.className),
  );
  expect(overflowing, name).toEqual([]);
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { units: 'SI' });
  await app.createProject('Walls');
  await app.go('Physics');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a stud wall is typed by keyboard, and each gap leads to its field', async () => {
  await app.press('Add assembly');
  await app.fill({ Name: 'Stud wall' });
  await app.field('Material, row 1').focus();
  for (const cells of [
    ['Plasterboard', '12.5', '0.25'],
    ['Fibreboard', '60', '0.05'],
    ['Mineral wool', '160', '0.04'],
  ]) {
    for (const [at, cell] of cells.entries()) {
      await app.page.keyboard.type(cell);
      await keys(at < 2 ? 'Enter' : 'Shift+Enter');
    }
    await expect.poll(focused).toMatch(/^Material, row/);
  }
  await keys('ArrowUp', 'Alt+ArrowUp');
  await expect.poll(() => column('Material')).toEqual(['Plasterboard', 'Mineral wool', 'Fibreboard']);
  await expect.poll(focused).toBe('Material, row 2');
  await keys('Alt+Enter');
  await expect.poll(focused).toBe('Category');

  await app.fill({ 'Bridged by a second material': 'Yes', 'Second material': 'Studs', 'Share of the area': 10 });
  expect(await index()).toContain('No U-value yet');
  await app.field('Material, row 1').focus();
  await follow('Mineral wool, λ of the second material');
  await expect.poll(focused).toBe('λ of the second material');
  await app.page.keyboard.type('50');
  await expect.poll(said('U-value')).toContain('Metal crosses the insulation');
  await app.field('λ of the second material').fill('0.13');
  await expect.poll(index).toContain('Stud wall U 0.208 W/(m²·K)');
  expect(await textOf(app.page.getByRole('grid'))).toContain('4.000 10 % Studs: λ 0.13 W/(m·K), R 1.231');
  expect(await app.page.getByRole('img', { name: /^Section/ }).textContent()).toContain('232.5');

  await app.press('U-value');
  await expect
    .poll(said('U-value (ISO 6946)'))
    .toMatch(/0\.2085 .* Upper.* 4\.907 .* Lower.* 4\.685 .* Error estimate 2\.3 %/);
  await app.press('Review');
  await app.fill({ 'Submitted U-value': '0.190' });
  await expect.poll(() => app.text()).toContain('0.208 −0.018');
});

test('a copy is changed and removed without touching the original', async () => {
  await app.press('Duplicate assembly');
  await expect.poll(index).toContain('Stud wall (copy) U 0.208');
  await app.fill({ 'Thickness, row 3': 100 });
  await app.press('Reverse the order of the layers');
  await expect.poll(() => column('Thickness')).toEqual(['100', '160', '12.5']);
  await expect.poll(index).toMatch(/Stud wall U 0\.208 .*\(copy\) U 0\.178/);
  await app.press('Remove assembly');
  await expect.poll(() => column('Thickness')).toEqual(['12.5', '160', '60']);
});

test('the flat roof and its climate are pasted, and give the standard’s condensate', async () => {
  await app.press('Add assembly');
  await app.fill({ Name: 'Flat roof', 'Kind of element': 'Roof' });
  const rows = G1_LAYERS.map(([name, resistance, sd]) => [
    name,
    '',
    '',
    '',
    '',
    '',
    sd,
    'Known resistance',
    resistance,
  ]);
  await app.paste(app.field('Material, row 1'), sheet(rows));
  await expect.poll(index).toContain('Flat roof U 0.306');
  await app.press('Moisture');
  await follow('Monthly climate: This is needed.');
  await app.press('Enter a monthly climate');
  await app.paste(app.field('Outdoor temperature, February'), sheet(G1_CLIMATE));
  await app.page.getByText('the clipboard has 12 months, and there is room for 11').waitFor();
  await app.press('Dismiss');
  await app.paste(app.field('Outdoor temperature, January'), sheet(G1_CLIMATE));
  await expect.poll(() => app.field('Indoor humidity, December').inputValue()).toBe('41');
  await app.fill({ 'Indoor climate': 'Continental model' });
  await expect.poll(() => app.text()).toContain('January 20.0 44.0');
  await app.fill({ 'Indoor climate': 'Entered months' });

  await app.go('Assemblies');
  await show('Flat roof');
  await app.press('Moisture');
  const condensation = said('Condensation within (ISO 13788)');
  await expect
    .poll(condensation)
    .toMatch(/dries out.* Peak condensate 0\.567 g\/m².* Behind layer 3 0\.567 March July/);
  await app.page.getByRole('img', { name: /^Glaser diagram for March/ }).waitFor();
  await app.press('Month after');
  await app.page.getByRole('img', { name: /^Glaser diagram for April/ }).waitFor();
  await app.fill({ 'Lower the outdoor temperature by 2 K': 'Yes' });
  await expect.poll(condensation).toMatch(/does not dry out.* 0\.942 g\/m².* after a year 0\.543/);
  await app.fill({ 'Lower the outdoor temperature by 2 K': 'No' });
});

test('materials are saved, pasted, searched and picked, and a layer keeps its copy', async () => {
  await show('Stud wall');
  await app.press('Layers');
  await app.field('Material, row 2').focus();
  await app.press('Save to library', region('Layer 2: Mineral wool'));
  await app.page.getByText('Mineral wool is saved in the library.').waitFor();
  await app.press('Save to library', region('Layer 2: Mineral wool'));
  await app.page.getByText('The library already has Mineral wool').waitFor();
  await follow('Materials');
  await app.page.getByRole('heading', { name: 'Library of materials' }).waitFor();
  await app.paste(
    app.field('Name, row 2'),
    sheet([
      ['Concrete', 1.8, 2400, 1000, 100],
      ['Lime render', 0.8, 1600, 1000, 10],
    ]),
  );
  await app.page.getByRole('searchbox').fill('lime');
  await expect.poll(() => column('Name')).toEqual(['Lime render']);
  await app.paste(app.field('Name, row 1'), 'Brick\t0.5');
  await app.page.getByText('Clear the search first').waitFor();
  await app.press('Dismiss');
  await app.press('Back');

  await app.press('Add assembly');
  await app.fill({ Name: 'Slab' });
  await app.field('Material, row 1').press('F4');
  await app.page.getByRole('dialog').getByRole('searchbox').fill('conc');
  await keys('Enter');
  await expect.poll(focused).toBe('Thickness, row 1');
  await app.page.keyboard.type('200');
  await app.press('Daily cycle');
  await expect.poll(said('Daily cycle (ISO 13786)')).toMatch(/shift 5\.68 h.* 0\.514.* 5\.704.* 11\.592/);

  await app.go('Settings');
  await follow('Open the library');
  await app.fill({ 'Conductivity λ, row 2': 2.5 });
  await app.press('Back');
  await app.press('Back');
  await expect.poll(index).toContain('Slab U 3.557');
});

test('a floor on the ground names what the soil needs', async () => {
  await app.press('Add assembly');
  await app.fill({ Name: 'Ground floor', 'Kind of element': 'Floor', 'Outside it': 'Ground' });
  await app.paste(app.field('Material, row 1'), 'Material\td\tλ\nFoam\t120\t0.04');
  await app.press('U-value');
  await app.fill({ 'U-value with soil': 'Slab on the ground', 'Floor area': 80, 'Thickness of the outer walls': 300 });
  await follow('Exposed perimeter: This is needed.');
  await expect.poll(focused).toBe('Exposed perimeter');
  await app.page.keyboard.type('36');
  await keys('Enter');
  await expect.poll(said('With the soil (ISO 13370)')).toContain('floor with soil 0.2285');
});

test('a scheme’s own fields and its verdicts are at the assembly', async () => {
  await app.go('Projects');
  await app.createProject('Haus', { Scheme: 'KlimaHaus 2025' });
  await app.go('Physics');
  await app.press('Add assembly');
  await app.paste(app.field('Material, row 1'), 'Concrete\t200\t1.8\t2400\t1000');
  await app.press('Review');
  await app.fill({ 'In direct sun': 'Yes' });
  await expect.poll(() => app.text()).toMatch(/Verdicts of KlimaHaus 2025 .*K10 Assembly 1, Time shift/);
});

test('all of it outlasts a restart, and is printed', async () => {
  await app.saved();
  await app.server.stop();
  await app.revive();
  await app.openProject('Walls');
  await app.go('Physics');
  await expect.poll(index).toMatch(/Stud wall U 0\.208 .*Flat roof U 0\.306 .*Slab U 3\.557/);
  await app.go('Building physics report');
  const text = await app.savedPdfText();
  expect(text).toMatch(/Mineral wool 160 0\.04 4\.000 2 10 % Studs 0\.13 1\.231/);
  expect(text).toMatch(/U-value 0\.2085 .*Upper bound of the resistance 4\.907/);
  expect(text).toMatch(/U-value 0\.208 W\/\(m²·K\) 0\.190 W\/\(m²·K\) −0\.018/);
  expect(text).toMatch(/Peak condensate 0\.567 .*Glaser diagram for March.* Behind layer 3 0\.567 March July/);
  expect(text).toMatch(/Time shift 5\.68 .*floor with soil 0\.2285/);
  expect(text).toContain('The Glaser method ignores capillary flow');
  expect(text).toContain('December 1.0 88.0 20.0 41.0');
});

test.each(['light', 'dark'] as const)(
  'it meets WCAG AA and fits the window, in %s',
  { timeout: 180_000 },
  async (colorScheme) => {
    await app.page.emulateMedia({ colorScheme });
    await app.go('Physics');
    await show('Flat roof');
    for (const part of PARTS) {
      await app.press(part);
      await expectSound(part);
    }
    await show('Stud wall');
    await app.press('Layers');
    await app.field('Material, row 2').focus();
    await app.press('US');
    await expectSound('A bridged layer, in US units');
    await app.press('SI');
    await app.press('Add from library');
    await app.page.getByRole('dialog').waitFor();
    await expectSound('Picker');
    await follow('Open the library');
    await app.field('Name, row 1').waitFor();
    await expectSound('Materials');
    await app.press('Back');
    await app.go('Monthly climate');
    await app.field('Indoor climate').waitFor();
    await expectSound('Climate');
    expect(app.faults).toEqual([]);
  },
);
