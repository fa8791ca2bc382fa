import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { greatestU } from '../../../../../core/schemes/phius-2021/envelope/windows/comfort.ts';
import {
  bridges,
  glazings,
  heater,
  surfaces,
  windowTypes,
} from '../../../../../core/schemes/phius-2021/envelope/windows/fields.ts';
import { scope, setup } from '../../../../../core/schemes/phius-2021/fields.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { climate } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { expectNear, gaps, hasNote, reviewOf } from './support.ts';

const withWindows = (...rows) =>
  reviewOf()
    .set(climate, { designTemperature99: 10 })
    .rows(windowTypes, ...rows);

describe('W1', () => {
  test('X7: 6 ft 8 in at 19.3 °F', () => expectNear(greatestU(80 / 12, 19.3), 0.2706, 0.00005));

  test.each([
    [1, 0.3099, false],
    [5, 0.2561, false],
    [10, 0.1696, false],
    [12, 0.1398, true],
    [16, 0.1398, false],
  ])('X8: %d ft at 10 °F allows %d', (height, limit, isOurs) => {
    const judge = (uValue) => withWindows({ height, uValue }).result('window-comfort');
    const result = judge(limit - 0.0001);
    expectNear(result.comparison.limit.value, limit, 0.00005);
    expect([result.outcome, judge(limit + 0.0001).outcome]).toEqual(['pass', 'fail']);
    expect(hasNote(result, 'own-reading')).toBe(isOurs);
  });

  test('figures may be typed in SI', () => {
    const judge = (u) =>
      withWindows({ height: measure(1.524, 'm'), uValue: measure(u, 'W/m2K') }).outcome('window-comfort');
    expect([judge(1.45), judge(1.46)]).toEqual(['pass', 'fail']);
  });

  test('there is no limit from 68 °F, on our reading', () => {
    const at = (designTemperature99) => withWindows({ height: 5, uValue: 1 }).set(climate, { designTemperature99 });
    expect(at(67.9).outcome('window-comfort')).toBe('pass');
    const result = at(68).result('window-comfort');
    expect([result.outcome, hasNote(result, 'own-reading')]).toEqual(['not-applicable', true]);
  });

  test('names what is missing', () => {
    expect(gaps(reviewOf().result('window-comfort'))).toEqual(['designTemperature99', 'phius-window']);
    expect(gaps(withWindows({}).result('window-comfort'))).toEqual(['uValue', 'height']);
  });
});

describe('W2', () => {
  test.each([
    [{ exemption: 'unoccupied' }, 'not-applicable'],
    [{ exemption: 'ada-door' }, 'not-applicable'],
    [{ exemption: 'none' }, 'fail'],
    [{ heat: 'primary', heatDistance: 3 }, 'pass'],
    [{ heat: 'supplementary', heatDistance: 3 }, 'pass'],
    [{ heat: 'primary', heatDistance: 3.01 }, 'fail'],
    [{ heat: 'primary' }, 'incomplete'],
    [{ heat: 'none', heatDistance: 1 }, 'fail'],
    [{ heat: 'primary', heatDistance: 1, height: 6 }, 'fail'],
    [{ heat: 'primary', heatDistance: 1, height: 6.01 }, 'pass'],
  ])('a cold window with %j is %s', (row, outcome) => {
    expect(withWindows({ uValue: 0.3, height: 10, ...row }).outcome('window-comfort')).toBe(outcome);
  });

  const HEATED = { uValue: 0.25, height: 10, heat: 'supplementary', heatDistance: 1, area: 200 };
  const heated = (entries = {}, rows = [HEATED, { ...HEATED, uValue: 0.1 }]) =>
    withWindows(...rows)
      .set({ ...climate, ...scope }, { heatingDegreeDays: 6000, country: 'US' })
      .set(heater, { heaterFuel: 'electricity', heaterEfficiency: 100, heatInModel: true, ...entries });

  // (0.25 − 0.169618) × 200 × 6,000 × 24 = 2,315.0 kBtu, or 678.49 kWh.
  test.each([
    ['electricity', 100, 1221.3],
    ['gas', 80, 932.9],
  ])('supplementary heat by %s at %d %', (heaterFuel, heaterEfficiency, sourceKwh) => {
    const result = heated({ heaterFuel, heaterEfficiency }).result('perimeter-heat');
    expect(result.outcome).toBe('pass');
    expectNear(result.figure.value, sourceKwh, 0.05);
  });

  test('the model has to carry it', () => {
    expect(heated({ heatInModel: false }).outcome('perimeter-heat')).toBe('fail');
    for (const name of Object.keys(heater))
      expect(heated({ [name]: null }).outcome('perimeter-heat')).toBe('incomplete');
    expect(gaps(heated({}, [{ ...HEATED, area: null }]).result('perimeter-heat'))).toEqual(['area']);
  });

  test('it is not asked for where it does not arise', () => {
    expect(heated({}, [{ ...HEATED, heat: 'primary' }]).outcome('perimeter-heat')).toBeUndefined();
    expect(heated().set(setup, { tier: 'prescriptive' }).outcome('perimeter-heat')).toBeUndefined();
    expect(heated({}, [{ ...HEATED, uValue: 0.1 }]).outcome('perimeter-heat')).toBe('not-applicable');
  });
});

describe('W3', () => {
  const RATED = { method: 'nfrc-500', rating: 'CR 72', calculatorPasses: true };

  test.each([
    [{ method: 'frsi', frsi: 0.601 }, 'pass'],
    [{ method: 'frsi', frsi: 0.6 }, 'fail'],
    [{ method: 'frsi', calculatorPasses: true }, 'incomplete'],
    [{ frsi: 0.9 }, 'incomplete'],
    [RATED, 'pass'],
    [{ ...RATED, calculatorPasses: false }, 'fail'],
    [{ ...RATED, calculatorPasses: null }, 'incomplete'],
    [{ ...RATED, rating: null }, 'incomplete'],
    [{ ...RATED, kind: null }, 'incomplete'],
    [{ ...RATED, frsi: 0.55 }, 'fail'],
    [{ ...RATED, method: 'whole-door' }, 'fail'],
    [{ ...RATED, method: 'whole-door', kind: 'rated-door' }, 'pass'],
    [{ kind: 'dog-door' }, 'not-applicable'],
  ])('a product with %j is %s', (row, outcome) => {
    const review = reviewOf()
      .set(surfaces, { windowFrsi: 0.6 })
      .rows(glazings, { kind: 'window', ...row });
    expect(review.outcome('window-condensation')).toBe(outcome);
  });

  test.each([
    [[{ name: ' tilt-turn' }, { name: 'Tall', product: 'Tilt-turn' }], 'pass'],
    [[{ name: 'Tilt-turn' }, { name: 'Skylight' }], 'incomplete'],
    [[{ name: 'Tilt-turn', product: 'Other' }], 'incomplete'],
    [[{ name: 'Lobby', exemption: 'unoccupied' }], 'incomplete'],
    [[{}], 'incomplete'],
  ])('with a row for Tilt-turn and one without a name, the windows %j are %s', (windows, outcome) => {
    const passing = { kind: 'window', method: 'frsi', frsi: 0.7 };
    const result = withWindows(...windows)
      .set(surfaces, { windowFrsi: 0.6 })
      .rows(glazings, { name: 'Tilt-turn', ...passing }, passing)
      .result('window-condensation');
    expect([result.outcome, gaps(result)]).toEqual([outcome, outcome === 'pass' ? [] : ['product']]);
  });

  test('the requirement has no default', () => {
    const review = reviewOf()
      .rows(glazings, { kind: 'window', method: 'frsi', frsi: 0.99 })
      .rows(bridges, { frsi: 0.99 });
    expect(gaps(review.result('window-condensation'))).toEqual(['windowFrsi']);
    expect(gaps(review.result('bridge-mould'))).toEqual(['bridgeFrsi']);
  });

  test.each([
    [null, [], 'incomplete'],
    [true, [], 'incomplete'],
    [false, [], 'not-applicable'],
    [true, [{ frsi: 0.701 }], 'pass'],
    [true, [{ frsi: 0.7 }], 'fail'],
    [false, [{ frsi: 0.7 }], 'fail'],
    [true, [{}], 'incomplete'],
    [true, [{ frsi: 0.5, sealed: true }, { frsi: 0.8 }], 'pass'],
  ])('bridges declared %s with %j are %s', (hasBridges, rows, outcome) => {
    const review = reviewOf()
      .set(surfaces, { hasBridges, bridgeFrsi: 0.7 })
      .rows(bridges, ...rows);
    expect(review.outcome('bridge-mould')).toBe(outcome);
  });

  test('each named window can be added as a product, once', () => {
    const review = withWindows({ name: 'A' }, { name: 'B' }, { name: 'C', product: 'b' }, {}).rows(glazings, {
      name: 'A',
    });
    phius2021.lists.find(({ list }) => list === glazings).propose.add(review.draft, review.facts());
    expect(
      review
        .facts()
        .list(glazings)
        .map(({ values }) => values[glazings.name.key]),
    ).toEqual(['A', 'B']);
  });
});
