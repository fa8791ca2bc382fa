import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toNumber } from '../../../../../core/base/exact.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { addUse, PUBLISHED_HOUSE } from '../../../../../core/schemes/japan/energy/build.ts';
import { judgePrinted } from '../../../../../core/schemes/japan/energy/differences.ts';
import { judgeHalf } from '../../../../../core/schemes/japan/energy/judge.ts';
import { balanceOf, designGj, indicesOf, limitGj } from '../../../../../core/schemes/japan/energy/method.ts';
import { indicesIn, needEnergy } from '../../../../../core/schemes/japan/energy/read.ts';
import { block, energyOf, house, judged, start, totals, traceOf } from './support.ts';

function indices(draft) {
  const { y, z0, z1, z2, bei0, bei1 } = indicesIn(needEnergy(traceOf(draft), 'whole'));
  const all = { y, z0, z1, z2, bei0: bei0.value, bei1: bei1.value };
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [name, toNumber(value)]));
}

describe('P1, a published printout', () => {
  const rows = Object.fromEntries(Object.entries(PUBLISHED_HOUSE).filter(([name]) => !name.startsWith('printed')));

  test.each([
    ['its rows alone', rows],
    ['with its totals', PUBLISHED_HOUSE],
  ])('%s', (_name, printout) => {
    const draft = house(printout);
    expect(energyOf(draft, 'compliance').brief).toEqual(['pass', 49.5, 79.9]);
    expect(energyOf(draft, 'induction').brief).toEqual(['pass', 65.1, 68.1]);
    expect(energyOf(draft, 'low-carbon').brief).toEqual(['pass', 65.1, 68.1]);
    expect(judged(draft, judgeHalf).brief).toEqual(['pass', 22.5, 50.5]);
    expect(indices(draft)).toEqual({ y: 58.8, z0: 44, z1: 28.4, z2: 1.4, bei0: 0.75, bei1: 0.49 });
  });

  test('its totals differ from its rows by rounding alone', () => {
    expect(judged(house(PUBLISHED_HOUSE), judgePrinted)).toMatchObject({
      outcome: 'pass',
      said: expect.stringContaining('rounding'),
    });
  });

  test('the limits of existing buildings', () => {
    const balance = balanceOf({ standardMj: 58740, designMj: 43972, otherMj: 21087 });
    expect([1.1, 0.9].map((factor) => toNumber(limitGj(balance, factor).value))).toEqual([85.8, 74]);
  });
});

test('P2, the standard house', () => {
  const draft = house(totals([13383, 5634, 4542, 10763, 25091], [13935, 6036, 5939, 5212, 27637], 21241));
  expect(energyOf(draft, 'compliance').brief).toEqual(['pass', 80, 80.7]);
  expect(energyOf(draft, 'induction').brief).toEqual(['fail', 80, 68.8]);
  expect(indices(draft)).toMatchObject({ y: 59.5, z1: 58.8, bei1: 0.99 });
});

describe('P3, aggregation', () => {
  test('a block passes although two flats fail alone', () => {
    const draft = block();
    expect(energyOf(draft, 'compliance').brief).toEqual(['pass', 318, 377.2]);
    expect(energyOf(draft, 'induction').brief).toEqual(['pass', 318, 321.6]);
    const flats = traceOf(draft).facts.list(dwellings);
    const outcomes = flats.map((flat) => energyOf(draft, 'induction', 'dwelling', flat).outcome);
    expect(outcomes).toEqual(['pass', 'pass', 'pass', 'pass', 'fail', 'fail']);
    expect(indices(draft)).toMatchObject({ y: 278.6, z0: 219.6, bei0: 0.79 });
  });

  test('with an office that fails alone, the sum passes', () => {
    const draft = block('mixed');
    addUse(draft, { category: 'office', floorArea: 250 }, totals(100000, 62000, 20000));
    expect(energyOf(draft, 'induction', 'non-residential').brief).toEqual(['fail', 82, 80]);
    expect(energyOf(draft, 'induction').brief).toEqual(['pass', 400, 401.6]);
    expect(indices(draft).bei0).toBe(0.75);
  });

  test('two uses, each with its own factor', () => {
    const draft = start('non-residential');
    addUse(draft, { category: 'office', floorArea: 2500 }, totals(2000000, 1590000, 500000));
    addUse(draft, { category: 'restaurant', floorArea: 500 }, totals(400000, 345000, 60000));
    expect(energyOf(draft, 'compliance').brief).toEqual(['pass', 2495, 2500]);
    expect(energyOf(draft, 'induction').brief).toEqual(['fail', 2495, 2040]);
    expect(indices(draft).bei1).toBe(0.81);
  });
});

test('55.0 of 100.0 is a BEI of 0.55, which floats would round up', () => {
  expect(toNumber(indicesOf(balanceOf({ standardMj: 100000, designMj: 55000, otherMj: 0 })).bei0.value)).toBe(0.55);
});

test('design values and limits agree with whole-number arithmetic', () => {
  const mj = fc.integer({ min: 1, max: 5_000_000 });
  const property = fc.property(mj, mj, mj, mj, fc.integer({ min: 50, max: 110 }), (s, d, m, pv, percent) => {
    const balance = balanceOf({ standardMj: s, designMj: d, otherMj: m, pvOwnUseMj: pv });
    expect(toNumber(designGj(balance, 'own-use').value)).toBe(Math.ceil((d - pv + m) / 100) / 10 + 0);
    expect(toNumber(limitGj(balance, percent / 100).value)).toBe(Math.ceil((percent * s + 100 * m) / 10000) / 10);
  });
  fc.assert(property, { seed: 2016, numRuns: 200 });
});
