import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../../core/base/quantity.ts';
import { assessItem } from '../../../../../../core/review/item-state.ts';
import { tabledVentilationLimitCfm } from '../../../../../../core/schemes/phius-2021/programmes/rater/design/method.ts';
import { block, fill, office, placesOf, stateOf, ticked } from './support.ts';

/** Each row is a line, the figures held still, and one figure just inside and just outside its limit. */
function testLimits(checklistId, start, rows) {
  test.each(rows)('%s with %o: %s may be %d but not %d', (id, held, name, inside, outside) => {
    expect(ticked(start(), checklistId, id, { ...held, [name]: inside })).toBe('verified');
    expect(ticked(start(), checklistId, id, { ...held, [name]: outside })).toBe('must-correct');
    expect(ticked(start(), checklistId, id, { ...held, [name]: null })).toBe('open');
  });
}

const sizingRows = (id) =>
  [
    ['single-speed', 20, 18, 17.9],
    ['single-speed', 20, 26, 26.1],
    ['two-speed', 20, 28, 28.1],
    ['variable-speed', 20, 32, 32.1],
    ['heating-climate', 20, 18, 17.9],
    ['heating-climate', 20, 35, 35.1],
    ['low-load', 15, 20, 20.1],
    ['low-load-modulating', 18, 25, 25.1],
  ].map(([sizingLimit, coolingLoad, ...sides]) => [id, { sizingLimit, coolingLoad }, 'coolingCapacity', ...sides]);

describe('the design review on Track B', () => {
  const typedRange = { sizingLimit: 'other', coolingLoad: 10, lowestSizing: 95, highestSizing: 115 };
  testLimits('rater-design', () => block({ path: 'prescriptive' }), [
    ['4b.2.1', { floorArea: 1000, bedrooms: 2 }, 'ventilation', 79.4, 79.5],
    ['4b.2.1', { floorArea: 5001, bedrooms: 2, standardVentilation: 180 }, 'ventilation', 269.9, 270],
    ['4b.2.1', { floorArea: 2000, bedrooms: 6, ventilation: 150 }, 'standardVentilation', 100.1, 100],
    ['4b.2.2', { coolingTemperatureLimit: 93 }, 'coolingTemperature', 93, 93.1],
    ['4b.2.2', { heatingTemperatureLimit: -4 }, 'heatingTemperature', -4, -4.1],
    ['4b.2.3', { bedrooms: 3, occupantGains: 400 }, 'loadOccupants', 6, 7],
    ['4b.2.3', { bedrooms: 3, occupantGains: 400 }, 'loadOccupants', 2, 1],
    ['4b.2.3', { bedrooms: 2, loadOccupants: 3 }, 'occupantGains', 1935, 1936],
    ['4b.2.4', { floorArea: 800 }, 'loadFloorArea', 700, 699],
    ['4b.2.4', { floorArea: 800 }, 'loadFloorArea', 1100, 1101],
    ['4b.2.5', { windowArea: 100 }, 'loadWindowArea', 85, 84.9],
    ['4b.2.5', { windowArea: 100 }, 'loadWindowArea', 160, 160.1],
    ['4b.2.5', { windowArea: 600 }, 'loadWindowArea', 582, 581.9],
    ['4b.2.5', { windowArea: 600 }, 'loadWindowArea', 672, 672.1],
    ['4b.2.6', { shgc: 0.4 }, 'loadShgc', 0.3, 0.299],
    ['4b.2.6', { shgc: 0.35 }, 'loadShgc', 0.45, 0.451],
    ['4b.2.7', { ventilation: 45 }, 'loadVentilation', 45, 46],
    ['4b.2.7', { ventilation: 45 }, 'loadVentilation', 45, 44],
    ['4b.2.8', {}, 'otherGains', 3599, 3600],
    ...sizingRows('4b.2.10'),
    ['4b.2.10', { sizingLimit: 'low-load', coolingCapacity: 18 }, 'coolingLoad', 15, 15.1],
    ['4b.2.10', { sizingLimit: 'low-load-modulating', coolingCapacity: 24 }, 'coolingLoad', 18, 18.1],
    ['4b.2.10', typedRange, 'coolingCapacity', 9.5, 9.4],
    ['4b.2.10', typedRange, 'coolingCapacity', 11.5, 11.6],
  ]);

  test('equipment that is exempt needs no figures', () => {
    const exempt = { sizingLimit: 'none', coolingLoad: null, coolingCapacity: null };
    expect(ticked(block(), 'rater-design', '4b.2.10', exempt)).toBe('verified');
  });

  test('a figure typed in SI meets the same limit', () => {
    const inSi = (area) => ({ floorArea: 800, loadFloorArea: measure(area, 'm2') });
    expect(ticked(block(), 'rater-design', '4b.2.4', inSi('102.1'))).toBe('verified');
    expect(ticked(block(), 'rater-design', '4b.2.4', inSi('102.3'))).toBe('must-correct');
  });
});

describe('the design review on Track A', () => {
  testLimits('rater-design', () => block({ path: 'prescriptive', track: 'a' }), [
    ['4a.3', { floorArea: 500, bedrooms: 0 }, 'ventilation', 44.9, 45],
    ['4a.4', { bedrooms: 1, loadOccupants: 2 }, 'occupantGains', 1290, 1291],
    ['4a.5', {}, 'otherGains', 3599, 3600],
    ['4a.6', { sizingLimit: 'two-speed', coolingLoad: 10 }, 'coolingCapacity', 14, 14.1],
  ]);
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
    ['7.3', { designAir: 60, requiredAir: 30 }, 'measuredAir', 45, 44.9],
    ['7.3', { designAir: 60, requiredAir: 30 }, 'measuredAir', 75, 75.1],
    ['7.3', { designAir: 200, requiredAir: 30 }, 'measuredAir', 170, 169.9],
    ['7.3', { designAir: 200, requiredAir: 30 }, 'measuredAir', 230, 230.1],
    ['7.3', { designAir: 200, requiredAir: 190 }, 'measuredAir', 190, 189.9],
    ['7.5.2', { inletDesignFlow: 50 }, 'inletFlow', 65, 65.1],
    ['7.5.2', { inletDesignFlow: 120 }, 'inletFlow', 138, 138.1],
    ['7.10.2', {}, 'inletHeight', 2, 1.9],
    ['8.3', { requiredExhaust: 70 }, 'measuredExhaust', 70, 69.9],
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
