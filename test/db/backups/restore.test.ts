import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { connect } from '../../../db/connection.ts';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { importProject } from '../../../electron/services/project-files.ts';
import { apiWithStore } from '../../fixtures/api.ts';
import { addHouse, issue } from '../../fixtures/register.ts';
import { createProject, editOf, factOf, sampleContents, setFact, testStore } from '../../fixtures/store.ts';
import { backUp, namesIn, refusalFrom, rename, scribble, UNWATCHED } from './support.ts';

const restore = (store, name) => store.backups.restore(name, undefined, UNWATCHED);
const inFile = (file, sql) => new Database(file).exec(sql).close();

async function editedSinceBackup() {
  const store = testStore();
  const id = createProject(store);
  const name = await backUp(store);
  rename(store, id, 'Oak Lane');
  return { store, id, name, file: join(store.dataDir, 'backups', name), live: join(store.dataDir, 'plumbline.sqlite') };
}

test('a restore starts a new series, keeps the log immutable, and can be taken back', async () => {
  const { store, name, live } = await editedSinceBackup();
  const startNewSeries = vi.spyOn(store.certificates, 'startNewSeries');
  createProject(store, 'Later');
  await restore(store, name);
  expect(namesIn(store)).toEqual(['Elm Street']);
  expect(startNewSeries).toHaveBeenCalledOnce();
  expect(() => inFile(live, 'DELETE FROM log')).toThrow('immutable');
  const [kept] = store.backups.list();
  expect(kept).toMatchObject({ kind: 'before-restore', projects: 2 });
  await restore(store, kept.name);
  expect(namesIn(store)).toEqual(['Later', 'Oak Lane']);
});

test('a second reviewer stays required, while other settings go back', async () => {
  const { store, name } = await editedSinceBackup();
  store.settings.set({ requireSignOff: true, paper: 'letter' });
  await restore(store, name);
  expect(store.settings.all()).toEqual({ requireSignOff: true });
});

test('certificates and revocations since the backup are kept, with the projects that hold them', async () => {
  const store = testStore();
  const [revoked, certified] = [addHouse(store), addHouse(store)];
  const first = await issue(store, revoked);
  const name = await backUp(store);
  store.certificates.revoke(first.id, { at: '2026-03-02T09:00:00.000Z', by: 'Ada Example', reason: 'Wrong area' });
  await issue(store, certified);
  await issue(store, addHouse(store));
  const register = () => store.certificates.entries().map(({ projectId, id }) => store.certificates.get(projectId, id));
  const digest = () => register().map(({ pdf, ...rest }) => ({ ...rest, pdf: Buffer.from(pdf).toString('base64') }));
  const [before, series] = [digest(), store.certificates.series()];
  expect((await restore(store, name)).carriedOver).toEqual({ certificates: 2, projects: 1 });
  expect(digest()).toEqual(before);
  expect(store.certificates.revocationsOf(first.id)).toHaveLength(1);
  expect(namesIn(store)).toEqual(Array(3).fill('Example House'));
  expect(store.certificates.series()).not.toBe(series);
});

test('another process does not mistake what it has cached for the restored project', async () => {
  const { store, id, name } = await editedSinceBackup();
  const other = testStore(store.dataDir);
  expect(factOf(other, id, 'name')).toBe('Oak Lane');
  await restore(store, name);
  rename(store, id, 'Same revision');
  expect(factOf(other, id, 'name')).toBe('Same revision');
});

test('an edit or an undo from before a restore is refused', async () => {
  const { store, id, name } = await editedSinceBackup();
  const { send } = apiWithStore(store);
  const { generation } = await (await send('GET', `/projects/${id}`)).json();
  const edit = () => send('POST', `/projects/${id}/edits`, { ...editOf(setFact('name', 'Late')), generation });
  expect((await edit()).status).toBe(200);
  await restore(store, name);
  for (const reply of [await edit(), await send('POST', `/projects/${id}/undo?generation=${generation}`)]) {
    expect((await reply.json()).error.code).toBe('store:restoredSince');
  }
  expect(namesIn(store)).toEqual(['Elm Street']);
});

test('a kill in the middle of a restore changes nothing', async () => {
  const { store, name } = await editedSinceBackup();
  const { signal } = spawnSync(process.execPath, [
    join(import.meta.dirname, 'killed-restorer.ts'),
    store.dataDir,
    name,
  ]);
  expect(store.backups.list()[0].kind).toBe('before-restore');
  if (process.platform !== 'win32') expect(signal).toBe('SIGKILL');
  expect(namesIn(testStore(store.dataDir))).toEqual(['Oak Lane']);
});

test.each([
  ['with damaged pages', (file) => scribble(file, 3 * 4096), /is damaged/],
  ['that is empty', (file) => writeFileSync(file, ''), /is damaged/],
  ['that lacks a project’s row', (file) => inFile(file, 'PRAGMA foreign_keys = 0; DELETE FROM projects'), /is damaged/],
  ['from a newer version', (file) => inFile(file, 'PRAGMA user_version = 99'), /newer version/],
])('a backup %s is refused', async (_name, spoil, reason) => {
  const { store, name, file } = await editedSinceBackup();
  spoil(file);
  expect(await refusalFrom(restore(store, name))).toMatch(reason);
  expect(namesIn(store)).toEqual(['Oak Lane']);
});

test('a name that is not in the list is refused', async () => {
  expect(await refusalFrom(restore(testStore(), '../plumbline.sqlite'))).toMatch(/no longer there/);
});

test('a backup of the first format is migrated', async () => {
  const store = testStore();
  const old = connect(join(store.dataDir, 'backups/format-1-old.sqlite'), MIGRATIONS.slice(0, 1));
  old.exec("INSERT INTO projects (id, sample) VALUES ('old', 0)").close();
  expect(store.backups.list()).toMatchObject([{ kind: 'before-upgrade', projects: 1 }]);
  await restore(store, 'format-1-old.sqlite');
  expect(store.projects.open('old').revision).toBe(0);
});

test('a deleted project keeps everything, and its file brings it back', () => {
  const [store, contents] = [testStore(), sampleContents()];
  const { projectId } = importProject(store, contents);
  store.projects.setDeleted(projectId, true);
  expect([namesIn(store), namesIn(store, { deleted: true })]).toEqual([[], ['Example House']]);
  expect(importProject(store, contents).projectId).toBe(projectId);
  expect([namesIn(store), namesIn(store, { deleted: true })]).toEqual([['Example House'], []]);
});

test('a deleted project goes back to the archive that it came from', () => {
  const store = testStore();
  const id = createProject(store);
  store.projects.setArchived(id, true);
  store.projects.setDeleted(id, true);
  expect([namesIn(store, { archived: true }), namesIn(store, { deleted: true })]).toEqual([[], ['Elm Street']]);
  store.projects.setDeleted(id, false);
  expect(namesIn(store, { archived: true })).toEqual(['Elm Street']);
});
