import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toNumber } from '../../../../../core/base/exact.ts';
import { utilityCost } from '../../../../../core/schemes/japan/bels/method/cost.ts';
import {
  highestMet,
  homeMarks,
  nextMark,
  spell,
  zebMarks,
} from '../../../../../core/schemes/japan/bels/method/marks.ts';
import { levelOf, rateOf, starsOf, totalOf } from '../../../../../core/schemes/japan/bels/method/stars.ts';

const ratesOf = (withoutRenewables, withOwnUse = withoutRenewables, withSales = withOwnUse) => ({
  withoutRenewables,
  withOwnUse,
  withSales,
});

describe('stars', () => {
  test.each([
    [-1, 0],
    [0, 1],
    [9, 1],
    [10, 2],
    [19, 2],
    [20, 3],
    [29, 3],
    [30, 4],
    [39, 4],
    [40, 5],
    [49, 5],
    [50, 6],
    [130, 6],
  ])('%i %% is level %i', (rate, level) => expect(levelOf(rate)).toBe(level));

  test('every BEI gives a whole rate', () => {
    for (let hundredths = -200; hundredths <= 300; hundredths += 1)
      expect(rateOf(hundredths / 100)).toBe(100 - hundredths);
  });

  test('a home passes four stars only by its own solar power, and sales earn none', () => {
    expect(starsOf(ratesOf(55, 55, 120), { isHome: true, usesOwnSolarPower: false })).toEqual({
      plain: 4,
      highlighted: 0,
    });
    expect(starsOf(ratesOf(55, 56), { isHome: true, usesOwnSolarPower: true })).toEqual({ plain: 4, highlighted: 2 });
    expect(starsOf(ratesOf(55), { isHome: false, usesOwnSolarPower: false })).toEqual({ plain: 6, highlighted: 0 });
    expect(starsOf(ratesOf(-5, 12), { isHome: true, usesOwnSolarPower: true })).toEqual({ plain: 0, highlighted: 2 });
  });

  test('saving more never costs a star', () => {
    const [rate, more] = [fc.integer({ min: -50, max: 120 }), fc.nat(60)];
    const property = fc.property(rate, more, more, fc.boolean(), (x, solar, better, isHome) => {
      const total = (from) => totalOf(starsOf(ratesOf(from, from + solar), { isHome, usesOwnSolarPower: solar > 0 }));
      return total(x) <= total(x + better) && total(x + better) <= 6;
    });
    expect(fc.check(property, { seed: 7 }).failed).toBe(false);
  });
});

describe('marks of homes', () => {
  const home = {
    meetsEnvelope: true,
    hasRenewables: true,
    sellsAllPower: false,
    isCalculated: true,
    leavesOutCommonParts: false,
    isOnEligibleSite: false,
  };
  const markOf = (kind, rates, more = {}) => highestMet(homeMarks({ ...home, kind, rates, ...more }))?.name;

  test.each([
    [20, 100, 'ZEH', 'ZEH', 'ZEH-M'],
    [20, 99, 'Nearly ZEH', 'Nearly ZEH', 'Nearly ZEH-M'],
    [20, 75, 'Nearly ZEH', 'Nearly ZEH', 'Nearly ZEH-M'],
    [20, 74, undefined, 'ZEH Ready', 'ZEH-M Ready'],
    [20, 50, undefined, 'ZEH Ready', 'ZEH-M Ready'],
    [20, 49, undefined, 'ZEH Oriented', 'ZEH-M Oriented'],
    [19, 100, undefined, undefined, undefined],
  ])('X0 %i, X2 %i', (x0, x2, ...marks) => {
    expect(['house', 'dwelling', 'block'].map((kind) => markOf(kind, ratesOf(x0, x0, x2)))).toEqual(marks);
  });

  test.each([
    ['dwelling', { meetsEnvelope: false }, undefined],
    ['dwelling', { hasRenewables: false }, 'ZEH Oriented'],
    ['dwelling', { sellsAllPower: true }, 'ZEH Oriented'],
    ['dwelling', { isCalculated: false }, 'ZEH Oriented'],
    ['block', { leavesOutCommonParts: true }, undefined],
    ['house', { hasRenewables: false }, undefined],
    ['house', { hasRenewables: false, isOnEligibleSite: true }, 'ZEH Oriented'],
  ])('a %s with %o', (kind, more, mark) => expect(markOf(kind, ratesOf(30, 60, 100), more)).toBe(mark));

  test('the next mark is the one above, and the highest is in brackets', () => {
    const next = (x0, x2) => nextMark(homeMarks({ ...home, kind: 'house', rates: ratesOf(x0, x0, x2) }));
    expect([spell(next(10, 10)), spell(next(20, 80)), next(20, 100)]).toEqual(['ZEH Oriented', '『ZEH』', undefined]);
  });
});

describe('marks of non-residential buildings', () => {
  const plain = { meetsEachUse: true, sellsAllPower: false, isLarge: false, hasTechnologies: false };
  const declared = { isLarge: true, hasTechnologies: true };

  test.each([
    [50, 100, {}, 'ZEB'],
    [50, 99, {}, 'Nearly ZEB'],
    [50, 75, {}, 'Nearly ZEB'],
    [50, 74, {}, 'ZEB Ready'],
    [50, 100, { sellsAllPower: true }, 'ZEB Ready'],
    [49, 100, {}, undefined],
    [49, 49, declared, 'ZEB Oriented'],
    [49, 49, { ...declared, isLarge: false }, undefined],
    [49, 49, { ...declared, hasTechnologies: false }, undefined],
    [39, 39, { ...declared, meetsEachUse: false }, undefined],
    [50, 50, { wholePart: { ratePercent: 20, isLarge: true } }, 'ZEB Ready'],
    [50, 50, { wholePart: { ratePercent: 19, isLarge: true } }, undefined],
    [50, 50, { wholePart: { ratePercent: 20, isLarge: false } }, undefined],
  ])('X0 %i, X2 %i, %o', (x0, x2, more, mark) => {
    expect(highestMet(zebMarks({ ...plain, rates: ratesOf(x0, x0, x2), ...more }))?.name).toBe(mark);
  });
});

test('the utility cost of example P1, and a total that is already round', () => {
  const electricity = (amount) => ({ amount, yenPerUnit: 27, amountPerUnit: 1 });
  const p1 = utilityCost([electricity(2933), { amount: 20702, yenPerUnit: 156, amountPerUnit: 45 }], 1000);
  expect([Math.round(toNumber(p1.unroundedYen)), toNumber(p1.yen)]).toEqual([150_958, 151_000]);
  expect([1000, 1000.1].map((kwh) => toNumber(utilityCost([electricity(kwh)], 1000).yen))).toEqual([27_000, 28_000]);
});
