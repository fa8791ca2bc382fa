import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createSite } from '../../../electron/serve/site.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const outer = temporaryFolder();
const folder = join(outer, 'renderer');
mkdirSync(join(folder, 'assets'), { recursive: true });
mkdirSync(`${folder}-private`);
for (const name of ['index.html', '.stamp.json', 'assets/a.mjs', 'assets/a b.wasm', 'assets/a.css', 'assets/a.bcmap']) {
  writeFileSync(join(folder, name), name);
}
writeFileSync(join(`${folder}-private`, 'note.txt'), 'outside');
symlinkSync(`${folder}-private`, join(folder, 'link'), 'junction');

const api = { fetch: async (request) => Response.json([request.method, await request.text()]) };
const site = createSite(api, folder);

describe.each(['app://plumbline', 'http://127.0.0.1:8000'])('at %s', (origin) => {
  const ask = (path, init?) => site.fetch(new Request(origin + path, init));

  test.each([
    ['/', 'index.html', 'text/html; charset=utf-8'],
    ['/assets/a.mjs?v=1', 'assets/a.mjs', 'text/javascript; charset=utf-8'],
    ['/assets/a%20b.wasm', 'assets/a b.wasm', 'application/wasm'],
    ['/assets/a.css', 'assets/a.css', 'text/css; charset=utf-8'],
    ['/assets/a.bcmap', 'assets/a.bcmap', 'application/octet-stream'],
  ])('%s has its exact type and the policy', async (path, content, type) => {
    const answer = await ask(path);
    expect([await answer.text(), answer.headers.get('content-type')]).toEqual([content, type]);
    expect(answer.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect(answer.headers.get('x-content-type-options')).toBe('nosniff');
  });

  test.each([
    '/missing.js',
    '/assets',
    '/.stamp.json',
    '/..%2Frenderer-private%2Fnote.txt',
    '/..%5Crenderer-private%5Cnote.txt',
    '/link/note.txt',
    '/%E0%A4%A',
    '/index.html%00',
  ])('%s is not found', async (path) => {
    expect((await ask(path)).status).toBe(404);
  });

  test('the API gets its requests whole, and answers under the policy', async () => {
    const answer = await ask('/api/projects', { method: 'PUT', body: 'Haus' });
    expect(await answer.json()).toEqual(['PUT', 'Haus']);
    expect(answer.headers.get('content-security-policy')).toContain("connect-src 'self'");
  });
});
