import { hash } from 'node:crypto';
import { existsSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiWithStore } from '../../fixtures/api.ts';
import { refusalOf, testStore } from '../../fixtures/store.ts';

const JPEG = Buffer.from('ffd8ffe000', 'hex');

test.each([
  ['a JPEG', JPEG, 'image/jpeg'],
  ['a PNG', Buffer.from('89504e470d0a1a0a00', 'hex'), 'image/png'],
  ['a web page', Buffer.from('<!doctype html><p>Hello'), 'application/octet-stream'],
  ['a drawing', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'application/octet-stream'],
  ['an empty file', Buffer.alloc(0), 'application/octet-stream'],
])('%s comes back by its hash', async (_name, bytes, mediaType) => {
  const { send, store } = apiWithStore();
  const { sha256 } = await (await send('POST', '/evidence', bytes)).json();
  expect(sha256).toBe(hash('sha256', bytes));
  const response = await send('GET', `/evidence/${sha256}`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': mediaType,
    'x-content-type-options': 'nosniff',
    'cache-control': expect.stringContaining('immutable'),
  });
  expect(Buffer.from(await response.bytes())).toEqual(bytes);
  expect(readdirSync(store.evidence.folder, { recursive: true }).sort()).toEqual([sha256, 'incoming']);
});

test.each([
  ['missing', 404, (path) => rmSync(path)],
  ['damaged', 409, (path) => writeFileSync(path, JPEG.subarray(0, 4))],
])('a %s file is refused, uncached, and mended by attaching it again', async (word, status, harm) => {
  const { send, store } = apiWithStore();
  const sha256 = store.evidence.put(JPEG);
  harm(join(store.evidence.folder, sha256));
  expect(refusalOf(() => store.evidence.read(sha256))).toContain(word);
  const response = await send('GET', `/evidence/${sha256}`);
  expect([response.status, response.headers.get('Cache-Control')]).toEqual([status, 'no-store']);
  expect((await response.json()).error.message).toContain(word);
  await send('POST', '/evidence', JPEG);
  expect(store.evidence.read(sha256)).toEqual(JPEG);
});

test('a file may be up to 100 MB', async () => {
  const { send } = apiWithStore();
  expect((await send('POST', '/evidence', new Uint8Array(100 * 2 ** 20))).status).toBe(200);
  const refused = await send('POST', '/evidence', new Uint8Array(100 * 2 ** 20 + 1));
  expect([refused.status, (await refused.json()).error.message]).toEqual([413, expect.stringContaining('100 MB')]);
});

test.each([
  ['Süd: wall?.JPG', 'Süd wall.JPG'],
  ['../../notes', 'notes'],
  ['nul.txt', '_nul.txt'],
  ['???.pdf', 'Attachment.pdf'],
  [`${'a'.repeat(300)}.pdf`, `${'a'.repeat(110)}.pdf`],
])('%j is saved under a safe name', async (name, safe) => {
  const { send, store, saved } = apiWithStore();
  const response = await send('POST', `/evidence/${store.evidence.put(JPEG)}/save`, { name });
  expect(await response.json()).toEqual({ kind: 'done' });
  expect(saved).toEqual([{ name: safe, mediaType: 'image/jpeg', bytes: JPEG }]);
});

test('only a hash names a file', () => {
  expect(refusalOf(() => testStore().evidence.read('../plumbline.sqlite'))).toContain('missing');
});

test('what a crash left behind is swept away, and work in progress is not', async () => {
  const { scratch } = testStore().evidence;
  const [old, recent] = [scratch.create(), scratch.create()];
  utimesSync(old, 0, 0);
  await scratch.sweep();
  expect([existsSync(old), existsSync(recent)]).toEqual([false, true]);
});
