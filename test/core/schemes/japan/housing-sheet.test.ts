import { expect, test } from 'vitest';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { describeOutcome } from '../../../../core/review/result.ts';
import * as fields from '../../../../core/schemes/japan/housing-sheet/fields.ts';
import { jpHousingSheet } from '../../../../core/schemes/japan/housing-sheet/index.ts';
import { sheetSample } from '../../../../core/schemes/japan/housing-sheet/sample.ts';
import { draftOf, si } from '../support.ts';

const { house, cooling, hotWater, ventilation, lighting, pv, typed, rooms } = fields;
const ALL = { ...house, ...cooling, ...hotWater, ...ventilation, ...lighting, ...pv, ...typed };
const A1 = {
  ...{ isRegionSix: true, q: 5, cooling: 'none', claimsLdkCross: false, claimsOtherCross: false, heater: 'none' },
  ...{ ventilation: 'wall', ldkLights: 'none', roomLights: 'none', passageLights: 'none', hasPv: false },
};
const PUMP = { heater: 'heat-pump', apf: 3, heatsRooms: false, savesWater: false, hasSolar: false };
const PV = { hasPv: true, pvKw: 2, pvTilt: 30, pvAzimuth: -15 };
const SOLAR = { heater: 'gas', savesWater: true, hasSolar: true, solarArea: 3, solarTilt: 30, solarAzimuth: -45 };
const COOLERS = { cooling: 'intermittent', hasLdkCooler: true, ldkCop: 3.7, hasOtherCooler: true, otherCop: 5.4 };
const TWO_FACES = { area: 35, first: 1, second: 1 };

/** The figure, or else the outcome with the last part of each missing key. */
function read(id, changes = {}, rows = []) {
  const draft = draftOf();
  const review = draft.addReview(jpHousingSheet.id);
  draft.set(review, ALL, { ...A1, ...changes });
  for (const row of rows) draft.add(rooms, row, review);
  const { figure, outcome, missing } = evaluate(draft.project, jpHousingSheet).results.find((one) => one.id === id);
  return figure?.value ?? [outcome, ...missing.map(({ target }) => target.key?.split('.')[1] ?? 'rows')].join(' ');
}

test('example A1 is exactly 45.0', () => expect(read('primary-energy')).toBe(45));

test('example A2 is the sample, which ends in a statement', () => {
  const { results, issues, certifiable } = evaluate(draftOf(sheetSample).project, jpHousingSheet);
  expect(results.find(({ id }) => id === 'primary-energy').figure.value).toBe(25.6);
  expect(new Set(results.map((result) => si.text(describeOutcome(result))))).toEqual(new Set(['Calculated']));
  expect({ issues, certifiable }).toEqual({ issues: 'statement', certifiable: true });
});

test('example A3', () => {
  const lights = { ldkLights: 'efficient', roomLights: 'efficient', passageLights: 'efficient' };
  const plant = { q: 3.7, cooling: 'central', centralCop: 3, ventilation: 'ducted-balanced' };
  expect(read('primary-energy', { ...plant, ...PUMP, ...lights, ...PV })).toBe(70.5);
});

test.each([
  [{ q: 8.1 }, 13.5, 12.8],
  [{ q: 3.71, mu: 0.04, hasShading: true }, 13.5, 12.8],
  [{ q: 3.7 }, 13.5, 12.4],
  [{ q: 3.7, mu: 0.041, hasShading: true }, 13.5, 12.4],
  [{ q: 3.7, mu: 0.04, hasShading: false }, 13.5, 12.4],
  [{ q: 3.7, mu: 0.04, hasShading: true }, 9.2, 8.4],
])('the two groups add up to row (b-1) for %j', (envelope, without, crossed) => {
  const rows = ['ldk', 'other'].map((group) => ({ group, ...TWO_FACES }));
  expect(read('cooling', envelope)).toBe(without);
  expect(read('cooling', { ...envelope, claimsLdkCross: true, claimsOtherCross: true }, rows)).toBe(crossed);
});

test.each([
  [[TWO_FACES], 13],
  [[{ ...TWO_FACES, second: 0.99 }], 13.5],
  [[TWO_FACES, { ...TWO_FACES, first: 0.99 }], 13.5],
  [[{ area: 20, first: 1, adjoining: 1, between: 0.4 }], 13],
  [[{ area: 20, first: 0.99, adjoining: 1, between: 0.4 }], 13.5],
  [[{ area: 20, first: 1, adjoining: 0.99, between: 0.4 }], 13.5],
  [[{ area: 20, first: 1, adjoining: 1, between: 0.39 }], 13.5],
  [[{ first: 1, second: 1 }], 'incomplete area'],
  [[], 'incomplete rows'],
])('cross-ventilation of the LDK with %j', (rows, expected) => {
  const inLdk = rows.map((row) => ({ group: 'ldk', ...row }));
  expect(read('cooling', { claimsLdkCross: true }, inLdk)).toBe(expected);
});

test.each([
  ['scope', { q: 8.11 }, 'fail'],
  ['scope', { isRegionSix: false }, 'fail'],
  ['primary-energy', { q: 8.11 }, 'incomplete'],
  ['primary-energy', { isRegionSix: false }, 'incomplete'],
  ['cooling', COOLERS, 11.2],
  ['cooling', { ...COOLERS, ldkCop: 3.69 }, 13.6],
  ['cooling', { ...COOLERS, otherCop: 5.39 }, 'incomplete typedOtherRooms'],
  ['cooling', { ...COOLERS, otherCop: 5.39, typedOtherRooms: 3.5 }, 11.7],
  ['cooling', { cooling: 'central', centralCop: 2.99 }, 'incomplete typedCentral'],
  ['hot-water', SOLAR, 6.4],
  ['hot-water', { ...SOLAR, solarArea: 2.99 }, 13],
  ['hot-water', { ...SOLAR, solarTilt: 31 }, 13],
  ['hot-water', { ...SOLAR, solarAzimuth: -46 }, 13],
  ['hot-water', { ...PUMP, savesWater: true }, 7.7],
  ['hot-water', { ...PUMP, apf: 2.99 }, 'incomplete typedHotWater'],
  ['hot-water', { ...PUMP, heatsRooms: true }, 'incomplete typedHotWater'],
  ['hot-water', { ...SOLAR, ...PUMP, hasSolar: true }, 'incomplete typedHotWater'],
  ['ventilation', { fanPower: 0.2 }, 2.7],
  ['ventilation', { fanPower: 0.21 }, 4.1],
  ['photovoltaics', PV, 5],
  ['photovoltaics', { ...PV, pvKw: 2.5 }, 'incomplete typedPv'],
  ['photovoltaics', { ...PV, pvTilt: 31 }, 'incomplete typedPv'],
  ['photovoltaics', { ...PV, pvAzimuth: -16 }, 'incomplete typedPv'],
  ['rate', { reference: 54 }, 120],
  ['rate', { reference: 54, ...PV, pvKw: 20, typedPv: 45 }, 'not-applicable'],
])('%s with %j gives %s', (id, changes, expected) => expect(read(id, changes)).toBe(expected));
