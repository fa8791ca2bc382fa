import { describe, expect, test } from 'vitest';
import { building } from '../../../../../core/review/building.ts';
import {
  ducts,
  ductwork,
  exhaustExtent,
  risers,
} from '../../../../../core/schemes/phius-2021/field-tests/ducts/fields.ts';
import { draws, hotWater, pipes } from '../../../../../core/schemes/phius-2021/field-tests/hot-water/fields.ts';
import { energyStar } from '../../../../../core/schemes/phius-2021/programmes/programme.ts';
import { kindOfBuilding, systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { block, edit, factsOf, house, lacks, notes, outcome, remove, result, rowsOf, set } from './support.ts';

describe('D1', () => {
  test.each([
    [true, 'pass'],
    [false, 'fail'],
    [null, 'incomplete'],
  ])('inside the envelope, %s: %s', (insideEnvelope, expected) => {
    expect(outcome(set(block(), ductwork, { insideEnvelope }), 'ducts-inside')).toBe(expected);
  });

  test.each([
    [{ test: 'short', length: 10 }, 'pass'],
    [{ test: 'short', length: 10.1 }, 'fail'],
    [{ test: 'short' }, 'incomplete'],
    [{ test: 'final', leakage: 80 }, 'incomplete'],
    [{ test: 'final', leakage: 80, limit: 80 }, 'pass'],
    [{ test: 'final', leakage: 80.1, limit: 80 }, 'fail'],
  ])('a house with %j: %s', (entries, expected) => {
    const draft = set(house(), systems, { ductedConditioning: true });
    expect(outcome(draft, 'duct-tests')).toBe('incomplete');
    draft.add(ducts, entries);
    expect(outcome(draft, 'duct-tests')).toBe(expected);
  });

  test('ducts in common spaces need a row and a limit', () => {
    const draft = set(block(), ductwork, { inCommonSpaces: true });
    expect(lacks(draft, 'duct-tests')).toEqual(['The duct systems of the common spaces']);
    draft.add(ducts, { name: 'Lobby', test: 'final', leakage: 30 });
    expect(lacks(draft, 'duct-tests')).toEqual(['Lobby, Limit']);
  });
});

describe('D2', () => {
  const judged = (entries) => result(edit(block(), ducts, entries), 'energy-star-duct-leakage');

  test('X16: 800 ft² with one return is allowed 80 cfm25 at the final test', () => {
    const { outcome, comparison } = judged({ test: 'final', floorArea: 800, returns: 1, leakage: 80 });
    expect([outcome, comparison.limit.value]).toEqual(['pass', 80]);
  });

  test.each([
    ['rough-in', 0, 500, 30],
    ['rough-in', 2, 1500, 60],
    ['rough-in', 3, 1500, 90],
    ['final', 0, 1500, 90],
    ['final', 2, 1500, 120],
    ['final', 3, 500, 120],
  ])('%s, %i returns, %i ft²: %i cfm25', (stage, returns, floorArea, limit) => {
    const outcomes = [limit, limit + 0.1].map(
      (leakage) => judged({ test: stage, returns, floorArea, leakage }).outcome,
    );
    expect(outcomes).toEqual(['pass', 'fail']);
  });

  test.each([
    [-5, undefined, 'pass'],
    [5.1, undefined, 'incomplete'],
    [5.1, 1.4, 'fail'],
    [6, 1.5, 'pass'],
    [7.1, 2, 'fail'],
    [undefined, 2, 'incomplete'],
  ])('a closet at %s Pa with %s tons: %s', (closetPressure, capacity, expected) => {
    const draft = edit(block(), ducts, { returns: 0, closetPressure, capacity });
    expect(outcome(draft, 'energy-star-closet-pressure')).toBe(expected);
  });

  test.each([
    [40, undefined, undefined, 'pass'],
    [41, undefined, undefined, 'incomplete'],
    [70, 40, undefined, 'pass'],
    [70, 40.1, undefined, 'fail'],
    [70, undefined, 'Second alternative', 'needs-decision'],
  ])('a townhome with %f in all, %s to outside and waiver %s: %s', (leakage, toOutside, outsideWaiver, expected) => {
    const entries = { housing: 'townhome', townhomeProgramme: 'multifamily', outsideWaiver };
    const draft = set(block(), { ...kindOfBuilding, ...energyStar, ...ductwork }, entries);
    for (const row of rowsOf(draft, ducts)) draft.set(row, ducts.fields, { leakage, toOutside });
    expect(outcome(draft, 'energy-star-leakage-outside')).toBe(expected);
  });
});

test('an empty duct grid in a block offers a dwelling’s columns to a paste', () => {
  const newRow = factsOf(block()).at({ id: '', kind: ducts.kind, values: {} });
  const shown = Object.keys(ducts.fields).filter((name) => newRow.shows(ducts.fields[name]));
  expect(shown).toEqual(['dwelling', 'name', 'test', 'floorArea', 'returns', 'leakage']);
});

describe('D3', () => {
  test.each([
    [{ stage: 'rough-in', fanFlow: 1000, designFlow: 1000 }, 250],
    [{ stage: 'rough-in', fanFlow: 2000, designFlow: 1000 }, 332.5],
    [{ stage: 'final', fanFlow: 2000, designFlow: 1000 }, 429],
    [{ stage: 'final', fanFlow: 1000, designFlow: 1000, pressure: 'fifty', designPressure: 100 }, 191.18],
  ])('%j allows %f cfm', (entries, limit) => {
    const at = (leakage) => outcome(edit(block(), risers, { ...entries, leakage }), 'central-exhaust-leakage');
    expect([at(limit), at(limit + 0.01)]).toEqual(['pass', 'fail']);
  });

  test('a test at 50 Pa needs the design pressure, and a central exhaust its test', () => {
    const draft = edit(block(), risers, { pressure: 'fifty' });
    expect(lacks(draft, 'central-exhaust-leakage')).toEqual(['ERV-1 exhaust, Design pressure']);
    expect(lacks(remove(draft, rowsOf(draft, risers)), 'central-exhaust-leakage')).toEqual(['Tested systems']);
  });

  test.each([
    [50, 0, 'pass'],
    [49.9, 0, 'fail'],
    [59.9, 1, 'fail'],
    [100, 9, 'pass'],
  ])('%f percent tested after %i failures: %s', (testedShare, exhaustFailures, expected) => {
    const draft = set(block(), exhaustExtent, { testedShare, exhaustFailures });
    expect(outcome(draft, 'central-exhaust-extent')).toBe(expected);
  });
});

describe('H1', () => {
  test.each([
    ['standard', { volume: 0.6, end: 77, idle: 2 }, 'pass'],
    ['standard', { volume: 0.6, end: 76.9 }, 'fail'],
    ['standard', { volume: 0.61 }, 'fail'],
    ['standard', { volume: 0.5, end: 70 }, 'incomplete'],
    ['standard', { idle: 1.9 }, 'incomplete'],
    ['alternative', { volume: 1.4 }, 'pass'],
    ['alternative', { volume: 1.41 }, 'fail'],
    [null, {}, 'incomplete'],
  ])('%s option from 67 °F, %j: %s', (option, entries, expected) => {
    expect(outcome(edit(set(house(), hotWater, { option }), draws, entries), 'hot-water-delivery')).toBe(expected);
  });

  test('central recirculation needs the test, but has no limit', () => {
    const draft = edit(block(), draws, { volume: 3, end: 69 });
    expect(outcome(draft, 'hot-water-delivery')).toBe('pass');
    set(draft, hotWater, { recirculation: 'none', option: 'standard' });
    expect(outcome(draft, 'hot-water-delivery')).toBe('fail');
    expect(outcome(edit(block(), draws, { end: null }), 'hot-water-delivery')).toBe('incomplete');
  });

  test.each([
    [{ hottest: 125 }, 'pass'],
    [{ hottest: 125.1 }, 'fail'],
    [{ hottest: 120, end: 126 }, 'fail'],
    [{ hottest: null }, 'incomplete'],
  ])('ENERGY STAR, %j: %s', (entries, expected) => {
    expect(outcome(edit(block(), draws, entries), 'energy-star-delivery-temperature')).toBe(expected);
  });
});

describe('H2', () => {
  function piped(rows, draft = house()) {
    remove(draft, rowsOf(draft, pipes));
    for (const row of rows) draft.add(pipes, row);
    return draft;
  }
  const copper = { material: 'copper-l', size: '1/2' };

  test('adds up each run, without a trunk that recirculates on demand', () => {
    const draft = piped([
      { run: 'Bath', material: 'pex', size: '2', length: 100, recirculated: true },
      { run: 'Bath', material: 'cpvc-40', size: '1 1/4', length: 2 },
      { run: 'bath', ...copper, length: 20 },
      { run: 'Sink', ...copper, length: 30 },
    ]);
    expect(Math.abs(result(draft, 'pipe-volume').comparison.value.value - 50.32 / 128)).toBeLessThan(1e-12);
  });

  test.each([
    [house, 49.5, 'pass'],
    [house, 49.6, 'fail'],
    [block, 82.5, 'pass'],
    [block, 82.6, 'fail'],
  ])('half-inch copper on either side of the limit is only advice (case %#)', (make, length, expected) => {
    const draft = piped([{ ...copper, length }], make());
    expect(result(draft, 'pipe-volume')).toMatchObject({ outcome: expected, binding: false });
  });

  test('names a size that the table lacks, and is silent while unused', () => {
    expect(lacks(piped([{ material: 'copper-m', size: '5/8', length: 5 }]), 'pipe-volume')).toEqual([
      'Pipe 1: the guidebook’s table has no Copper M in 5/8 in',
    ]);
    expect(result(piped([]), 'pipe-volume')).toBeUndefined();
  });
});

describe('H3', () => {
  const controlled = (entries) => set(block(), { ...hotWater, ...building }, entries);

  test.each([
    ['adaptive', true, 5, 'pass'],
    ['demand', false, 5, 'fail'],
    ['adaptive', null, 5, 'incomplete'],
    ['timer', true, 5, 'fail'],
    ['continuous', null, 6, 'pass'],
    ['continuous', null, null, 'incomplete'],
    ['none', null, 5, 'needs-decision'],
    [null, true, 6, 'incomplete'],
  ])('%s, sensing the loop %s, %s storeys: %s', (recirculation, sensesLoop, storeys, expected) => {
    expect(outcome(controlled({ recirculation, sensesLoop, storeys }), 'hot-water-recirculation')).toBe(expected);
  });

  test('six storeys are our reading, with a warning, and never help a house', () => {
    const entries = { recirculation: 'timer', storeys: 6 };
    expect(notes(controlled(entries), 'hot-water-recirculation')).toEqual(['own-reading', 'warning']);
    expect(outcome(set(house(), { ...hotWater, ...building }, entries), 'hot-water-recirculation')).toBe('fail');
  });
});
