import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backupsIn, thin } from '../../../db/backups/catalogue.ts';
import { keepBackingUp } from '../../../db/backups/schedule.ts';
import { createProject, testStore } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { backUp, namesIn, refusalFrom, rename, UNWATCHED } from './support.ts';

test('a backup is made only if something has changed, in whichever process', async () => {
  const store = testStore();
  await store.backups.backUpIfChanged();
  expect(store.backups.list()).toEqual([]);
  const id = createProject(store);
  const first = await backUp(store);
  const other = testStore(store.dataDir);
  namesIn(other);
  expect(await backUp(other)).toBe(first);
  for (const change of [
    () => rename(other, id, 'Oak Lane'),
    () => other.settings.set({ officeName: 'New' }),
    () => other.projects.setDeleted(id, true),
  ]) {
    change();
    await backUp(store);
  }
  expect(store.backups.list().map(({ projects }) => projects)).toEqual([0, 1, 1, 1]);
  expect(readdirSync(join(store.dataDir, 'backups/incoming'))).toEqual([]);
});

test('backups are tried soon after the start and every ten minutes, after a failure too, until stopped', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const backUpIfChanged = vi.fn().mockRejectedValue(new Error('full'));
  const stop = keepBackingUp({ backUpIfChanged });
  await vi.advanceTimersByTimeAsync(21 * 60_000);
  stop();
  await vi.advanceTimersByTimeAsync(60 * 60_000);
  expect(backUpIfChanged).toHaveBeenCalledTimes(3);
});

test('thinning keeps recent, daily and weekly backups, and what is not ours', () => {
  const folder = temporaryFolder();
  const nameAt = (hoursAgo, origin = 'aaaaaaaa') =>
    `folder-${new Date(Date.UTC(2026, 5, 30, 23 - hoursAgo)).toISOString().replaceAll(':', '-')}-${origin}.sqlite`;
  const others = [nameAt(9999, 'bbbbbbbb'), 'notes.txt'];
  const ours = Array.from({ length: 1200 }, (_, index) => nameAt(2 * index));
  for (const name of [...ours, ...others]) writeFileSync(join(folder, name), '');
  thin(folder, nameAt(0));
  const recent = [0, 2, 4, 6, 8, 10, 12, 14];
  const days = [1, 2, 3, 4, 5, 6, 13, 20, 27, 34, 41, 48];
  const kept = [...recent, ...days.map((day) => 24 * day)].map((hours) => nameAt(hours));
  expect(readdirSync(folder).sort()).toEqual([...kept, ...others].sort());
});

test('a folder backup is complete and incremental, and restores on a new laptop', async () => {
  const [store, chosen] = [testStore(), temporaryFolder()];
  createProject(store);
  const first = store.evidence.put(Buffer.from('first photo'));
  await store.backups.backUpTo(chosen, UNWATCHED);
  const copied = () => statSync(join(chosen, 'Plumbline backup/evidence', first)).ino;
  const before = copied();
  const second = store.evidence.put(Buffer.from('second photo'));
  writeFileSync(join(store.evidence.folder, store.evidence.put(Buffer.from('third'))), 'rotten');
  expect(await store.backups.backUpTo(chosen, UNWATCHED)).toEqual({ damagedFiles: 1 });
  expect([copied(), readdirSync(chosen)]).toEqual([before, ['Plumbline backup']]);
  expect(testStore(store.dataDir).backups.status().chosenFolder).toBe(chosen);

  const laptop = testStore();
  await laptop.backups.restore(laptop.backups.list(chosen)[0].name, chosen, UNWATCHED);
  expect(namesIn(laptop)).toEqual(['Elm Street']);
  expect([first, second].map((file) => String(laptop.evidence.read(file)))).toEqual(['first photo', 'second photo']);
});

test('a cancelled backup leaves none, and is no failure', async () => {
  const [store, chosen, control] = [testStore(), temporaryFolder(), new AbortController()];
  for (const text of ['a', 'b']) store.evidence.put(Buffer.from(text));
  const watch = { signal: control.signal, onProgress: () => control.abort() };
  await expect(store.backups.backUpTo(chosen, watch)).rejects.toThrow('aborted');
  expect([backupsIn(join(chosen, 'Plumbline backup')), store.backups.status().folder]).toEqual([[], {}]);
});

test.each([
  ['relative', () => 'backups', /full path/],
  ['absent', () => join(temporaryFolder(), 'absent'), /no folder/],
  ['with a null', () => `${temporaryFolder()}\0`, /no folder/],
  ['in the data folder', (store) => store.dataDir, /own data folder/],
])('a path that is %s is refused', async (_name, pathFor, reason) => {
  const store = testStore();
  expect(await refusalFrom(store.backups.backUpTo(pathFor(store), UNWATCHED))).toMatch(reason);
  expect(store.backups.status().chosenFolder).toBeUndefined();
});

test('a drive that has gone is a failed attempt, and its folder is not made again', async () => {
  const [store, chosen] = [testStore(), temporaryFolder()];
  await store.backups.backUpTo(chosen, UNWATCHED);
  const { madeAt } = store.backups.status().folder;
  rmSync(chosen, { recursive: true });
  await refusalFrom(store.backups.backUpTo(chosen, UNWATCHED));
  expect(store.backups.status().folder).toMatchObject({ madeAt, failure: { reason: { id: 'backup:noFolder' } } });
  expect(existsSync(chosen)).toBe(false);
});
