import { describe, expect, test } from 'vitest';
import { addAssembly, bridge, insulation, solid } from '../../../../../core/review/assemblies/build.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { roofs, walls } from '../../../../../core/schemes/phius-2021/envelope/moisture/fields.ts';
import { choices, components } from '../../../../../core/schemes/phius-2021/prescriptive/fields.ts';
import { climate } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { wordsOf } from '../../support.ts';
import { expectNear, gaps, reviewOf } from './support.ts';

const R_US = 5.678;
const CAVITY = insulation('Cellulose', 140, 0.04, { placement: 'cavity', ...bridge('Studs', 20, 0.13) });
const foam = (thicknessMm, more = {}) => insulation('Foam', thicknessMm, 0.03, { placement: 'outboard', ...more });

function judge(list, ruleId, layers, row, entries = {}) {
  const review = reviewOf().set(climate, { climateZone: '5A' });
  const made = addAssembly(review.draft, { name: 'W1', ...entries }, layers);
  review.rows(list, { name: 'Row', route: 'appendix-b', retarder: 'class-3', assembly: made.id, ...row });
  return { ...review.result(ruleId), review, made };
}

describe('a hybrid wall', () => {
  const wall = (layers, row = {}) => judge(walls, 'hybrid-walls', layers, { kind: 'hybrid', framing: 'other', ...row });

  test('takes the ratio from its layers, and the cavity between the studs', () => {
    const result = wall([solid('Drywall', 13, 0.25), CAVITY, foam(60)]);
    expect(result.outcome).toBe('pass');
    expectNear(result.comparison.value.value, 2 / 3.5, 1e-9);
    expect(wall([CAVITY, foam(20)]).outcome).toBe('incomplete');
  });

  test('shows typed values beside ours, and asks where they disagree', () => {
    const agreeing = wall([CAVITY, foam(60)], { exteriorR: 11 });
    expect(agreeing.outcome).toBe('pass');
    expect(wordsOf(agreeing)).toMatch(/Exterior R, from the layers\n11\.36.*\n.*Exterior R, as submitted\n11\.00/);
    expect(wall([CAVITY, foam(60)], { exteriorR: 2 }).outcome).toBe('needs-decision');
    expect(wall([CAVITY, foam(20)], { exteriorR: 11, cavityR: 20 }).outcome).toBe('needs-decision');
  });

  test.each([
    [[CAVITY, foam(60, { placement: null })], ['placement']],
    [[CAVITY, foam(60, { conductivity: null })], ['conductivity']],
    [[foam(60)], ['assembly-layer']],
  ])('does not pass on half-typed layers, case %#', (layers, expected) => {
    const result = wall(layers, { exteriorR: 11, cavityR: 20 });
    expect([result.outcome, gaps(result)]).toEqual(['incomplete', expected]);
  });

  test('lacks an assembly that has been removed, and goes by typed values where it has no layers', () => {
    const { review, made } = wall([CAVITY, foam(60)]);
    review.draft.changes.push(removeThing(made));
    expect(gaps(review.result('hybrid-walls'))).toEqual(['assembly']);
    expect(wall([], { exteriorR: 11, cavityR: 20 }).outcome).toBe('pass');
  });
});

test.each([
  [true, 'pass', 400 / 7.5],
  [false, 'incomplete', 0],
])('a hybrid roof counts only outer insulation that is impermeable to air: %s', (airImpermeable, outcome, percent) => {
  const layers = [{ ...CAVITY, airImpermeable: false }, foam(120, { airImpermeable })];
  const result = judge(roofs, 'hybrid-roofs', layers, { kind: 'hybrid' }, { kind: 'roof' });
  expect(result.outcome).toBe(outcome);
  expectNear(result.comparison.value.value, percent, 1e-9);
});

describe('the prescriptive path', () => {
  function cottage(enclosureRoute, row) {
    const review = reviewOf('phius-cottage').set(choices, { enclosureRoute });
    const { id } = addAssembly(review.draft, {}, [foam(300)]);
    const [first] = review.facts().list(components);
    review.draft.set(first, components.fields, { assembly: id, resistance: null, ...row });
    return review;
  }

  test.each([
    [{ leastResistance: 10 * R_US - 0.01 }, 'pass'],
    [{ leastResistance: 10 * R_US + 0.01 }, 'fail'],
    [{ leastResistance: 60, resistance: 61 }, 'needs-decision'],
  ])('a component of %o', (row, outcome) =>
    expect(cottage('each', row).outcome('prescriptive-opaque-r')).toBe(outcome),
  );

  test('the sum of UA, too, is left to the reviewer where a typed value would turn it', () => {
    expect(cottage('total', {}).outcome('prescriptive-total-ua')).toBe('pass');
    expect(cottage('total', { resistance: 1 }).outcome('prescriptive-total-ua')).toBe('needs-decision');
  });
});
