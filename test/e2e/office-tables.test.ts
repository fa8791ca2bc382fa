import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, REVIEWER, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const CAVEAT = 'Limit to be confirmed against PHI’s criteria';
const CONFIRMED = new RegExp(`Confirmed by ${REVIEWER} on .+ against Criteria for buildings, 10c`);
const LIMIT = 'Highest PER demand, Plus';

let browser;
let app: App;
const follow = (name) => app.page.getByRole('link', { name, exact: true }).click();
const standing = () => textOf(app.page.getByRole('main').getByRole('status'));

async function certificateText() {
  await app.go('Documents');
  return app.savedPdfText();
}

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true, units: 'SI' });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a limit is edited and confirmed, survives a restart, and reaches the certificate once taken over', async () => {
  await app.openProject('Orchard House');
  await expect.poll(() => app.text()).toContain(CAVEAT);
  expect(await certificateText()).toContain(`PER demand ${CAVEAT} 39.0 kWh/(m²·yr) ≤ 45.0`);

  await app.go('Limits');
  await follow('Edit the office’s table');
  await app.fill({ [LIMIT]: 44 });
  await app.press('Confirm…');
  await app.fill({ Document: 'Criteria for buildings' });
  await app.press('Confirm');
  await expect.poll(() => app.text('[role=dialog]')).toContain('Name what the table was checked against.');
  await app.page.getByLabel('Version or date of the document').fill('10c');
  await app.press('Confirm');
  await app.fill({ [LIMIT]: 43 });
  await expect.poll(standing).toContain('edited since');
  await app.saved();
  await app.press('Undo');
  await expect.poll(standing).toMatch(CONFIRMED);
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await app.server.stop();
  await app.revive();
  await app.openProject('Orchard House');
  await expect.poll(() => app.text()).toContain('differs from this project’s copy in 1 limit');
  await follow('Compare');
  await app.press('Take over the office’s table');
  await app.saved();
  const text = await certificateText();
  expect(text).toContain('PER demand 39.0 kWh/(m²·yr) ≤ 44.0');
  expect(text).toMatch(CONFIRMED);
  expect(text).toContain('not a certificate of the Passive House Institute');
  expect(text).not.toContain(CAVEAT);
  expect(app.faults).toEqual([]);
});

test('a new project is asked its scheme’s questions, and takes the office’s table', async () => {
  await app.go('Projects');
  await app.createProject('Retrofit', {
    Scheme: 'PHI buildings: Passive House and EnerPHit',
    Standard: 'EnerPHit Plus',
    'EnerPHit method': 'Components',
    'Climate zone': '2, cold',
  });
  await app.go('Limits');
  await expect.poll(standing).toMatch(CONFIRMED);
});

test('the language is chosen in the settings, and kept', async () => {
  await app.go('Settings');
  await app.press('Deutsch');
  await expect.poll(() => app.text()).toContain('Grenzwerttabellen des Büros');
  await app.page.reload();
  await expect.poll(() => app.text()).toContain('Grenzwerttabellen des Büros');
});
