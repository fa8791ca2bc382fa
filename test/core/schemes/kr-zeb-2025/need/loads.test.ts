import { describe, expect, test } from 'vitest';
import { loadsChapter } from '../../../../../core/schemes/kr-zeb-2025/need/loads.ts';
import { allYear, OFFICE_DAYS, printed, refusedAt, run } from './support.ts';

const loads = (input) => run(loadsChapter, input);
const rounded = (values, digits) => values.map((value) => printed(value, digits));

describe('running hours', () => {
  test('E15', () => {
    const useDaysKwh = [765.76, 525.11, 313.75, 115.37, 2.73, 0, 0, 0, 0, 48.42, 327.33, 621];
    const nonUseDaysKwh = [310.34, 246.57, 141.86, 40.98, 1.06, 0, 0, 0, 0, 24.14, 131.28, 296];
    const { heating } = loads({
      heating: { peak: 3071.42, need: { useDays: OFFICE_DAYS, useDaysKwh, nonUseDaysKwh } },
    });
    expect(printed(heating.useDays.loadRatio[0], 2)).toBe(0.47);
    expect([heating.useDays.hours[0], heating.nonUseDays.hours[0]]).toEqual([528, 216]);
    // The sheet's May and October rest on a need that it does not print.
    const reproducible = heating.hours.filter((_, month) => month !== 4 && month !== 9);
    expect(reproducible).toEqual([744, 672, 744, 720, 0, 0, 0, 0, 720, 744]);
  });

  test('E16', () => {
    const useDaysKwh = [0, 0, 0, 0, 121.72, 251.51, 416.05, 509.11, 177.9, 0, 0, 0];
    const nonUseDaysKwh = [0, 0, 0, 0, 0, 63.44, 103.17, 153.75, 44.21, 0, 0, 0];
    const need = { useDays: OFFICE_DAYS, useDaysKwh, nonUseDaysKwh, hoursPerDay: 11 };
    const { useDays, nonUseDays, hours } = loads({ cooling: { peak: 2490.17, need } }).cooling;
    expect(rounded(useDays.loadRatio, 2).slice(4, 9)).toEqual([0.2, 0.46, 0.69, 0.89, 0.36]);
    expect(rounded(nonUseDays.loadRatio, 2).slice(4, 9)).toEqual([0, 0.23, 0.42, 0.56, 0.13]);
    expect(hours.toSpliced(8, 1)).toEqual([0, 0, 0, 0, 242, 330, 341, 341, 0, 0, 0]);
    // The sheet prints 118.35, from a need with more digits than the 44.21 that it shows.
    expect([useDays.hours[8], printed(nonUseDays.hours[8], 2)]).toEqual([198, 118.36]);
  });

  test.each([
    ['heating', 0.049, 235.2],
    ['heating', 0.051, 240],
    ['cooling', 0.147, 235.2],
    ['cooling', 0.151, 240],
  ])('%s at a load ratio of %d runs %d of 240 hours', (mode, ratio, expected) => {
    const need = { useDays: allYear(10), useDaysKwh: allYear(240 * ratio), nonUseDaysKwh: allYear(0) };
    const result = loads({ [mode]: { peak: 1000, need: mode === 'cooling' ? { ...need, hoursPerDay: 24 } : need } });
    expect(result[mode].hours[0]).toBeCloseTo(expected, 9);
  });

  test('refuses a need without days, and an input without a service', () => {
    const need = { useDays: allYear(28), useDaysKwh: allYear(1), nonUseDaysKwh: allYear(1) };
    expect(refusedAt(() => loads({ heating: { peak: 1, need } }))).toBe('heating.need.nonUseDaysKwh.1');
    expect(refusedAt(() => loads({}))).toBe('heating');
  });
});

describe('peak heating load', () => {
  const peakOf = (more) =>
    loads({ heating: { peak: { links: [], outdoorAirWK: 0, outdoorC: -10, ...more } } }).heating.peakW;

  test.each([
    [{ to: 'outdoors' }, 300],
    [{ to: 'ground', fx: 0.4 }, 300],
    [{ to: 'unconditioned', fx: 0.8, liftK: allYear(5) }, 120],
    [{ to: 'neighbour', heatingC: 16.1, coolingC: 26 }, 0],
    [{ to: 'neighbour', heatingC: 16, coolingC: 26 }, 20],
    [{ to: 'neighbour', heatingC: 30, coolingC: 30 }, 0],
  ])('10 W/K of %j take %d W', (link, expected) => {
    expect(peakOf({ links: [{ ...link, hWK: 10 }] })).toBeCloseTo(expected, 9);
  });

  test('air counts by half, and supply air in full', () => {
    const transfer = (heating) => ({ transferWK: 10, neighbourC: { heating, cooling: 26 } });
    expect([peakOf({ outdoorAirWK: 10 }), peakOf(transfer(16)), peakOf(transfer(16.1))]).toEqual([150, 20, 0]);
    expect(peakOf({ supply: { leastM3h: 100, temperatureC: 10 } })).toBeCloseTo(340, 9);
  });
});

describe('peak cooling load', () => {
  const design = {
    links: [{ to: 'outdoors', hWK: 70 }],
    outdoorAirWK: 30,
    capacityWhK: 12_000,
    hottest: { outdoorC: 32, solarW: 1000 },
    sunniest: { outdoorC: 23, solarW: 1500 },
    internalW: 300,
    setPointC: 26,
    hoursPerDay: 12,
  };
  const coolingOf = (more, rest = {}) => loads({ cooling: { peak: { ...design, ...more }, ...rest } }).cooling;
  const factor = 0.8 * (1 + 0.3 / Math.E);

  test.each([
    [{}, 2000 * factor],
    [{ sunniest: { outdoorC: 23, solarW: 2400 } }, 2500 * factor],
    [{ swingK: 3 }, 2000 * factor - 200],
    [{ hoursPerDay: 8 }, 2000 * factor + 150],
    [{ highestRoomC: 28 }, 1900 * factor],
    [{ setPointC: 60, highestRoomC: 60 }, 0],
  ])('with %j', (more, expected) => {
    expect(coolingOf(more).peakW).toBeCloseTo(expected, 9);
  });

  test('cooled supply air is taken off, and a need without a load left runs full time', () => {
    const cooledAir = (flowM3h) => ({ flowM3h, temperatureC: 15, roomC: 25 });
    expect(coolingOf({}, { cooledAir: cooledAir(100) }).residualW).toBeCloseTo(2000 * factor - 340, 9);
    const need = { useDays: allYear(10), useDaysKwh: allYear(1), nonUseDaysKwh: allYear(0), hoursPerDay: 12 };
    expect(coolingOf({}, { cooledAir: cooledAir(1000), need })).toMatchObject({ residualW: 0, hours: allYear(120) });
  });
});
