import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const SCREENS = ['Overview', 'Building', 'Criteria', 'Checklists', 'Airtightness', 'Documents', 'History', 'Settings'];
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

test('projects are searched, archived and restored', async () => {
  await app.page.getByRole('searchbox').fill('sampletown');
  await expect.poll(() => app.page.locator('tbody tr').count()).toBe(1);
  await app.press('Archive Example House');
  await expect.poll(() => app.text()).toContain('No project matches');
  await app.press('Archived');
  await app.press('Restore Example House');
  await app.press('Active');
  await app.page.getByRole('searchbox').clear();
  await expect.poll(() => app.page.locator('tbody tr').count()).toBe(2);
  expect(await violations()).toEqual([]);
});

test('the real project gives its published figures, and names what it lacks', async () => {
  await app.openProject('51-unit residential building');
  const overview = await app.text();
  expect(overview).toMatch(/Not yet certifiable.* 2\.25.* 6\.34.* 3\.35.* 2\.99.* 3,969/);
  expect(overview).toContain('Bedrooms (51 of 51 missing)');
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
      expect(await violations(), screen).toEqual([]);
      const overflowing = await app.page.evaluate(() =>
        [...document.querySelectorAll('html, .scroll')]
          .filter((pane) => pane.scrollWidth > pane.clientWidth)
          .map((pane) => pane.className),
      );
      expect(overflowing, screen).toEqual([]);
    }
    await app.press('Back');
    await app.go('Projects');
    expect(app.faults).toEqual([]);
  },
);
