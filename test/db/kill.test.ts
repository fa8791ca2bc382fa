import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { firstBrokenRevision } from '../../core/formats/change-log.ts';
import { factOf, testStore } from '../fixtures/store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

/** The ids of the edits that were acknowledged before the writer died. */
async function writeUntilKilled(folder, editCount) {
  const writer = spawn(process.execPath, [join(import.meta.dirname, 'endless-writer.ts'), folder, 'project'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const acknowledged = [];
  createInterface(writer.stdout).on('line', (id) => {
    if (acknowledged.push(id) === editCount) writer.kill('SIGKILL');
  });
  await once(writer, 'close');
  expect(acknowledged.length).toBeGreaterThanOrEqual(editCount);
  return acknowledged;
}

test('two writers that are killed mid-edit lose nothing acknowledged and leave nothing half done', async () => {
  const folder = temporaryFolder();
  for (const editCount of [1, 40, 150]) {
    const writers = [writeUntilKilled(folder, editCount), writeUntilKilled(folder, editCount)];
    const acknowledged = (await Promise.all(writers)).flat();
    const store = testStore(folder);
    const log = store.log.all('project');
    const stored = new Set(log.map(({ id }) => id));
    expect(acknowledged.filter((id) => !stored.has(id))).toEqual([]);
    expect(firstBrokenRevision(log)).toBeUndefined();
    expect(store.projects.open('project').revision).toBe(log.length);
    expect(['name', 'client'].map((name) => factOf(store, 'project', name))).toEqual([log.at(-1).id, log.at(-1).id]);
    store.close();
  }
});
