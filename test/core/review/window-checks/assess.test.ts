import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { assessCheck } from '../../../../core/review/window-checks/assess.ts';
import { CALORIMETER, checksProject, DARK, DETAILED, DETAILED_ROWS, ENERGY, LIT, MONTHS, WALL } from './support.ts';

const words = createTranslator(CORE_TEXTS);
const { glazing, window } = checksProject();

function assess(entries, rows = {}, removed = []) {
  const { draft, add } = checksProject();
  const thing = add(entries, rows);
  draft.changes.push(...removed.map((one) => removeThing(one)));
  const { headline, working, comparison } = assessCheck(draft.project, thing);
  const all = [working, comparison ?? []].flat();
  return {
    figures: headline.map(({ value }) => Number(value.value.toFixed(3))),
    missing: working.missing.map(({ label }) => words.text(label)).join(' | '),
    steps: Object.fromEntries(
      all.flatMap((one) => one.figures).map(({ label, value }) => [words.text(label), value.value]),
    ),
    notes: all.flatMap(({ notes }) => notes.map(({ text }) => words.text(text))).join(' '),
  };
}

test.each([
  ['a simplified wall', WALL, {}, [2.928, 0.368]],
  ['the same with the project’s glazing', { ...WALL, glazing: glazing.id }, {}, [2.968, 0.385]],
  ['with a coupling', WALL, { insets: [{ kind: 'mullion', isBroken: false, length: 10 }] }, [3.009, 0.358]],
  ['a detailed wall', DETAILED, DETAILED_ROWS, [2.5, 0.4]],
  ['calorimeter runs', CALORIMETER, { runs: [LIT, DARK] }, [3, 0.6]],
  ['typed convection', { kind: 'wind', u: 4.65, filmFrom: 'typed', convection: 15 }, {}, [4.428]],
  [
    'a window in wind',
    { kind: 'wind', window: window.id, filmFrom: 'rating', windSpeed: 4, windAngle: 0 },
    {},
    [1.856],
  ],
  ['a window’s energy', { ...ENERGY, window: window.id }, { months: MONTHS }, [74.285, 0]],
])('%s', (_, entries, rows, figures) => expect(assess(entries, rows)).toMatchObject({ figures, missing: '' }));

test.each([
  [{}, {}, 'What is checked'],
  [{ ...WALL, isSpandrelGlazed: null }, {}, 'Glass in front of the panel'],
  [{ ...WALL, gainSet: null }, {}, 'Boundary set of η'],
  [{ ...WALL, visionHeight: 5 }, {}, 'must not exceed'],
  [WALL, { insets: [{ kind: 'fixed', isBroken: true, width: 1, height: 1, count: 1, u: 1 }] }, 'Solar gain η'],
  [{ ...DETAILED, width: 3 }, DETAILED_ROWS, 'The parts add up to 6.00'],
  [CALORIMETER, { runs: [LIT] }, 'Dark'],
  [CALORIMETER, { runs: [DARK, DARK] }, 'Run 2: There is already'],
  [CALORIMETER, { runs: [{ ...DARK, indoor: 30 }] }, 'different air temperatures'],
  [{ ...ENERGY, window: window.id }, { months: MONTHS.slice(1) }, 'twelve months'],
  [{ ...ENERGY, window: window.id, leakage: 2 }, { months: MONTHS }, 'Test pressure'],
])('a gap gives no result: %#', (entries, rows, gap) => {
  expect(assess(entries, rows)).toMatchObject({ figures: [], missing: expect.stringContaining(gap) });
});

test('a removed glazing is not replaced by figures typed earlier', () => {
  expect(assess({ ...WALL, glazing: glazing.id }, {}, [glazing])).toMatchObject({ figures: [], missing: 'Glazing' });
});

test('a measurement stands beside the project’s window only at its size', () => {
  const beside = (width) => assess({ ...CALORIMETER, width, window: window.id }, { runs: [DARK, LIT] });
  expect(beside(1).steps['Measured less calculated η']).toBeCloseTo(0.024, 9);
  expect(beside(1).notes).toContain('no evidence of a false declaration');
  expect(beside(1.1).steps).not.toHaveProperty('Measured less calculated η');
  expect(beside(1.1).notes).toContain('differ in size');
  expect(assess({ ...CALORIMETER, shaded: true, window: window.id }, { runs: [DARK, LIT] }).notes).toContain(
    'not compared',
  );
});

test.each([
  [{}, {}, 'better than ours'],
  [{}, { set: 'nfrc-100' }, 'declared under NFRC 100'],
  [{}, { scope: 'glazing' }, 'for the glazing alone'],
  [{}, { width: 3 }, 'declared for 3.000'],
  [{ shaded: true }, {}, 'with a blind'],
])('a declared U-value: %j %j', (wall, row, remark) => {
  const declared = [{ figure: 'u', u: 2.5, set: 'iso-10077', scope: 'window', width: 9.08, height: 4, ...row }];
  expect(assess({ ...WALL, ...wall }, { declared }).notes).toContain(remark);
});
