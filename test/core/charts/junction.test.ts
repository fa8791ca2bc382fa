import { describe, expect, test } from 'vitest';
import { createTranslator } from '../../../core/base/translator.ts';
import { drawAxonometric } from '../../../core/charts/junction/axonometric.ts';
import { areaOf, contoursOf, temperatureAt } from '../../../core/charts/junction/contours.ts';
import { figuresOf } from '../../../core/charts/junction/figures.ts';
import { drawJunction } from '../../../core/charts/junction/picture.ts';
import { scaleOf } from '../../../core/charts/junction/scale.ts';
import { planeThrough, sectionOf } from '../../../core/charts/junction/section.ts';
import { moveRect, resizeRect } from '../../../core/charts/junction/snapping.ts';
import { sizeOf } from '../../../core/charts/junction/viewport.ts';
import { sliceField } from '../../../core/physics/conduction/field.ts';
import { CORE_TEXTS } from '../../../core/product.ts';
import { addFromTemplate, addJunction } from '../../../core/review/junctions/build.ts';
import { junction } from '../../../core/review/junctions/fields.ts';
import { addConcreteWall, newDraft } from '../../fixtures/junctions.ts';
import { air, assess, material, solve } from '../review/junctions/support.ts';

const [si, us] = [createTranslator(CORE_TEXTS), createTranslator(CORE_TEXTS, { units: 'us' })];
const SIZE = { width: 400, height: 400 };
const WALL = [
  air('outdoor', [-100, 0], [0, 1000]),
  material(0.1, [0, 0], [200, 1000]),
  air('indoor', [200, 0], [300, 1000]),
];

function solved(boxes) {
  const draft = newDraft();
  const { problem, result } = solve(draft, addJunction(draft, { view: 'plan' }, boxes)).surfaceRun;
  return { slice: sliceField(result.field), levelsC: scaleOf(problem, si).levelsC };
}

const encloses = (ring, [x, y]) =>
  ring.filter(([ax, ay], index) => {
    const [bx, by] = ring.at(index - 1);
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  }).length %
    2 ===
  1;
const paintedAt = ({ rings }, at) => rings.findLast(({ pointsMm }) => encloses(pointsMm, at))?.band ?? -1;

describe('isotherms', () => {
  test('lie in a plain wall where its resistances put them', () => {
    const { slice, levelsC } = solved(WALL);
    const { isotherms, rings } = contoursOf(slice, levelsC);
    const placeMm = (levelC) => (((levelC + 5) / 25) * 2.29 - 0.04) * 100;
    expect(isotherms).toHaveLength(11);
    isotherms.forEach((line, index) => line.forEach(([x]) => expect(x).toBeCloseTo(placeMm(2 * index - 4), 2)));
    expect(areaOf(rings[0].pointsMm)).toBe(200 * 1000);
  });

  test('paint every point in the band of its temperature, round a cold pipe and a cavity', () => {
    const frame = [
      material(1, [0, 0], [1000, 300]),
      material(1, [0, 500], [1000, 800]),
      material(0.2, [0, 300], [100, 500]),
      material(0.2, [300, 300], [1000, 500]),
    ];
    const { slice, levelsC } = solved([
      air('indoor', [0, -100], [1000, 0]),
      ...frame,
      air('outdoor', [600, 200], [700, 400]),
    ]);
    const contours = contoursOf(slice, levelsC);
    const seen = new Set();
    for (let x = 7; x < 1000; x += 31) {
      for (let y = 3; y < 800; y += 29) {
        const here = temperatureAt(slice, [x, y]);
        if (levelsC.some((level) => Math.abs(level - here) < 0.05)) continue;
        const band = levelsC.findLastIndex((level) => level <= here);
        expect([x, y, paintedAt(contours, [x, y])]).toEqual([x, y, band]);
        seen.add(band);
      }
    }
    expect(seen.has(-1) && seen.size > 6).toBe(true);
  });

  test('are round in the unit on show', () => {
    const problem = { boxes: [], air: { in: { temperatureC: 20, rs: 0 }, out: { temperatureC: -5, rs: 0 } } };
    expect(scaleOf(problem, us).labels.join(' ')).toBe('20 25 30 35 40 45 50 55 60 65 70');
    expect(scaleOf(problem, us).levelsC[6]).toBeCloseTo(10, 9);
  });
});

describe('a section', () => {
  const PANEL = [material(0.1, [0, 0, 0], [1000, 200, 1000]), material(50, [450, 0, 475], [550, 600, 525])];
  const areaWith = ({ patches }, wanted) =>
    patches
      .filter(({ box }) => box.conductivity === wanted)
      .reduce((sum, patch) => sum + sizeOf(patch)[0] * sizeOf(patch)[1], 0);

  test('shows later boxes over earlier ones, and on a surface the solid', () => {
    const section = sectionOf(PANEL, { axis: 0, atMm: 500 });
    expect([areaWith(section, 50), areaWith(section, 0.1)]).toEqual([600 * 50, 200 * 950]);
    expect(areaWith(sectionOf(PANEL, { axis: 0, atMm: 100 }), 50)).toBe(0);
    expect(
      areaWith(sectionOf([...PANEL, air('indoor', [0, 600, 0], [1000, 700, 1000])], { axis: 1, atMm: 600 }), 50),
    ).toBe(5000);
  });

  test('goes through a point on the plane that shows most', () => {
    expect(planeThrough(PANEL, [100, 300, 500])).toEqual({ axis: 2, atMm: 500 });
  });

  test('is what the axonometric view cuts open', () => {
    const colours = (atMm) => {
      const { shapes } = drawAxonometric({ boxes: PANEL, plane: { axis: 0, atMm } }, SIZE, si);
      return new Set(shapes.filter(({ role }) => role === 'area').map(({ colour }) => colour)).size;
    };
    expect([colours(400), colours(500)]).toEqual([3, 6]);
  });

  test('is dimensioned in the units on show', () => {
    const figures = (translator) =>
      drawJunction({ boxes: WALL, section: sectionOf(WALL) }, SIZE, translator).shapes.flatMap(({ role, text }) =>
        role === 'tick-label' ? text : [],
      );
    expect([figures(si), figures(us)]).toEqual([
      ['200', '1,000'],
      ['7.87', '39.37'],
    ]);
  });
});

describe('snapping', () => {
  const rect = { minMm: [0, 0], maxMm: [100, 50] } as const;
  const snapping = { edgesMm: [[212.5], [0]], reachMm: 8, gridMm: 10 };

  test.each([
    ['an edge within reach', [1, 0], [105, 30], { minMm: [0, 0], maxMm: [212.5, 50] }],
    ['the grid beyond it', [1, 0], [104, 30], { minMm: [0, 0], maxMm: [200, 50] }],
    ['a corner', [-1, 1], [-14, 16], { minMm: [-10, 0], maxMm: [100, 70] }],
    ['past the other edge', [-1, 0], [131, 0], { minMm: [100, 0], maxMm: [130, 50] }],
    ['no area', [0, 1], [0, -47], undefined],
  ] as const)('%s', (_, grip, byMm, expected) => expect(resizeRect(rect, grip, byMm, snapping)).toEqual(expected));

  test('a moved box catches with either edge, and keeps its size', () => {
    expect(moveRect(rect, [110, 3], snapping)).toEqual({ minMm: [112.5, 0], maxMm: [212.5, 50] });
  });
});

test('an out-of-date model shows the submitted figures and none of ours', () => {
  const draft = newDraft();
  const made = addFromTemplate(draft, 'outer-corner', {
    wall: addConcreteWall(draft).id,
    legMm: 1200,
    submittedPsi: -0.05,
  });
  const shown = () => figuresOf(draft.project.things.get(made.id), assess(draft, made));
  solve(draft, made);
  expect(shown()[0].ours.value).toBeCloseTo(-0.056, 3);
  draft.set(made, junction, { legMm: 1500 });
  expect([shown().filter(({ ours }) => ours), shown()[0].submitted.value]).toEqual([[], -0.05]);
});
