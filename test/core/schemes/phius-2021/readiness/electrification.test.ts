import { expect, test } from 'vitest';
import { judgeQuietly } from '../../../../../core/review/rule.ts';
import { appliances } from '../../../../../core/schemes/phius-2021/lists.ts';
import { ELECTRIFICATION_WORKSHEETS } from '../../../../../core/schemes/phius-2021/readiness/electrification.ts';
import { circuit, duty, room } from '../../../../../core/schemes/phius-2021/readiness/fields.ts';
import { missingKeys, REVIEW } from '../support.ts';
import { factsOf, judged, plain, reviewsWith, sampleOf } from './support.ts';

const review = reviewsWith();

function burning(...rows) {
  const draft = review({ tier: 'core', burnsFuel: true });
  for (const row of rows) draft.set(draft.add(appliances, {}, REVIEW), { ...duty, ...circuit, ...room }, row);
  return draft;
}

const ROOM = { drainDistance: 3, spaceSide: 3, spaceHeight: 7, roomVolume: 700 };
const WATER = { endUse: 'water', capacity: 300, volts: 240, amps: 30, circuitDistance: 3, ...ROOM };
const SPACE = { endUse: 'space', coolingCircuit: false, sized: true, circuitDistance: 3, outdoorPlace: true, ...ROOM };
const DRYER = { endUse: 'dryer', volts: 240, amps: 30, circuitDistance: 6 };
const COOKER = { ...DRYER, endUse: 'cooking', amps: 40 };
const OTHER = { endUse: 'other', sized: true, circuitDistance: 6 };
const KINDS = { WATER, SPACE, DRYER, COOKER, OTHER };

test('comment 5: the real project’s gas hot water triggers EL1', () => {
  const result = judged(sampleOf('apartments'), 'electrification');
  expect(result).toMatchObject({ code: 'EL1', binding: true, outcome: 'incomplete' });
  expect(plain(result.summary)).toBe(
    'Burning fuel for hot water under CORE calls for electrification readiness. Still missing: Voltage, Rating, Distance to circuit, Distance to drain, Shorter side, Clear height, and Room volume.',
  );
  expect(plain(result.missing[0].label)).toBe('Central gas water heaters, Voltage');
  expect(result.inputs.map(({ value }) => plain(value))).toContain('145,260.9 Btu/h');
});

test.each([
  ...Object.keys(KINDS).map((kind) => [kind, {}, 'pass']),
  ['WATER', { volts: 208 }, 'fail'],
  ['WATER', { volts: 480 }, 'needs-decision'],
  ['WATER', { amps: 29 }, 'fail'],
  ['WATER', { circuitDistance: 3.1 }, 'fail'],
  ['WATER', { drainDistance: 3.1 }, 'fail'],
  ['WATER', { spaceSide: 2.9 }, 'fail'],
  ['WATER', { spaceHeight: 6.9 }, 'fail'],
  ['WATER', { roomVolume: 699 }, 'incomplete'],
  ['WATER', { roomVolume: 699, grilleAndDuct: false }, 'fail'],
  ['WATER', { roomVolume: 699, grilleAndDuct: true }, 'pass'],
  ['WATER', { capacity: 300.1 }, 'incomplete'],
  ['WATER', { capacity: 300.1, sized: true, circuitDistance: 6, volts: 480, spaceSide: 1 }, 'pass'],
  ['SPACE', { outdoorPlace: false }, 'fail'],
  ['SPACE', { sized: false }, 'fail'],
  ['SPACE', { circuitDistance: 3.1 }, 'fail'],
  ['SPACE', { drainDistance: 3.1 }, 'fail'],
  ['SPACE', { coolingCircuit: true, sized: false }, 'pass'],
  ['DRYER', { amps: 29 }, 'fail'],
  ['DRYER', { circuitDistance: 6.1 }, 'fail'],
  ['COOKER', { amps: 39 }, 'fail'],
  ['COOKER', { circuitDistance: 6.1 }, 'fail'],
  ['OTHER', { sized: false }, 'fail'],
  ['OTHER', { circuitDistance: 6.1 }, 'fail'],
])('%s with %j: %s', (kind, change, expected) => {
  expect(judged(burning({ ...KINDS[kind], ...change }), 'electrification').outcome).toBe(expected);
});

test.each(Object.keys(WATER))('a water heater without %s is incomplete', (name) => {
  const result = judged(burning(DRYER, { ...WATER, [name]: null }), 'electrification');
  expect([result.outcome, missingKeys(result)]).toEqual(['incomplete', [`phius-readiness.${name}`]]);
});

test('it asks for the appliances, and is absent where nothing burns or under ZERO', () => {
  expect(missingKeys(judged(burning(), 'electrification'))).toEqual([appliances.kind]);
  expect(judged(review({ tier: 'core', burnsFuel: false }), 'electrification')).toBeUndefined();
  expect(judged(review({ tier: 'zero', burnsFuel: true }), 'electrification')).toBeUndefined();
});

test('each grid judges its own columns', () => {
  const facts = factsOf(burning({ ...WATER, spaceSide: 2 }, DRYER));
  const outcomes = ELECTRIFICATION_WORKSHEETS.map(({ parts: [grid] }) =>
    facts.list(appliances).map((thing) => 'list' in grid && judgeQuietly(facts.at(thing), grid.verdict).outcome),
  );
  expect(outcomes).toEqual([
    ['pass', 'pass'],
    ['fail', 'not-applicable'],
  ]);
});
