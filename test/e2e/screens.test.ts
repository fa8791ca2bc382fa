import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { model } from '../../core/product.ts';
import { QUARTERS_JPEG } from '../fixtures/photos/index.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const SCREENS = [
  'Overview',
  'Building',
  'Physics',
  'Calculations',
  'Criteria',
  'Checklists',
  'Airtightness',
  'Dwelling tests',
  'Site tests',
  'Site visits',
  'Photos',
  'Findings',
  'Process',
  'Documents',
  'History',
  'Settings',
];
const PARTS = { Airtightness: ['Set-up', 'Compare methods'], 'Dwelling tests': ['Sampling plan', 'Zones'] };
const SAMPLE_COUNT = model.schemes.flatMap(({ samples }) => samples).length;
let browser;
let app: App;

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

async function violations() {
  const found = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa', 'wcag21aa']).analyze();
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

async function expectSound(name: string) {
  expect(await violations(), name).toEqual([]);
  const overflowing = await app.page.evaluate(() =>
    [...document.querySelectorAll('html, .scroll')]
      .filter((pane) => pane.scrollWidth > pane.clientWidth)
      .map((pane) => pane.className),
  );
  expect(overflowing, name).toEqual([]);
}

test('projects are searched, archived and restored', async () => {
  await app.page.getByRole('searchbox').fill('example house');
  await expect.poll(() => app.page.locator('tbody tr').count()).toBe(1);
  await app.press('Archive Example House');
  await expect.poll(() => app.text()).toContain('No project matches');
  await app.press('Archived');
  await app.press('Restore Example House');
  await app.press('Active');
  await app.page.getByRole('searchbox').clear();
  await expect.poll(() => app.page.locator('tbody tr').count()).toBe(SAMPLE_COUNT);
  expect(await violations()).toEqual([]);
});

test('the real project gives its published figures, and names what it lacks', async () => {
  await app.openProject('51-unit residential building');
  const overview = await app.text();
  expect(overview).toMatch(/Design still open.* 2\.25.* 6\.34.* 3\.35.* 2\.99.* 3,969/);
  expect(overview).toContain('Bedrooms (51 of 51 missing)');
  await app.go('Projects');
});

test('a dwelling’s drawer is sound, and fills the visit, the photos and the findings', async () => {
  await app.openProject('Example House');
  await app.go('Site visits');
  await app.press('Start a visit');
  await app.go('Dwelling tests');
  await app.field('Name, House').press('F2');
  await app.chooseFiles('Add files', [{ name: 'sill.jpg', buffer: QUARTERS_JPEG }]);
  await app.page.getByRole('button', { name: 'Photo 1', exact: true }).first().waitFor();
  await app.field('New finding').fill('Gap at the sill');
  await app.press('Raise finding');
  await expectSound('Drawer');
  await app.page.keyboard.press('Escape');
  await app.go('Projects');
});

test.each(['light', 'dark'] as const)(
  'every screen meets WCAG AA and fits the window, in %s',
  { timeout: 180_000 },
  async (colorScheme) => {
    await app.page.emulateMedia({ colorScheme });
    await app.openProject('Example House');
    for (const screen of SCREENS) {
      await app.go(screen);
      await expectSound(screen);
      for (const part of PARTS[screen] ?? []) {
        await app.press(part);
        await expectSound(`${screen}, ${part}`);
      }
    }
    await app.press('Back');
    await app.go('Projects');
    expect(app.faults).toEqual([]);
  },
);

test.each(['Example Court'])('every worksheet of %s is sound', { timeout: 300_000 }, async (name) => {
  await app.openProject(name);
  const screens = app.page.getByRole('navigation').getByRole('link', { name: /^(Calculations|Site tests|Process)$/ });
  expect(await screens.count()).toBeGreaterThan(0);
  for (const screen of await screens.all()) {
    await screen.click();
    await app.page.waitForURL(new URL(await screen.getAttribute('href'), app.page.url()).href + '**');
    for (const sheet of await app.page.getByRole('navigation', { name: 'Worksheets' }).getByRole('button').all()) {
      await sheet.click();
      await expectSound(await sheet.innerText());
    }
  }
  await app.go('Projects');
  expect(app.faults).toEqual([]);
});
