import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { createProject, editOf, setFact, STAMP, testStore } from '../fixtures/store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const ALL = { search: '', sort: 'name', archived: false, offset: 0, limit: 50 };
const names = (store, query = {}, version = '1') =>
  store.listProjects({ ...ALL, ...query }, version).rows.map(({ name }) => name);

test.each([
  ['MULLER', ['Müllerstraße 5']],
  ['strasse', ['Müllerstraße 5']],
  ['città  di', ['100% solar']],
  ['citta', ['100% solar']],
  ['%', ['100% solar']],
  ['_', []],
  ["o'neil", ['Müllerstraße 5']],
  ['p-77', ['ガーデン']],
  ['ｶﾞｰﾃﾞﾝ', ['ガーデン']],
  ['カ', []],
  ['서울', ['ガーデン']],
  ['solar via', []],
])('searching for %s', (search, found) => {
  const store = testStore();
  createProject(store, 'Müllerstraße 5', setFact('client', 'O’Neil'));
  createProject(store, '100% solar', setFact('address', 'Via Roma, Città\ndi Castello'));
  createProject(store, 'ガーデン', setFact('reference', 'P-77'), setFact('client', '서울시'));
  expect(names(store, { search })).toEqual(found);
});

test('sorts by name as people count, pages, and keeps archived projects apart', () => {
  const store = testStore();
  const [archived] = ['Old', 'house 10', 'Écluse', 'House 2'].map((name) => createProject(store, name));
  store.projects.setArchived(archived, true);
  expect(names(store)).toEqual(['Écluse', 'House 2', 'house 10']);
  expect(names(store, { sort: 'updated' })).toEqual(['House 2', 'Écluse', 'house 10']);
  expect(store.listProjects({ ...ALL, offset: 1, limit: 1 }, '1')).toMatchObject({
    total: 3,
    rows: [{ name: 'House 2' }],
  });
  expect(names(store, { archived: true })).toEqual(['Old']);
});

test('only rows that are shown are summarised, again after an edit or an update of the app', () => {
  const folder = temporaryFolder();
  const store = testStore(folder);
  const [first] = ['A', 'B'].map((name) => createProject(store, name));
  const db = new Database(join(folder, 'plumbline.sqlite'));
  const markCached = () => db.prepare("UPDATE summaries SET summary = json_set(summary, '$.name', 'cached')").run();
  names(store, { limit: 1 });
  markCached();
  expect(names(store)).toEqual(['cached', 'B']);
  store.projects.edit(first, editOf(setFact('name', 'A2')), STAMP);
  markCached();
  expect(names(store)).toEqual(['A2', 'cached']);
  expect(names(store, {}, '2')).toEqual(['A2', 'B']);
  db.close();
});
