import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { bedrooms } from '../../../../../core/schemes/phius-2021/field-tests/bedrooms/fields.ts';
import { ducts } from '../../../../../core/schemes/phius-2021/field-tests/ducts/fields.ts';
import * as air from '../../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import { setup } from '../../../../../core/schemes/phius-2021/fields.ts';
import { inspector } from '../../../../../core/schemes/phius-2021/process/inspector.fields.ts';
import { climate } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { block, edit, homes, house, lacks, notes, office, outcome, result, set, unmet } from './support.ts';

const { rooms, ventilators, ventilatorTypes } = air;

test.each([
  ['house', house],
  ['block', block],
  ['office', office],
])('the %s meets every rule', (_name, make) => expect(unmet(make())).toEqual([]));

describe('V1', () => {
  const designed = (flow) => edit(house(), ventilators, { designSupply: flow, designExhaust: flow });

  test.each([
    [3, 65, 'pass'],
    [3, 64.9, 'fail'],
    [4, 75, 'pass'],
    [4, 74.9, 'fail'],
  ])('%i bedrooms, a kitchen and two bathrooms at %f cfm: %s', (count, flow, expected) => {
    const draft = edit(designed(flow), dwellings, { bedrooms: count });
    if (count === 4) draft.add(rooms, { name: 'Bedroom 4', kind: 'bedroom', design: 10 });
    expect(outcome(draft, 'ventilation-rate')).toBe(expected);
  });

  test('warns below 18 cfm a person', () => {
    expect(notes(designed(71.9), 'ventilation-rate')).toContain('warning');
    expect(notes(designed(72), 'ventilation-rate')).toEqual(['own-reading', 'own-reading']);
  });

  test('a kitchen with a hood adds no continuous minimum', () => {
    const draft = house();
    draft.add(rooms, { name: 'Kitchen', kind: 'range-hood', design: 150 });
    expect(result(draft, 'ventilation-rate').comparison.limit.value).toBe(60);
  });

  test('one short dwelling in a building that has enough is left to the reviewer', () => {
    const draft = edit(edit(block(), rooms, { design: 30 }, 'Bedroom 1'), rooms, { design: 24 }, 'Kitchen');
    expect(outcome(draft, 'ventilation-rate')).toBe('pass');
    expect(outcome(draft, 'dwelling-ventilation-rate')).toBe('needs-decision');
  });
});

describe('V2', () => {
  test.each([
    ['bathroom', 20, undefined, 'pass', 'pass'],
    ['bathroom', 19.9, undefined, 'fail', 'pass'],
    ['bathroom-fan', 50, undefined, 'pass', 'pass'],
    ['bathroom-fan', 49.9, undefined, 'fail', 'pass'],
    ['kitchen', 25, 2000, 'pass', 'pass'],
    ['kitchen', 24.9, undefined, 'fail', 'fail'],
    ['kitchen', 20, 240, 'pass', 'fail'],
    ['kitchen', 19.9, 240, 'fail', 'fail'],
    ['range-hood', 100, 2000, 'pass', 'pass'],
    ['range-hood', 99.9, undefined, 'fail', 'fail'],
    ['kitchen-fan', 100, undefined, 'pass', 'incomplete'],
    ['kitchen-fan', 125, 1500, 'pass', 'pass'],
    ['kitchen-fan', 124.9, 1500, 'pass', 'fail'],
  ])('%s at %f cfm in %s ft³: Phius %s, ENERGY STAR’s kitchen %s', (kind, flow, volume, phius, energyStar) => {
    const name = kind.startsWith('bath') ? 'Bathroom' : 'Kitchen';
    const draft = edit(block(), rooms, { kind, design: flow, measured: flow, volume }, name);
    const outcomes = ['design-exhaust', 'measured-exhaust', 'energy-star-kitchen'].map((id) => outcome(draft, id));
    expect(outcomes).toEqual([phius, phius, energyStar]);
  });

  test.each([
    ['Kitchen', 'pass'],
    ['Second kitchen', 'fail'],
  ])('a weak grille with a hood in “%s”: %s', (name, expected) => {
    const draft = edit(house(), rooms, { design: 15 }, 'Kitchen');
    draft.add(rooms, { name, kind: 'range-hood', design: 150 });
    expect(outcome(draft, 'design-exhaust')).toBe(expected);
  });
});

describe('V3', () => {
  test('X16: supply 100 and exhaust 90 are 10 % apart, and pass', () => {
    const judged = result(edit(house(), ventilators, { supply: 100, exhaust: 90 }), 'ventilation-balance');
    expect([judged.outcome, judged.comparison.value.value]).toEqual(['pass', 10]);
  });

  test.each([
    [90, 100, undefined, 'pass', false],
    [100, 89.9, undefined, 'fail', false],
    [100, 80, -5, 'pass', true],
    [100, 80, -5.1, 'fail', false],
    [0, 0, undefined, 'fail', false],
    [100, null, 1, 'incomplete', false],
  ])('%s and %s cfm at %s Pa: %s', (supply, exhaust, netPressure, expected, warns) => {
    const draft = edit(house(), ventilators, { supply, exhaust, netPressure });
    expect(outcome(draft, 'ventilation-balance')).toBe(expected);
    expect(notes(draft, 'ventilation-balance').includes('warning')).toBe(warns);
  });
});

describe('V4 and V9: the as-built model', () => {
  test.each([
    [90, undefined, 'not-applicable'],
    [80, undefined, 'incomplete'],
    [80, 20, 'pass'],
    [79.6, 20, 'pass'],
    [80, 19, 'needs-decision'],
  ])('supply 100, exhaust %f, modelled leak %s: %s', (exhaust, modelLeak, expected) => {
    const draft = set(edit(house(), ventilators, { supply: 100, exhaust }), air.asBuilt, { modelLeak });
    expect(outcome(draft, 'model-leak')).toBe(expected);
  });

  test.each([
    [100.5, 100, 'pass'],
    [100.6, 100, 'needs-decision'],
    [100.4, measure('100.0', 'cfm'), 'needs-decision'],
    [100.2, measure('170', 'm3/h'), 'pass'],
    [100.4, measure('170', 'm3/h'), 'needs-decision'],
    [100, 120, 'pass'],
    [100, null, 'incomplete'],
  ])('%f cfm measured and %j modelled: %s', (supply, modelAirflow, expected) => {
    const draft = set(edit(house(), ventilators, { supply }), air.asBuilt, { modelAirflow });
    expect(outcome(draft, 'model-airflow')).toBe(expected);
  });

  test.each([
    [52.5, 0.52, 'pass'],
    [52.6, 0.52, 'needs-decision'],
    [140, 1, 'needs-decision'],
    [null, 1, 'incomplete'],
  ])('%s W at 100 cfm and %f W/cfm modelled: %s', (power, modelFanPower, expected) => {
    const draft = set(edit(house(), ventilators, { supply: 100, power }), air.asBuilt, { modelFanPower });
    expect(outcome(draft, 'model-fan-power')).toBe(expected);
  });

  test('the prescriptive path has no model, but still records the power', () => {
    const draft = set(edit(house(), ventilators, { power: null }), setup, { tier: 'prescriptive' });
    expect(unmet(draft)).toEqual(['fan-power', 'prescriptive-measured-fan-power']);
  });

  test('the commissioning record takes its verifier from the process', () => {
    expect(lacks(set(house(), inspector, { name: null }), 'commissioning-record')).toEqual(['Rater or Verifier']);
  });

  test.each([
    [86.7, 'pass'],
    [86.6, 'fail'],
  ])('a boost of %f cfm against 0.3 ACH is advice: %s', (boostFlow, expected) => {
    const draft = edit(house(), ventilatorTypes, { boostFlow });
    expect(result(draft, 'ventilation-capacity')).toMatchObject({ outcome: expected, binding: false });
  });

  test.each(Object.keys(air.commissioning))('the commissioning record needs its %s', (name) => {
    expect(unmet(set(house(), air.commissioning, { [name]: null }))).toEqual(['commissioning-record']);
  });
});

describe('V5', () => {
  test.each([
    [29.9, 'fail'],
    [30, 'pass'],
    [33, 'pass'],
    [33.1, 'fail'],
    [null, 'incomplete'],
  ])('%s cfm in a room designed for 30: %s', (measured, expected) => {
    expect(outcome(edit(house(), rooms, { measured }, 'Bedroom 1'), 'room-flows')).toBe(expected);
  });

  test.each([
    [96, 96, 'pass'],
    [95.9, 96, 'fail'],
    [96, 95.9, 'fail'],
  ])('totals of %f and %f cfm against 96: %s', (supply, exhaust, expected) => {
    expect(outcome(edit(house(), ventilators, { supply, exhaust }), 'ventilator-flows')).toBe(expected);
  });

  test.each([
    [45, 60, 720, false, 'pass'],
    [45, 60.1, 720, false, 'fail'],
    [200, 170, 720, false, 'pass'],
    [200, 169.9, 720, false, 'fail'],
    [50, 50, 3500, false, 'pass'],
    [50, 50, 3510, false, 'fail'],
    [50, 50, 5000, true, 'pass'],
    [50, 50, 5010, true, 'fail'],
    [50, 50, null, false, 'incomplete'],
  ])('ENERGY STAR: design %f, measured %f, %s ft², capped %s: %s', (design, measured, floorArea, capped, expected) => {
    const draft = set(edit(block(), rooms, { design, measured }, 'Bedroom 1'), air.energyStarRate, {
      codeCapsRate: capped,
    });
    draft.set(homes(draft)[0], air.energyStarRate, { floorArea });
    expect(outcome(draft, 'energy-star-dwelling-flows')).toBe(expected);
  });

  test.each([
    [345, 'pass'],
    [345.1, 'fail'],
  ])('ENERGY STAR: %f cfm in an office designed for 300: %s', (measured, expected) => {
    expect(outcome(edit(office(), rooms, { measured }), 'energy-star-common-flows')).toBe(expected);
  });

  test('the multifamily checklist’s limits leave a house alone', () => {
    expect(result(house(), 'energy-star-dwelling-flows')).toBeUndefined();
  });
});

describe('V6', () => {
  test.each([
    ['ventilation', { onVentilation: -1 }, 'pass'],
    ['ventilation', { onVentilation: -1.1 }, 'fail'],
    ['conditioning', { onConditioning: 3 }, 'pass'],
    ['conditioning', { onConditioning: 3.1 }, 'fail'],
    ['conditioning', { onConditioning: null }, 'incomplete'],
  ])('on %s, %j: %s', (system, entries, expected) => {
    expect(outcome(edit(block(), bedrooms, entries), `bedroom-pressure-${system}`)).toBe(expected);
  });

  test.each([
    [5.4, 200, 'pass'],
    [-5.5, 150, 'fail'],
    [8, 149, 'pass'],
    [8, undefined, 'incomplete'],
  ])('ENERGY STAR: %f Pa at %s cfm: %s', (onConditioning, designSupply, expected) => {
    const draft = edit(block(), bedrooms, { onConditioning, designSupply });
    expect(outcome(draft, 'energy-star-bedroom-pressure')).toBe(expected);
  });

  test('a dwelling without ducts has no such pressure', () => {
    expect(unmet(edit(edit(block(), bedrooms, { onConditioning: null }), ducts, { test: 'none' }))).toEqual([]);
  });
});

describe('V7', () => {
  test.each([
    ['intake-to-contaminants', 'toContaminant', 10, 9.9],
    ['intake-to-outlet', 'toOutlet', 5, 4.9],
    ['outdoor-air-filter', 'filter', 8, 7],
    ['return-air-filter', 'returnFilter', 8, 7],
    ['kitchen-grille', 'toCooktop', 6, 5.9],
  ])('%s', (id, name, enough, short) => {
    const entered = (value) =>
      name in air.layout
        ? set(block(), air.layout, { [name]: value })
        : edit(block(), ventilatorTypes, { [name]: value });
    expect([enough, short, null].map((value) => outcome(entered(value), id))).toEqual(['pass', 'fail', 'incomplete']);
  });

  test.each([
    [9.9, ['warning']],
    [10, []],
  ])('an outlet at %f ft gives %j', (toOutlet, expected) => {
    expect(notes(edit(house(), ventilatorTypes, { toOutlet }), 'intake-to-outlet')).toEqual(expected);
  });
});

describe('V8, at 4 °F with a design flow of 96 cfm', () => {
  const recirculating = { frost: 'recirculation', leastTemperature: 14, onTime: 80, cycle: 3 };

  test.each([
    [{ frost: 'none', leastTemperature: 4 }, 'pass'],
    [{ frost: 'none', leastTemperature: 4.1 }, 'fail'],
    [{ frost: 'none' }, 'incomplete'],
    [{ frost: null, leastTemperature: -20 }, 'incomplete'],
    [{ ...recirculating, boostFlow: 120 }, 'pass'],
    [{ ...recirculating, boostFlow: 119.9 }, 'fail'],
    [{ ...recirculating, boostFlow: 100, requiredFlow: 80 }, 'pass'],
    [{ ...recirculating, cycle: 4 }, 'incomplete'],
    [{ ...recirculating, cycle: 4, effectiveness: 0.75, boostFlow: 160 }, 'pass'],
    [{ ...recirculating, cycle: 4, effectiveness: 0.75, boostFlow: 159.9 }, 'fail'],
  ])('%j: %s', (entries, expected) => {
    expect(outcome(edit(house(), ventilatorTypes, entries), 'frost-protection')).toBe(expected);
  });

  test('only a ventilator without a pre-heater needs the design temperature', () => {
    const draft = set(house(), climate, { designTemperature996: null });
    expect(outcome(draft, 'frost-protection')).toBe('pass');
    edit(draft, ventilatorTypes, { frost: 'none', leastTemperature: 0 });
    expect(lacks(draft, 'frost-protection')).toEqual(['ASHRAE 99.6 % design temperature']);
  });
});
