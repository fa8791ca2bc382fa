import { expect, test } from 'vitest';
import { units } from '../../../../../core/schemes/klimahaus-2025/services/air/fields.ts';
import { DECIDE, F, NA, OPEN, outcomeOf, P, resultOf } from './support.ts';

const judge = (id, row, entries = {}) => outcomeOf(id, { mechanical: true, ...entries }, units, row);

test.each([
  [{ type: 'ducted', speeds: 3, bypass: true }, {}, P],
  [{ type: 'ducted', speeds: 2, bypass: true }, {}, F],
  [{ type: 'ducted', speeds: 3, bypass: false }, {}, F],
  [{ type: 'ducted', speeds: 3 }, {}, OPEN],
  [{ type: 'ducted', speeds: 3 }, { zone: 'F' }, P],
  [{ type: 'ducted', bypass: false }, { use: 'hotel' }, F],
  [{ type: 'room-b', speeds: 3 }, {}, P],
  [{ type: 'no-recovery', speeds: 3 }, {}, DECIDE],
  [{ state: 'kept' }, { route: 'R' }, NA],
])('K26 %j %j: %s', (row, entries, outcome) => expect(judge('new-ventilation', row, entries)).toBe(outcome));

test('K26 asks for a unit in every dwelling only of a new building', () => {
  const at = (entries) => judge('unit-per-dwelling', {}, entries);
  expect([at({ everyDwelling: true }), at({ everyDwelling: false }), at({ route: 'R' })]).toEqual([P, F, undefined]);
});

test.each([
  ['counterflow', 80, true, P],
  ['counterflow', 79.9, true, F],
  ['other', 60, true, P],
  ['other', 59.9, true, F],
  ['other', 90, false, F],
  ['none', null, null, F],
  ['existing', null, null, P],
])('K27 %s at %s, bypass %s: %s', (recovery, retrofitEfficiency, bypass, outcome) => {
  const row = { state: 'kept', recovery, retrofitEfficiency, bypass };
  expect(judge('kept-ventilation', row, { route: 'S', use: 'non-residential' })).toBe(outcome);
});

test.each([
  ['flow-reserve', 'maxFlow', 200, 199],
  ['design-air-change', 'volume', 350, 351],
  ['setback-air-change', 'setbackFlow', 70, 69],
  ['room-unit-sound', 'sound', 24, 24.5],
])('K28 %s advises', (id, key, good, bad) => {
  const row = { type: 'room-a', count: 7, eachFlow: 20, volume: 350 };
  expect(judge(id, { ...row, [key]: good })).toBe(P);
  expect(resultOf(id, { mechanical: true }, units, { ...row, [key]: bad })).toMatchObject({
    outcome: F,
    binding: false,
  });
});

test.each([
  ['ducted', 70, 50],
  ['room-a', 50, 30],
  ['room-b', 20, 20],
])('K34: an untested %s unit', (type, usedHeat, usedMoisture) => {
  const row = { type, evidence: 'none', latent: true, builtInPump: false, usedHeat, usedMoisture, usedFan: 0.4 };
  const at = (change) => judge('ventilation-data', { ...row, ...change });
  const pump = { builtInPump: true, declaredOutput: 2 };
  const good = [{}, { latent: false, usedMoisture: 0 }, { ...pump, usedOutput: 1.8 }];
  const bad = [
    { usedHeat: usedHeat + 1 },
    { usedMoisture: usedMoisture + 1 },
    { usedFan: 0.39 },
    { latent: false },
    { ...pump, usedOutput: 1.81 },
  ];
  expect(good.map(at)).toEqual(good.map(() => P));
  expect(bad.map(at)).toEqual(bad.map(() => F));
});

test.each([
  [600, null, P],
  [599, false, F],
  [599, null, OPEN],
  [100, true, P],
])('K34: own evidence at %d m³/h, made to measure %s: %s', (maxFlow, custom, outcome) =>
  expect(judge('ventilation-data', { type: 'ducted', evidence: 'own', maxFlow, custom })).toBe(outcome),
);

test.each([
  ['ducted', 1, 80, 80],
  ['room-a', 4, 20, 80],
  ['room-b', 6, 20, 60],
])('K35, the directive’s example: %s, %d × %d gives %d', (type, count, eachFlow, flow) => {
  const at = (usedFlow) => judge('design-flow', { type, count, eachFlow, usedFlow });
  expect([flow, flow + 0.5, flow + 1, flow - 1].map(at)).toEqual([P, P, F, F]);
});

test.each([
  ['dwelling', 24],
  ['office', 12],
  ['industry', 8],
  ['sensors', 12],
  ['other', 10],
])('K35: %s runs %d hours', (operation, hours) => {
  const at = (usedHours) => judge('daily-hours', { operation, hoursOfUse: 10, usedHours });
  expect([hours, hours - 1].map(at)).toEqual([P, F]);
});
