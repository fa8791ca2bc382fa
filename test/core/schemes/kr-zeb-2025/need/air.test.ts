import { describe, expect, test } from 'vitest';
import { airingChapter } from '../../../../../core/schemes/kr-zeb-2025/need/airing.ts';
import { ventilationChapter } from '../../../../../core/schemes/kr-zeb-2025/need/ventilation.ts';
import { allYear, printed, refusedAt, run } from './support.ts';

const n50 = (n50PerH) => ({ basis: 'n50', n50PerH });
const room = { volumeM3: 100, airtightness: n50(1.5) };
const ventilate = (more) => run(ventilationChapter, { ...room, ...more });
const air = (more) => run(airingChapter, { ...room, useHoursPerDay: 12, hasOutsideOpenings: true, ...more });
const twoWay = (supplyM3h, extractM3h, more = {}) => ({
  kind: 'supply-extract',
  supplyM3h,
  extractM3h,
  hoursPerDay: 12,
  ...more,
});

describe('A.4', () => {
  test.each([
    [{ kind: 'supply', supplyM3h: 50, hoursPerDay: 24 }, 0.5],
    [{ kind: 'supply-extract', supplyM3h: 50, hoursPerDay: 13 }, 0.27],
    [{ kind: 'extract', extractM3h: 50, hoursPerDay: 24 }, 0],
  ])('E7: %j gives n_mech %d', (fans, expected) => {
    expect(printed(ventilate({ fans }).mechanicalPerH, 2)).toBe(expected);
  });

  test.each([
    ['dwelling-plain', 6, 9],
    ['dwelling-walls', 3, 4],
    ['dwelling-full', 1.5, 2],
    ['entrance-glass', 10, 15],
    ['entrance-either', 6, 9],
    ['entrance-both', 3, 4],
    ['interior', 0, 0],
    ['perimeter-plain', 4, 6],
    ['perimeter-walls', 3, 4],
    ['perimeter-full', 1.5, 2],
  ])('%s is n50 %d up to 1500 m³, and q50 %d above', (sealing, small, large) => {
    const inBuilding = (buildingVolumeM3) =>
      ventilate({ envelopeAreaM2: 50, airtightness: { basis: 'table', sealing, buildingVolumeM3 } }).n50PerH;
    expect([inBuilding(1500), inBuilding(1500.1)]).toEqual([small, large / 2]);
  });

  test.each([
    ['several', 'none', 0.1, 15],
    ['several', 'moderate', 0.07, 15],
    ['several', 'heavy', 0.04, 15],
    ['one', 'none', 0.03, 20],
    ['one', 'moderate', 0.02, 20],
    ['one', 'heavy', 0.01, 20],
  ])('with %s façades and shelter %s, e is %d and f %d', (exposure, shelter, e, f) => {
    const result = ventilate({ exposure, shelter, fans: twoWay(50, 65) });
    const imbalance = 1 / (1 + (f / e) * 0.01);
    expect(result.imbalanceFactor).toBeCloseTo(imbalance, 12);
    expect(result.infiltrationPerH).toBeCloseTo((1.5 * e * (1 + imbalance)) / 2, 12);
  });

  test.each([
    [1.5, 3],
    [0.11, 1.61],
    [0.09, 1.44],
    [0, 0],
  ])('inlets make an n50 of %d act as %d, by a factor of at most 16', (given, acting) => {
    expect(ventilate({ airtightness: n50(given), hasInlets: true }).infiltrationPerH).toBeCloseTo(0.07 * acting, 12);
  });

  test.each([
    [undefined, 0.8],
    [{ casingMm: 40 }, 0.78],
    [{ casingMm: 30 }, 0.77],
    [{ casingMm: 20, leakageFactor: 1 }, 0.78],
    [{ casingMm: 10, leakageFactor: 1.1 }, 0.67],
  ])('a unit of %j recovers %d', (unit, net) => {
    const { supplyC } = ventilate({
      fans: twoWay(50, 50, { recovery: { heatingPercent: 80, coolingPercent: 0, unit } }),
      temperatures: { outdoorC: allYear(0), heatingSetPointC: 20, coolingSetPointC: 26 },
    });
    expect(supplyC.heating[0]).toBeCloseTo(20 * net, 12);
    expect(supplyC.cooling[0]).toBe(0);
  });

  test('flows and hours that are left out are the profile’s', () => {
    const { flows } = ventilate({ fans: { kind: 'extract' }, outdoorAirM3h: 80, operatingHoursPerDay: 11 });
    expect(flows).toEqual({ supplyM3h: 0, extractM3h: 80, hoursPerDay: 11 });
  });

  test.each([
    [{ airtightness: { basis: 'q50', q50M3hM2: 2 } }, 'envelopeAreaM2'],
    [{ fans: { kind: 'supply', hoursPerDay: 9 } }, 'fans.supplyM3h'],
    [{ fans: { kind: 'supply', supplyM3h: 9 } }, 'fans.hoursPerDay'],
    [{ fans: twoWay(5, 5, { kind: 'extract' }) }, 'fans.supplyM3h'],
    [{ fans: twoWay(5, 0, { kind: 'supply', recovery: { heatingPercent: 1, coolingPercent: 1 } }) }, 'fans.recovery'],
    [{ transfer: { inM3h: 5, outM3h: 0 } }, 'operatingHoursPerDay'],
  ])('refuses %j at %s', (more, path) => {
    expect(refusedAt(() => ventilate(more))).toBe(path);
  });
});

describe('A.5', () => {
  test('E8', () => {
    const result = air({
      volumeM3: 499.1,
      outdoorAirM3h: (499.1 * 6) / 2.8,
      useHoursPerDay: 11,
      fans: twoWay(1800, 1800, { hoursPerDay: 11 }),
    });
    const { mechanicalPerH, infiltrationWK, mechanicalWK } = result.ventilation;
    expect(printed(result.extraPerH, 3)).toBe(1.938);
    expect(
      [mechanicalPerH, result.airingPerH, infiltrationWK, mechanicalWK, result.airingWK].map((one) => printed(one, 2)),
    ).toEqual([1.65, 0.1, 17.82, 280.5, 16.97]);
    expect(printed(result.totalWK, 2)).toBe(315.29);
  });

  test.each([
    [10, 0.0105],
    [70, 0.5475],
    [119, 0.98605],
    [120, 0.995],
    [200, 1.795],
    [5, 0],
  ])('without fans, %d m³/h need a further %d an hour', (outdoorAirM3h, extra) => {
    const result = air({ outdoorAirM3h });
    expect(result.extraPerH).toBeCloseTo(extra, 10);
    expect(result.airingPerH).toBeCloseTo(0.1 + extra / 2, 10);
  });

  test.each([
    [200, 200, 0],
    [200, 260, 0.6],
    [100, 150, 0.9],
    [100, 250, 1.5],
  ])('the four cases: supply %d and extract %d leave %d an hour to the windows', (supply, extract, expected) => {
    const result = air({ airtightness: n50(0), outdoorAirM3h: 200, fans: twoWay(supply, extract) });
    expect(result.extraRunningPerH).toBeCloseTo(expected, 12);
  });

  test('fans that run for part of the use leave the rest to the windows, and longer ones take nothing off', () => {
    const running = (hoursPerDay) => air({ outdoorAirM3h: 200, fans: twoWay(200, 200, { hoursPerDay }) }).airingPerH;
    expect(running(6)).toBeCloseTo(0.1 + 1.795 / 4, 12);
    expect(running(20)).toBe(0.1);
  });

  test('a zone without openings draws what it extracts from its neighbours', () => {
    const fans = { kind: 'extract', extractM3h: 200, hoursPerDay: 12 };
    const result = air({ outdoorAirM3h: 200, hasOutsideOpenings: false, fans });
    expect([result.airingPerH, result.ventilation.imbalanceFactor]).toEqual([0, 1]);
    expect(result.transferWK).toBeCloseTo(34, 12);
  });

  test('a dwelling is aired by the season, and never less than not at all', () => {
    const dwelling = { outdoorAirM3h: 50, isDwelling: true };
    const { seasonFactors } = air({ ...dwelling, outdoorC: [-25, 5, ...allYear(25).slice(2)] });
    expect(seasonFactors.slice(0, 3)).toEqual([0, 1, 1.8]);
    expect(refusedAt(() => air(dwelling))).toBe('outdoorC');
  });
});
