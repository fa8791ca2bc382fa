import { describe, expect, test } from 'vitest';
import { glaserDiagram, hasDepth, tellingMonth, waterChart } from '../../../core/charts/assembly/glaser.ts';
import { assemblySection } from '../../../core/charts/assembly/section.ts';
import { spread } from '../../../core/charts/assembly/spread.ts';
import { addClimate, airLayer, membrane, solid } from '../../../core/review/assemblies/build.ts';
import { enter, G1, U1 } from '../review/assemblies/support.ts';
import { si } from '../schemes/support.ts';

const SIZE = { width: 400, height: 160 };
const section = (layers, entries = {}, selected?) => {
  const made = enter(layers, entries);
  return assemblySection(made.draft.project, made.thing(), si, SIZE, made.layer(selected)?.id);
};
const pointsOf = (shape) => shape.points ?? (shape.kind === 'line' ? [shape.from, shape.to] : [shape]);
const isWithin = ({ x, y }) => x >= 0 && x <= SIZE.width && y >= 0 && y <= SIZE.height;

describe('the section', () => {
  test('has its thicknesses to scale, and its studs at their share', () => {
    const { layers, shapes } = section(U1);
    const [board, wool, fibre] = layers.map(({ box }) => box.right - box.left);
    expect([wool / board, wool / fibre]).toEqual([expect.closeTo(160 / 12.5), expect.closeTo(160 / 60)]);
    const [, woolHeight, ...studs] = shapes
      .filter(({ role }) => role === 'area')
      .map(({ points }) => points[2].y - points[0].y);
    expect((studs[0] + studs[1]) / woolHeight).toBeCloseTo(0.1);
  });

  test.each([
    ['roof', 1],
    ['floor', -1],
  ])('of a %s lies as it is built', (kind, sign) => {
    const [inner, , outer] = section(U1, { kind }).layers;
    expect(Math.sign(inner.box.top - outer.box.top)).toBe(sign);
  });

  test('marks the selected layer, and fades what does not count', () => {
    const { layers, shapes } = section(
      [...U1, airLayer('Gap', 40, { openings: 1500 }), solid('Boards', 20, 0.13)],
      {},
      1,
    );
    expect(shapes.find(({ role }) => role === 'fit').points[0]).toEqual({
      x: layers[1].box.left,
      y: layers[1].box.top,
    });
    expect(shapes.filter(({ role }) => role === 'band')).toHaveLength(2);
  });

  test.each([
    ['no layers', []],
    ['nothing typed', [{}]],
    ['no thickness', G1],
    ['a long name', [solid('Long '.repeat(60), 2000, 1), membrane('Foil', 2), solid('Paint', 0.01, 1)]],
    ['many layers', Array.from({ length: 14 }, () => solid('Board', 12.5, 0.25))],
  ])('stays in its frame with %s', (_name, layers) => {
    for (const kind of ['wall', 'roof']) {
      expect(
        section(layers, { kind })
          .shapes.flatMap(pointsOf)
          .filter((at) => !isWithin(at)),
      ).toEqual([]);
    }
  });
});

test('labels move apart and stay within their bounds', () => {
  expect(spread([0, 1, 50, 99, 100], [10, 10, 10, 10, 10], 0, 100)).toEqual([5, 15, 50, 85, 95]);
});

test('the Glaser diagram marks the water where both curves meet, and the bars peak in the same month', () => {
  const roof = enter(G1, { kind: 'roof' });
  const outdoorC = [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1];
  addClimate(roof.draft, { outdoorC, outdoorRh: 80 }, { indoorModel: 'continental' });
  const [path] = roof.assess().condensation.result.sections;
  const month = path.months[tellingMonth(path) - 1];
  expect(hasDepth(month)).toBe(false);

  const { shapes } = glaserDiagram(month, 'sd', si, SIZE);
  const [saturation, pressure] = shapes.filter(({ kind, role }) => kind === 'polyline' && role === 'fit');
  const touching = pressure.points.filter(({ y }, at) => y <= saturation.points[at].y + 1e-9);
  expect(touching).toHaveLength(1);
  expect(shapes.at(-1)).toMatchObject({ kind: 'marker', ...touching[0] });

  const bars = waterChart(path, month.month, si, SIZE).shapes.filter(({ kind }) => kind === 'polygon');
  expect(bars.toSorted((a, b) => a.points[0].y - b.points[0].y)[0].role).toBe('area');
});
