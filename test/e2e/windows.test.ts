import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import { doorProject } from '../core/review/windows/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const band = () => app.text('[data-band]');
const dialog = () => app.page.getByRole('dialog');

async function expectSound(name: string) {
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => `${name}: ${id}`)).toEqual([]);
}

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const { draft } = doorProject();
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
  await app.openProject('Door house');
  await app.go('Physics');
  await app.go('Windows');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a window is typed, goes through the library, and is there after a restart and in the report', async () => {
  await expect.poll(band).toContain('Uw, installed');
  const doorFigures = await band();
  await expectSound('door');
  await app.press('Save to the office library');
  await app.page.getByText('Saved “Front door” to the office library.').first().waitFor();
  await app.press('Remove');
  await app.go('Glazings');
  await app.press('Remove glazing');
  await app.press('Office library');
  await app.press('Remove: Low-E double', dialog());
  await dialog().getByText('stays, since these windows use it: Front door').waitFor();
  await expectSound('library');
  await app.press('Close', dialog());

  await app.go('Windows');
  await app.press('Add window or door');
  await app.fill({ Name: 'Test size', Width: 1.23, Height: 1.48, 'Boundary set of Ug': 'EN 673' });
  await app.fill({ Ug: 0.7, 'Frame width': 120, Uf: 0.8, 'ψ of the edge': 0.03 });
  await expect.poll(band).toContain('0.806 W/(m²·K) at 1.230 m × 1.480 m');
  await app.press('Installation');
  await app.fill({ 'ψ at the head': 0.04, 'ψ at the sill': 0.04, 'ψ at the left jamb': 0.04 });
  await expect.poll(band).toContain('ψ at the right jamb');
  await app.fill({ 'ψ at the right jamb': 0.04 });
  await app.press('Working');
  await expectSound('working');

  await app.saved();
  const url = app.page.url();
  await app.server.stop();
  await app.revive();
  await app.page.goto(url);
  await expect.poll(band).toContain('0.925 W/(m²·K)');
  await app.press('Office library');
  await app.press('Remove: Front door', dialog());
  await dialog().getByText('Nothing here yet').waitFor();
  await app.press('Undo', dialog());
  await app.press('Use: Front door', dialog());
  await expect.poll(band).toBe(doorFigures);

  await app.go('Building physics report');
  const text = await app.savedPdfText();
  expect(text).toContain('Uw, installed 0.925 W/(m²·K) at 1.230 m × 1.480 m');
  expect(text).toContain('Where the heat goes');
  expect(text).toContain('0.153 m² × 1.164 W/(m²·K) = 0.178 W/K');
  expect(app.faults).toEqual([]);
}, 180_000);
