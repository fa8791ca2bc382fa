import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { building } from '../../core/review/building.ts';
import { addSubmission } from '../../core/review/energy-models/build.ts';
import { openStore } from '../../db/store.ts';
import { house } from '../core/charts/model/house.ts';
import { newDraft } from '../electron/documents/fixtures.ts';
import { STAMP } from '../fixtures/store.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let browser;
let app: App;
const table = (name: string) => app.page.getByRole('table', { name, exact: true });
const markedRow = () => app.text('tr[aria-current]');
const viewpoint = () => app.text('.from');
const view = () => app.page.locator('canvas[aria-busy="false"]');
const picture = () => view().evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

async function expectSound(name: string) {
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(
    violations.map(({ id }) => id),
    name,
  ).toEqual([]);
  const overflowing = await app.page.evaluate(() =>
    [...document.querySelectorAll('html, .scroll')]
      .filter((pane) => pane.scrollWidth > pane.clientWidth)
      .map((pane) => pane.className),
  );
  expect(overflowing, name).toEqual([]);
}

beforeAll(async () => {
  const model = house({ without: 'west' });
  model.rooms = Array.from({ length: 2000 }, (_, at) => ({ id: `${at}`, name: `Room ${at}`, supplyM3h: 20 + at }));
  const draft = newDraft();
  draft.set(draft.building, building, { name: 'Corner house' });
  draft.addReview('phius-2021');
  addSubmission(draft, model, { fileName: 'corner.xml' });
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  store.projects.create(draft.project.id, draft.changes, STAMP);
  store.close();
  browser = await launchChromium();
  app = await App.start(browser, { dataDir, units: 'SI' });
  await app.openProject('Corner house');
  await app.go('Energy model');
  await app.go('Model');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('a model is read, turned, picked, searched and printed', async () => {
  const { page } = app;
  expect(await textOf(table('Areas by orientation'))).toContain('South 26.0 4.0 30.0 13.3');
  await app.press('US');
  await expect.poll(() => textOf(table('Areas by orientation'))).toContain('South 280 43 323 13.3');
  await expectSound('key figures');

  await app.press(/Surfaces in 3-D/);
  const { x, y, width, height } = await view().boundingBox();
  await view().click({ position: { x: width / 2, y: height / 2 - 20 } });
  expect(await markedRow()).toContain('Roof #roof');
  await table('Surfaces').getByText('Walls #north').click();
  expect(await viewpoint()).toContain('North');
  await page.keyboard.press('ArrowDown');
  expect(await markedRow()).toContain('Roof #roof');
  await app.press(/^Roof: the envelope is open along/);
  await expectSound('surfaces');

  await app.press('Reset the view');
  await view().click({ position: { x: 4, y: height - 40 } });
  expect(await page.locator('tr[aria-current]').filter({ hasText: 'Roof' }).count()).toBe(0);
  await page.mouse.move(x + 100, y + 150);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 50, { steps: 3 });
  await page.mouse.up();
  expect(await viewpoint()).toBe('Seen from: South-west, below');
  for (const key of ['0', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await viewpoint()).toBe('Seen from: East, above');

  await page.keyboard.press('0');
  const unzoomed = await picture();
  const touch = await page.context().newCDPSession(page);
  const fingers = (apart: number) => [-apart, apart].map((by, id) => ({ id, x: x + width / 2 + by, y: y + 150 }));
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(40) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(90) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(async () => (await picture()) === unzoomed).toBe(false);
  expect(await viewpoint()).toBe('Seen from: South-east, above');
  await app.press('Reset the view');
  expect((await picture()) === unzoomed).toBe(true);
  await app.press('U-value');
  expect(await textOf(page.getByRole('list', { name: 'Legend' }))).toContain('0.176 Btu/(h·ft²·°F)');
  expect((await picture()) === unzoomed).toBe(false);

  await app.press('Ventilation');
  await app.press(/^Design supply/, table('Rooms'));
  await app.press(/^Design supply/, table('Rooms'));
  expect(await textOf(table('Rooms').getByRole('row').nth(1))).toContain('Room 1999');
  expect(await table('Rooms').getByRole('row').count()).toBeLessThan(60);

  await page.goto(page.url().replace(/\?.*/, '?input=bridges/1/psi'));
  expect(await markedRow()).toContain('Eaves ψ-value 0.029');
  await app.fill({ 'Search the inputs': 'room 1234 supply' });
  expect(await textOf(table('All inputs').locator('tbody'))).toContain('Room 1234 Design supply air 738.1 cfm');
  await expectSound('inputs');

  await app.go('Report');
  expect(await app.savedPdfText()).toContain('corner.xml');
  expect(app.faults).toEqual([]);
});
