import { expect, test } from 'vitest';
import { exportProjectFile, openProjectFile } from '../../../electron/services/project-files.ts';
import { createProject, editOf, factOf, setFact, STAMP, testStore } from '../../fixtures/store.ts';

/** One project on two laptops. */
function twoLaptops() {
  const [ours, theirs] = [testStore(), testStore()];
  const id = createProject(ours);
  const send = (from, to) => openProjectFile(to, exportProjectFile(from, id).bytes, 'elm.plumbline');
  const setClient = (store, client) => store.projects.edit(id, editOf(setFact('client', client)), STAMP);
  expect(send(ours, theirs)).toEqual({ projectId: id, outcome: 'added', message: 'Opened “Elm Street”.' });
  return { ours, theirs, id, send, setClient };
}

test('the same or an older file changes nothing', () => {
  const { ours, theirs, id, send, setClient } = twoLaptops();
  expect(send(theirs, ours).outcome).toBe('unchanged');
  setClient(ours, 'Ours');
  expect(send(theirs, ours)).toMatchObject({ outcome: 'unchanged', message: expect.stringMatching(/later changes/) });
  expect([factOf(ours, id, 'client'), ours.projects.open(id).revision]).toEqual(['Ours', 2]);
});

test('a file that continues our log brings the project up to date, and its edits can be undone', () => {
  const { ours, theirs, id, send, setClient } = twoLaptops();
  setClient(theirs, 'One');
  setClient(theirs, 'Two');
  expect(send(theirs, ours)).toMatchObject({ outcome: 'updated', message: expect.stringMatching(/2 changes/) });
  expect(ours.log.all(id)).toEqual(theirs.log.all(id));
  ours.projects.reverse(id, 'undo', STAMP);
  expect(factOf(ours, id, 'client')).toBe('One');
});

test('a diverged file opens as one copy, however often, and later files continue that copy', () => {
  const { ours, theirs, id, send, setClient } = twoLaptops();
  setClient(ours, 'Ours');
  setClient(theirs, 'Theirs');
  const { projectId: copy, outcome, message } = send(theirs, ours);
  expect([outcome, message]).toEqual(['copied', expect.stringMatching(/separate copy/)]);
  expect([factOf(ours, id, 'client'), factOf(ours, copy, 'client')]).toEqual(['Ours', 'Theirs']);
  expect(send(theirs, ours)).toMatchObject({ projectId: copy, outcome: 'unchanged' });
  setClient(theirs, 'Theirs again');
  expect(send(theirs, ours)).toMatchObject({ projectId: copy, outcome: 'updated' });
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
