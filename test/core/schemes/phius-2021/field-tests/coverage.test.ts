import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../../../core/review/building.ts';
import { sampling, shell } from '../../../../../core/review/dwelling-tests/fields.ts';
import { readField } from '../../../../../core/review/fields.ts';
import { bedrooms } from '../../../../../core/schemes/phius-2021/field-tests/bedrooms/fields.ts';
import { ducts } from '../../../../../core/schemes/phius-2021/field-tests/ducts/fields.ts';
import { draws } from '../../../../../core/schemes/phius-2021/field-tests/hot-water/fields.ts';
import { corrected, siteSampling } from '../../../../../core/schemes/phius-2021/field-tests/sampling/fields.ts';
import { recheckSize } from '../../../../../core/schemes/phius-2021/field-tests/sampling/method.ts';
import * as air from '../../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import { us } from '../../support.ts';
import { largeProject, testDwelling } from './large-project.ts';
import {
  block,
  edit,
  homes,
  house,
  lacks,
  office,
  outcome,
  propose,
  remove,
  result,
  rowsIn,
  rowsOf,
  set,
  unmet,
} from './support.ts';

const { rooms, ventilators, rechecks } = air;
const BY_LIST = [
  ['room-flows', rooms],
  ['bedroom-pressure-ventilation', bedrooms],
  ['energy-star-duct-leakage', ducts],
  ['hot-water-delivery', draws],
];

describe('without a sampling plan', () => {
  test.each(BY_LIST)('%s names a dwelling that has no rows', (id, list) => {
    const draft = block();
    remove(draft, rowsIn(draft, list, homes(draft)[5]));
    expect(lacks(draft, id)).toEqual([expect.stringContaining('nothing yet for 202')]);
  });

  test.each(BY_LIST)('%s accounts for the rows of a removed dwelling', (id) => {
    const draft = block();
    expect(lacks(remove(draft, [homes(draft)[0]]), id)).toEqual([
      expect.stringContaining('a dwelling that was removed'),
    ]);
  });

  test('no row of any dwelling can go unnoticed', () => {
    const whole = block();
    const rows = BY_LIST.flatMap(([, list]) => homes(whole).flatMap((home) => rowsIn(whole, list, home)));
    const property = fc.property(fc.constantFrom(...rows), (row) => unmet(remove(block(), [row])).length > 0);
    fc.assert(property, { seed: 2021, numRuns: 40 });
  });

  test.each([
    ['room-flows', rooms, { kind: 'bedroom', design: 20, measured: 21 }],
    ['bedroom-pressure-ventilation', bedrooms, { onVentilation: 0.5 }],
  ])('%s does not take a bedroom entered twice for two', (id, list, entries) => {
    const draft = edit(house(), dwellings, { bedrooms: 4 });
    draft.add(list, { name: 'bedroom 3', ...entries });
    expect(lacks(draft, id)).toEqual([expect.stringContaining('entered twice')]);
  });

  test('a studio needs a supply, but no bedroom pressure', () => {
    const draft = edit(block(), dwellings, { bedrooms: 0 });
    remove(draft, [rowsOf(draft, bedrooms)[0]]);
    expect(unmet(edit(draft, rooms, { kind: 'supply' }, 'Bedroom 1'))).toEqual([]);
    expect(lacks(edit(draft, rooms, { kind: 'exhaust' }, 'Bedroom 1'), 'room-flows')).toHaveLength(1);
  });

  test('an office needs its rooms', () => {
    const draft = office();
    expect(unmet(remove(draft, rowsOf(draft, rooms)))).toEqual(['room-flows']);
  });

  test('a ventilator of the corridors serves no dwelling, and each needs a type', () => {
    expect(lacks(edit(block(), ventilators, { serves: 'common' }), 'ventilation-balance')).toEqual([
      expect.stringContaining('A ventilator for 101, 102'),
    ]);
    const draft = block();
    remove(draft, rowsOf(draft, air.ventilatorTypes));
    expect(lacks(draft, 'frost-protection')).toContain('ERV-1, whose type was removed');
  });

  test('200 dwellings pass, and one room or ventilator among them is found', () => {
    const draft = largeProject();
    expect(rowsOf(draft, rooms)).toHaveLength(1200);
    expect(unmet(draft)).toEqual([]);
    draft.set(rowsOf(draft, rooms)[903], rooms.fields, { measured: 24 });
    expect(us.text(result(draft, 'room-flows').summary)).toBe('Not met in 1 of 1,200: Flat 151, Bedroom 1.');
    remove(draft, [rowsOf(draft, ventilators)[76]]);
    expect(lacks(draft, 'fan-power')).toEqual(['A ventilator for Flat 77']);
  });
});

describe('proposed rows', () => {
  test('copy the design of a like dwelling and never a measurement, once', () => {
    const draft = largeProject(1);
    propose(propose(draft, rooms), rooms);
    expect(rowsOf(draft, rooms)).toHaveLength(1200);
    expect(rowsOf(draft, rooms).filter((row) => readField(row, air.room.measured))).toHaveLength(6);
    expect([outcome(draft, 'design-exhaust'), outcome(draft, 'room-flows')]).toEqual(['pass', 'incomplete']);
  });

  test('complete a dwelling that has no like', () => {
    const draft = house();
    remove(draft, [...rowsOf(draft, rooms), rowsOf(draft, bedrooms)[1]]);
    propose(propose(draft, rooms), bedrooms);
    const names = (list) => rowsOf(draft, list).map((row) => readField(row, list.name));
    expect(names(rooms)).toEqual(['Kitchen', 'Bathroom', 'Bedroom 1', 'Bedroom 2', 'Bedroom 3']);
    expect(names(bedrooms)).toEqual(['Bedroom 1', 'Bedroom 3', 'Bedroom 2']);
  });

  test('give each dwelling a ventilator like the first', () => {
    const draft = largeProject();
    propose(remove(draft, rowsOf(draft, ventilators).slice(1)), ventilators);
    expect(result(draft, 'ventilation-rate').comparison.value.value).toBe(14_000);
    expect(outcome(draft, 'ventilation-balance')).toBe('incomplete');
  });
});

describe('N2', () => {
  const PLAN = { ...sampling, ...siteSampling, ...corrected };
  const NO_FAILURES = Object.fromEntries(Object.keys(corrected).map((name) => [name, 0]));
  const APPROVED = { samplingPlan: 'resnet-2025', samplingApproval: 'Phius, 3 March', hasGarage: false };
  const sampled = (tested, entries = {}) =>
    set(largeProject(tested), PLAN, { ...APPROVED, coversSiteTests: true, rate: 20, ...NO_FAILURES, ...entries });

  test.each([
    [{}, 48],
    [{ rate: 30 }, 67],
    [{ samplingPlan: 'one-in-seven', rate: 14.3 }, 35],
    [{ correctedHotWater: 2 }, 56],
  ])('%j asks for %i of 200 dwellings', (entries, size) => {
    expect(unmet(sampled(size, entries))).toEqual([]);
    expect(unmet(sampled(size - 1, entries))).toEqual(
      expect.arrayContaining(['site-test-sampling', 'hot-water-delivery']),
    );
  });

  test.each([{ samplingApproval: null }, { rate: null }, { hasGarage: true }, { coversSiteTests: false }])(
    'with %j no dwelling is spared',
    (entries) => expect(lacks(sampled(48, entries), 'room-flows')).toEqual([expect.stringContaining('and 147 more')]),
  );

  test('a rate below RESNET’s fails, and the count of failures has to be stated', () => {
    expect(unmet(sampled(48, { rate: 19.9 }))).toEqual(['site-test-sampling']);
    expect(outcome(sampled(48, { correctedDucts: null }), 'energy-star-duct-leakage')).toBe('incomplete');
  });

  test('a failing dwelling widens the sample at once', () => {
    const draft = edit(sampled(48), bedrooms, { onVentilation: 2 });
    expect(lacks(draft, 'site-test-sampling')).toEqual([
      expect.stringContaining('Bedroom pressures: 4 more dwellings'),
    ]);
  });

  test('a fifth of the dwellings next to a garage are tested', () => {
    const draft = sampled(48, { hasGarage: true });
    for (const home of homes(draft).slice(194)) draft.set(home, shell, { byGarage: true });
    expect(lacks(draft, 'room-flows')).toEqual([expect.stringContaining('2 more dwellings')]);
    for (const home of homes(draft).slice(198)) testDwelling(draft, home);
    expect(outcome(draft, 'room-flows')).toBe('pass');
  });

  test('dwellings that need no duct test do not make up its sample', () => {
    const draft = sampled(48);
    for (const row of rowsOf(draft, ducts).slice(0, 20)) draft.set(row, ducts.fields, { test: 'none' });
    expect(lacks(draft, 'duct-tests')).toEqual([expect.stringContaining('16 more dwellings')]);
  });

  test('the model is held to the sample, scaled to all ventilators', () => {
    expect(Math.abs(result(sampled(48), 'model-airflow').comparison.limit.value - 14_400)).toBeLessThan(1e-6);
  });

  test('only the sample’s rows are proposed, once', () => {
    const draft = propose(propose(sampled(0), draws), draws);
    expect(rowsOf(draft, draws)).toHaveLength(48);
  });
});

describe('N1', () => {
  test('X16: 6 of 51 dwellings are measured again', () => expect(recheckSize(51, 0)).toBe(6));

  test.each([
    [2, 0, 2],
    [30, 0, 3],
    [31, 0, 4],
    [200, 0, 10],
    [200, 2, 12],
    [3, 1, 3],
  ])('of %i dwellings, after %i failures: %i', (count, failures, size) =>
    expect(recheckSize(count, failures)).toBe(size),
  );

  function remeasure(draft) {
    for (const row of rowsOf(propose(draft, rechecks), rechecks).filter(
      (one) => !readField(one, air.recheck.measured),
    )) {
      const own = rowsIn(draft, rooms, { id: readField(row, air.recheck.dwelling) });
      const room = own.find((one) => readField(one, air.room.name) === readField(row, air.recheck.name));
      draft.set(row, air.recheck, { measured: readField(room, air.room.design) });
    }
    return draft;
  }
  const balanced = () => set(block(), air.balancing, { measuredBy: 'balancer', balancer: 'Example Air Balance' });

  test('a failure has to be corrected, and adds a dwelling', () => {
    const draft = balanced();
    expect(lacks(draft, 'balancer-recheck')).toEqual(['3 more dwellings to re-measure']);
    expect(outcome(remeasure(draft), 'balancer-recheck')).toBe('pass');
    expect(outcome(edit(draft, rechecks, { measured: 19.9 }, 'Bathroom'), 'balancer-recheck')).toBe('fail');
    const design = readField(
      rowsIn(draft, rooms, { id: readField(rowsOf(draft, rechecks)[0], air.recheck.dwelling) })[1],
      air.room.design,
    );
    edit(draft, rechecks, { corrected: design }, 'Bathroom');
    expect(lacks(draft, 'balancer-recheck')).toEqual(['1 more dwelling to re-measure']);
    expect(outcome(remeasure(draft), 'balancer-recheck')).toBe('pass');
  });

  test('every room of a chosen dwelling counts, under its own name', () => {
    const draft = edit(remeasure(balanced()), rechecks, { name: 'Pantry' });
    expect(lacks(draft, 'balancer-recheck')).toEqual([
      expect.stringContaining('A re-measurement of every room of'),
      expect.stringContaining('Pantry, which is no continuous flow'),
    ]);
  });
});
