import { describe, expect, test } from 'vitest';
import { phpp } from '../../../../core/schemes/phi-building/fields.ts';
import { si } from '../support.ts';
import { decide, evaluated, house, outcomeOf, resultOf, retrofit, REVIEW, textOf } from './support.ts';

const byDemand = (zone) => ({ standard: 'enerphit-classic', method: 'demand', zone });

test('both samples are certifiable, on limits that are marked', () => {
  for (const draft of [house(), retrofit()]) {
    expect(evaluated(draft).blockers).toEqual([]);
    expect(textOf(draft, 'n50')).toContain('to be confirmed against PHI’s criteria');
  }
  expect(si.text(evaluated(retrofit()).award)).toBe('EnerPHit Classic, component method');
});

test('the design stage ends in a letter, and does not wait for the test', () => {
  const evaluation = evaluated(house({ stage: 'design' }));
  expect(evaluation.issues).toBe('letter');
  expect(evaluation.results.find(({ id }) => id === 'n50').binding).toBe(false);
  expect(evaluated(house()).issues).toBe('certificate');
});

test.each([
  ['heating', 'heatingDemand', 15, { standard: 'classic' }],
  ['heating', 'heatingDemand', 15, { standard: 'premium' }],
  ['heating', 'heatingLoad', 10, { heatingDemand: 19 }],
  ['heating', 'heatingDemand', 30, { standard: 'low-energy', heatingLoad: 5 }],
  ['heating', 'heatingDemand', 35, byDemand('arctic')],
  ['heating', 'heatingDemand', 30, byDemand('cold')],
  ['heating', 'heatingDemand', 25, { ...byDemand('cool-temperate'), heatingLoad: 5 }],
  ['heating', 'heatingDemand', 20, byDemand('warm-temperate')],
  ['heating', 'heatingDemand', 15, byDemand('warm')],
  ['heating', 'heatingDemand', 12, { ...byDemand('hot'), ownHeatingEnerphit: 12 }],
  ['heating', 'heatingDemand', 15, { ownHeatingEnerphit: 25, ownHeatingLowEnergy: 40 }],
  ['per', 'per', 60, { standard: 'classic', generation: 0 }],
  ['per', 'per', 45, { standard: 'plus', generation: 60 }],
  ['per', 'per', 30, { standard: 'premium', generation: 120 }],
  ['per', 'per', 75, { standard: 'low-energy', generation: 0 }],
  ['per', 'per', 68, { standard: 'classic', generation: 0, ownPerClassic: 68 }],
  ['per', 'per', 71, { ...byDemand('cold'), generation: 0, perEnerphitClassic: 71 }],
  ['overheating', 'overheating', 10, {}],
  ['humidity', 'humidity', 20, {}],
  ['humidity', 'humidity', 10, { activeCooling: true }],
  ['cooling', 'coolingDemand', 17, { activeCooling: true, coolingLimit: 17 }],
  ['model-n50', 'modelN50', 0.6, {}],
  ['model-n50', 'modelN50', 1, { standard: 'low-energy' }],
  ['model-n50', 'modelN50', 1, byDemand('cold')],
])('%s: %s may be %d and no more, with %j', (id, name, limit, entries) => {
  expect(outcomeOf(house({ ...entries, [name]: limit }), id)).toBe('pass');
  expect(outcomeOf(house({ ...entries, [name]: limit + 0.001 }), id)).toBe('fail');
  expect(outcomeOf(house({ ...entries, [name]: null }), id)).toBe('incomplete');
});

test.each([
  ['plus', 60],
  ['premium', 120],
  ['enerphit-plus', 60],
  ['enerphit-premium', 120],
])('%s generates at least %d', (standard, least) => {
  expect(outcomeOf(house({ standard, generation: least }), 'generation')).toBe('pass');
  expect(outcomeOf(house({ standard, generation: least - 0.001 }), 'generation')).toBe('fail');
});

test('a limit that no source gives has to be typed', () => {
  expect(textOf(house(byDemand('hot')), 'heating')).toContain('Heating demand limit, EnerPHit');
  expect(outcomeOf(house(byDemand('hot')), 'heating')).toBe('incomplete');
  expect(outcomeOf(house(byDemand('cold')), 'per')).toBe('incomplete');
  expect(outcomeOf(house({ activeCooling: true, coolingDemand: 1 }), 'cooling')).toBe('incomplete');
});

test('only the component method can do without a cooling limit', () => {
  const entries = { activeCooling: true, hasCoolingLimit: false };
  expect(outcomeOf(retrofit(entries), 'cooling')).toBe('not-applicable');
  expect(outcomeOf(house(entries), 'cooling')).toBe('incomplete');
});

test('a project’s own limit is shown against the table’s', () => {
  expect(textOf(house({ ownPerPlus: 52 }), 'per')).toMatch(/own limit, 52.* table’s 45/);
});

describe('the PER offset', () => {
  test.each([
    [60, 60.1, 'needs-decision'],
    [60.001, 500, 'fail'],
    [46, 60, 'fail'],
    [46, null, 'incomplete'],
  ])('a Plus house with a demand of %d and generation of %s: %s', (per, generation, outcome) => {
    expect(outcomeOf(house({ per, generation }), 'per')).toBe(outcome);
  });

  test('a decision holds until a figure changes', () => {
    const draft = house({ per: 50 });
    decide(draft, 'per');
    expect(evaluated(draft).certifiable).toBe(true);
    expect(si.text(resultOf(draft, 'best-class').rating)).toBe('Passive House Plus');
    draft.set(REVIEW, phpp, { generation: 70 });
    expect(outcomeOf(draft, 'per')).toBe('needs-decision');
  });
});

test.each([
  [{ per: 30, generation: 120 }, 'Passive House Premium', 'pass'],
  [{ per: 30, generation: 119 }, 'Passive House Plus', 'pass'],
  [{ generation: 59 }, 'Passive House Classic', 'fail'],
  [{ per: 50 }, 'Passive House Classic', 'incomplete'],
  [{ heatingDemand: 16 }, 'Low Energy Building', 'fail'],
  [{ overheating: 11 }, 'None', 'fail'],
  [{ humidity: null }, undefined, 'incomplete'],
])('the best class with %j is %s', (entries, name, outcome) => {
  const result = resultOf(house(entries), 'best-class');
  expect([result.rating && si.text(result.rating), result.outcome]).toEqual([name, outcome]);
});

test('an EnerPHit class is reached only on its own limit from PHPP', () => {
  const best = (entries) => si.text(resultOf(retrofit({ generation: 70, ...entries }), 'best-class').rating);
  expect(best({})).toBe('EnerPHit Classic');
  expect(best({ perEnerphitPlus: 66 })).toBe('EnerPHit Plus');
});
