import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { balanceChapter, balanceOf } from '../../../../../core/schemes/kr-zeb-2025/need/balance.ts';
import { dayOf, utilisationOf } from '../../../../../core/schemes/kr-zeb-2025/need/day.ts';
import { nonUseDayC, useDayC } from '../../../../../core/schemes/kr-zeb-2025/need/set-back.ts';
import { allYear, OFFICE_DAYS, refusedAt, run } from './support.ts';

const outdoors = (hWK) => ({ to: 'outdoors', hWK });
const controlOf = (running, automation = 'D') => ({ nights: running, nonUseDays: running, automation });
const heatingOf = (running) => ({ setPointC: 20, hoursPerDay: 12, control: controlOf(running) });
const still = { infiltrationWK: 0, airingWK: 0 };
const plain = {
  links: [outdoors(100)],
  capacityWhK: 1600,
  air: { useDay: still, nonUseDay: still },
  outdoorC: allYear(0),
  useDays: allYear(20),
  solarSourceW: allYear(0),
  gainsWhPerDay: 0,
  heating: heatingOf('continuous'),
  cooling: { setPointC: 26 },
};
const balance = (more) => run(balanceChapter, { ...plain, ...more });
const januaryDay = (input, isUsed = true) => dayOf(input, { mode: 'heating', setPointC: 20, month: 0, isUsed }, 0);

test('a month is its use days and its other days', () => {
  // τ is 16 h, so a is 2. Heating: γ is 1/2 and η 6/7. Cooling, at 24 °C: γ is 5/12 and η 204/229.
  const { heating, cooling } = balance({ gainsWhPerDay: 24_000 });
  expect(heating.useDaysKwh[0]).toBeCloseTo(20 * (48 - (24 * 6) / 7), 9);
  expect(heating.kwh[0]).toBeCloseTo(heating.useDaysKwh[0] + 11 * 48, 9);
  expect(cooling.kwh[0]).toBeCloseTo((20 * 24 * 25) / 229, 9);
});

test('fans run on use days only, recover from the set point, and warm air is a source', () => {
  const air = { useDay: { ...still, mechanicalWK: 100 }, nonUseDay: still, recovery: { heating: 0.75, cooling: 0.5 } };
  const { heating, cooling } = balance({ links: [], air, outdoorC: [0, ...allYear(30).slice(1)] });
  expect(heating.kwh[0]).toBeCloseTo(20 * 12, 9);
  expect(cooling.kwh[1]).toBeCloseTo(20 * 2.4 * (28 - 24), 9);
});

test('the plant’s gains count on every day', () => {
  expect(balance({ systemGainsKwh: allYear(31) }).heating.kwh[0]).toBeCloseTo(31 * 47, 9);
});

test('refuses a zone without a service', () => {
  expect(refusedAt(() => balance({ heating: undefined, cooling: undefined }))).toBe('heating');
});

test.each([
  [0, 5, 0],
  [5, 0, 1],
  [5, 5, 2 / 3],
  [100, 22, 1],
  [100, 24, (1 - 0.24 ** 2) / (1 - 0.24 ** 3)],
  [1, 9, 80 / 728],
  [1, 10, 0.1],
])('with a = 2, sinks of %d and sources of %d give η = %d', (sinks, sources, expected) => {
  expect(utilisationOf(sinks, sources, 16)).toBeCloseTo(expected, 12);
});

describe('set-back', () => {
  const cooldown = (outdoorC, timeConstantH = 250) => ({ setPointC: 20, outdoorC, timeConstantH });

  test.each([
    ['continuous', 'A', 0, 20],
    ['setback', 'D', 0, 20 - 1.3 / Math.E],
    ['shutdown', 'C', 0, 20 - 2.6 / Math.E],
    ['setback', 'B', 0, 19.5 - (1.3 * 1.35) / Math.E],
    ['setback', 'A', 0, 19 - (1.3 * 1.35) / Math.E],
    ['shutdown', 'A', 0, 18],
  ])('use day, %s, class %s, at %d °C', (running, automation, outdoorC, expected) => {
    expect(useDayC(controlOf(running, automation), 12, cooldown(outdoorC))).toBeCloseTo(expected, 12);
  });

  test.each([
    ['continuous', 0, 250, 20],
    ['setback', 0, 250, 17.6],
    ['shutdown', 5, 250, 16.4],
    ['shutdown', 0, 250, 16],
    ['setback', 0, 700, 20],
  ])('non-use day, %s, at %d °C, τ %d h', (running, outdoorC, timeConstantH, expected) => {
    expect(nonUseDayC(controlOf(running), cooldown(outdoorC, timeConstantH))).toBeCloseTo(expected, 12);
  });
});

const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((hundredths) => hundredths / 100);
const orNone = (max) => fc.oneof(fc.constant(0), between(0, max), between(0, max));
const months = (figure) => fc.array(figure, { minLength: 12, maxLength: 12 });
const running = fc.constantFrom('continuous', 'setback', 'shutdown');
const anyZone = (links, outdoorC, skyW) =>
  fc.record({
    links,
    capacityWhK: orNone(60_000),
    air: fc.record({
      useDay: fc.record({ infiltrationWK: orNone(50), airingWK: orNone(200), mechanicalWK: orNone(400) }),
      nonUseDay: fc.record({ infiltrationWK: orNone(50), airingWK: orNone(20) }),
      recovery: fc.record({ heating: between(0, 1), cooling: between(0, 1) }),
    }),
    outdoorC: months(outdoorC),
    useDays: fc.constantFrom(OFFICE_DAYS, allYear(0), allYear(28)),
    solarSourceW: months(orNone(4000)),
    skySinkW: months(skyW),
    gainsWhPerDay: orNone(100_000),
    heating: fc.record({
      setPointC: fc.constant(20),
      hoursPerDay: between(1, 24),
      control: fc.record({ nights: running, nonUseDays: running, automation: fc.constantFrom('A', 'B', 'C', 'D') }),
    }),
    cooling: fc.constant({ setPointC: 26 }),
  });

test('each month’s balance closes, and no need is negative', () => {
  const link = fc.oneof(
    orNone(500).map(outdoors),
    fc.record({ to: fc.constant('ground'), hWK: orNone(500), fx: between(0, 1), coolingC: between(18, 35) }),
    fc.record({ to: fc.constant('neighbour'), hWK: orNone(500), heatingC: between(5, 30), coolingC: between(15, 35) }),
  );
  const property = fc.property(anyZone(fc.array(link, { maxLength: 3 }), between(-20, 35), orNone(100)), (zone) => {
    for (const [mode, side] of [
      ['heating', 'sinksKwh'],
      ['cooling', 'sourcesKwh'],
    ]) {
      const result = balanceOf(zone, mode);
      const gaps = result.kwh.map(
        (kwh, month) => kwh + result.utilisation[month] * result.sourcesKwh[month] - result[side][month],
      );
      const overdrawn = result.usedSourcesKwh.map(
        (used, month) => used - Math.min(result.sinksKwh[month], result.sourcesKwh[month]),
      );
      expect(Math.max(...gaps.map(Math.abs), ...overdrawn)).toBeLessThan(1e-7);
      expect(Math.min(...result.kwh, ...result.useDaysKwh)).toBeGreaterThanOrEqual(0);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 300 });
});

describe('more insulation, with no sun on opaque surfaces', () => {
  test('never raises the heating need of any month, unless η stops being rounded up to 1', () => {
    const zones = anyZone(fc.tuple(between(1, 500).map(outdoors)), between(-20, 35), fc.constant(0));
    const property = fc.property(zones, fc.oneof(between(0, 1), between(0.95, 1)), (zone, share) => {
      const insulated = { ...zone, links: [outdoors(share * zone.links[0].hWK)] };
      for (const [month, isUsed] of allYear(0).flatMap((_, index) => [
        [index, true],
        [index, false],
      ])) {
        const [before, after] = [zone, insulated].map((one) =>
          dayOf(one, { mode: 'heating', setPointC: 20, month, isUsed }, 0),
        );
        if (before.utilisation === 1 && after.utilisation < 1) continue;
        expect(after.needKwh).toBeLessThanOrEqual(before.needKwh + 1e-9);
      }
    });
    fc.assert(property, { seed: 9, numRuns: 300 });
  });

  const riseKwh = (zone, before, after, isUsed = true) =>
    januaryDay({ ...zone, links: after }, isUsed).needKwh - januaryDay({ ...zone, links: before }, isUsed).needKwh;

  test('raises it by up to 1 % of the sinks where (1 − η)·γ passes 0.01', () => {
    const rise = riseKwh({ ...plain, gainsWhPerDay: 11_230 }, [outdoors(100)], [outdoors(99.5)]);
    expect(rise).toBeGreaterThan(0);
    expect(rise).toBeLessThan(0.48);
  });

  test('leaves no need in a month above the set point, whatever the fans recover', () => {
    const air = { useDay: { ...still, mechanicalWK: 100 }, nonUseDay: still, recovery: { heating: 1, cooling: 0 } };
    const zone = { ...plain, links: [outdoors(5)], air, outdoorC: allYear(26), heating: heatingOf('shutdown') };
    expect(januaryDay(zone).needKwh).toBe(0);
  });

  test('raises it behind a very small F_x, as τ counts that surface in full and the zone cools less', () => {
    const links = (hWK) => [outdoors(100), { to: 'ground', fx: 0.01, hWK }];
    const zone = { ...plain, capacityWhK: 30_000, heating: heatingOf('setback') };
    expect(riseKwh(zone, links(100), links(50), false)).toBeGreaterThan(0);
  });

  test('lowers it where less set-back takes the zone to 4 K above a neighbour', () => {
    const links = (hWK) => [outdoors(hWK), { to: 'neighbour', hWK: 200, heatingC: 15.15, coolingC: 26 }];
    const zone = { ...plain, capacityWhK: 10_000, heating: heatingOf('setback') };
    expect(riseKwh(zone, links(100), links(90))).toBeLessThan(0);
  });
});

test.each([
  [16, 8, 100 * 4],
  [16.1, 16, 0],
])('a neighbour at %d °C leaves τ at %d h, and takes %d W', (heatingC, timeConstantH, watts) => {
  const day = januaryDay({ ...plain, links: [outdoors(100), { to: 'neighbour', hWK: 100, heatingC, coolingC: 26 }] });
  expect(day.timeConstantH).toBe(timeConstantH);
  expect(day.needKwh).toBeCloseTo(48 + (24 * watts) / 1000, 9);
});

test('a zone that is set back gets no heat from a neighbour with the same set point', () => {
  const links = [outdoors(100), { to: 'neighbour', hWK: 100, heatingC: 20, coolingC: 26 }];
  const air = { useDay: { ...still, transferWK: 50 }, nonUseDay: still, neighbourC: { heating: 23, cooling: 26 } };
  const zone = { ...plain, links, air, heating: heatingOf('shutdown') };
  expect([januaryDay(zone, false).indoorC, januaryDay(zone, false).sourcesKwh]).toEqual([16, 0]);
  expect(januaryDay(zone).sourcesKwh).toBe(0);
});
