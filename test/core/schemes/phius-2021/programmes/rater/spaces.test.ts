import { expect, test } from 'vitest';
import { removeThing } from '../../../../../../core/review/changes.ts';
import { assessItem } from '../../../../../../core/review/item-state.ts';
import { listOf } from '../../../../../../core/review/project.ts';
import { rooms } from '../../../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import { commonSpaces } from '../../../../../../core/schemes/phius-2021/programmes/lists.ts';
import { blockSample } from '../../../../../../core/schemes/phius-2021/samples/block.ts';
import { officeSample } from '../../../../../../core/schemes/phius-2021/samples/office.ts';
import { draftOf, us } from '../../../support.ts';
import { block, fill, placesOf, resultOf, stateOf, ticked } from './support.ts';

/** The block, with these rooms in its first common space. */
function withRooms(...rows) {
  const draft = block();
  const [{ id }] = listOf(draft.project, commonSpaces.kind);
  for (const row of rows) draft.add(rooms, { name: 'Hall', kind: 'supply', space: id, ...row });
  return draft;
}

const assessed = (draft, id) => placesOf(draft, 'rater-field', id).map(({ group, item }) => assessItem(group, item));
const rates = (spaceDesignFlow, spaceRequiredFlow = 30) => ({ spaceDesignFlow, spaceRequiredFlow });

test.each([
  ['7.3', rates(60), 'supply', 45, 44.9],
  ['7.3', rates(60), 'supply', 75, 75.1],
  ['7.3', rates(200), 'supply', 170, 169.9],
  ['7.3', rates(200), 'supply', 230, 230.1],
  ['7.3', rates(200, 190), 'supply', 190, 189.9],
  ['7.3', { ...rates(60), outdoorShare: 25 }, 'supply', 180, 179],
  ['7.3', { ...rates(60), byExhaust: true }, 'exhaust', 45, 44.9],
  ['8.3', { requiredExhaust: 70 }, 'exhaust', 70, 69.9],
  ['8.3', { requiredExhaust: 100 }, 'range-hood', 100, 99.9],
])('%s with %o: two %s rooms may total %d but not %d', (id, held, kind, inside, outside) => {
  const state = (rest) => ticked(withRooms({ kind, measured: 20 }, { kind, measured: rest }), 'rater-field', id, held);
  expect([state(inside - 20), state(outside - 20), state(null)]).toEqual(['verified', 'must-correct', 'open']);
});

test.each([
  ['no rooms', '7.3', [], 'open'],
  ['exhaust alone', '7.3', [{ kind: 'exhaust', measured: 60 }], 'open'],
  ['a room of no kind', '7.3', [{ measured: 60 }, { kind: null, measured: 60 }], 'open'],
  ['a room in no space', '7.3', [{ measured: 60 }, { space: null, measured: 60 }], 'open'],
  ['supply alone', '8.3', [{ measured: 60 }], 'open'],
  ['two kinds of exhaust', '8.3', ['exhaust', 'range-hood'].map((kind) => ({ kind, measured: 30 })), 'must-correct'],
])('with %s, %s is not met', (_name, id, rows, state) => {
  const held = id === '7.3' ? rates(60) : { requiredExhaust: 60 };
  expect(ticked(withRooms(...rows), 'rater-field', id, held)).toBe(state);
});

test('a design flow that differs between the rooms and the report is pointed out', () => {
  const draft = fill(withRooms({ design: 60, measured: 62 }), 'rater-field', '7.3', rates(70));
  expect(us.text(assessed(draft, '7.3')[0].verdict.summary)).toMatch(/designed for 60.*report gives 70/);
});

test('the rooms of a removed space are asked for again', () => {
  const draft = draftOf(blockSample);
  draft.changes.push(removeThing(listOf(draft.project, commonSpaces.kind)[1]));
  expect(resultOf(draft, 'common-spaces').missing.map(({ label }) => us.text(label))).toEqual([
    'Rooms by space: no common space is chosen for Laundry',
  ]);
  expect(stateOf(draft, 'rater-field', '7.3')).toBe('open');
});

test('a room in no dwelling contradicts a building without common spaces', () => {
  const draft = block({ commonSpaces: false });
  expect(resultOf(draft, 'common-spaces').outcome).toBe('not-applicable');
  draft.changes.push(...listOf(draft.project, commonSpaces.kind).map(removeThing));
  draft.add(rooms, { name: 'Hall', kind: 'supply' });
  expect(resultOf(draft, 'common-spaces').outcome).toBe('incomplete');
});

test.each([blockSample, officeSample])('the rooms of $id agree with its design report', (sample) => {
  const lines = ['7.3', '8.3'].flatMap((id) => assessed(draftOf(sample), id));
  expect(lines.map(({ state, verdict }) => [state, verdict.summary])).toEqual(Array(4).fill(['verified', undefined]));
});
