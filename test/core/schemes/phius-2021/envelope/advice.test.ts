import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import {
  requiredFrsiCalculation,
  windowComfortCalculation,
} from '../../../../../core/schemes/phius-2021/envelope/calculators/calculations.ts';
import {
  crossCheckOf,
  indoors,
  months,
} from '../../../../../core/schemes/phius-2021/envelope/calculators/required-frsi.ts';
import { comfortForm, trial } from '../../../../../core/schemes/phius-2021/envelope/calculators/window-comfort.ts';
import { coolingSetPointF, upperOperativeF } from '../../../../../core/schemes/phius-2021/envelope/cooling/adaptive.ts';
import { adaptive } from '../../../../../core/schemes/phius-2021/envelope/cooling/advice.ts';
import { badgeForm, supplyAir } from '../../../../../core/schemes/phius-2021/envelope/cooling/badge.ts';
import { surfaces } from '../../../../../core/schemes/phius-2021/envelope/windows/fields.ts';
import { setup } from '../../../../../core/schemes/phius-2021/fields.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { climate, systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { us, wordsOf } from '../../support.ts';
import { expectNear, gaps, hasNote, reviewOf } from './support.ts';

const calculate = (calculation, input) => calculation.run(calculation.input.parse(input));

describe('W4', () => {
  const january = { month: '1', outdoorTemperature: measure(-5, 'celsius'), indoorHumidity: 50 };
  const withMonths = (...rows) =>
    reviewOf()
      .set(indoors, { indoorTemperature: 68 })
      .rows(months, ...rows);

  test.each([
    ['mould', 0.705],
    ['condensation', 0.571],
  ])('X14 against %s', (risk, frsi) => {
    const result = withMonths(january).result(`required-frsi-${risk}`);
    expectNear(result.figure.value, frsi, 0.0005);
    expect([result.binding, hasNote(result, 'second-hand'), hasNote(result, 'warning')]).toEqual([false, true, true]);
    expect(us.text(crossCheckOf(risk).value(withMonths(january).facts()))).toBe(`${frsi} in January`);
    const output = calculate(requiredFrsiCalculation, {
      indoorC: 20,
      months: [{ outdoorC: -5, indoorHumidityPercent: 50 }],
    });
    expectNear(output[risk].requiredFrsi, frsi, 0.0005);
  });

  test('the critical month need not be the coldest', () => {
    const october = { month: '10', outdoorTemperature: 48, indoorHumidity: 68 };
    expect(wordsOf(withMonths(january, october).result('required-frsi-mould'))).toMatch(/Critical month\nOctober/);
  });

  test.each([
    [0.58, 'pass'],
    [0.57, 'pass'],
    [0.56, 'fail'],
  ])('a typed requirement of %d beside 0.571 is %s', (windowFrsi, outcome) => {
    expect(withMonths(january).set(surfaces, { windowFrsi }).outcome('required-frsi-condensation')).toBe(outcome);
  });

  test('it is silent until used, and gives no figure from a half-entered month', () => {
    expect(reviewOf().result('required-frsi-mould')).toBeUndefined();
    const review = withMonths(january, { month: '2' });
    expect(gaps(review.result('required-frsi-mould'))).toEqual(['outdoorTemperature', 'indoorHumidity']);
    expect(crossCheckOf('mould').value(review.facts())).toBeUndefined();
    const level = { ...january, outdoorTemperature: measure(20, 'celsius') };
    expect(withMonths(level).outcome('required-frsi-mould')).toBe('not-applicable');
  });

  test('the months that are lacking can be added at one stroke', () => {
    const review = withMonths(january);
    phius2021.lists.find(({ list }) => list === months).propose.add(review.draft, review.facts());
    expect(review.facts().list(months)).toHaveLength(12);
  });
});

describe('the calculators', () => {
  test('window comfort takes the project’s design temperature unless it has its own', () => {
    const review = reviewOf().set({ ...trial, ...climate }, { height: 5, designTemperature99: 10 });
    const shown = () => comfortForm.derived.map(({ value }) => us.text(value(review.facts()))).join(' ');
    expect(shown()).toMatch(/^10\.99\s°F 0\.256/);
    review.set(trial, { height: 12, designTemperature: 70 });
    expect(shown()).toMatch(/our reading.*No limit/);
  });

  test.each([
    [{ uValue: 0.27 }, 'pass'],
    [{ uValue: 0.271 }, 'fail'],
    [{}, 'incomplete'],
    [{ uValue: 0.27, designTemperatureF: 68 }, 'not-applicable'],
  ])('phius-window-comfort on X7 with %j is %s', (more, outcome) => {
    expect(calculate(windowComfortCalculation, { designTemperatureF: 19.3, heightFt: 80 / 12, ...more }).outcome).toBe(
      outcome,
    );
  });

  test('phius-required-frsi gives only finite figures', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const month = fc.record({ outdoorC: between(-70, 55), indoorHumidityPercent: between(1, 100) });
    const input = fc.record({ indoorC: between(0, 55), months: fc.array(month, { minLength: 1, maxLength: 12 }) });
    const property = fc.property(input, (given) => {
      const output = calculate(requiredFrsiCalculation, given);
      const figures = output.mould.months.flatMap((one) => Object.values(one ?? {}));
      expect(figures.filter((figure) => !Number.isFinite(figure))).toEqual([]);
    });
    fc.assert(property, { seed: 4 });
  });
});

describe('W5', () => {
  test.each([
    ['none', 82.2],
    ['118', 84.4],
    ['177', 85.4],
    ['236', 86.2],
  ])('X4: 70.2 °F with an air speed of %s', (airSpeed, published) => {
    expectNear(upperOperativeF(70.2, airSpeed), published, 0.1);
  });

  test('the limit stops at 89 °F, and the model gets only the lowest credit for fans', () => {
    expect(upperOperativeF(92.2, 'none')).toBe(89);
    expectNear(coolingSetPointF(70.2, '236'), 84.462, 1e-9);
  });

  test.each([
    [{}, 'pass'],
    [{ warmestMonthMean: 50 }, 'fail'],
    [{ warmestMonthMean: 50.1 }, 'pass'],
    [{ warmestMonthMean: 92.2 }, 'pass'],
    [{ warmestMonthMean: 92.3 }, 'fail'],
    [{ occupantsAdapt: false }, 'fail'],
    [{ noCoolingLoad: false }, 'fail'],
    [{ noCoolingLoad: null }, 'incomplete'],
    [{ occupantsAdapt: null }, 'incomplete'],
    [{ mechanicalCooling: true }, undefined],
  ])('with %j the advice is %s, and never binds', (entries, outcome) => {
    const given = { warmestMonthMean: 70.2, occupantsAdapt: true, noCoolingLoad: true, ...entries };
    const result = reviewOf()
      .set({ ...climate, ...systems, ...adaptive }, given)
      .result('cooling-advice');
    expect([result?.outcome, result?.binding ?? false]).toEqual([outcome, false]);
  });
});

// The real project's loads are 0.9806 and 0.8767 W/ft².
test.each([
  [{}, 'needs-decision'],
  [{ coolingCarried: measure('0.880', 'W/ft2') }, 'pass'],
  [{ coolingCarried: 0.89 }, 'pass'],
  [{ coolingCarried: 0.87 }, 'fail'],
  [{ coolingCarried: measure('9.4', 'W-electric/m2') }, 'needs-decision'],
  [{ coolingCarried: 0.89, heatingCarried: 0.97 }, 'fail'],
  [{ coolingCarried: 0.89, meanAirChange: 0.4 }, 'pass'],
  [{ meanAirChange: 0.401 }, 'fail'],
  [{ heatingCarried: null }, 'incomplete'],
  [{ heatingCarried: null, coolingCarried: null, meanAirChange: null }, undefined],
])('W6: the real project’s badge with %j is %s', (entries, outcome) => {
  const result = reviewOf('phius-apartments').set(supplyAir, entries).result('supply-air-badge');
  expect([result?.outcome, result?.binding ?? false]).toEqual([outcome, false]);
});

test('W6 is not offered where the loads are entered for each part', () => {
  const review = reviewOf('phius-apartments').set(setup, { use: 'mixed-use' });
  expect([review.outcome('supply-air-badge'), review.facts().shows(badgeForm)]).toEqual([undefined, false]);
});
