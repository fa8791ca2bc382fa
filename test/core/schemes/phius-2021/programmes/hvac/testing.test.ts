import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../../core/base/quantity.ts';
import { systemsWorksheet } from '../../../../../../core/schemes/phius-2021/programmes/hvac/testing/form.ts';
import { dwellings } from '../../../../../../core/review/building.ts';
import { us } from '../../../support.ts';
import { project } from './support.ts';

const FORM = 'hvac-testing';
const SPLIT = { systemKind: 'split', supplyDucts: 'long', ratedCapacity: 24 };

function withOne(kind, entries, facts = {}) {
  const one = project(facts);
  return { ...one, thing: one.add(kind, entries) };
}

test.each([
  [{}, {}, '2345'],
  [SPLIT, {}, '2345'],
  [{ ...SPLIT, supplyDucts: 'none' }, {}, '25'],
  [{ ...SPLIT, ratedCapacity: 65 }, {}, '2345'],
  [{ ...SPLIT, ratedCapacity: 65.1 }, {}, '45'],
  [{ ...SPLIT, systemKind: 'packaged' }, {}, '345'],
  [{ ...SPLIT, systemKind: 'furnace', ratedCapacity: 225 }, {}, '345'],
  [{ ...SPLIT, systemKind: 'furnace', ratedCapacity: 226 }, {}, '45'],
  [{ ...SPLIT, systemKind: 'mini-split' }, {}, '45'],
  [{ ...SPLIT, systemKind: 'multi-split', ratedCapacity: 120 }, {}, '345'],
  [{ systemKind: 'multi-split', supplyDucts: 'none' }, {}, '5'],
  [{ systemKind: 'fan-coil' }, {}, '5'],
  [{ ...SPLIT, graded: true }, { track: 'a' }, '45'],
  [{ ...SPLIT, graded: false }, { track: 'a' }, '2345'],
  [{ ...SPLIT, graded: true }, { track: 'b' }, '2345'],
  [{ ...SPLIT, graded: true }, { track: null }, '2345'],
  [{ ...SPLIT, supplyDucts: 'short', roomsInstead: true }, {}, '245'],
  [{ ...SPLIT, roomsInstead: true }, {}, '2345'],
])('a system %o under %o goes through sections %s', (entries, facts, expected) => {
  const one = withOne('system', entries, facts);
  const sections = one.numbers(FORM, one.thing).flatMap((number) => number.match(/^\d/) ?? []);
  expect([...new Set(sections)].join('')).toBe(expected);
});

describe('refrigerant charge', () => {
  const TXV = { ...SPLIT, chargeMethod: 'txv', condenserAir: 80, condenserSaturation: 100.1, subcoolingGoal: 10 };
  const ORIFICE = {
    ...SPLIT,
    chargeMethod: 'orifice',
    condenserAir: 80,
    evaporatorSaturation: 40.1,
    superheatGoal: 12,
  };

  test.each([
    [TXV, 'liquidTemperature', [87.1, 93.1], [87, 93.2]],
    [ORIFICE, 'suctionTemperature', [47.1, 57.1], [47, 57.2]],
  ])('$chargeMethod is judged on both sides', (entries, name, passing, failing) => {
    const outcomeAt = (value) => withOne('system', { ...entries, [name]: value }).outcome(FORM, '2.15');
    expect([...passing, ...failing, null].map(outcomeAt)).toEqual(['pass', 'pass', 'fail', 'fail', 'incomplete']);
  });

  test('differences are worked out, from readings in either unit', () => {
    const celsius = { condenserSaturation: measure(40, 'celsius'), liquidTemperature: measure(35, 'celsius') };
    const one = withOne('system', { ...TXV, ...celsius });
    const figures = ['2.8', '2.10'].map((number) => us.text(one.line(FORM, number).verdict.figure));
    expect(figures.join(' ').replaceAll('\u00a0', ' ')).toMatch(/^9\.0 °F [-−]1\.0 °F$/);
  });

  test('a tick does not override a deviation', () => {
    const one = withOne('system', { ...TXV, liquidTemperature: 80 });
    one.draft.answer(one.thing, one.line(FORM, '2.15').item, 'verified');
    expect(one.line(FORM, '2.15').state).toBe('must-correct');
  });

  test.each([
    [{ ...TXV, condenserAir: 55 }, 'pass', false],
    [{ ...TXV, condenserAir: 55.1 }, 'pass', true],
    [{ ...ORIFICE, condenserAir: 55 }, 'fail', false],
    [{ ...ORIFICE, condenserAir: 59.9, lowestCoolingAir: 60 }, 'fail', false],
    [{ ...ORIFICE, condenserAir: 60, lowestCoolingAir: 60 }, 'pass', true],
    [{ ...TXV, chargeMethod: null, condenserAir: 50 }, 'incomplete', false],
  ])('cold weather, %o: %s, and measured: %s', (entries, outcome, isMeasured) => {
    const one = withOne('system', entries);
    expect([one.outcome(FORM, '2.1'), one.numbers(FORM).includes('2.15')]).toEqual([outcome, isMeasured]);
  });

  test('the manufacturer’s procedure replaces the rest, and needs its document', () => {
    const one = withOne('system', { ...SPLIT, chargeMethod: 'oem' });
    expect(one.numbers(FORM).filter((number) => number.startsWith('2.'))).toEqual(['2.16']);
    expect(one.line(FORM, '2.16').lacks).toBe('document');
  });
});

describe('airflow', () => {
  const PLAN = { coolingFanFlow: 400, heatingFanFlow: 350, designPressure: 0.3 };

  function planned(entries) {
    const one = project();
    const plan = one.add('plan', PLAN);
    return { ...one, plan, thing: one.add('system', { ...SPLIT, plan, ...entries }) };
  }

  test.each([
    [340, 'pass'],
    [339.9, 'fail'],
    [460, 'pass'],
    [460.1, 'fail'],
    [null, 'incomplete'],
  ])('3.8, %s cfm for a design of 400: %s', (measuredFanFlow, outcome) => {
    expect(planned({ measuredFanFlow, designFanFlow: 1000 }).outcome(FORM, '3.8')).toBe(outcome);
    expect(withOne('system', { ...SPLIT, measuredFanFlow, designFanFlow: 400 }).outcome(FORM, '3.8')).toBe(outcome);
  });

  test('the mode is the one with the higher design airflow', () => {
    expect(['cooling', 'heating'].map((testMode) => planned({ testMode }).outcome(FORM, '3.1'))).toEqual([
      'pass',
      'fail',
    ]);
  });

  test('static pressures are added, and the design’s taken off', () => {
    const one = planned({ returnPressure: 0.15, supplyPressure: 0.2 });
    expect(Math.abs(one.line(FORM, '3.5').verdict.figure.value - 0.35)).toBeLessThan(1e-9);
    expect(Math.abs(one.line(FORM, '3.6').verdict.figure.value - 0.05)).toBeLessThan(1e-9);
  });

  test.each([
    [200, [160, 240], [159.9, 240.1]],
    [100, [75, 125], [74.9, 125.1]],
  ])('4.2, a room designed for %d cfm may have %o and not %o', (unplannedFlow, passing, failing) => {
    const outcomes = [...passing, ...failing, null].map((roomMeasuredFlow) => {
      const one = withOne('system', SPLIT);
      one.add('room-flow', { testedSystem: one.thing, unplannedFlow, roomMeasuredFlow });
      return one.outcome(FORM, '4.2');
    });
    expect(outcomes).toEqual(['pass', 'pass', 'fail', 'fail', 'incomplete']);
  });

  test('rooms in place of section 3 bind, and every room of the plan is measured', () => {
    const one = planned({ supplyDucts: 'short', roomsInstead: true });
    one.add('room', { plan: one.plan, name: 'Living', roomDesignFlow: 300 });
    one.add('room', { plan: one.plan, name: 'Bedroom', roomDesignFlow: 100 });
    const line = () => one.line(FORM, 'roomsForFan');
    expect([line().item.advice, line().verdict.outcome]).toEqual([undefined, 'incomplete']);
    one.add('room-flow', { testedSystem: one.thing, name: 'living', roomMeasuredFlow: 290 });
    expect(us.text(line().verdict.summary)).toBe('Not yet measured: Bedroom.');
    one.add('room-flow', { testedSystem: one.thing, name: 'Bedroom', roomMeasuredFlow: 110 });
    expect(line().verdict.outcome).toBe('pass');
  });

  test('the grids propose only the rows that are lacking', () => {
    const one = planned({ name: '101' });
    one.add('room', { plan: one.plan, name: 'Living', roomDesignFlow: 300 });
    for (const name of ['101', '102']) one.draft.add(dwellings, { name });
    for (const { propose } of [...systemsWorksheet.parts, ...systemsWorksheet.parts])
      propose.add(one.draft, one.facts());
    expect(systemsWorksheet.parts.map(({ list }) => one.facts().list(list).length)).toEqual([2, 1]);
  });
});

describe('operation', () => {
  test.each([
    ['system', '5.2.1', 5],
    ['boilers', '7.2.9', 3],
    ['tower', '8.2.4', 3],
    ['chillers', '9.2.4', 3],
  ])('%s, %s: a sensor reads within %d °F', (kind, number, tolerance) => {
    const readings = [70 - tolerance, 70 + tolerance, 69.9 - tolerance, 70.1 + tolerance, null];
    const outcomes = readings.map((sensorReading) =>
      withOne(kind, { sensorReading, measuredReading: 70 }).outcome(FORM, number),
    );
    expect(outcomes).toEqual(['pass', 'pass', 'fail', 'fail', 'incomplete']);
    const bare = withOne(kind, {});
    bare.draft.answer(bare.thing, bare.line(FORM, number).item, 'verified');
    expect(bare.line(FORM, number).state).toBe('verified');
  });

  test.each([
    ['vrf', '6.2.1', { coolingAmbient: 80 }, 'coolingDischarge', 80.1, 80],
    ['vrf', '6.2.2', { heatingAmbient: 40 }, 'heatingDischarge', 39.9, 40],
    ['boilers', '7.2.8', { designReturn: 130 }, 'measuredReturn', 130, 130.1],
  ])('%s, %s', (kind, number, entries, name, ...values) => {
    expect(values.map((value) => withOne(kind, { ...entries, [name]: value }).outcome(FORM, number))).toEqual([
      'pass',
      'fail',
    ]);
  });

  test.each([
    ['system', 'heatingLockedOut'],
    ['system', 'coolingLockedOut'],
    ['vrf', 'heatingLockedOut'],
    ['vrf', 'coolingLockedOut'],
    ['boilers', 'lockedOut'],
    ['tower', 'lockedOut'],
    ['chillers', 'lockedOut'],
  ])('%s, %s calls for the builder’s letter', (kind, name) => {
    expect(withOne(kind, { [name]: true }).line(FORM, 'lockOutLetter').lacks).toBe('document');
    expect(withOne(kind, { [name]: false }).line(FORM, 'lockOutLetter')).toBeUndefined();
  });

  test('a lock-out puts off the seasonal tests alone', () => {
    const one = withOne('boilers', { lockedOut: true });
    expect(
      one
        .numbers(FORM, one.thing)
        .filter((number) => number >= '7.2')
        .join(' '),
    ).toBe('7.2 7.3 7.3.1 7.3.2 7.3.3 7.3.4');
  });
});

test.each([
  [['rater'], 'system', { systemKind: 'mini-split' }, 'pass'],
  [['rater'], 'system', SPLIT, 'fail'],
  [['rater', 'contractor'], 'system', SPLIT, 'pass'],
  [['contractor'], 'vrf', {}, 'fail'],
  [['contractor', 'oem'], 'vrf', {}, 'pass'],
  [['approved'], 'boilers', {}, 'pass'],
  [[], 'system', SPLIT, 'incomplete'],
])('credentials %o for %s %o: %s', (credentials, kind, entries, outcome) => {
  const one = withOne(kind, entries);
  for (const credential of credentials) one.add('agent', { credential });
  expect(one.outcome(FORM, 'credentialsSuffice')).toBe(outcome);
});
