import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { airtightnessTests, testPoints, testSeries } from '../../../../core/review/airtightness/fields.ts';
import { wordsOf } from '../support.ts';
import { house, missingKeys, replaceList, resultOf } from './support.ts';

const ENVELOPE_FT2 = 10000;
const TO_60_PA = [15, 25, 35, 45, 55, 62];
const TO_80_PA = [30, 40, 50, 60, 70, 80];

/** Readings on a power law, at reference conditions. `cfm` is each direction's flow at `atPa`. */
function addReadings(
  draft,
  { cfm, atPa = 50, exponent = 0.65, stations = TO_60_PA, scatter = 0, air = {}, excluded = [], ...entries },
) {
  const usual = { purpose: 'final', date: '2026-01-02', method: 'resnet-380', fit: 'unweighted', readings: 'flow' };
  const added = draft.add(airtightnessTests, { ...usual, pressures: 'corrected', flows: 'corrected', ...entries });
  cfm.forEach((flow, at) => {
    const direction = at === 1 ? 'pressurisation' : 'depressurisation';
    const series = draft.add(testSeries, { direction, indoorC: 20, outdoorC: 20, ...air }, added);
    stations.forEach((pa, index) => {
      const reading = flow * (pa / atPa) ** exponent * (1 + scatter * (-1) ** index);
      draft.add(testPoints, { buildingPa: at === 1 ? pa : -pa, flow: measure(reading, 'cfm') }, series);
    });
    for (const [pa, reading] of excluded) {
      const stray = { buildingPa: at === 1 ? pa : -pa, flow: measure(reading, 'cfm'), exclusionReason: 'Gust' };
      draft.add(testPoints, stray, series);
    }
  });
}

function judge(entries, ...tests) {
  const draft = replaceList(
    house({ envelopeArea: ENVELOPE_FT2, modelLeakage: 0.1, ...entries }),
    airtightnessTests,
    [],
  );
  for (const one of tests) addReadings(draft, one);
  return resultOf(draft, 'airtightness');
}

describe('limits', () => {
  test.each([
    [{ storeys: 4, nonCombustible: true }, 50, 0.06],
    [{ storeys: 5, nonCombustible: false }, 50, 0.06],
    [{ storeys: null, nonCombustible: false }, 50, 0.06],
    [{ storeys: 5, nonCombustible: true }, 50, 0.08],
    [{ storeys: 2 }, 75, 0.08],
    [{ storeys: 5, nonCombustible: true }, 75, 0.11],
    [{ modelLeakage: 0.04 }, 50, 0.04],
  ])('%o at %i Pa allows %d, as the mean of both directions', (entries, atPa, limit) => {
    const at = (share) => {
      const mean = share * limit * ENVELOPE_FT2;
      return judge(
        { ...entries, testPressure: String(atPa) },
        { cfm: [mean - 30, mean + 30], atPa, stations: TO_80_PA },
      );
    };
    expect([at(0.999).outcome, at(1.001).outcome]).toEqual(['pass', 'fail']);
    expect(at(1.001).comparison.limit.value).toBe(limit);
  });

  test('asks how a tall building is built', () => {
    expect(missingKeys(judge({ storeys: 5 }, { cfm: [100, 100] }))).toEqual(['phius.nonCombustible']);
  });

  test('a second series does not give its direction more weight', () => {
    expect(judge({}, { cfm: [500, 720, 500] }).outcome).toBe('fail');
  });

  test('the model’s tighter value binds at 50 Pa when the test is judged at 75', () => {
    const result = judge({ testPressure: '75', modelLeakage: 0.04 }, { cfm: [410, 410], stations: TO_80_PA });
    expect(result.outcome).toBe('fail');
    expect(wordsOf(result)).toContain('the model claims 0.040');
  });

  test.each([
    [0.06, 'fail'],
    [0.063, 'pass'],
  ])('within the limit at 75 Pa but 0.062 at 50, a model with %d gives %s', (modelLeakage, outcome) => {
    const readings = { cfm: [620, 620], exponent: 0.55, stations: TO_80_PA };
    expect(judge({ testPressure: '75', modelLeakage }, readings).outcome).toBe(outcome);
  });

  test.each([
    [67.5, 400, 'pass'],
    [67.4, 400, 'needs-decision'],
    [67.4, 700, 'fail'],
  ])('at 75 Pa, readings up to %d Pa and %i cfm50: %s', (highest, flow, outcome) => {
    const result = judge({ testPressure: '75' }, { cfm: [flow, flow], stations: [20, 30, 40, 50, highest] });
    expect(result.outcome).toBe(outcome);
  });

  test('X2: shows the guidebook’s 1.08 ACH50 for 0.05 cfm/ft² on 6,958 ft² and 19,387 ft³', () => {
    expect(wordsOf(judge({ envelopeArea: 6958, netVolume: 19387 }, { cfm: [347.9, 347.9] }))).toContain('1.08 h⁻¹');
  });
});

describe('quality', () => {
  const MANY = Array.from({ length: 30 }, (_, index) => 20 + 1.5 * index);

  test('one direction is incomplete', () => {
    expect(missingKeys(judge({}, { cfm: [100] }))).toEqual([testSeries.kind]);
  });

  test.each([
    [{ stations: [20, 35, 50, 62] }, 'does not count'],
    [{ exponent: 0.49 }, 'does not count'],
    [{ scatter: 0.059 }, 'uncertain by 10.'],
    [{ scatter: 0.071, stations: MANY }, 'correlation is 0.94'],
  ])('a tight building fails on %j', (readings, reason) => {
    const result = judge({}, { cfm: [100, 100], ...readings });
    expect(result.outcome).toBe('fail');
    expect(wordsOf(result)).toContain(reason);
  });

  test.each([{ scatter: 0.058 }, { scatter: 0.07, stations: MANY }])('and passes on %j', (readings) => {
    expect(judge({}, { cfm: [100, 100], ...readings }).outcome).toBe('pass');
  });

  test.each([0.05, -0.05])('asks for a decision when the test’s own fit gives the other outcome (%d)', (scatter) => {
    const readings = { scatter, fit: 'flow-squared' };
    const outcomes = [560, ...Array.from({ length: 21 }, (_, step) => 590 + step), 640].map(
      (flow) => judge({}, { cfm: [flow, flow], ...readings }).outcome,
    );
    expect([...new Set(outcomes)]).toEqual(['pass', 'needs-decision', 'fail']);
  });

  test.each([
    [590, 'needs-decision'],
    [400, 'pass'],
    [610, 'fail'],
  ])('%i cfm, with a point a quarter higher left out: %s', (flow, outcome) => {
    const result = judge({}, { cfm: [flow, flow], excluded: [[50, 1.25 * flow]] });
    expect(result.outcome).toBe(outcome);
    expect(wordsOf(result)).toContain('With the excluded points put back');
  });

  test.each([
    [590, undefined, 'incomplete'],
    [590, 0, 'pass'],
    [590, 1600, 'fail'],
    [500, undefined, 'pass'],
  ])('a nominal %i cfm at an elevation of %s m: %s', (flow, elevation, outcome) => {
    const result = judge({}, { cfm: [flow, flow], flows: 'nominal', elevation });
    expect(result.outcome).toBe(outcome);
    expect(missingKeys(result)).toEqual(outcome === 'incomplete' ? ['airtightness.elevation'] : []);
  });

  test('needs what the test’s own method needs', () => {
    const result = judge({}, { cfm: [100, 100], method: 'iso-9972', pressures: 'raw', air: { baselineBeforePa: 0 } });
    expect(result.outcome).toBe('incomplete');
    expect(wordsOf(result)).toContain('Depressurisation');
  });
});

describe('the governing test', () => {
  const tight = { name: 'Tight', cfm: [300, 300] };
  const leaky = { name: 'Leaky', cfm: [900, 900] };
  const later = { date: '2026-02-01' };

  test.each([
    ['none', [], 'incomplete'],
    ['only an interim one', [{ ...tight, purpose: 'interim' }], 'incomplete'],
    ['a later failure', [{ ...leaky, ...later }, tight], 'fail'],
    ['a later pass', [{ ...tight, ...later }, leaky], 'pass'],
    ['a later interim failure', [tight, { ...leaky, ...later, purpose: 'interim' }], 'needs-decision'],
    ['an undated interim failure', [tight, { ...leaky, date: null, purpose: 'interim' }], 'needs-decision'],
    ['an interim failure on the same day', [tight, { ...leaky, purpose: 'interim' }], 'pass'],
    ['a later interim pass', [tight, { ...tight, ...later, purpose: 'interim' }], 'pass'],
    ['another without a date', [tight, { ...leaky, date: null }], 'incomplete'],
    ['another without a purpose', [tight, { ...leaky, purpose: null }], 'incomplete'],
    ['a failure, then a pass on the same day', [leaky, tight], 'needs-decision'],
    ['a pass, then a failure on the same day', [tight, leaky], 'needs-decision'],
    ['an unfinished one on the same day', [tight, { cfm: [300] }], 'incomplete'],
  ])('%s', (_name, tests, outcome) => {
    expect(judge({}, ...tests).outcome).toBe(outcome);
  });

  test('a retest shows the failure before it', () => {
    expect(wordsOf(judge({}, { ...tight, ...later }, leaky))).toContain('Not judged: Leaky, at 50 Pa\n0.090');
  });

  test('of two passes on one day, the worse is reported', () => {
    const { comparison } = judge({}, tight, { cfm: [500, 500] }, tight);
    expect(Math.abs(comparison.value.value - 0.05)).toBeLessThan(5e-5);
  });
});
