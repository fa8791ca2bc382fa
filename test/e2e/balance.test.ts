import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { addSubmission } from '../../core/review/energy-models/build.ts';
import { results } from '../../core/schemes/phius-2021/fields.ts';
import { openStore } from '../../db/store.ts';
import { asText, CLIMATE, reviewDraft } from '../core/review/balances/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { wufiModel } from '../support/wufi-file.ts';

let browser;
let app: App;
const row = (id: string) => app.page.locator(`[data-term="${id}"]`);
const paste = (grid: string, text: string) =>
  app.paste(app.page.getByRole('grid', { name: grid, exact: true }).locator('.control').first(), text);

async function openBalance() {
  await app.go('Energy model');
  await app.page.getByRole('link', { name: 'Balance', exact: true }).click();
  await row('heatingDemand').waitFor();
}

async function expectSound(name: string) {
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(
    violations.map(({ id }) => id),
    name,
  ).toEqual([]);
  const overflowing = await app.page.evaluate(() =>
    [...document.querySelectorAll('html, .scroll')].filter((pane) => pane.scrollWidth > pane.clientWidth),
  );
  expect(overflowing, name).toEqual([]);
}

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const { draft, review } = reviewDraft();
  addSubmission(draft, wufiModel(), { fileName: 'house.xml' });
  draft.set(review, results, { heatingDemand: 3412 });
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a gap above the office’s tolerance becomes advice and a finding, and outlives a restart', async () => {
  await app.openProject('Larch House');
  await openBalance();
  expect(await textOf(row('heatingDemand'))).toContain('1,000 kWh/yr From the review');
  await app.fill({
    'Applicant, Heating period, Transmission losses': 9000,
    'Applicant, Heating period, Ventilation losses': 1500,
  });
  expect(await app.text()).toContain('No tolerance is set');
  expect(await row('heatingDemand').getByRole('button').count()).toBe(0);
  await app.fill({ 'Tolerance for a gap': 10 });
  await app.press('Make it the office’s tolerance');
  await expect.poll(() => app.text()).toContain('It is the office’s tolerance.');
  await row('heatingDemand').getByRole('button').click();
  await expect.poll(() => row('heatingDemand').getByRole('link').count()).toBe(2);
  expect(await app.page.getByRole('img', { name: /Losses Applicant: 10,500/ }).count()).toBe(1);
  await expectSound('comparison');

  await app.press('Overrides');
  await app.fill({ 'Shading factor of all windows, heating': '0.41' });
  await expect.poll(() => app.text()).toContain('In use: 0.41');
  await expectSound('overrides');

  await app.saved();
  await app.server.stop();
  await app.revive();
  await app.openProject('Larch House');
  await app.go('Overview');
  await expect.poll(() => app.text()).toContain('Our energy balance differs from the applicant’s by more than 10 %');
  await openBalance();
  expect(await row('heating.transmission').getByRole('textbox').inputValue()).toBe('9000');
  expect(await row('heatingDemand').getByRole('link').count()).toBe(2);
});

test('a new project has the office’s tolerance, and takes a balance by hand', async () => {
  await app.page.goto(new URL('/', app.page.url()).href);
  await app.createProject('By hand');
  await openBalance();
  expect(await app.text()).toContain('A gap of more than 10 %');
  await expectSound('empty');
  await app.page.getByRole('link', { name: 'Net volume' }).click();
  await app.fill({
    'Reference floor area': 150,
    'Net volume': 380,
    'Heat capacity': 132,
    'Air change at 50 Pa': '0.6',
    'Wind screening': 'Moderate',
    'Only one side is exposed': 'No',
    'Mean flow through the ventilation units': 130,
    'Heat recovery, after duct losses': 82,
    'Recovery in summer': 'Always on',
  });
  await app.press('Envelope');
  await paste('Opaque surfaces', 'Walls\tAir\t190\t\t0.14\t90\t180\nSlab\tGround\t95\t\t0.16');
  await paste('Windows', 'South\t24\t18\t0.85\t0.5\t90\t180\t0.7\t0.5');
  await expectSound('envelope');
  await app.press('Climate');
  const box = app.page.getByRole('textbox', { name: 'Paste a climate table' });
  await app.paste(box, asText(CLIMATE.toSpliced(4, 1)));
  await expect.poll(() => app.text()).toContain('no figures for April');
  await app.paste(box, asText(CLIMATE));
  await expect.poll(() => app.text()).toContain('Read twelve months and 3 design days');
  await expectSound('climate');
  await app.press('Comparison');
  await expect.poll(() => app.text()).toContain('Calculated from inputs entered by hand');
  expect(await textOf(row('heatingLoad'))).toMatch(/Heating load [\d,]+ W/);
});
