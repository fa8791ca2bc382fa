import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { building } from '../../core/review/building.ts';
import { openStore } from '../../db/store.ts';
import { exportProjectFile } from '../../electron/services/export-project.ts';
import { houseWithJunction } from '../fixtures/junctions.ts';
import { STAMP, testStore } from '../fixtures/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

function storeHouse(store) {
  const { draft } = houseWithJunction();
  draft.set(draft.building, building, { name: 'Corner house' });
  store.projects.create(draft.project.id, draft.changes, STAMP);
  return draft.project.id;
}

test('the list and the window each solve a junction unasked', async () => {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  storeHouse(store);
  store.close();
  const browser = await launchChromium();
  const app = await App.start(browser, { dataDir });
  onTestFinished(async () => {
    await app.close();
    await browser.close();
  });
  await expect.poll(() => app.text('tbody'), { timeout: 30_000 }).toContain('Certifiable');
  await app.openProject('Corner house');
  await expect.poll(() => app.text(), { timeout: 30_000 }).toContain('Certifiable');
  expect(app.faults).toEqual([]);
});

test('the review command solves it too', async () => {
  const store = testStore();
  const body = await exportProjectFile(store, storeHouse(store)).prepare();
  const file = join(temporaryFolder(), 'house.plumbline');
  await writeFile(file, body.chunks());
  const { status, stdout } = runCli(['review', file, '--json']);
  expect([status, JSON.parse(stdout).certifiable]).toEqual([0, true]);
});
