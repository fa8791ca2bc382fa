import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../../core/base/quantity.ts';
import { removeThing } from '../../../../../../core/review/changes.ts';
import { assessItem } from '../../../../../../core/review/item-state.ts';
import { cooling, unitCooler } from '../../../../../../core/schemes/phius-2021/programmes/hvac/design/cooling.ts';
import { loadMethod, loads } from '../../../../../../core/schemes/phius-2021/programmes/hvac/design/loads.ts';
import {
  coolingEquipment,
  loadCases,
  unitCooling,
} from '../../../../../../core/schemes/phius-2021/programmes/hvac/design/scope.ts';
import { unitPlans } from '../../../../../../core/schemes/phius-2021/programmes/lists.ts';
import { tabledVentilationLimitCfm } from '../../../../../../core/schemes/phius-2021/programmes/rater/design/method.ts';
import { replaceList, REVIEW } from '../../support.ts';
import { block, factsOf, fill, office, placesOf, stateOf, ticked } from './support.ts';

/** Each row is a line, the figures held still, and one figure just inside and just outside its limit. */
function testLimits(checklistId, start, rows) {
  test.each(rows)('%s with %o: %s may be %d but not %d', (id, held, name, inside, outside) => {
    expect(ticked(start(), checklistId, id, { ...held, [name]: inside })).toBe('verified');
    expect(ticked(start(), checklistId, id, { ...held, [name]: outside })).toBe('must-correct');
    expect(ticked(start(), checklistId, id, { ...held, [name]: null })).toBe('open');
  });
}

const DESIGN = 'rater-design';

describe('the design review on Track B', () => {
  testLimits(DESIGN, () => block({ path: 'prescriptive' }), [
    ['4b.2.1', { planArea: 1000, planBedrooms: 2 }, 'planDesignFlow', 79.4, 79.5],
    ['4b.2.1', { planArea: 5001, planBedrooms: 2, standardVentilation: 180 }, 'planDesignFlow', 269.9, 270],
    ['4b.2.1', { planArea: 2000, planBedrooms: 6, planDesignFlow: 150 }, 'standardVentilation', 100.1, 100],
    ['4b.2.2', { coolingTemperatureLimit: 93 }, 'outdoorCooling', 93, 93.1],
    ['4b.2.2', { heatingTemperatureLimit: -4 }, 'outdoorHeating', -4, -4.1],
  ]);

  /** With these entries in the first load calculation of the HVAC design report. */
  function withLoads(entries) {
    const draft = block();
    draft.set(factsOf(draft).list(loadCases)[0], loads, entries);
    return draft;
  }

  test.each([
    ['4b.2.3', { planBedrooms: 3 }, { occupantGains: 400 }, 'loadOccupants', 6, 7],
    ['4b.2.3', { planBedrooms: 3 }, { occupantGains: 400 }, 'loadOccupants', 2, 1],
    ['4b.2.3', { planBedrooms: 2 }, { loadOccupants: 3 }, 'occupantGains', 1935, 1936],
    ['4b.2.4', { planArea: 800 }, {}, 'loadArea', 700, 699],
    ['4b.2.4', { planArea: 800 }, {}, 'loadArea', 1100, 1101],
    ['4b.2.4', { planArea: 800 }, {}, 'loadArea', measure('102.1', 'm2'), measure('102.3', 'm2')],
    ['4b.2.5', { planWindowArea: 100 }, {}, 'windowArea', 85, 84.9],
    ['4b.2.5', { planWindowArea: 100 }, {}, 'windowArea', 160, 160.1],
    ['4b.2.5', { planWindowArea: 600 }, {}, 'windowArea', 582, 581.9],
    ['4b.2.5', { planWindowArea: 600 }, {}, 'windowArea', 672, 672.1],
    ['4b.2.6', { planShgc: 0.4 }, {}, 'windowShgc', 0.3, 0.299],
    ['4b.2.6', { planShgc: 0.35 }, {}, 'windowShgc', 0.45, 0.451],
    ['4b.2.7', { planDesignFlow: 45 }, {}, 'loadVentilation', 45, 46],
    ['4b.2.7', { planDesignFlow: 45 }, {}, 'loadVentilation', 45, 44],
    ['4b.2.8', {}, {}, 'internalGains', 3599, 3600],
  ])('%s of a plan with %o and loads with %o: %s may be %j but not %j', (id, plan, held, name, inside, outside) => {
    const states = [inside, outside, null].map((to) => ticked(withLoads({ ...held, [name]: to }), DESIGN, id, plan));
    expect(states).toEqual(['verified', 'must-correct', 'open']);
    for (const blank of Object.keys(plan)) expect(ticked(block(), DESIGN, id, { [blank]: null })).toBe('open');
  });

  test('every load calculation of a plan has to keep to it', () => {
    const draft = block();
    const [plan] = factsOf(draft).list(unitPlans);
    draft.set(draft.add(loadCases), loads, { plan: plan.id, loadArea: 1001 });
    expect(stateOf(draft, DESIGN, '4b.2.4')).toBe('must-correct');
  });

  test('a plan without loads is open, unless the worst case stands for it and fits it', () => {
    const draft = block();
    draft.changes.push(removeThing(factsOf(draft).list(loadCases)[0]));
    expect(stateOf(draft, DESIGN, '4b.2.4')).toBe('open');
    draft.set(REVIEW, loadMethod, { loadBasis: 'worst-case' });
    expect(ticked(draft, DESIGN, '4b.2.4', { planArea: 665 })).toBe('verified');
    expect(ticked(draft, DESIGN, '4b.2.4', { planArea: 664 })).toBe('must-correct');
  });

  test.each([
    [{ sensibleCapacity: 20, latentCapacity: 5 }, 'verified'],
    [{ sensibleCapacity: 20, latentCapacity: 5.1 }, 'must-correct'],
    [{ coolingLimit: null }, 'open'],
    [{ coolingLimit: null, ducted: false }, 'verified'],
  ])('4b.2.10 follows the design report’s equipment: %o is %s', (entries, state) => {
    const draft = block();
    draft.set(factsOf(draft).list(coolingEquipment)[1], cooling, entries);
    expect(stateOf(draft, DESIGN, '4b.2.10')).toBe(state);
  });

  test('4b.2.10 is open while no equipment is listed', () => {
    expect(stateOf(replaceList(block(), coolingEquipment, []), DESIGN, '4b.2.10')).toBe('open');
  });
});

describe('the design review on Track A', () => {
  testLimits(DESIGN, () => block({ path: 'prescriptive', track: 'a' }), [
    ['4a.3', { planArea: 500, planBedrooms: 0 }, 'planDesignFlow', 44.9, 45],
    ['4a.4', { planBedrooms: 1, loadOccupants: 2 }, 'occupantGains', 1290, 1291],
    ['4a.4', { planBedrooms: 1, occupantGains: 900 }, 'loadOccupants', 4, 5],
    ['4a.5', {}, 'otherGains', 3599, 3600],
  ]);

  test.each([
    [12, 'verified'],
    [12.1, 'must-correct'],
    [null, 'open'],
  ])('4a.6 follows the supplement’s equipment: %s kBtu/h sensible is %s', (sensibleCapacity, state) => {
    const draft = block({ track: 'a' });
    expect(ticked(draft, DESIGN, '4a.6', {})).toBe('open');
    const system = { isHeatPump: false, compressor: 'two', coolingLimit: 'condition-a', totalGain: 10 };
    draft.set(draft.add(unitCooling), unitCooler, { ...system, latentCapacity: 2, sensibleCapacity });
    expect(stateOf(draft, DESIGN, '4a.6')).toBe(state);
  });
});

test.each([
  [499, 1, 45],
  [501, 2, 79.5],
  [1500, 3, 112.5],
  [2501, 4, 192],
  [5000, 5, 292.5],
  [5001, 1, undefined],
  [900, 6, undefined],
])('the table of ventilation limits gives %d ft² and %d bedrooms %s cfm', (area, bedrooms, limit) => {
  expect(tabledVentilationLimitCfm(area, bedrooms)).toBe(limit);
});

describe('the document review', () => {
  testLimits('rater-documents', () => block({ path: 'prescriptive' }), [['5.3', {}, 'windowRatio', 30, 30.1]]);
});

describe('the field checklist', () => {
  function withReturnInlet() {
    const draft = block({ path: 'prescriptive' });
    const [{ group, item }] = placesOf(draft, 'rater-field', '7.5');
    draft.changes.push({ thingId: group.holder.id, kind: group.holder.kind, key: item.answerKey, to: null });
    return fill(draft, 'rater-field', '7.5', { returnInlet: 'measured' });
  }

  testLimits('rater-field', withReturnInlet, [
    ['1.4', {}, 'windowRatio', 30, 30.1],
    ['4.10.1', {}, 'closetPressure', 5, 5.1],
    ['4.10.1', {}, 'closetPressure', -5, -5.1],
    ['5.10', {}, 'frostCutOut', 40, 41],
    ['5.11', { airCutOut: 40 }, 'pavementCutOut', 50, 51],
    ['5.11', { pavementCutOut: 50 }, 'airCutOut', 40, 41],
    ['7.5.2', { inletDesignFlow: 50 }, 'inletFlow', 65, 65.1],
    ['7.5.2', { inletDesignFlow: 120 }, 'inletFlow', 138, 138.1],
    ['7.10.2', {}, 'inletHeight', 2, 1.9],
    ['12.2.1', { lightingAllowance: 1000 }, 'commonLighting', 1000, 1001],
    ['12.3', {}, 'garageLighting', 0.24, 0.241],
    ['12.7', {}, 'dwellingLighting', 0.75, 0.76],
    ['12.7', { seniorHousing: true }, 'dwellingLighting', 1.3, 1.31],
  ]);

  testLimits('rater-field', office, [
    ['11.5', {}, 'deliveryTemperature', 125, 125.1],
    ['12.2.2', { lightingAllowance: 1000 }, 'commonLighting', 1200, 1201],
  ]);

  test('an inlet that opens only with the kitchen exhaust needs no flow', () => {
    const draft = fill(withReturnInlet(), 'rater-field', '7.5', { returnInlet: 'kitchen-only' });
    expect(ticked(draft, 'rater-field', '7.5.2', {})).toBe('verified');
  });

  test('static pressures have no limit, but have to be recorded', () => {
    expect(ticked(block(), 'rater-field', '5b.2', { supplyPressure: 3 })).toBe('verified');
    expect(ticked(block(), 'rater-field', '5b.2', { supplyPressure: null })).toBe('open');
  });

  test('a figure that misses in one dwelling leaves the others alone', () => {
    const draft = fill(block(), 'rater-field', '4.10.1', {
      closetPressure: 6,
    });
    const [first, second] = placesOf(draft, 'rater-field', '4.10.1');
    expect(stateOf(draft, 'rater-field', '4.10.1')).toBe('must-correct');
    expect(assessItem(second.group, first.item).state).toBe('not-applicable');
  });
});
