import { expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { createTranslator } from '../../../../core/base/translator.ts';
import { checkProblem } from '../../../../core/physics/conduction/check.ts';
import { solveConduction } from '../../../../core/physics/conduction/solve.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { air, between, box, CASE_3 } from './models.ts';

const translator = createTranslator(CORE_TEXTS, { units: 'si' });
const WALL = between(box('inside', -10, 0, 0, 100), box(1, 0, 100, 0, 100), box('outside', 100, 110, 0, 100));
const adding = (...boxes) => ({ ...WALL, boxes: [...WALL.boxes, ...boxes] });
const withInside = (inside) => ({ ...WALL, air: { ...WALL.air, inside } });
const studs = (count) =>
  Array.from({ length: count }, (_, at) => box(50, ...[0, 1, 2].flatMap(() => [10 * at + 10, 10 * at + 12])));
const block = (...boxes) =>
  between(box('inside', -10, 0, 0, 4000, 0, 4000), box(0.035, 0, 4000, 0, 4000, 0, 4000), ...boxes);

test.each([
  ['no boxes', between(), { kind: 'no-solid' }, 'no solid part'],
  ['a solid under air', adding(box('inside', 0, 100, 0, 100)), { kind: 'no-solid' }, 'no solid part'],
  ['no air', between(box(1, 0, 100, 0, 100)), { kind: 'no-air' }, 'no air space'],
  ['air at a distance', between(box(1, 0, 9, 0, 9), box('inside', 10, 20, 0, 9)), { kind: 'no-air' }, 'no air space'],
  ['a loose piece', adding(box(1, 20, 40, 200, 300)), { kind: 'floating', box: 3, atMm: [30, 250] }, 'x = 30'],
  ['a piece on a corner', adding(box(1, 110, 120, 100, 120)), { kind: 'floating', box: 3 }, 'is floating'],
  [
    'steel touching at a corner in 3-D',
    block(box(50, 0, 9, 0, 9, 0, 9), box(50, 9, 20, 9, 20, 9, 20)),
    { kind: 'bare-contact', box: 3, atMm: [9, 9, 9] },
    'Overlap them',
  ],
  [
    'a conductor touching a held surface at a corner',
    { ...adding(box(1000, 10, 50, 0, 50), box('inside', 50, 90, 50, 100)), air: { ...WALL.air, inside: air(20, 0) } },
    { kind: 'bare-contact', box: 3, atMm: [50, 50] },
    'Overlap them',
  ],
  ['a flat box', adding(box(1, 5, 5, 0, 100)), { kind: 'no-size', box: 3 }, 'no size'],
  ['a box inside out', adding(box(1, 50, 5, 0, 100)), { kind: 'no-size', box: 3 }, 'no size'],
  ['a 3-D box in 2-D', adding(box(1, 0, 5, 0, 5, 0, 5)), { kind: 'mixed-dimensions', box: 3 }, 'two coordinates'],
  ['a 3-D probe in 2-D', { ...WALL, probesMm: { a: [1, 1, 1] } }, { kind: 'mixed-dimensions' }, 'two coordinates'],
  ['a fine grid', block(...studs(30)), { kind: 'too-many-cells' }, 'too many cells'],
  ['a great many edges', block(...studs(300)), { kind: 'too-many-cells' }, 'too many cells'],
  ['an unknown air', adding(box('toString', 0, 5, 0, 5)), { kind: 'unknown-air', box: 3 }, '“toString”'],
  [
    'an unknown stand-in',
    withInside({ ...air(20, 0.1), instead: [{ air: 'loft' }] }),
    { kind: 'unknown-air' },
    '“loft”',
  ],
  [
    'no conductivity',
    adding(box(0, 0, 5, 0, 5)),
    { kind: 'out-of-range', path: ['boxes', 3, 'conductivity'] },
    'from 0.0001',
  ],
  ['two fillings', adding({ ...box(1, 0, 5, 0, 5), air: 'inside' }), { kind: 'out-of-range', box: 3 }, 'either'],
  ['a coordinate that is no number', adding(box(1, 0, NaN, 0, 5)), { kind: 'out-of-range', box: 3 }, 'coordinate'],
  [
    'a negative resistance',
    withInside(air(20, -0.1)),
    { kind: 'out-of-range', path: ['air', 'inside', 'rs'] },
    'from 0.000001',
  ],
  ['an impossible temperature', withInside(air(-300, 0.1)), { kind: 'out-of-range' }, 'temperature'],
  ['a group at two temperatures', withInside(air(20, 0.1, 'outside')), { kind: 'out-of-range' }, 'same temperature'],
  [
    'a probe in the air',
    { ...WALL, probesMm: { a: [-1, 5] } },
    { kind: 'probe-outside', path: ['probesMm', 'a'] },
    '“a”',
  ],
])('refuses %s', (_, problem, fault, words) => {
  const check = checkProblem(problem);
  expect(check).toMatchObject({ ok: false, fault });
  expect(translator.text(check.fault.message)).toContain(words);
  expect(() => solveConduction(problem)).toThrow(Refusal);
});

test('says how large a sound problem is without solving it', () => {
  const [check, result] = [checkProblem(CASE_3), solveConduction(CASE_3)];
  expect(check).toMatchObject({ ok: true, dimensions: 3, level: 0, cells: result.cells });
  expect(check.unknowns / result.unknowns).toBeCloseTo(1, 1);
});

test('airs at one temperature give no flow, and an air that touches nothing has no surface', () => {
  const result = solveConduction({ ...WALL, air: { inside: air(7, 0.1), outside: air(7, 0), loft: air(30, 0.1) } });
  expect(result).toMatchObject({ totalHeatFlow: 0, imbalance: 0, air: { inside: { coldest: { temperatureC: 7 } } } });
  expect(result.air.loft).toEqual({ heatFlow: 0, area: 0 });
});
