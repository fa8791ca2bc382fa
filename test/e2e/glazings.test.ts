import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import { glazingProject } from '../core/review/glazings/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const band = () => app.text('.band');
const paste = (grid: string, text: string) =>
  app.paste(app.page.getByRole('grid', { name: grid, exact: true }).locator('.control').first(), text);

async function expectSound(name: string) {
  if (process.env.SCREENSHOTS) await app.page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect
    .soft(
      violations.map(({ id }) => id),
      name,
    )
    .toEqual([]);
}

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const { draft } = glazingProject();
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a glazing is built up, shaded and compared, and is there after a restart', async () => {
  await app.openProject('Glass house');
  await app.go('Physics');
  await app.go('Glazings');
  await app.press('Add glazing');
  await app.fill({ Name: 'Clear double' });
  await paste('Panes', '3\tNone\n3\tNone');
  await expect.poll(band).toContain('Gap 1');
  await paste('Gaps', '12\tAir');
  await app.page.locator('.band select').selectOption('Ug (JIS R 3107)');
  await expect.poll(band).toContain('2.906');
  await expectSound('build-up');
  await paste('Solar data, Panes', '0.859\t0.077\t0.077\n0.859\t0.077\t0.077');
  await app.press('Results');
  await app.page.getByTitle('Solar gain (BRI Data No. 161, summer)').click();
  await expect.poll(band).toContain('Room 79.2 %');

  await app.press('Shading');
  await app.press('Add shade');
  await app.fill({ Product: 'Indoor beige blind, 45°', 'Source of g_tot': 'Calculated' });
  await app.fill({
    'Position of the device': 'Outdoors',
    'Transmittance τ, closed': 0.1,
    'Reflectance ρ, closed, sunny side': 0.5,
  });
  await app.fill({ 'Ug by EN 673, in place of ours': 1.2, 'g by EN 410, in place of ours': 0.59 });
  await expect.poll(() => app.text('[data-working]')).toMatch(/g_?tot 0\.10[12]/);
  expect(await band()).toContain('Shade 1: α');
  await expectSound('shading');
  await app.press('Results');
  await app.page.getByTitle('Solar gain with shade (BRI Data No. 161, summer)').click();
  await expect.poll(band).toContain('Shade 1');
  await expectSound('results');

  await app.press('Angles');
  await app.fill({
    'Sun’s altitude': 60,
    'Sun’s azimuth from the normal': 60,
    'Direct sun on the glass': 200,
    'Diffuse sun on the glass': 100,
  });
  await expect.poll(() => app.text()).toContain('75.5');
  await app.page.getByRole('img', { name: /against/ }).scrollIntoViewIfNeeded();
  await expectSound('angles');

  await app.press('Declared');
  await paste('Declared values', 'U-value\tJIS R 3107\tGlazing\nU-value\tNFRC 100\tWhole window');
  await paste('Declared values', 'U-value\tJIS R 3107\tGlazing\t2.6\nU-value\tNFRC 100\tWhole window\t2.8');
  const beside = () => textOf(app.page.locator('[data-beside]'));
  await expect.poll(beside).toMatch(/Ours 2\.906.*better than ours.*Not compared It is declared for the whole window/);
  await expectSound('declared');
  await app.press('Raise a finding', app.page.locator('[data-beside] li').first());
  await app.page.locator('input:focus').fill('The declared Ug is too low');
  await app.page.keyboard.press('Enter');
  await app.page.locator('[data-beside] .findings').waitFor();

  await app.saved();
  await app.server.stop();
  await app.revive();
  await app.openProject('Glass house');
  await app.go('Physics');
  await app.go('Glazings');
  await app.press(/Clear double/);
  await app.press('Declared');
  await expect.poll(beside).toContain('Ours 2.906');
  expect(await app.page.locator('[data-beside] .findings').count()).toBe(1);
  expect(app.faults).toEqual([]);
}, 180_000);
