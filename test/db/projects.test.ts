import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measure } from '../../core/base/quantity.ts';
import { dwelling } from '../../core/review/building.ts';
import { applyChanges, removeThing, setCell } from '../../core/review/changes.ts';
import { BUILDING, emptyProject, PLACE } from '../../core/review/project.ts';
import { sendProject } from '../fixtures/project-file.ts';
import { createProject, editOf, factOf, refusalOf, setFact, STAMP, testStore } from '../fixtures/store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const rename = (store, id, name) => store.projects.edit(id, editOf(setFact('name', name)), STAMP);

test('an edit is logged with who, when, from and to', () => {
  const store = testStore();
  const id = createProject(store);
  const edit = editOf(setFact('name', "Robert'); DROP TABLE cells; --\0"));
  expect(store.projects.edit(id, edit, STAMP)).toEqual({ revision: 2, canUndo: true, canRedo: false });
  const changes = [{ ...edit.changes[0], from: 'Elm Street' }];
  expect(store.log.all(id)[1]).toEqual({ id: edit.id, action: 'edit', ...STAMP, changes });
});

test('an edit with one bad change stores none of them', () => {
  const store = testStore();
  const id = createProject(store);
  const edit = editOf(setFact('name', 'Oak Lane'), setFact('storeys', measure(0, 'count')));
  expect(refusalOf(() => store.projects.edit(id, edit, STAMP))).toBe('Storeys above ground: Must be at least 1.');
  expect([factOf(store, id, 'name'), store.projects.open(id).revision]).toEqual(['Elm Street', 1]);
});

test('an edit sent again is acknowledged and not applied, even after later ones', () => {
  const store = testStore();
  const id = createProject(store);
  const edit = editOf(setFact('name', 'First'));
  store.projects.edit(id, edit, STAMP);
  rename(store, id, 'Second');
  expect(store.projects.edit(id, edit, STAMP).revision).toBe(3);
  expect(factOf(store, id, 'name')).toBe('Second');
});

test('creating a project again is harmless, unless it is another project', () => {
  const store = testStore();
  const id = createProject(store);
  store.projects.create(id, [setFact('name', 'Elm Street')], STAMP);
  expect(refusalOf(() => store.projects.create(id, [setFact('name', 'Other')], STAMP))).toMatch(/already has this id/);
  expect(store.log.all(id)).toHaveLength(1);
});

test('an edit that changes nothing logs nothing and keeps redo; a real one clears it', () => {
  const store = testStore();
  const id = createProject(store);
  rename(store, id, 'Oak Lane');
  store.projects.reverse(id, 'undo', STAMP);
  expect(rename(store, id, 'Elm Street')).toEqual({ revision: 3, canUndo: false, canRedo: true });
  expect(rename(store, id, 'Ash Row')).toEqual({ revision: 4, canUndo: true, canRedo: false });
});

test('undo goes back step by step across restarts, and stops at the creation', () => {
  const folder = temporaryFolder();
  const first = testStore(folder);
  const id = createProject(first, 'A');
  for (const name of ['B', 'C']) rename(first, id, name);
  first.close();
  const seen = ['undo', 'undo', 'undo', 'redo', 'redo', 'redo'].map((action) => {
    const store = testStore(folder);
    const { edit } = store.projects.reverse(id, action, STAMP);
    return `${edit?.action ?? 'nothing'} ${factOf(store, id, 'name')}`;
  });
  expect(seen).toEqual(['undo B', 'undo A', 'nothing A', 'redo B', 'redo C', 'nothing C']);
});

test('a cached project gives way to what another connection wrote', () => {
  const folder = temporaryFolder();
  const [app, script] = [testStore(folder), testStore(folder)];
  const id = createProject(app);
  rename(script, id, 'From the script');
  expect(rename(app, id, 'From the app').revision).toBe(3);
  script.projects.reverse(id, 'undo', STAMP);
  expect(factOf(app, id, 'name')).toBe('From the script');
});

test('the cache forgets an edit that was rolled back', () => {
  const folder = temporaryFolder();
  const [app, script] = [testStore(folder), testStore(folder)];
  const id = createProject(app);
  const failing = () => {
    rename(app, id, 'Rolled back');
    throw new Error('disk');
  };
  expect(() => app.write(failing)).toThrow('disk');
  rename(script, id, 'Stored');
  expect(factOf(app, id, 'name')).toBe('Stored');
});

const flat = fc.constantFrom('a', 'b', 'c').map((id) => ({ id, kind: 'dwelling' }));
const text = fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }).filter((typed) => typed.trim() !== '');
const change = fc.oneof(
  fc.option(text).map((to) => setFact('client', to)),
  fc
    .tuple(flat, fc.double({ noNaN: true, min: 1, max: 9 }))
    .map(([thing, position]) => setCell(thing, PLACE, { parentId: BUILDING, position })),
  fc.tuple(flat, fc.nat(2)).map(([thing, count]) => setCell(thing, dwelling.bedrooms.key, measure(count, 'count'))),
  flat.map(removeThing),
);
const step = fc.oneof(fc.array(change, { maxLength: 3 }), fc.constantFrom('undo', 'redo'));

const cellsOf = (project) =>
  Object.fromEntries(
    [...project.things.values()].flatMap(({ id, values }) =>
      Object.entries(values).map(([key, value]) => [`${id} ${key}`, value]),
    ),
  );

test('any edits, undos and redos match a stack of snapshots, the replayed log, a restart and the project file', async () => {
  const folder = temporaryFolder();
  const [store, restarted, elsewhere] = [testStore(folder), testStore(folder), testStore()];
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
    const id = createProject(store);
    let expected = store.projects.open(id);
    const snapshots = { undo: [], redo: [] };
    for (const next of steps) {
      if (Array.isArray(next)) {
        const before = store.projects.open(id).revision;
        if (store.projects.edit(id, editOf(...next), STAMP).revision > before) {
          snapshots.undo.push(expected);
          snapshots.redo = [];
        }
        expected = { project: applyChanges(expected.project, next) };
      } else {
        store.projects.reverse(id, next, STAMP);
        if (snapshots[next].length === 0) continue;
        snapshots[next === 'undo' ? 'redo' : 'undo'].push(expected);
        expected = snapshots[next].pop();
      }
    }
    const open = store.projects.open(id);
    const log = store.log.all(id);
    expect(cellsOf(open.project)).toEqual(cellsOf(expected.project));
    expect(open).toMatchObject({
      revision: log.length,
      canUndo: snapshots.undo.length > 0,
      canRedo: snapshots.redo.length > 0,
    });
    expect(log.reduce((project, entry) => applyChanges(project, entry.changes), emptyProject(id))).toEqual(
      open.project,
    );
    expect(restarted.projects.open(id)).toEqual(open);
    await sendProject(store, elsewhere, id);
    expect([elsewhere.projects.open(id), elsewhere.log.all(id)]).toEqual([open, log]);
  });
  await fc.assert(property, { seed: 2026, numRuns: 100 });
});
