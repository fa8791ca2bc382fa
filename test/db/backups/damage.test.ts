import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { openStore, openStoreForWindow } from '../../../db/store.ts';
import { createProject, refusalOf, testStore } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { backUp, namesIn, refusalFrom, rename, scribble, UNWATCHED } from './support.ts';

const FILES = ['plumbline.sqlite', 'plumbline.sqlite-wal'];
const FRAME_BYTES = 24 + 4096;
const bytesIn = (folder) =>
  FILES.map((name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'base64') : ''));

function start(folder) {
  const store = openStoreForWindow(folder);
  onTestFinished(() => store.close());
  return store;
}

/** A data folder as a kill leaves it: a backup of "Elm Street", and three later edits in the WAL. */
async function killedStore() {
  const first = testStore();
  const id = createProject(first);
  await backUp(first);
  first.close();
  const store = testStore(first.dataDir);
  for (const name of ['One', 'Two', 'Three']) rename(store, id, name);
  const folder = temporaryFolder();
  cpSync(store.dataDir, folder, { recursive: true });
  return { folder, file: join(folder, FILES[0]), wal: join(folder, FILES[1]) };
}

test.each([
  ['a bad header', ({ file }) => scribble(file, 0)],
  ['no length', ({ file }) => truncateSync(file)],
  ['no length and no WAL', ({ file, wal }) => (truncateSync(file), rmSync(wal))],
  ['no file', ({ file }) => rmSync(file)],
  ['half its length', ({ file }) => truncateSync(file, statSync(file).size / 2)],
  ['a damaged page', ({ file }) => scribble(file, 4096)],
  ['a bad WAL header', ({ wal }) => scribble(wal, 14, 2)],
  ['a damaged WAL frame', ({ wal }) => scribble(wal, 32 + FRAME_BYTES + 500)],
])('a store with %s is refused by the command line, and kept aside by the app', async (_name, spoil) => {
  const paths = await killedStore();
  spoil(paths);
  const before = bytesIn(paths.folder);
  expect(refusalOf(() => openStore(paths.folder))).toContain(`“${paths.file}” is damaged`);
  expect(bytesIn(paths.folder)).toEqual(before);

  start(paths.folder).close();
  expect(refusalOf(() => openStore(paths.folder))).toContain('kept aside');
  const store = start(paths.folder);
  const { damagedFolder } = store.backups.status();
  await store.backups.restore((await store.backups.lastGood()).name, undefined, UNWATCHED);
  expect(namesIn(testStore(paths.folder))).toEqual(['Elm Street']);
  expect(bytesIn(damagedFolder)).toEqual(before);
});

test.each([
  ['a whole WAL', () => undefined, 'Three'],
  ['a last write that was cut short', (wal) => truncateSync(wal, statSync(wal).size - 100), 'Two'],
  ['a last write that was torn', (wal) => scribble(wal, statSync(wal).size - FRAME_BYTES - 500), 'Two'],
])('%s is no damage', async (_name, spoil, name) => {
  const { folder, wal } = await killedStore();
  spoil(wal);
  expect(namesIn(testStore(folder))).toEqual([name]);
});

test('a crash while the files are moved is taken up again, and a second damage overwrites nothing', async () => {
  const { folder, file } = await killedStore();
  const before = bytesIn(folder);
  mkdirSync(join(folder, 'damaged/moving'), { recursive: true });
  renameSync(file, join(folder, 'damaged/moving', FILES[0]));
  const store = start(folder);
  const { damagedFolder } = store.backups.status();
  store.backups.startEmpty();
  store.close();
  openStore(folder).close();
  scribble(file, 0);
  expect(start(folder).backups.status().damagedFolder).not.toBe(damagedFolder);
  expect(bytesIn(damagedFolder)).toEqual(before);
});

test('a damaged backup is passed over for the one before', async () => {
  const store = testStore();
  const id = createProject(store);
  const good = await backUp(store);
  rename(store, id, 'Oak Lane');
  scribble(join(store.dataDir, 'backups', await backUp(store)), 3 * 4096);
  expect((await store.backups.lastGood()).name).toBe(good);
});

test('damage deep in a large store makes no backup, and is kept aside at the next start', async () => {
  const first = testStore();
  createProject(first);
  first.close();
  const file = join(first.dataDir, FILES[0]);
  new Database(file).exec('CREATE TABLE ballast (bytes); INSERT INTO ballast VALUES (zeroblob(70000000))').close();
  scribble(file, 4096 * 10_000);
  const store = start(first.dataDir);
  expect(await refusalFrom(store.backups.backUpIfChanged())).toMatch(/damaged.*start it again/);
  expect(store.backups.list()).toEqual([]);
  store.close();
  expect(start(first.dataDir).backups.status().damagedFolder).not.toBeNull();
});
