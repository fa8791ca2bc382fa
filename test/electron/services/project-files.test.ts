import { expect, test } from 'vitest';
import { exportProjectFile } from '../../../electron/services/export-project.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { importProject } from '../../../electron/services/project-files.ts';
import { createProject, editOf, factOf, setFact, STAMP, testStore } from '../../fixtures/store.ts';

/** One project on two laptops. */
async function twoLaptops() {
  const [ours, theirs] = [testStore(), testStore()];
  const id = createProject(ours);
  const send = (from, to) => sendProject(from, to, id);
  const setClient = (store, client) => store.projects.edit(id, editOf(setFact('client', client)), STAMP);
  expect(await send(ours, theirs)).toMatchObject({ projectId: id, outcome: 'added', message: 'Opened “Elm Street”.' });
  return { ours, theirs, id, send, setClient };
}

test('the same or an older file changes nothing', async () => {
  const { ours, theirs, id, send, setClient } = await twoLaptops();
  expect((await send(theirs, ours)).outcome).toBe('unchanged');
  setClient(ours, 'Ours');
  expect(await send(theirs, ours)).toMatchObject({
    outcome: 'unchanged',
    message: expect.stringMatching(/later changes/),
  });
  expect([factOf(ours, id, 'client'), ours.projects.open(id).revision]).toEqual(['Ours', 2]);
});

test('a file that continues our log brings the project up to date, and its edits can be undone', async () => {
  const { ours, theirs, id, send, setClient } = await twoLaptops();
  setClient(theirs, 'One');
  setClient(theirs, 'Two');
  expect(await send(theirs, ours)).toMatchObject({ outcome: 'updated', message: expect.stringMatching(/2 changes/) });
  expect(ours.log.all(id)).toEqual(theirs.log.all(id));
  ours.projects.reverse(id, 'undo', STAMP);
  expect(factOf(ours, id, 'client')).toBe('One');
});

test('a file that tells our history differently opens as one copy, however often', async () => {
  const { ours, id } = await twoLaptops();
  const log = ours.log.all(id).map((entry) => ({ ...entry, by: 'Someone else' }));
  const altered = { project: ours.projects.open(id).project, log, certificates: [] };
  const { projectId: copy, outcome, message } = importProject(ours, altered);
  expect([outcome, message, copy === id]).toEqual(['copied', expect.stringMatching(/separate copy/), false]);
  expect(importProject(ours, altered)).toMatchObject({ projectId: copy, outcome: 'unchanged' });
});

test.each([
  ['Haus Süd: A/B?', 'Haus Süd A B.plumbline'],
  ['../../etc/passwd', 'etc passwd.plumbline'],
  ['C:\\Windows\\x. ', 'C Windows x.plumbline'],
  ['nul', '_nul.plumbline'],
  ['COM1.txt', '_COM1.txt.plumbline'],
  ['--help', 'help.plumbline'],
  ['a\u202efdp\u0007', 'a fdp.plumbline'],
  ['???', 'Untitled project.plumbline'],
  ['東'.repeat(300), `${'東'.repeat(36)}.plumbline`],
])('a project named %j is saved under a safe name', (name, fileName) => {
  const store = testStore();
  expect(exportProjectFile(store, createProject(store, name)).name).toBe(fileName);
});
