import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { building } from '../../core/review/building.ts';
import { setCell } from '../../core/review/changes.ts';
import { BUILDING } from '../../core/review/project.ts';
import { launchChromium } from '../support/chromium.ts';
import { startServer } from '../support/server.ts';

let browser, server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), startServer()]);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

test('the app starts under the policy, and the token is out of sight', async () => {
  const page = await browser.newPage();
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(server.url);
  await page.getByRole('heading').first().waitFor();
  expect(errors).toEqual([]);
  expect(page.url()).not.toContain('token');
  expect(await page.evaluate(() => document.cookie)).toBe('');
});

test('the policy stops inline scripts', async () => {
  const page = await browser.newPage();
  await page.goto(server.url);
  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow('Content Security Policy');
});

test('two servers stay signed in side by side', async () => {
  const other = await startServer();
  onTestFinished(other.stop);
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.goto(other.url);
  expect((await page.goto(new URL(server.url).origin)).status()).toBe(200);
});

test('a saved project reaches the browser under its own name', async () => {
  const page = await browser.newPage();
  await page.goto(server.url);
  const downloading = page.waitForEvent('download');
  await page.evaluate(
    async (changes) => {
      const post = async (path, body) => {
        const headers = { 'Content-Type': 'application/json' };
        return (await fetch(path, { method: 'POST', headers, body: JSON.stringify(body) })).json();
      };
      const { id } = await post('/api/projects', { id: crypto.randomUUID(), changes });
      location.assign((await post(`/api/projects/${id}/file`, {})).url);
    },
    [setCell({ id: BUILDING, kind: BUILDING }, building.name.key, 'Größe 住宅')],
  );
  expect((await downloading).suggestedFilename()).toBe('Größe 住宅.plumbline');
});
