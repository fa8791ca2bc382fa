import { afterEach, expect, test, vi } from 'vitest';
import { createBrowserHost } from '../../../electron/serve/browser-host.ts';

const file = { name: 'Report.pdf', mediaType: 'application/pdf', bytes: Buffer.from('%PDF') };
afterEach(() => vi.useRealTimers());

test.each(['Größe 住宅 주택.plumbline', 'O\'Neil (2) 100% #1?;".pdf'])('a download keeps the name %s', async (name) => {
  const { host, routes } = createBrowserHost();
  const delivery = await host.saveFile({ ...file, name });
  expect(delivery).toMatchObject({ kind: 'download', name });
  const answer = await routes.request(delivery.url);
  const [, encoded] = /^attachment; filename\*=UTF-8''([\w%.!~-]+)$/.exec(answer.headers.get('content-disposition'));
  expect([decodeURIComponent(encoded), await answer.text()]).toEqual([name, '%PDF']);
});

test('a PDF to print opens in the browser, at an address of its own', async () => {
  const { host, routes } = createBrowserHost();
  const [first, second] = [await host.printPdf(file), await host.printPdf(file)];
  const { headers } = await routes.request(first.url);
  expect(first.kind).toBe('open');
  expect(second.url).not.toBe(first.url);
  expect(headers.get('content-type')).toBe('application/pdf');
  expect(headers.get('content-disposition')).toMatch(/^inline;/);
});

test('a file is kept for ten minutes', async () => {
  vi.useFakeTimers();
  const { host, routes } = createBrowserHost();
  const { url } = await host.saveFile(file);
  vi.advanceTimersByTime(599_000);
  expect((await routes.request(url)).status).toBe(200);
  vi.advanceTimersByTime(1000);
  expect(await (await routes.request(url)).text()).toContain('no longer kept');
});
