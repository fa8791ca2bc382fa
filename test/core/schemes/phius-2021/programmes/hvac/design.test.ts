import { describe, expect, test } from 'vitest';
import { removeThing } from '../../../../../../core/review/changes.ts';
import { us } from '../../../support.ts';
import { project } from './support.ts';

const REPORT = 'hvac-design';
const PLAN = { planBedrooms: 2, planArea: 900, planRequiredFlow: 50, planDesignFlow: 60, runsContinuously: true };

describe('ventilation and exhaust', () => {
  const cycling = { runsContinuously: false, planDesignFlow: 100, cycleTime: 60 };

  test.each([
    [{ planDesignFlow: 50 }, 'pass'],
    [{ planDesignFlow: 49.9 }, 'fail'],
    [{ ...cycling, runTime: 30 }, 'pass'],
    [{ ...cycling, runTime: 29 }, 'fail'],
    [{ ...cycling, runTime: 61 }, 'fail'],
    [cycling, 'incomplete'],
    [{ runsContinuously: null }, 'incomplete'],
  ])('2.7, %o: %s', (entries, outcome) => {
    const one = project();
    one.add('plan', { ...PLAN, ...entries });
    expect(one.outcome(REPORT, '2.7')).toBe(outcome);
  });

  test.each([
    ['2013', 100, null, 'pass'],
    ['2013', 99, null, 'fail'],
    ['2013', 150, null, 'pass'],
    ['2013', 151, null, 'fail'],
    ['2010', 135, 90, 'pass'],
    ['2010', 136, 90, 'fail'],
    ['2010', 120, null, 'incomplete'],
    [null, 120, null, 'incomplete'],
  ])(
    '2.9, edition %s, %d cfm for 100 required and %s under 2013: %s',
    (edition621, spaceDesignFlow, spaceFlow2013, outcome) => {
      const one = project({ edition621 });
      one.add('space', { spaceRequiredFlow: 100, spaceDesignFlow, spaceFlow2013 });
      expect(one.outcome(REPORT, '2.9')).toBe(outcome);
    },
  );

  test.each([
    ['janitorRate', 'janitorRate', 1, {}],
    ['refuseRate', 'refuseRate', 1, {}],
    ['garageStandbyRate', 'garageStandbyRate', 0.05, {}],
    ['garageFullRate', 'garageFullRate', 0.75, {}],
    ['commonKitchen', 'commonKitchenFlow', 50, { commonKitchenKind: 'continuous' }],
    ['commonKitchen', 'commonKitchenFlow', 100, { commonKitchenKind: 'intermittent' }],
    ['commonKitchen', 'commercialKitchenRate', 0.7, { commonKitchenKind: 'commercial' }],
    ['commonToilet', 'commonToiletFlow', 50, { commonToiletKind: 'shared' }],
    ['commonToilet', 'commonToiletFlow', 25, { commonToiletKind: 'single-continuous' }],
  ])('%s: %s is at least %d', (line, name, least, entries) => {
    const outcomes = [least, least * 0.999, null].map((rate) =>
      project({ ...entries, [name]: rate }).outcome(REPORT, line),
    );
    expect(outcomes).toEqual(['pass', 'fail', 'incomplete']);
  });
});

describe('loads', () => {
  test.each([
    ['3.6', 'loadOccupants', [1, 5], [0, 6]],
    ['3.7', 'occupantGains', [1935], [1936]],
    ['3.8', 'loadArea', [800, 1200], [799, 1201]],
    ['3.11', 'infiltrationRate', [0.24], [0.241]],
    ['3.12', 'loadVentilation', [60], [59.9, 60.1]],
    ['3.13', 'internalGains', [3600], [3601]],
  ])('%s, %s: %o pass and %o fail', (number, name, passing, failing) => {
    const outcomeAt = (value) => {
      const one = project();
      one.add('loads', { plan: one.add('plan', PLAN), loadOccupants: 3, infiltrationBasis: 'rate', [name]: value });
      return one.outcome(REPORT, number);
    };
    for (const value of passing) expect(outcomeAt(value)).toBe('pass');
    for (const value of failing) expect(outcomeAt(value)).toBe('fail');
    expect(outcomeAt(null)).toBe('incomplete');
  });

  test('a plan that has been removed is missing', () => {
    const one = project();
    const plan = one.add('plan', PLAN);
    one.add('loads', { plan, loadArea: 900 });
    one.draft.changes.push(removeThing(plan));
    expect(one.line(REPORT, '3.8').state).toBe('open');
  });

  test.each([
    [17.9, 'single', 19.9, 'pass'],
    [18, 'single', 19.9, 'fail'],
    [17.9, 'single', 20, 'fail'],
    [17.9, 'two', 24.9, 'pass'],
    [17.9, 'variable', 25, 'fail'],
    [17.9, null, 12, 'incomplete'],
  ])('3.2, a worst case of %d kBtu/h with %s-speed cooling of %d: %s', (gain, compressor, totalCapacity, outcome) => {
    const one = project({ loadBasis: 'worst-case' });
    one.add('loads', { sensibleGain: gain - 2, latentGain: 2 });
    one.add('cooling', { serves: 'dwelling', compressor, totalCapacity });
    one.add('cooling', { serves: 'common', compressor: 'single', totalCapacity: 60 });
    expect(one.outcome(REPORT, '3.2')).toBe(outcome);
  });
});

describe('cooling sizing', () => {
  function inReport({ load, capacity, sensible = 0.8, isHeatPump = true, ...entries }) {
    const one = project();
    const gains = { sensibleGain: load * sensible, latentGain: load * (1 - sensible) };
    const loadCase = one.add('loads', { plan: one.add('plan'), ...gains });
    const capacities = { sensibleCapacity: capacity - 1, latentCapacity: 1 };
    const coolingType = isHeatPump ? 'ashp' : 'ac';
    one.add('cooling', { coolingType, serves: 'dwelling', ducted: true, loadCase, ...capacities, ...entries });
    return one;
  }

  function inSupplement({ load, capacity, sensible = 0.8, isHeatPump = true, ...entries }) {
    const one = project({ track: 'a' });
    const figures = {
      totalGain: load,
      sensibleGain: load * sensible,
      sensibleCapacity: capacity - 1,
      latentCapacity: 1,
    };
    one.add('unit-cooling', { isHeatPump, ...figures, ...entries });
    return one;
  }

  const outcomes = (entries) => [
    inReport(entries).outcome(REPORT, '4.19'),
    inSupplement(entries).outcome('hvac-dwellings', '4.10'),
  ];
  const A = { coolingLimit: 'condition-a', compressor: 'single', load: 20 };
  const B = { coolingLimit: 'condition-b', compressor: 'two', load: 20, sensible: 0.95, degreeDayRatio: 2 };
  const C = { coolingLimit: 'low-single', compressor: 'single', load: 15 };
  const D = { coolingLimit: 'low-staged', compressor: 'variable', load: 18 };

  test.each([
    [A, 18, 17.9],
    [A, 26, 26.1],
    [{ ...A, compressor: 'two' }, 28, 28.1],
    [{ ...A, compressor: 'variable' }, 32, 32.1],
    [B, 18, 17.9],
    [B, 35, 35.1],
    [C, 20, 20.1],
    [D, 25, 25.1],
    [{ ...D, compressor: 'two' }, 25, 25.1],
  ])('%o allows %d kBtu/h and not %d', (entries, allowed, refused) => {
    expect(outcomes({ ...entries, capacity: allowed })).toEqual(['pass', 'pass']);
    expect(outcomes({ ...entries, capacity: refused })).toEqual(['fail', 'fail']);
  });

  test.each([
    [{ ...C, load: 15.1 }, 'fail'],
    [{ ...C, compressor: 'two' }, 'fail'],
    [{ ...D, load: 18.1 }, 'fail'],
    [{ ...D, compressor: 'single' }, 'fail'],
    [{ ...B, sensible: 0.949 }, 'fail'],
    [{ ...B, degreeDayRatio: 1.99 }, 'fail'],
    [{ ...B, isHeatPump: false }, 'fail'],
    [{ ...B, degreeDayRatio: null }, 'incomplete'],
    [{ ...B, ...A }, 'fail'],
    [{ ...B, ...A, degreeDayRatio: 1.99 }, 'pass'],
    [{ ...B, ...A, degreeDayRatio: null }, 'incomplete'],
    [{ ...B, ...A, isHeatPump: false }, 'pass'],
    [{ ...A, coolingLimit: null }, 'incomplete'],
  ])('the limit has to be open to the equipment, %o: %s', (entries, outcome) => {
    expect(outcomes({ ...entries, capacity: 20 })).toEqual([outcome, outcome]);
  });

  test('the degree days are asked for only where they decide', () => {
    const asks = (entries) =>
      inReport({ ...entries, capacity: 20 })
        .numbers(REPORT)
        .includes('4.21');
    expect([A, B, { ...B, ...A }, C].map(asks)).toEqual([false, true, true, false]);
  });

  test.each([
    ['single', 23],
    ['two', 24],
    ['variable', 26],
  ])('%s-speed is recommended up to %d kBtu/h for a load of 20', (compressor, most) => {
    const summaryAt = (capacity) => inReport({ ...A, compressor, capacity }).line(REPORT, '4.19').verdict.summary;
    expect(summaryAt(most)).toBeUndefined();
    expect(us.text(summaryAt(most + 0.1))).toContain('above the recommended');
  });

  test('totals and the percentage are worked out', () => {
    const one = inReport({ ...A, capacity: 25 });
    const figures = ['3.17', '4.17', '4.18'].map((number) => one.line(REPORT, number).verdict.figure.value);
    for (const [index, expected] of [20, 25, 125].entries())
      expect(Math.abs(figures[index] - expected)).toBeLessThan(1e-9);
  });

  test.each([
    [{ capacity: 65 }, true],
    [{ capacity: 65.1 }, false],
    [{ ducted: false }, false],
    [{ ducted: null }, true],
    [{ serves: 'common' }, false],
  ])('the limit applies to %o: %s', (entries, applies) => {
    expect(
      inReport({ ...A, capacity: 20, ...entries })
        .numbers(REPORT)
        .includes('4.19'),
    ).toBe(applies);
  });

  test('a typed load gives the percentage, and does not settle the limit', () => {
    const one = inReport({ ...A, capacity: 20, loadCase: null, servedLoad: 16 });
    expect(one.line(REPORT, '4.18').verdict.figure.value).toBe(125);
    expect(one.line(REPORT, '4.19').state).toBe('open');
  });
});

describe('heating', () => {
  function furnace(furnaceLimit, heatLoss, heatingCapacity) {
    const [report, supplement] = [project(), project({ track: 'a' })];
    const served = { serves: 'dwelling', ducted: true, loadCase: report.add('loads', { heatLoss }) };
    report.add('heating', { heatingFuel: 'gas', gasType: 'furnace', ...served, furnaceLimit, heatingCapacity });
    supplement.add('furnace', { furnaceLimit, heatLoss, heatingCapacity });
    return [report.outcome(REPORT, '4.32'), supplement.outcome('hvac-dwellings', '4.15')];
  }

  test.each([
    ['low-load', 10, 40, 'pass', 'pass'],
    ['low-load', 10, 40.1, 'fail', 'fail'],
    ['low-load', 10.1, 40, 'fail', 'fail'],
    ['heating-only', 20, 19.9, 'fail', 'fail'],
    ['heating-only', 20, 20, 'pass', 'pass'],
    ['heating-only', 20, 28, 'pass', 'pass'],
    ['heating-only', 20, 28.1, 'pass', 'fail'],
    ['heating-only', 20, 80, 'pass', 'fail'],
    ['heating-only', 20, 80.1, 'fail', 'fail'],
    ['with-cooling', 20, 19.9, 'fail', 'fail'],
    ['with-cooling', 20, 20, 'pass', 'pass'],
    ['with-cooling', 20, 80, 'pass', 'pass'],
    ['with-cooling', 20, 80.1, 'fail', 'fail'],
    ['with-cooling', 20, 225, 'fail', 'fail'],
    ['with-cooling', 20, 226, undefined, 'fail'],
    ['with-cooling', null, 40, 'incomplete', 'incomplete'],
  ])('%s, a loss of %s and a furnace of %d: report %s, supplement %s', (limit, loss, capacity, ...expected) => {
    expect(furnace(limit, loss, capacity)).toEqual(expected);
  });

  test.each([
    ['standby', 20, 150, 'pass'],
    ['hot-water', 20, 80.1, 'pass'],
    ['standby', 20, 19.9, 'fail'],
    ['standby', null, 150, 'incomplete'],
  ])('4.32 as %s, with a loss of %s and a furnace of %d: %s', (oversizeReason, heatLoss, heatingCapacity, outcome) => {
    const one = project();
    const served = { serves: 'dwelling', ducted: true, loadCase: one.add('loads', { heatLoss }) };
    const furnace = { heatingFuel: 'gas', gasType: 'furnace', furnaceLimit: 'heating-only' };
    one.add('heating', { ...furnace, ...served, oversizeReason, heatingCapacity });
    expect(one.outcome(REPORT, '4.32')).toBe(outcome);
  });

  test.each([
    ['direct', null, 'pass'],
    ['natural', true, 'pass'],
    ['natural', false, 'fail'],
    ['natural', null, 'incomplete'],
  ])('4.30, %s venting, outside the boundary %s: %s', (venting, outsideBoundary, outcome) => {
    const one = project();
    one.add('heating', { heatingFuel: 'gas', venting, outsideBoundary });
    expect(one.outcome(REPORT, '4.30')).toBe(outcome);
  });

  test('a heat pump has no lines for gas or furnaces', () => {
    const one = project();
    const pump = one.add('heating', { heatingFuel: 'electric', electricType: 'ashp' });
    expect(one.numbers(REPORT, pump).join(' ')).toBe('(4.22) 4.22 4.24 4.25 4.26 4.27 4.28 4.29');
  });
});

describe('ducts', () => {
  test.each([
    ['townhome', 'manual-d', 'pass'],
    ['townhome', 'other', 'fail'],
    ['apartments', 'other', 'pass'],
  ])('5.1, %s by %s: %s', (housing, ductMethod, outcome) => {
    expect(project({ housing, ductMethod }).outcome(REPORT, '5.1')).toBe(outcome);
  });

  test('rooms are needed and added up, and a difference from the fan is pointed out', () => {
    const one = project();
    const plan = one.add('plan', { coolingFanFlow: 280, heatingFanFlow: 300 });
    const total = () => one.line(REPORT, 'roomTotal');
    expect(total().state).toBe('open');
    one.add('room', { plan, roomDesignFlow: 200 });
    expect(us.text(total().verdict.summary)).toContain('300');
    one.add('room', { plan, roomDesignFlow: 100 });
    expect(total()).toMatchObject({ state: 'verified', verdict: { figure: { value: 300 }, summary: undefined } });
    one.add('room', { plan });
    expect(total().state).toBe('open');
  });
});
