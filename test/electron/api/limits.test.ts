import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importProject } from '../../../electron/services/project-files.ts';
import { apiWithStore } from '../../fixtures/api.ts';
import { damagedData } from '../../fixtures/damage.ts';
import { CLEAR_PNG } from '../../fixtures/photos/index.ts';
import { sampleContents } from '../../fixtures/store.ts';

const MB = 2 ** 20;

/** Sent as a stream, with no length stated. */
function sendText(app, method, path, text) {
  const init = {
    method,
    body: new Blob([text]).stream(),
    duplex: 'half',
    headers: { 'Content-Type': 'application/json' },
  };
  return app.fetch(new Request(`app://plumbline/api${path}`, init));
}

const createWith = (extra) => (app) => sendText(app, 'POST', '/projects', `{"id":"a","changes":[],"extra":${extra}}`);
const logoOf = (size) => `data:image/png;base64,${Buffer.concat([CLEAR_PNG], size).toString('base64')}`;

async function sendPiece(app, size) {
  const begun = await sendText(app, 'POST', '/uploads', JSON.stringify({ name: 'a', sizeBytes: size }));
  return sendText(app, 'PUT', `/uploads/${(await begun.json()).id}?offset=0`, ' '.repeat(size));
}

test.each([
  ['bytes of JSON', 32 * MB, (app, count) => sendText(app, 'PATCH', '/settings', '{}'.padEnd(count)), 413, /32 MB/],
  ['levels', 100, (app, count) => createWith('['.repeat(count - 1) + ']'.repeat(count - 1))(app), 400, /100 levels/],
  ['values', 1e6, (app, count) => createWith(`[${'0,'.repeat(count - 6)}0]`)(app), 400, /1,000,000 values/],
  [
    'bytes of a logo',
    MB,
    (app, count) => sendText(app, 'PATCH', '/settings', `{"logo":"${logoOf(count)}"}`),
    400,
    /1 MB/,
  ],
  ['bytes of a piece', 8 * MB, sendPiece, 400, /could not be read/],
])('%s: %d are taken, and one more is refused', async (_name, limit, send, status, reason) => {
  const { app } = apiWithStore();
  expect((await send(app, limit)).status).toBe(200);
  const refusal = await send(app, limit + 1);
  expect([refusal.status, (await refusal.json()).error.message]).toEqual([status, expect.stringMatching(reason)]);
});

test('a long list of the wrong things is refused at its first', async () => {
  const { send } = apiWithStore();
  const answer = await send('POST', '/projects', { id: 'a', changes: Array(400_000).fill({}) });
  expect((await answer.json()).error).toMatchObject({ message: 'changes[0].thingId: Missing.', details: [] });
});

test('a damaged edit is stored or refused, and the project can still be listed', async () => {
  const { store, send } = apiWithStore();
  const contents = sampleContents();
  importProject(store, contents);
  const statuses = new Set();
  const edits = fc
    .nat(contents.log[0].changes.length - 4)
    .chain((at) => damagedData(contents.log[0].changes.slice(at, at + 4)));
  const property = fc.asyncProperty(fc.noBias(edits), async (changes) => {
    const answer = await send('POST', `/projects/${contents.project.id}/edits`, { id: crypto.randomUUID(), changes });
    statuses.add(answer.status);
    expect(answer.status).toBeLessThan(500);
    expect((await send('GET', '/projects')).status).toBe(200);
  });
  await fc.assert(property, { seed: 2026, numRuns: 200 });
  expect(statuses).toEqual(new Set([200, 400]));
});
