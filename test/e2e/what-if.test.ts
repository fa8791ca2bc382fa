import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import { STAMP } from '../fixtures/store.ts';
import { modelledHouse } from '../fixtures/what-if.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const summary = () => app.text('.what-if [role="status"]');
const row = (name: string) => textOf(app.page.getByRole('row', { name }).first());

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const draft = modelledHouse();
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir });
  await app.openProject('Example House');
  await app.go('Energy model');
  await app.go('What-if');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('measurements go in with a click or by typing, are kept, and reach the report', async () => {
  expect(await summary()).toContain('Nothing measured is put in yet');
  await app.press(/^Use Final test/);
  await app.press(/^Use the ventilation readings/);
  expect(await summary()).toContain('Every target would still hold');
  expect(await row('Heating demand')).toMatch(/7\.40 6\.20 .* Holds$/);

  await app.fill({ Airtightness: 'Typed as air change' });
  expect(await summary()).toContain('Cannot tell');
  expect(await app.text()).not.toContain('Holds');
  await app.fill({ 'Air change at 50 Pa': '2.5' });
  expect(await summary()).toMatch(/Would be lost: .*Heating load/);
  await app.page.getByRole('img', { name: /^What moves it most/ }).waitFor();
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(
    await app.page
      .locator('.what-if table')
      .evaluateAll((all) => all.some((one) => one.scrollWidth > one.parentElement!.clientWidth)),
  ).toBe(false);

  const sentence = (await app.text()).match(/It would hold at or below n50 = [\d.]+/)![0];
  await app.saved();
  await app.page.reload();
  expect(await summary()).toContain('Would be lost');
  await app.go('Report');
  const printed = (await app.savedPdfText()).replace(/\s+/g, ' ');
  for (const text of ['Would be lost', sentence, 'What moves it most', 'U of windows']) expect(printed).toContain(text);
  expect(app.faults).toEqual([]);
});
