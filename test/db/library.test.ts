import { expect, test } from 'vitest';
import { instruments } from '../../core/review/instruments/fields.ts';
import { LIBRARY_ID } from '../../core/review/library.ts';
import { listOf } from '../../core/review/project.ts';
import { importProject } from '../../electron/services/project-files.ts';
import { newDraft } from '../electron/documents/fixtures.ts';
import { createProject, editOf, refusalOf, sampleContents, SCHEME_ID, STAMP, testStore } from '../fixtures/store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

function editLibrary(store, work) {
  const draft = newDraft();
  work(draft);
  store.projects.open(LIBRARY_ID);
  return store.projects.edit(LIBRARY_ID, editOf(...draft.changes), STAMP);
}

const addGauge = (draft) => draft.add(instruments, { kind: 'gauge' });
const countIn = (store) => listOf(store.projects.open(LIBRARY_ID).project, instruments.kind).length;

test('the library is made when first opened, is kept, and can undo its first edit', () => {
  const folder = temporaryFolder();
  editLibrary(testStore(folder), addGauge);
  const again = testStore(folder);
  expect(countIn(again)).toBe(1);
  again.projects.reverse(LIBRARY_ID, 'undo', STAMP);
  expect(countIn(again)).toBe(0);
});

test('it is neither listed nor counted', () => {
  const store = testStore();
  const id = createProject(store);
  editLibrary(store, addGauge);
  const list = store.listProjects({ search: '', sort: 'updated', archived: false, offset: 0, limit: 50 }, '1');
  expect(list).toMatchObject({ total: 1, rows: [{ id }] });
});

test.each([
  ['archived', (store) => store.projects.setArchived(LIBRARY_ID, true)],
  ['reviewed', (store) => editLibrary(store, (draft) => draft.addReview(SCHEME_ID))],
  ['created as a project', (store) => store.projects.create(LIBRARY_ID, [], STAMP)],
  [
    'replaced by a file',
    (store) => {
      const contents = sampleContents();
      store.projects.open(LIBRARY_ID);
      importProject(store, { ...contents, project: { ...contents.project, id: LIBRARY_ID } });
    },
  ],
])('it cannot be %s', (_, work) => {
  const store = testStore();
  expect(refusalOf(() => work(store))).toMatch(/office library is not a project/);
});
