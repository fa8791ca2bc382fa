import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { airtightnessTests, test as testFields } from '../../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../../core/review/building.ts';
import {
  dayInstruments,
  sampling,
  shell,
  testScope,
  zones,
  zoning,
} from '../../../../core/review/dwelling-tests/fields.ts';
import { instruments } from '../../../../core/review/instruments/fields.ts';
import { listOf } from '../../../../core/review/project.ts';
import { addMultipoint, addOnePoint, setDay } from '../../../fixtures/large-building.ts';
import { house, replaceList, resultOf } from './support.ts';

/** The limit is 600 cfm. */
const untested = () =>
  replaceList(house({ envelopeArea: 10000, netVolume: 40000, modelLeakage: 0.08 }), airtightnessTests, []);

test.each([
  [{ envelopeArea: measure(4999, 'ft2') }, {}, 'needs-decision'],
  [{ envelopeArea: measure(5000, 'ft2') }, {}, 'pass'],
  [{ volume: measure(19999, 'ft3') }, {}, 'needs-decision'],
  [{ volume: measure(20000, 'ft3') }, {}, 'pass'],
  [{ volume: measure(19999, 'ft3') }, { covers: 'building' }, 'pass'],
])('after a failed test, a later one with %j and %j: %s', (sizes, scope, outcome) => {
  const draft = untested();
  addMultipoint(draft, 900);
  addMultipoint(draft, 200, scope, { date: '2026-02-01', ...sizes });
  expect(resultOf(draft, 'airtightness').outcome).toBe(outcome);
});

test.each([
  [400, '2026-02-01', 'needs-decision'],
  [400, null, 'needs-decision'],
  [400, '2026-01-01', 'pass'],
  [300, '2026-02-01', 'pass'],
])('a zone’s interim test of %i cfm on %s: %s', (cfm, date, outcome) => {
  const draft = untested();
  draft.set(draft.building, zoning, { zonesComplete: true });
  const scopes = [1, 2].map(() => ({
    covers: 'zone',
    zone: draft.add(zones, { method: 'guarded', sharedAttic: false }).id,
  }));
  for (const scope of scopes) addMultipoint(draft, 250, scope);
  addMultipoint(draft, cfm, scopes[0], { purpose: 'interim', date });
  expect(resultOf(draft, 'airtightness').outcome).toBe(outcome);
});

test.each([
  ['lacks its elevation', 400, -50, [testFields, { elevation: null }], 'incomplete'],
  ['lacks its purpose', 400, -50, [testFields, { purpose: null }], 'incomplete'],
  ['was taped', 400, -50, [testScope, { taping: 'taped' }], 'incomplete'],
  ['lacks its elevation and is within the limit', 200, -50, [testFields, { elevation: null }], 'pass'],
  ['is invalid', 400, -10, [testFields, {}], 'pass'],
])('a sampled dwelling is retested after a test that %s', (_name, cfm, pa, spoil, outcome) => {
  const rows = Array.from({ length: 15 }, (_, index) => ({ name: `Flat ${index + 1}`, bedrooms: 1 }));
  const draft = replaceList(house({ housing: 'apartments' }), dwellings, rows);
  draft.set(draft.building, sampling, { samplingPlan: 'resnet-2025', samplingApproval: 'Phius', hasGarage: false });
  const flats = listOf(draft.project, dwellings.kind);
  for (const flat of flats) draft.set(flat, shell, { shellArea: measure(1000, 'ft2') });
  const day = setDay(draft, '2026-01-02');
  for (const flat of flats.slice(0, 10)) addOnePoint(draft, day, flat, 200);
  draft.set(addOnePoint(draft, day, flats[10], cfm, pa), ...spoil);
  addOnePoint(draft, day, flats[10], 200);
  expect(resultOf(draft, 'compartmentalisation').outcome).toBe(outcome);
});

describe.each([
  ['2026-02-01', 'pass'],
  ['2026-01-31', 'needs-decision'],
])('on 2026-02-01, with a gauge calibrated until %s: %s', (validUntil, outcome) => {
  const gauge = (draft) => ({
    date: '2026-02-01',
    gauge1: draft.add(instruments, { kind: 'gauge', name: 'Gauge', calibratedOn: '2025-02-01', validUntil }).id,
  });

  test('the building’s test', () => {
    const draft = untested();
    addMultipoint(draft, 200, {}, gauge(draft));
    expect(resultOf(draft, 'airtightness').outcome).toBe(outcome);
  });

  test('a zone’s test', () => {
    const draft = untested();
    draft.set(draft.building, zoning, { zonesComplete: true });
    const [first, second] = [1, 2].map(() => draft.add(zones, { method: 'guarded', sharedAttic: false }).id);
    addMultipoint(draft, 250, { covers: 'zone', zone: first });
    addMultipoint(draft, 250, { covers: 'zone', zone: second }, gauge(draft));
    expect(resultOf(draft, 'airtightness').outcome).toBe(outcome);
  });

  test('a dwelling’s test', () => {
    const draft = house({ housing: 'apartments' });
    const [flat] = listOf(draft.project, dwellings.kind);
    draft.set(flat, shell, { shellArea: measure(1000, 'ft2') });
    draft.set(draft.building, dayInstruments, { dayGauge: gauge(draft).gauge1 });
    addOnePoint(draft, setDay(draft, '2026-02-01'), flat, 200);
    expect(resultOf(draft, 'compartmentalisation').outcome).toBe(outcome);
  });
});

test.each([
  [{}, 'incomplete'],
  [{ covers: 'building' }, 'pass'],
])('among several dwellings, a test of no stated size with %j: %s', (scope, outcome) => {
  const draft = replaceList(untested(), dwellings, [{ bedrooms: 1 }, { bedrooms: 1 }]);
  addMultipoint(draft, 200, scope);
  expect(resultOf(draft, 'airtightness').outcome).toBe(outcome);
});
