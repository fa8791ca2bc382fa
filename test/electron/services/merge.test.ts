import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../core/base/quantity.ts';
import { model } from '../../../core/product.ts';
import { WHOLE_PROJECT } from '../../../core/review/anchor.ts';
import { building, dwelling, dwellings } from '../../../core/review/building.ts';
import { removeThing, setCell } from '../../../core/review/changes.ts';
import { choose, openDisputes } from '../../../core/review/conflicts/settle.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { findings, rounds } from '../../../core/review/findings/fields.ts';
import { numberOf, stateOf } from '../../../core/review/findings/thread.ts';
import { addRemark, closeRound, ensureRound, raiseFinding } from '../../../core/review/findings/write.ts';
import { listOf } from '../../../core/review/project.ts';
import { laptops } from '../../fixtures/laptops.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { SCHEME_ID } from '../../fixtures/store.ts';

const scheme = model.scheme(SCHEME_ID);
const REVIEW = { id: SCHEME_ID, kind: 'review' };
const [item] = scheme.checklists[0].sections[0].items;
const setClient = (client) => (draft) => draft.set(draft.building, building, { client });
const versions = (laptop) =>
  openDisputes(laptop.project()).map((one) => one.versions.map(({ by, value }) => [by, value]));

function exchange(a, b) {
  const [fromA, fromB] = [a.contents(), b.contents()];
  const outcomes = [a.take(fromB).outcome, b.take(fromA).outcome];
  expect(a.state()).toEqual(b.state());
  return outcomes;
}

test('work on different entries is merged, and both histories are kept', () => {
  const [ada, bob] = laptops(2);
  ada.edit(setClient('From Ada'));
  bob.edit((draft) => draft.set(draft.building, building, { reference: 'From Bob' }));
  expect(exchange(ada, bob)).toEqual(['merged', 'merged']);
  expect(Object.values(ada.project().things.get('building').values)).toEqual(
    expect.arrayContaining(['From Ada', 'From Bob']),
  );
  expect(
    ada
      .contents()
      .log.at(-1)
      .brings.map(({ by }) => by),
  ).toEqual(['Bob']);
  expect(evaluate(ada.project(), scheme).certifiable).toBe(true);
  expect(exchange(ada, bob)).toEqual(['unchanged', 'unchanged']);
});

test.each([
  [undefined, 0],
  ['builder', 1],
])('an item verified by the rater on one laptop, and in column %s on the other, makes %i disputes', (column, count) => {
  const shared = scheme.checklists
    .flatMap(({ sections }) => sections.flatMap(({ per, items }) => (per ? [] : items)))
    .find(({ kind, columns }) => !kind && columns?.join() === 'rater,builder');
  const [ada, bob] = laptops(2);
  ada.edit((draft) => draft.answer(REVIEW, shared, 'verified', undefined, 'rater'));
  bob.edit((draft) => draft.answer(REVIEW, shared, 'verified', undefined, column));
  exchange(ada, bob);
  expect(versions(ada)).toHaveLength(count);
});

describe('where both changed one entry', () => {
  function disputed() {
    const [ada, bob] = laptops(2);
    ada.edit(setClient('A'));
    bob.edit(setClient('B'));
    exchange(ada, bob);
    return [ada, bob];
  }

  test('both values are kept, and no certificate is issued until one is chosen', () => {
    const [ada] = disputed();
    expect(versions(ada)).toEqual([
      [
        ['Bob', 'B'],
        ['Ada', 'A'],
      ],
    ]);
    expect(evaluate(ada.project(), scheme).blockers.map(({ kind }) => kind)).toEqual(['needs-decision']);
  });

  test.each(['A', 'B', 'A third'])('choosing %s settles it on the other laptop too', (value) => {
    const [ada, bob] = disputed();
    ada.edit((draft) => draft.changes.push(...choose(openDisputes(draft.project)[0], value, ada.stamp())));
    exchange(ada, bob);
    expect(versions(bob)).toEqual([]);
    expect(bob.project().things.get('building').values[building.client.key]).toBe(value);
  });

  test('undoing the choice opens it again, there too', () => {
    const [ada, bob] = disputed();
    ada.edit(setClient('Typed over'));
    expect(versions(ada)).toEqual([]);
    ada.undo();
    exchange(ada, bob);
    expect(versions(bob)).toHaveLength(1);
  });
});

test.each([
  ['the same value', setClient('Same'), setClient('Same'), 0],
  [
    'the same answer',
    (draft) => draft.answer(REVIEW, item, 'must-correct'),
    (draft) => draft.answer(REVIEW, item, 'must-correct'),
    0,
  ],
  [
    'an answer confirmed and one changed',
    (draft) => draft.answer(REVIEW, item, 'verified'),
    (draft) => draft.answer(REVIEW, item, 'must-correct'),
    1,
  ],
  ['a value and an emptied cell', setClient('A'), setClient(null), 1],
])('%s', (_name, onAda, onBob, conflicts) => {
  const [ada, bob] = laptops(2);
  ada.edit(onAda);
  bob.edit(onBob);
  exchange(ada, bob);
  expect(versions(ada)).toHaveLength(conflicts);
});

test('an edit that was undone gives way to the other’s', () => {
  const [ada, bob] = laptops(2);
  bob.edit(setClient('B'));
  ada.edit(setClient('A slip'));
  ada.undo();
  exchange(ada, bob);
  expect([versions(ada), ada.project().things.get('building').values[building.client.key]]).toEqual([[], 'B']);
});

test.each([
  [true, 1],
  [false, 0],
])('a removed dwelling that the other worked in (%s) stays until they choose', (isWorkedIn, left) => {
  const [ada, bob] = laptops(2);
  const [house] = listOf(ada.project(), dwellings.kind);
  ada.edit((draft) => draft.changes.push(removeThing(house)));
  bob.edit(isWorkedIn ? (draft) => draft.set(house, dwelling, { bedrooms: 4 }) : setClient('Elsewhere'));
  exchange(ada, bob);
  expect([listOf(ada.project(), dwellings.kind).length, versions(ada).length]).toEqual([left, left]);
  if (!isWorkedIn) return;
  bob.edit((draft) => draft.changes.push(...choose(openDisputes(draft.project)[0], null, bob.stamp())));
  ada.edit(setClient('Meanwhile'));
  exchange(ada, bob);
  expect([listOf(ada.project(), dwellings.kind), versions(ada)]).toEqual([[], []]);
});

describe('findings', () => {
  const moment = (laptop) => ({ ...laptop.stamp(), day: '2026-03-01' });
  const raise = (laptop, title) =>
    laptop.edit((draft) =>
      raiseFinding(draft, { anchor: WHOLE_PROJECT, title, text: '', blocking: true }, moment(laptop)),
    );

  test('raised on both share a round and are told apart', () => {
    const [ada, bob] = laptops(2);
    raise(ada, 'First');
    raise(bob, 'Second');
    exchange(ada, bob);
    expect(listOf(ada.project(), findings.kind).map(numberOf).sort()).toEqual(['1', '1b']);
    expect([listOf(ada.project(), rounds.kind).length, versions(ada)]).toEqual([1, []]);
  });

  test.each([0, 1, 2, 3])('closed by one who had not seen the other’s objection stay open (%i)', (earlierRemarks) => {
    const [ada, bob] = laptops(2);
    const raised = raise(ada, 'Gap');
    exchange(ada, bob);
    bob.edit((draft) => addRemark(draft, raised, { text: 'Still there', sets: 'open' }, moment(bob)));
    for (let count = 0; count < earlierRemarks; count += 1)
      ada.edit((draft) => addRemark(draft, raised, { text: 'Seen', sets: 'unchanged' }, moment(ada)));
    ada.edit((draft) => addRemark(draft, raised, { text: 'Mended', sets: 'closed' }, moment(ada)));
    exchange(ada, bob);
    expect(stateOf(ada.project(), ada.project().things.get(raised.id))).toBe('open');
  });

  test('a conflict in a closed round can still be settled', () => {
    const [ada, bob] = laptops(2);
    for (const one of [ada, bob])
      one.edit((draft) => closeRound(draft, ensureRound(draft, moment(one)), '0'.repeat(64), one.stamp()));
    exchange(ada, bob);
    const [dispute] = openDisputes(ada.project());
    ada.edit((draft) => draft.changes.push(...choose(dispute, dispute.versions[1].value, ada.stamp())));
    expect(versions(ada)).toEqual([]);
  });
});

test('a merged project, with its conflicts, goes through a project file', async () => {
  const [ada, bob, eve] = laptops(3);
  ada.edit(setClient('A'));
  bob.edit(setClient('B'));
  exchange(ada, bob);
  eve.edit((draft) => draft.add(dwellings, { name: 'Annex' }));
  expect(await sendProject(ada.store, eve.store, ada.id)).toMatchObject({ outcome: 'merged', conflicts: 1 });
});

test('whatever three laptops do and exchange, they end alike, and a second import changes nothing', () => {
  const laptop = fc.nat(2);
  const step = fc.record({
    on: laptop,
    action: fc.constantFrom('text', 'text', 'number', 'answer', 'add', 'remove', 'undo', 'choose', 'take', 'take'),
    pick: fc.nat(2),
  });
  function act(all, { on, action, pick }) {
    const one = all[on];
    const flats = listOf(one.project(), dwellings.kind);
    const flat = flats[pick % flats.length];
    const [dispute] = openDisputes(one.project());
    if (action === 'take') return one.take(all[pick].contents());
    if (action === 'undo') return one.undo();
    return one.edit((draft) => {
      if (action === 'text') setClient([null, 'x', 'y'][pick])(draft);
      if (action === 'answer') draft.answer(REVIEW, item, pick ? 'verified' : 'must-correct');
      if (action === 'add') draft.add(dwellings);
      if (action === 'number' && flat) draft.changes.push(setCell(flat, dwelling.bedrooms.key, measure(on, 'count')));
      if (action === 'remove' && flat) draft.changes.push(removeThing(flat));
      if (action === 'choose' && dispute)
        draft.changes.push(...choose(dispute, dispute.versions[pick % 2].value, one.stamp()));
    });
  }
  const stores = laptops(3).map(({ store }) => store);
  const property = fc.property(fc.array(step, { minLength: 6, maxLength: 24 }), (steps) => {
    const all = laptops(3, stores);
    for (const one of steps) act(all, one);
    const files = all.map((one) => one.contents());
    all.forEach((one, index) => {
      for (const offset of index === 1 ? [2, 1] : [1, 2]) one.take(files[(index + offset) % 3]);
    });
    for (const one of all) {
      expect(one.state()).toEqual(all[0].state());
      for (const other of [...files, all[0].contents()]) expect(one.take(other).outcome).toBe('unchanged');
    }
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});
