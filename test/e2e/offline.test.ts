import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { QUARTERS_JPEG, TURNED_HEIC } from '../fixtures/photos/index.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

const requests: string[] = [];
const workers: string[] = [];
let browser;
let app: App;

beforeAll(async () => {
  browser = await launchChromium();
  app = await App.start(browser, { samples: true });
  app.page.context().on('request', (request) => requests.push(request.url()));
  app.page.on('websocket', (socket) => requests.push(socket.url()));
  app.page.on('worker', (worker) => workers.push(worker.url()));
  await app.page.reload();
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

const outside = () =>
  requests.filter((url) => !url.startsWith('data:') && new URL(url).origin !== new URL(app.server.url).origin);

async function visit(route: string) {
  await app.page.evaluate((to) => (location.hash = to), route);
  await app.page.locator('main').first().waitFor();
}

test('no screen, preview or photo makes a request but to the app itself', { timeout: 180_000 }, async () => {
  await app.openProject('Example House');
  const project = new URL(app.page.url()).hash;
  const screens = await app.page
    .getByRole('navigation')
    .getByRole('link')
    .evaluateAll((links) => links.map((link) => link.hash));
  expect(screens.length).toBeGreaterThan(10);
  for (const route of [
    ...screens,
    `${project}/conflicts`,
    '/',
    '/register',
    '/verify',
    '/instruments',
    '/about',
    '/settings',
  ]) {
    await visit(route);
    await expect.poll(() => app.text()).not.toBe('');
    await app.page.waitForTimeout(300);
  }
  await visit(`${project}/documents`);
  await app.page.locator('canvas[aria-busy="false"]').first().waitFor();
  await app.go('Photos');
  await app.chooseFiles('Add files', [
    { name: 'sill.jpg', buffer: QUARTERS_JPEG },
    { name: 'eaves.heic', buffer: TURNED_HEIC },
  ]);
  await app.page.getByRole('button', { name: 'Photo 2', exact: true }).first().waitFor();
  await app.saved();

  expect(outside()).toEqual([]);
  // The policy stops a request before it is made, and logs that it did.
  expect(app.faults).toEqual([]);
  expect(workers.length).toBeGreaterThanOrEqual(2);
  expect(requests.join()).toMatch(/\/document\?.*\/api\/evidence/);
});

test('the policy keeps the page and its workers from another server', async () => {
  const reached = [];
  const other = createServer((request, response) => response.end(String(reached.push(request.url))));
  await once(other.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void other.close());
  const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
  const tryIt = (to) =>
    fetch(to, { mode: 'no-cors' }).then(
      () => 'reached',
      () => 'stopped',
    );

  await app.go('Documents');
  await app.page.locator('canvas[aria-busy="false"]').first().waitFor();
  const places = [app.page, ...app.page.workers()];
  expect(places.length).toBeGreaterThan(1);
  for (const place of places) expect(await place.evaluate(tryIt, url)).toBe('stopped');
  expect(reached).toEqual([]);
  expect(app.faults.join()).toContain('Content Security Policy');
  expect(await tryIt(url)).toBe('reached');
});
