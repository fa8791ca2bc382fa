import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { createTranslator } from '../../../../core/base/translator.ts';
import { findRing, ringFlowM3h } from '../../../../core/physics/airtightness/fans.ts';
import { CORE_TEXTS, model } from '../../../../core/product.ts';
import { checkChanges } from '../../../../core/review/check-changes.ts';
import { calibrationCheck } from '../../../../core/review/instruments/calibration.ts';
import { copyInstrument } from '../../../../core/review/instruments/copy.ts';
import { instrument, instrumentRings, instruments, ring } from '../../../../core/review/instruments/fields.ts';
import { ringProblems, ringsOf } from '../../../../core/review/instruments/rings.ts';
import { emptyProject, listOf } from '../../../../core/review/project.ts';
import { newDraft } from '../../../electron/documents/fixtures.ts';
import { refusalOf } from '../../../fixtures/store.ts';

const { text } = createTranslator(CORE_TEXTS);
const FAN = {
  kind: 'fan',
  name: 'Red fan',
  serial: '17',
  calibratedOn: '2025-03-01',
  validUntil: '2026-02-28',
  baseFan: 'minneapolis-3',
  flowUnit: 'cfm',
};
const OWN_B = { name: 'Ring B', k: 60, exponent: 0.5 };

function registered(entries = {}, rings = []) {
  const draft = newDraft();
  const fan = draft.add(instruments, { ...FAN, ...entries });
  const rows = rings.map((one) => draft.add(instrumentRings, one, fan));
  return { draft, rows, project: draft.project, fan: draft.project.things.get(fan.id) };
}

test.each([
  [{}, '2025-02-28', 'after-test', 'does not cover the earlier date Feb 28, 2025'],
  [{}, '2025-03-01', 'in-date', 'valid until Feb 28, 2026'],
  [{}, '2026-02-28', 'in-date', 'valid until Feb 28, 2026'],
  [{}, '2026-03-01', 'expired', 'expired on Feb 28, 2026 and does not cover Mar 1, 2026'],
  [{}, undefined, 'unknown', 'The test has no date'],
  [{ validUntil: null }, '2025-06-01', 'unknown', '“Calibration valid until” is not entered'],
  [{ validUntil: null }, '2025-01-01', 'after-test', 'earlier date'],
  [{ calibratedOn: null }, '2025-06-01', 'unknown', '“Calibrated on” is not entered'],
  [{ calibratedOn: null }, '2026-06-01', 'expired', 'expired on'],
  [{ validUntil: '2024-01-01' }, '2025-06-01', 'unknown', 'before it was made'],
])('a calibration with %j on %s is %s', (entries, day, state, words) => {
  const check = calibrationCheck(registered(entries).fan, day);
  expect(check.state).toBe(state);
  expect(text(check.text)).toContain(words);
});

test.each([
  ['no own ring', {}, [], 'Open A B C', []],
  ['an empty row', {}, [{}], 'Open A B C', []],
  ['an own ring', {}, [OWN_B], 'Ring B Open A C', []],
  ['a further ring', {}, [{ ...OWN_B, name: 'D' }], 'D Open A B C', []],
  ['no base', { baseFan: null }, [OWN_B], 'Ring B', []],
  ['no exponent', {}, [{ name: 'b', k: 60 }], 'Open A C', ['b, Exponent: Not entered']],
  ['no unit', { flowUnit: null }, [OWN_B], 'Open A C', ['give the flow in: Not entered']],
  ['no name', {}, [{ k: 60, exponent: 0.5 }], '', ['No built-in ring is used']],
  ['a name twice', {}, [OWN_B, { ...OWN_B, name: 'B' }], 'Open A C', ['Another ring', 'Another ring']],
])('the rings of a fan with %s', (_, entries, rings, names, problems) => {
  const { project, fan } = registered(entries, rings);
  expect(
    ringsOf(project, fan)
      .map(({ name }) => name)
      .join(' '),
  ).toBe(names);
  expect(ringProblems(project, fan).map((one) => text(one.text))).toEqual(
    problems.map((words) => expect.stringContaining(words)),
  );
});

test.each([
  ['m3/h', 1],
  ['L/s', 3.6],
  ['cfm', 1.6990108],
])('coefficients in %s give the certificate’s flow', (flowUnit, m3hPerUnit) => {
  const coefficients = fc.record({ k: fc.integer({ min: 10, max: 900 }), fanPa: fc.integer({ min: 20, max: 400 }) });
  fc.assert(
    fc.property(coefficients, ({ k, fanPa }) => {
      const { project, fan } = registered({ flowUnit }, [{ ...OWN_B, k, k1: 0.1, k3: 0.02 }]);
      const flow = ringFlowM3h(findRing(ringsOf(project, fan), 'B'), fanPa, -50);
      expect(Math.abs(flow / (Math.sqrt(fanPa - 5) * (k + 0.02 * fanPa) * m3hPerUnit) - 1)).toBeLessThan(1e-7);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('a copy is reused until the register’s instrument or a ring changes, and never follows it', () => {
  const library = registered({}, [{ ...OWN_B, k: measure('60.50', 'none') }]);
  const draft = newDraft();
  const copy = () => copyInstrument(draft, library.draft.project, library.fan.id).id;
  const first = copy();
  expect(copy()).toBe(first);
  library.draft.set(library.rows[0], ring, { k: 61 });
  const second = copy();
  library.draft.set(library.fan, instrument, { validUntil: '2027-02-28' });
  expect(new Set([first, second, copy()]).size).toBe(3);

  const stored = checkChanges(model, emptyProject('project'), draft.changes);
  expect(stored.things.get(first).values[instrument.validUntil.key]).toBe('2026-02-28');
  expect(listOf(stored, instrumentRings.kind, first)[0].values[ring.k.key].decimal).toBe('60.50');
  expect(refusalOf(() => copyInstrument(draft, library.project, 'gone'))).toMatch(/no longer in the register/);
});
