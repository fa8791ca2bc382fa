import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { model } from '../../../../core/product.ts';
import { point, testPoints } from '../../../../core/review/airtightness/fields.ts';
import { building, dwellings } from '../../../../core/review/building.ts';
import { removeThing, setCell } from '../../../../core/review/changes.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { shell } from '../../../../core/review/dwelling-tests/fields.ts';
import { readField } from '../../../../core/review/fields.ts';
import { listOf } from '../../../../core/review/project.ts';
import { contentsOf } from '../../../../core/review/visits/contents.ts';
import { signature, signatures, visit } from '../../../../core/review/visits/fields.ts';
import { withVisitRecord } from '../../../../core/review/visits/record.ts';
import { endVisit, reopenVisit, startVisit } from '../../../../core/review/visits/steps.ts';
import { readStrokes, writeStrokes } from '../../../../core/review/visits/strokes.ts';
import { leaksToCorrect, markTest } from '../../../../core/review/visits/wording.ts';
import { addOnePoint, setDay } from '../../../fixtures/large-building.ts';
import { refusalOf, sampleContents, SCHEME_ID, STAMP, testStore } from '../../../fixtures/store.ts';

const REVIEW = { id: SCHEME_ID, kind: 'review' };
const [first, second] = model.scheme(SCHEME_ID).checklists[1].sections[0].items;

/** The sample house in a real store, edited as the window edits it. */
function onSite() {
  const store = testStore();
  const { project: house, log } = sampleContents();
  store.projects.add(house, log);
  const project = () => store.projects.open(house.id).project;
  function edit(work, stamp = STAMP) {
    const draft = new Draft(project(), randomUUID, stamp);
    const made = work(draft);
    store.projects.edit(
      house.id,
      { id: randomUUID(), changes: withVisitRecord(model, project(), draft.changes, stamp) },
      stamp,
    );
    return made;
  }
  return {
    project,
    edit,
    undo: () => store.projects.reverse(house.id, 'undo', STAMP),
    start: () => edit((draft) => startVisit(draft, STAMP, '2026-03-01')),
    end: (visited) => edit((draft) => endVisit(model, draft, visited, STAMP)),
    contents: (visited) => contentsOf(model, project(), project().things.get(visited.id)),
  };
}

const statesOf = ({ items }) => items.map(({ item, state, note }) => [item.id, state, note]);

test('a visit keeps what it saw, after a later one has seen otherwise', () => {
  const { edit, start, end, contents } = onSite();
  const monday = start();
  edit((draft) => draft.answer(REVIEW, first, 'must-correct', 'Gap at the corner'));
  end(monday);
  const tuesday = start();
  edit((draft) => draft.answer(REVIEW, first, 'must-correct'));
  expect(statesOf(contents(tuesday))).toEqual([[first.id, 'must-correct', 'Gap at the corner']]);
  edit((draft) => draft.answer(REVIEW, first, 'verified', 'Sealed'));
  expect(statesOf(contents(tuesday))).toEqual([[first.id, 'verified', 'Sealed']]);
  expect(statesOf(contents(monday))).toEqual([[first.id, 'must-correct', 'Gap at the corner']]);
});

test('it holds nothing that was cleared, undone, entered by a colleague or entered after it', () => {
  const { edit, start, end, undo, contents } = onSite();
  const visited = start();
  edit((draft) => draft.answer(REVIEW, first, 'must-correct'));
  edit((draft) => draft.changes.push(setCell(REVIEW, first.answerKey, null), setCell(REVIEW, first.noteKey, null)));
  edit((draft) => draft.answer(REVIEW, second, 'must-correct'));
  undo();
  edit((draft) => draft.answer(REVIEW, second, 'verified'), { ...STAMP, by: 'A colleague' });
  end(visited);
  edit((draft) => draft.answer(REVIEW, first, 'verified'));
  expect(contents(visited).items).toEqual([]);
});

test('it keeps its measurements, and its test’s result as it was at the end', () => {
  const { project, edit, start, end, contents } = onSite();
  const reading = [...project().things.values()].find(({ kind }) => kind === testPoints.kind);
  const visited = start();
  edit((draft) => draft.set(draft.building, building, { storeys: 3, client: 'Not a measurement' }));
  edit((draft) => draft.set(reading, point, { flow: 420 }));
  const { q50M3h } = contents(visited).tests[0];
  end(visited);
  edit((draft) => draft.set(reading, point, { flow: 900 }));
  expect(q50M3h).toBeGreaterThan(300);
  expect(contents(visited)).toMatchObject({
    measured: [{ value: { decimal: '3' } }],
    tests: [{ q50M3h, valid: true }],
  });
});

test('a valid test over the limit is to be corrected, and stays so in the record', () => {
  const { project, edit, start, end, contents } = onSite();
  const readings = [...project().things.values()].filter(({ kind }) => kind === testPoints.kind);
  const scale = (factor) =>
    edit((draft) => readings.forEach((one) => draft.set(one, point, { flow: factor * readField(one, point.flow) })));
  const visited = start();
  scale(1.001);
  expect(markTest(contents(visited).tests[0]).outcome).toBe('pass');
  scale(5);
  end(visited);
  scale(1);
  expect(contents(visited).tests).toMatchObject([{ valid: true, missed: { unit: 'm3/h/m2' } }]);
  expect(markTest(contents(visited).tests[0]).outcome).toBe('fail');
  expect(leaksToCorrect(contents(visited))).toHaveLength(1);
});

test('a dwelling that fails is to be corrected until a retest passes', () => {
  const { edit, start, contents } = onSite();
  const flat = edit((draft) => draft.add(dwellings, { name: 'Flat A' }));
  edit((draft) => draft.set(flat, shell, { shellArea: measure(1000, 'ft2') }));
  const visited = start();
  const testAt = (cfm) => edit((draft) => addOnePoint(draft, setDay(draft, '2026-03-01'), flat, cfm));
  testAt(300);
  expect(leaksToCorrect(contents(visited))).toHaveLength(1);
  testAt(200);
  expect(leaksToCorrect(contents(visited))).toEqual([]);
  expect(contents(visited).tests.map((one) => markTest(one).outcome)).toEqual(['fail', 'pass']);
});

describe('an ended visit', () => {
  const sign = (visited) => (draft) => draft.add(signatures, { name: 'Ada', strokes: '1,1 5,5' }, visited);

  test('is signed only then, and can be neither changed nor removed', () => {
    const { edit, start, end } = onSite();
    const visited = start();
    expect(refusalOf(() => edit(sign(visited)))).toContain('signed once it has ended');
    end(visited);
    const signed = edit(sign(visited));
    expect(refusalOf(() => edit((draft) => draft.set(visited, visit, { weather: 'Fine' })))).toContain('has ended');
    expect(refusalOf(() => edit((draft) => draft.changes.push(removeThing(visited))))).toContain('has ended');
    expect(refusalOf(() => edit((draft) => draft.set(signed, signature, { name: 'Bob' })))).toContain(
      'cannot be changed',
    );
    expect(refusalOf(() => edit((draft) => draft.set(visited, visit, { endedAt: null })))).toContain(
      'under its signatures',
    );
  });

  test('loses its signatures when it is reopened', () => {
    const { project, edit, start, end, contents } = onSite();
    const visited = start();
    end(visited);
    edit(sign(visited));
    edit((draft) => reopenVisit(draft, visited, STAMP));
    edit((draft) => draft.answer(REVIEW, second, 'verified'));
    expect(listOf(project(), signatures.kind, visited.id)).toEqual([]);
    expect(contents(visited).items).toHaveLength(1);
  });
});

test('a signature comes back as drawn, without what is not on the pad', () => {
  expect(
    readStrokes(
      `${writeStrokes([
        [
          { x: 1.4, y: 2 },
          { x: 600, y: 200 },
        ],
      ])};Z<b> 601,5;7,8`,
    ),
  ).toEqual([
    [
      { x: 1, y: 2 },
      { x: 600, y: 200 },
    ],
    [{ x: 7, y: 8 }],
  ]);
});
