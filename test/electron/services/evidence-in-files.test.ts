import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { removeThing } from '../../../core/review/changes.ts';
import { exportProjectFile } from '../../../electron/services/export-project.ts';
import { openProjectFile } from '../../../electron/services/project-files.ts';
import { createDesktopHost } from '../../../electron/shell/desktop-host.ts';
import { refusalText } from '../../../electron/shell/refusal-text.ts';
import { apiWithStore } from '../../fixtures/api.ts';
import { attachFile, saveProject, sendProject } from '../../fixtures/project-file.ts';
import { createProject, editOf, STAMP, testStore } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const PHOTOS = [randomBytes(3000), randomBytes(4000), randomBytes(5000)];

function withPhotos() {
  const store = testStore();
  const id = createProject(store);
  const attached = PHOTOS.map((bytes, index) => attachFile(store, id, bytes, `Wall ${index + 1}`));
  return { store, id, attached };
}

const refused = (work) => work.then(() => 'Nothing was refused', refusalText);
const filesIn = (store) => readdirSync(store.evidence.folder, { recursive: true }).filter((one) => one !== 'incoming');
const expectUntouched = (store, id) => expect([filesIn(store), store.projects.family(id)]).toEqual([[], []]);

test('a removed photo travels too, so that undo brings it back on the other laptop', async () => {
  const { store, id, attached } = withPhotos();
  store.evidence.put(Buffer.from('of another project'));
  store.projects.edit(id, editOf(removeThing(attached[0].thing)), STAMP);
  const there = testStore();
  await sendProject(store, there, id);
  expect(filesIn(there)).toHaveLength(3);
  expect(attached.map(({ sha256 }) => there.evidence.read(sha256))).toEqual(PHOTOS);
});

test('the file is as long as announced, and opens after another tool has packed it again', async () => {
  const { store, id, attached } = withPhotos();
  const path = await saveProject(store, id);
  expect(readFileSync(path)).toHaveLength((await exportProjectFile(store, id).prepare()).sizeBytes);
  writeFileSync(path, zipSync(unzipSync(readFileSync(path))));
  const there = testStore();
  await openProjectFile(there, path, 'elm');
  expect(there.evidence.read(attached[2].sha256)).toEqual(PHOTOS[2]);
});

test.each([
  ['altered', (parts, name) => (parts[name][9] ^= 1), /does not match its checksum/],
  ['missing', (parts, name) => Reflect.deleteProperty(parts, name), /is missing/],
])('a file whose last photo is %s leaves nothing behind', async (_name, harm, reason) => {
  const { store, id, attached } = withPhotos();
  const path = await saveProject(store, id);
  const parts = unzipSync(readFileSync(path));
  harm(parts, `evidence/${attached[2].sha256}`);
  writeFileSync(path, zipSync(parts));
  const there = testStore();
  there.evidence.scratch.create();
  const before = filesIn(there);
  expect(await refused(openProjectFile(there, path, 'elm'))).toMatch(reason);
  expect([filesIn(there), there.projects.family(id)]).toEqual([before, []]);
});

test('cancelling half-way leaves nothing behind', async () => {
  const { store, id } = withPhotos();
  const [there, controller] = [testStore(), new AbortController()];
  const watch = { signal: controller.signal, onProgress: (fraction) => fraction > 0.5 && controller.abort() };
  expect(await refused(openProjectFile(there, await saveProject(store, id), 'elm', watch))).toMatch(/cancelled/);
  expectUntouched(there, id);
});

test('a lost photo stops the saving until it is mended or removed', async () => {
  const { store, id, attached } = withPhotos();
  const earlier = await saveProject(store, id);
  const path = join(store.evidence.folder, attached[1].sha256);
  writeFileSync(path, 'damaged');
  expect(await refused(saveProject(store, id))).toMatch(/missing or damaged.*\n.*(Wall 2|Attachment)/);
  await openProjectFile(store, earlier, 'elm');
  expect(store.evidence.read(attached[1].sha256)).toEqual(PHOTOS[1]);

  rmSync(path);
  store.projects.edit(id, editOf(removeThing(attached[1].thing)), STAMP);
  const there = testStore();
  await sendProject(store, there, id);
  expect(filesIn(there)).toHaveLength(2);
});

test('a save that fails half-way leaves the earlier file as it was', async () => {
  const { store, id, attached } = withPhotos();
  const folder = temporaryFolder();
  const target = join(folder, 'elm.plumbline');
  writeFileSync(target, 'earlier');
  const file = exportProjectFile(store, id);
  const body = await file.prepare();
  rmSync(join(store.evidence.folder, attached[2].sha256));
  const host = createDesktopHost({ askWhereToSave: () => target, printFolder: temporaryFolder() });
  expect(await refused(host.saveFile({ ...file, prepare: async () => body }))).toMatch(/is missing/);
  expect([readdirSync(folder), readFileSync(target, 'utf8')]).toEqual([['elm.plumbline'], 'earlier']);
});

async function startUpload() {
  const { store, id } = withPhotos();
  const bytes = readFileSync(await saveProject(store, id));
  const { send, store: there } = apiWithStore();
  const upload = await (await send('POST', '/uploads', { name: 'elm', sizeBytes: bytes.length })).json();
  const call = (method, rest = '', body?) => send(method, `/uploads/${upload.id}${rest}`, body);
  const put = async (start, end?) => (await call('PUT', `?offset=${start}`, bytes.subarray(start, end))).status;
  return { id, there, call, put };
}

test('pieces come in order, may come twice, and open only when all are there', async () => {
  const { id, there, call, put } = await startUpload();
  expect([await put(0, 5000), await put(0, 5000), await put(5001)]).toEqual([200, 200, 400]);
  expect((await (await call('POST', '/open')).json()).error.message).toMatch(/did not arrive whole/);
  await put(5000);
  expect(await (await call('POST', '/open')).json()).toMatchObject({ projectId: id, outcome: 'added' });
  expect(filesIn(there)).toHaveLength(3);
});

test('an upload can be cancelled while it is sent', async () => {
  const { id, there, call, put } = await startUpload();
  await put(0, 5000);
  await call('DELETE');
  expect(await put(5000)).toBe(404);
  expectUntouched(there, id);
});

test('an upload can be cancelled while it is opened', async () => {
  const { id, there, call, put } = await startUpload();
  await put(0);
  const opening = call('POST', '/open');
  await call('DELETE');
  expectUntouched(there, id);
  expect((await opening).status).toBe(409);
});

test('a file over the limit is refused before any of it is sent', async () => {
  const response = await apiWithStore().send('POST', '/uploads', { name: 'elm', sizeBytes: 64 * 2 ** 30 + 1 });
  expect([response.status, (await response.json()).error.message]).toEqual([413, expect.stringContaining('64 GB')]);
});
