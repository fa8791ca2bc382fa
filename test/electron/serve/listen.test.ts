import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listen } from '../../../electron/serve/listen.ts';
import { signIn } from '../../support/server.ts';

const door = { fetch: async (asked) => new Response(`inside ${await asked.text()}`) };
let server, address, cookie;

beforeAll(async () => {
  server = await listen(door, 0);
  address = new URL(server.url);
  cookie = `plumbline-${address.port}=${address.searchParams.get('token')}`;
});
afterAll(() => server.close());

// `fetch` does not let us set Host.
const statusOf = (headers, path = '/api/x', method = 'GET') =>
  new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port: address.port, path, method, headers }, (answer) =>
      resolve(answer.resume().statusCode),
    )
      .on('error', reject)
      .end();
  });

test('the address is on loopback, with a token that differs at each start', async () => {
  const other = await listen(door, 0);
  await other.close();
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  expect(new URL(other.url).search).not.toBe(address.search);
});

test('the token becomes a cookie and leaves the address', async () => {
  const answer = await fetch(server.url, { redirect: 'manual' });
  expect([answer.status, answer.headers.get('location')]).toEqual([303, '/']);
  expect(answer.headers.get('set-cookie')).toBe(`${cookie}; Path=/; HttpOnly; SameSite=Strict`);
});

test('a signed-in request reaches the door with its body', async () => {
  const answer = await (await signIn(server.url))('/api/x', { method: 'POST', body: 'größe' });
  expect(await answer.text()).toBe('inside größe');
  expect(answer.headers.get('cross-origin-resource-policy')).toBe('same-origin');
});

test.each([
  ['no cookie', () => statusOf({}), 401],
  ['a wrong cookie', () => statusOf({ cookie: `${cookie}x` }), 401],
  ['the cookie of another port', () => statusOf({ cookie: cookie.replace(address.port, '1') }), 401],
  ['a wrong token', () => statusOf({}, '/?token=wrong'), 401],
  ['the token anywhere but the front page', () => statusOf({}, `/api/x${address.search}`), 401],
  ['another Host', () => statusOf({ cookie, host: `other.test:${address.port}` }), 403],
  ['the token under another Host', () => statusOf({ host: 'other.test' }, `/${address.search}`), 403],
  ['the Origin of another port', () => statusOf({ cookie, origin: 'http://127.0.0.1:1' }, '/api/x', 'POST'), 403],
  ['a null Origin', () => statusOf({ cookie, origin: 'null' }, '/api/x', 'POST'), 403],
  ['our own Origin', () => statusOf({ cookie, origin: address.origin }, '/api/x', 'POST'), 200],
  ['localhost', () => statusOf({ cookie, host: `localhost:${address.port}` }), 200],
])('a request with %s', async (_name, ask, status) => {
  expect(await ask()).toBe(status);
});

test('a port in use is refused by number', async () => {
  const refusal = await listen(door, Number(address.port)).catch((error) => error);
  expect(refusal.reason.params.text).toContain(`Port ${address.port} is in use`);
});

test('closing does not wait for a stream that never ends', async () => {
  const body = new ReadableStream({ start: (stream) => stream.enqueue(new Uint8Array(1)) });
  const streaming = await listen({ fetch: () => new Response(body) }, 0);
  const answer = await (await signIn(streaming.url))('/api/events');
  await streaming.close();
  await expect(answer.text()).rejects.toThrow();
});
