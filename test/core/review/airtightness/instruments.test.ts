import { expect, test } from 'vitest';
import * as fields from '../../../../core/review/airtightness/fields.ts';
import { instrument, instrumentRings, instruments, ring } from '../../../../core/review/instruments/fields.ts';
import { enterTest } from '../../../fixtures/airtightness-project.ts';
import { calmSeries, gap } from '../../../fixtures/airtightness.ts';

function twoFans() {
  const series = calmSeries([{ buildingPa: -50, fanPa: 100, ring: 'X' }]);
  const entered = enterTest([series], { method: 'resnet-380-single', date: '2026-03-01' });
  const { draft, added, points } = entered;
  const fan = draft.add(instruments, {
    kind: 'fan',
    flowUnit: 'm3/h',
    calibratedOn: '2025-03-01',
    validUntil: '2026-03-01',
  });
  const own = draft.add(instrumentRings, { name: 'X', k: 10, exponent: 0.5 }, fan);
  draft.set(added, fields.test, { fan1: fan.id, fan2: fan.id });
  draft.set(points[0], fields.point, { fanPa2: 400, ring2: 'X' });
  return { ...entered, fan, own };
}

test('an assessment is kept until something that it read changes', () => {
  const { draft, own, assess } = twoFans();
  const first = assess();
  expect(gap(first.analysis.q50M3h, 300)).toBeLessThan(0.05);
  draft.add(instruments, { kind: 'gauge' });
  expect(assess()).toBe(first);
  draft.set(own, ring, { k: 20 });
  expect(gap(assess().analysis.q50M3h, 600)).toBeLessThan(0.1);
});

test('a fan is off at 0, but an empty cell or an unnamed fan gives no result', () => {
  const { draft, added, points, assess } = twoFans();
  draft.set(points[0], fields.point, { fanPa2: 0 });
  expect(gap(assess().analysis.q50M3h, 100)).toBeLessThan(0.05);
  draft.set(points[0], fields.point, { fanPa2: null });
  expect(assess().analysis).toBeUndefined();
  draft.set(points[0], fields.point, { fanPa2: 400 });
  draft.set(added, fields.test, { fan2: null });
  expect(assess().analysis).toBeUndefined();
});

test('a calibration counts up to its last day', () => {
  const { draft, fan, assess } = twoFans();
  const state = () => assess().checks.find(({ id }) => id === 'calibration').state;
  expect(state()).toBe('met');
  draft.set(fan, instrument, { validUntil: '2026-02-28' });
  expect(state()).toBe('not-met');
});
