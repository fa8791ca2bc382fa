import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { difference, exact, round, sum, toNumber } from '../../../../core/base/exact.ts';
import { Refusal } from '../../../../core/base/refusal.ts';
import { Steps } from '../../../../core/review/working.ts';
import { DEFAULT_FACTORS } from '../../../../core/schemes/kr-zeb-2025/data/factors.ts';
import { rate } from '../../../../core/schemes/kr-zeb-2025/rating/method.ts';
import { primaryOf, totalFromNet } from '../../../../core/schemes/kr-zeb-2025/rating/primary.ts';
import { describeGap, showRate } from '../../../../core/schemes/kr-zeb-2025/rating/steps.ts';
import { rankOf } from '../../../../core/schemes/kr-zeb-2025/rating/tables.ts';
import { si } from '../support.ts';

const BASE = { residential: false, bems: true, totalKwhM2: 300, onSiteKwhM2: 0, offSiteKwhM2: 0 };
const rated = (given) => rate({ ...BASE, ...given });
const plus = (...terms) => toNumber(sum(...terms));

test('E1: electricity and gas come to 154', () => {
  const row = { use: 'heating', areaM2: 1, deliveredKwh: { electricity: 52.4, fuel: 9 } };
  expect(toNumber(primaryOf(row, DEFAULT_FACTORS.factors))).toBe(154);
});

test.each([
  [89.3, 52.1, 36.85, '5', '4', '4'],
  [130.9, 10.4, 7.36, null, null, null],
])('E27: a net %d with %d produced is %d per cent', (net, onSiteKwhM2, percent, byRate, byEnergy, grade) => {
  const rating = rated({ totalKwhM2: totalFromNet(net, onSiteKwhM2, 0), onSiteKwhM2 });
  expect(rating.selfSufficiencyPercent).toBeCloseTo(percent, 2);
  expect(rating).toMatchObject({ netKwhM2: net, bySelfSufficiency: byRate, byPrimaryEnergy: byEnergy, grade });
});

/** Residential or not, five figures for grading, and the grades of the abolished scheme that the course prints. */
const E14 = [
  [true, [102.6, 103.4, 89.8, 98.5, 87.6], '1+ 1+ 1++ 1+ 1++'],
  [true, [154.4, 155.2, 145.6, 150.3, 142.8], '2 2 1 2 1'],
  [true, [147.0, 148.6, 140.6, 144.0, 137.6], '1 1 1 1 1'],
  [true, [143.9, 145.7, 134.4, 139.5, 130.5], '1 1 1 1 1'],
  [true, [115.7, 113.9, 102.4, 106.2, 97.0], '1+ 1+ 1+ 1+ 1+'],
  [true, [149.5, 151.3, 135.0, 141.2, 128.4], '1 2 1 1 1'],
  [true, [122.4, 121.9, 113.7, 116.7, 110.1], '1 1 1+ 1+ 1+'],
  [false, [177.0, 181.2, 172.4, 175.3, 169.6], '1+ 1+ 1+ 1+ 1+'],
  [false, [210.8, 211.0, 188.2, 197.1, 179.0], '1 1 1+ 1+ 1+'],
  [false, [159.8, 161.1, 155.8, 156.1, 151.8], '1+ 1+ 1+ 1+ 1+'],
  [false, [109.0, 108.9, 102.2, 104.5, 99.2], '1++ 1++ 1++ 1++ 1++'],
  [false, [120.9, 122.4, 114.4, 116.5, 110.1], '1++ 1++ 1++ 1++ 1++'],
  [false, [172.3, 174.6, 168.0, 163.5, 158.2], '1+ 1+ 1+ 1+ 1+'],
  [false, [165.5, 167.6, 162.9, 162.5, 158.5], '1+ 1+ 1+ 1+ 1+'],
  [false, [186.1, 185.2, 179.8, 178.0, 173.6], '1+ 1+ 1+ 1+ 1+'],
  [false, [157.8, 159.0, 150.4, 152.4, 145.5], '1+ 1+ 1+ 1+ 1+'],
  [false, [141.6, 141.5, 132.1, 137.3, 129.8], '1+ 1+ 1++ 1++ 1++'],
  [false, [182.7, 184.8, 179.1, 179.7, 175.0], '1+ 1+ 1+ 1+ 1+'],
  [false, [137.0, 137.9, 125.0, 130.3, 120.2], '1++ 1++ 1++ 1++ 1++'],
  [false, [158.6, 158.9, 143.3, 150.7, 138.2], '1+ 1+ 1+ 1+ 1++'],
  [false, [143.1, 144.8, 137.6, 139.6, 133.9], '1+ 1+ 1++ 1++ 1++'],
  [false, [159.8, 161.2, 153.2, 150.4, 144.0], '1+ 1+ 1+ 1+ 1+'],
  [false, [167.6, 169.1, 157.7, 164.8, 155.1], '1+ 1+ 1+ 1+ 1+'],
  [false, [162.7, 164.4, 157.6, 158.9, 153.3], '1+ 1+ 1+ 1+ 1+'],
];

test('E14: the printed grades are the abolished scheme’s, and make no ZEB grade', () => {
  const cases = E14.flatMap(([residential, figures, grades]) =>
    figures.map((gradeKwhM2, at) => ({ residential, gradeKwhM2, printed: grades.split(' ')[at] })),
  );
  expect(cases).toHaveLength(120);
  for (const { residential, gradeKwhM2, printed } of cases) {
    const cutOffs = residential ? [90, 120, 150] : [140, 200, 260];
    expect(['1++', '1+', '1', '2'][cutOffs.filter((limit) => gradeKwhM2 >= limit).length]).toBe(printed);
  }
  const graded = cases.flatMap(({ residential, gradeKwhM2, printed }) => {
    const { grade } = rated({ residential, gradeKwhM2 });
    return grade === null ? [] : `${printed} is ${grade}`;
  });
  expect(new Set(graded)).toEqual(new Set(['1++ is 5']));
  expect(graded.length).toBeLessThan(cases.filter(({ printed }) => printed === '1++').length);
});

describe.each([
  ['plus', '1', 120, -10, -70],
  ['1', '2', 100, 10, -30],
  ['2', '3', 80, 30, 10],
  ['3', '4', 60, 50, 50],
  ['4', '5', 40, 70, 90],
  ['5', null, 20, 90, 130],
])('grade %s', (grade, below, percent, residentialLimit, otherLimit) => {
  test('takes a rate at its limit, and not one under it', () => {
    // In floats, several of these quotients fall short.
    for (const totalKwhM2 of [100, 100.1, 141.3, 233.7, 0.7]) {
      const onSiteKwhM2 = toNumber(exact(totalKwhM2).mul(percent, 100));
      expect(rated({ totalKwhM2, onSiteKwhM2, gradeKwhM2: 500 }).grade).toBe(grade);
      expect(rated({ totalKwhM2, onSiteKwhM2: plus(onSiteKwhM2, -1e-11), gradeKwhM2: 500 }).grade).toBe(below);
    }
  });

  test.each([
    [true, residentialLimit],
    [false, otherLimit],
  ])('takes energy under its limit, and not at it (residential: %s)', (residential, limit) => {
    expect(rated({ residential, gradeKwhM2: limit }).grade).toBe(below);
    expect(rated({ residential, gradeKwhM2: plus(limit, -1e-11) }).grade).toBe(grade);
    const byDifference = { residential, totalKwhM2: plus(limit, 100.1), onSiteKwhM2: 100.1 };
    expect(rated(byDifference).byPrimaryEnergy).toBe(below);
  });
});

test.each([
  [0, 0.7],
  [14.129, 0.7],
  [14.13, 0.8],
  [21.194, 0.8],
  [21.195, 0.9],
  [28.259, 0.9],
  [28.26, 1],
])('%d on site of 141.3 weights off-site production by %d', (onSiteKwhM2, weight) => {
  const rating = rated({ totalKwhM2: 141.3, onSiteKwhM2, offSiteKwhM2: 10 });
  expect(rating).toMatchObject({ offSiteWeight: weight, productionKwhM2: plus(onSiteKwhM2, 10 * weight) });
});

test('there is no grade without a BEMS, and no rate without a total', () => {
  expect(rated({ onSiteKwhM2: 400, bems: false })).toMatchObject({ byEnergy: 'plus', grade: null, next: null });
  for (const totalKwhM2 of [0, -5, 1e-300]) expect(() => rated({ totalKwhM2 })).toThrow(Refusal);
});

test('the energy for grading is typed, or corrected by zones, or uncorrected, and says which', () => {
  const given = { ...BASE, totalKwhM2: 150, onSiteKwhM2: 20 };
  const shares = [
    { kwhM2: 40, factor: 1.5 },
    { kwhM2: 10, factor: 0.3 },
    { kwhM2: 50, factor: 1 },
  ];
  expect(rate({ ...given, shares, gradeKwhM2: 77 })).toMatchObject({ gradeBasis: 'typed', gradeKwhM2: 77 });
  expect(rate({ ...given, shares })).toMatchObject({ gradeBasis: 'zones', gradeKwhM2: 143, netKwhM2: 130 });
  const steps = new Steps();
  expect(rate(given, steps)).toMatchObject({ gradeBasis: 'uncorrected', gradeKwhM2: 130 });
  expect(steps.notes.map(({ text }) => si.text(text))).toEqual([expect.stringContaining('taken as 1')]);
});

test('standard cooling counts on both routes', () => {
  const given = { residential: true, totalKwhM2: 100, onSiteKwhM2: 40, gradeKwhM2: 65 };
  expect(rated(given).grade).toBe('4');
  expect(rated({ ...given, standardCoolingKwhM2: 5 })).toMatchObject({ totalKwhM2: 105, gradeKwhM2: 70, grade: '5' });
});

test('a rate that misses a limit never prints as that limit', () => {
  expect(si.show(showRate(39.9996)).number).toBe('39.9996');
});

test('the gap counts on the weight rising', () => {
  const { next } = rated({ totalKwhM2: 200, onSiteKwhM2: 18, offSiteKwhM2: 70 });
  expect(next).toMatchObject({
    grade: '4',
    ratePoints: 6.5,
    moreOnSiteKwhM2: 6,
    lessTotalKwhM2: 20,
    lessGradeKwhM2: 43,
  });
  expect(si.text(describeGap(next).byPrimaryEnergy)).toMatch(/^ZEB 4 needs 43\.1\s/);
  expect(rated({}).next.lessTotalKwhM2).toBeNull();
});

describe('for any figures', () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);
  const figures = fc.record({
    residential: fc.boolean(),
    totalKwhM2: tenths(100, 4000),
    onSiteKwhM2: tenths(0, 1000),
    offSiteKwhM2: tenths(0, 1500),
  });
  const holds = (check) => fc.assert(fc.property(figures, check), { seed: 2025, numRuns: 300 });

  test('closing a gap reaches the next grade, and a little less does not', () => {
    holds((given) => {
      const { next } = rated(given);
      if (!next) return;
      const reaches = (change) => rankOf(rated({ ...given, ...change }).bySelfSufficiency) <= rankOf(next.grade);
      const more = (extra) => ({ onSiteKwhM2: plus(given.onSiteKwhM2, next.moreOnSiteKwhM2, extra) });
      expect([reaches(more(0)), reaches(more(-0.001))]).toEqual([true, false]);
      if (next.lessTotalKwhM2 === null) return;
      const less = (extra) => ({
        totalKwhM2: difference(given.totalKwhM2, round(next.lessTotalKwhM2, 'up', 6), extra),
      });
      expect([reaches(less(0)), reaches(less(-0.001))]).toEqual([true, false]);
    });
  });

  test('the total follows back from the net figure', () => {
    holds((given) => {
      const total = totalFromNet(rated(given).netKwhM2, given.onSiteKwhM2, given.offSiteKwhM2);
      expect(toNumber(total)).toBe(given.totalKwhM2);
    });
  });
});
