import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from '../../db/store.ts';
import { assembliesProject, epwLines } from '../core/review/hourly/support.ts';
import { STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const SLOW = { timeout: 60_000 };
const state = () => app.text('.run [role="status"]');
const grid = (name: string) => app.page.getByRole('grid', { name, exact: true });
const paste = (name: string, ...rows: string[]) => app.paste(grid(name).locator('.control').first(), rows.join('\n'));
const weatherCard = () => app.page.locator('[data-weather]');
const epw = (lines: string[]) => Buffer.from(lines.join('\r\n'));

async function expectSound(name: string) {
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect
    .soft(
      violations.map(({ id }) => id),
      name,
    )
    .toEqual([]);
  const overflowing = await app.page.evaluate(() =>
    [...document.querySelectorAll('html, .scroll, header')]
      .filter((pane) => pane.scrollWidth > pane.clientWidth)
      .map((pane) => pane.ariaLabel ?? pane.className),
  );
  expect.soft(overflowing, name).toEqual([]);
}

beforeAll(async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  const { draft } = assembliesProject();
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
  await app.openProject('Garden house');
  await app.go('Physics');
  await app.go('Hourly model');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('from an empty model, through bad and good weather, to results that outlive a restart', async () => {
  const { page } = app;
  await app.press('Add hourly model');
  await app.fill({
    Name: 'As designed',
    'Density of air': 1.2,
    'Specific heat of air': 1005,
    'Ground reflectance': 0.2,
  });
  expect(await state()).toBe('Incomplete');

  const good = epwLines();
  const bad = epw(good.with(99, good[99].split(',').with(6, 'warm').join()));
  await app.drop(weatherCard(), 'cut.epw', epw(good.slice(0, 20)));
  await expect.poll(() => textOf(weatherCard())).toContain('cut.epw was not imported. The file holds 12 of');
  await app.chooseFiles('Import an EPW file', [{ name: 'good.epw', buffer: epw(good) }]);
  await expect.poll(() => textOf(weatherCard())).toContain('Madeup, XYZ · good.epw');
  await app.chooseFiles('Import an EPW file', [{ name: 'bad.epw', buffer: bad }]);
  await expect.poll(() => textOf(weatherCard())).toContain('Line 100, field 7 (air temperature): “warm”');
  expect(await textOf(weatherCard())).toMatch(/good\.epw.*on average 11\.0 °C/);
  await expectSound('setup');

  await page.getByRole('link', { name: 'Rooms: This is needed.' }).click();
  await paste('Rooms', 'Living room\t75\t18', 'Bedroom\t40');
  await paste('Heating', 'Living room\t20');
  await expectSound('rooms');
  await app.press('Schedules');
  await paste('Schedules', 'Summer\tShares');
  await paste('Summer, Periods', '6\t\t9\t\t\t9\t18\t70');
  await expectSound('schedules');
  await app.press('Windows');
  await paste('Glass types', 'Double\t\t2\t2.4\t12');
  await paste('Emittances and gaps', 'Double\t0.84\t0.84\t5.2');
  await paste('Double, Optics by angle', 'Direct\t0\t0.7\t0.1\t0.07', 'Diffuse\t\t0.6\t0.11\t0.07');
  await paste('Windows', 'Garden door\tLiving room\tDouble\t6\t90\t180\tSummer');
  await expectSound('windows');
  await app.press('Air, gains');
  await paste('Air exchange', 'Bedroom\tIn from outdoors\t\t30', 'Bedroom\tOut to a room\tLiving room\t30');
  await paste('Internal gains', 'People\tLiving room\t300\t40');
  await app.press('Surfaces');
  await paste(
    'Constructions',
    'Facade\tBrick wall\tOutdoors',
    'Slab\tSlab\tGround\t11',
    'Partition\tBrick wall\tA room',
  );
  await paste(
    'Surface coefficients',
    'Facade\t2.5\t0.9\t20\t\t0.9\t0.6',
    'Slab\t2.5\t0.9',
    'Partition\t2.5\t0.9\t\t2.5\t0.9',
  );
  await paste(
    'Surfaces',
    'South\tLiving room\tFacade\t40\t90\t180',
    'Floor\tLiving room\tSlab\t30',
    'Inner wall\tLiving room\tPartition\t10\t\t\tBedroom',
  );
  await expectSound('surfaces');

  await app.press('Results');
  await page.getByRole('link', { name: /Living room: The air flows do not balance/ }).click();
  await expect.poll(() => page.locator(':focus').getAttribute('aria-label')).toMatch(/Flow.*2/);
  await expectSound('use');

  // A year takes less than a click, so the worker's script is held back until the run has been cancelled.
  const held = Promise.withResolvers<void>();
  await page.context().route(/worker/, (route) => held.promise.then(() => route.continue()));
  await app.fill(
    { 'Room, row 3': 'Living room', 'Way, row 3': 'Out to outdoors', 'Flow, row 3': 30 },
    grid('Air exchange'),
  );
  await page.getByRole('progressbar').waitFor();
  await expectSound('running');
  await app.press('Cancel');
  expect(await state()).toBe('Cancelled');
  held.resolve();
  await app.press('Run');
  await expect.poll(state, SLOW).toBe('Calculated');
  await app.press('Results');
  const tables = () => page.getByRole('table').allInnerTexts();
  await expect.poll(async () => (await tables()).join()).toMatch(/Living room[^]*Bedroom/);
  expect(await app.text()).toContain('Slab, Foam: taken as a resistance that stores no heat');
  const before = await tables();
  await expectSound('results');
  expect(app.faults).toEqual([]);

  await app.saved();
  const url = page.url();
  await app.server.stop();
  await app.revive();
  await page.goto(url);
  await expect.poll(tables, SLOW).toEqual(before);
  await app.press('Duplicate model');
  await expect.poll(() => app.text()).toContain('As designed (copy) Calculated');
  expect(await textOf(weatherCard())).toContain('good.epw');
}, 180_000);
