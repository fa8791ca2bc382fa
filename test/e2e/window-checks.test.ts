import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import * as cases from '../core/review/window-checks/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const headline = () => app.text('.headline');

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const { draft, window, add } = cases.checksProject();
  const declared = [{ figure: 'u', u: 2.5, set: 'iso-10077', scope: 'window', width: 9.08, height: 4 }];
  add({ name: 'South front', ...cases.WALL }, { declared });
  add({ name: 'Lobby', ...cases.DETAILED }, cases.DETAILED_ROWS);
  add({ name: 'Test report', ...cases.CALORIMETER, window: window.id }, { runs: [cases.DARK, cases.LIT] });
  add({ name: 'Year', ...cases.ENERGY, window: window.id }, { months: cases.MONTHS });
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
  await app.openProject('Glass house');
  await app.go('Physics');
  await app.go('Window checks');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a check is typed, kept and printed with the others', async () => {
  await expect.poll(headline).toContain('2.928');
  expect(await app.text()).toContain('The declared U-value is better than ours.');
  expect((await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations).toEqual([]);

  await app.press('Add window check');
  await app.fill({ Name: 'Coast', 'What is checked': 'U-value in wind', 'U-value': 30 });
  await app.fill({ 'Outdoor convection': 'Typed', 'Convection coefficient': 15 });
  await expect.poll(() => app.text()).toContain('This U-value is too high');
  await app.fill({ 'U-value': 4.65 });
  await app.saved();
  await app.page.reload();
  await expect.poll(headline, { timeout: 20_000 }).toContain('4.428');

  await app.go('Building physics report');
  const text = await app.savedPdfText();
  for (const part of ['South front', '2.928', 'better than ours', 'no evidence of a false', '74.3', 'Coast', '4.428']) {
    expect(text).toContain(part);
  }
}, 120_000);

test('the calorimeter’s grids fit their cards', async () => {
  await app.go('Physics');
  await app.go('Window checks');
  await app.page.getByText('Test report', { exact: true }).click();
  for (const name of ['Runs', 'Surface temperatures']) {
    const remove = app.page.getByRole('grid', { name }).getByRole('button', { name: /^Remove/ });
    const { x, width } = await remove.first().boundingBox();
    expect(x + width, name).toBeLessThan(1270);
  }
});
