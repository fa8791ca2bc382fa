import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkProblem } from '../../../../core/physics/conduction/check.ts';
import { solveConduction } from '../../../../core/physics/conduction/solve.ts';
import { air, box } from './models.ts';
import { expectWithin } from './within.ts';

const RUNS = [
  [2, { seed: 10211, numRuns: 40 }],
  [3, { seed: 10211, numRuns: 6 }],
];
const conductivities = fc.constantFrom(0.035, 0.13, 0.8, 2.3, 50);
const range = fc
  .tuple(fc.integer({ min: 0, max: 5 }), fc.constantFrom(20, 100, 200, 400))
  .map(([place, lengthMm]) => [100 * place - 100, 100 * place - 100 + lengthMm]);

/** A wall between two airs, with boxes of material or of a third air stuck into it. */
function problems(dimensions) {
  const depthMm = dimensions === 3 ? [0, 400] : [];
  const filling = fc.oneof({ arbitrary: conductivities, weight: 4 }, { arbitrary: fc.constant('third'), weight: 1 });
  const piece = fc.tuple(filling, fc.array(range, { minLength: dimensions, maxLength: dimensions }));
  const pieces = fc.array(piece, { minLength: 1, maxLength: dimensions === 2 ? 5 : 2 });
  return fc
    .tuple(conductivities, pieces, fc.constantFrom(0, 0.04))
    .map(([wall, added, rse]) => ({
      boxes: [
        box('outside', -200, 0, 0, 400, ...depthMm),
        box('inside', 300, 900, 0, 400, ...depthMm),
        box(wall, 0, 300, 0, 400, ...depthMm),
        ...added.map(([what, ranges]) => box(what, ...ranges.flat())),
      ],
      air: { inside: air(20, 0.13), outside: air(-10, rse), third: air(5, 0.1) },
    }))
    .filter((problem) => checkProblem(problem).ok);
}

function moved(problem, move) {
  const boxes = problem.boxes.map((one) => {
    const [a, b] = [move(one.minMm), move(one.maxMm)];
    return {
      ...one,
      minMm: a.map((value, axis) => Math.min(value, b[axis])),
      maxMm: a.map((value, axis) => Math.max(value, b[axis])),
    };
  });
  return { ...problem, boxes };
}

function expectAlike(a, b) {
  expect(b.cells).toBe(a.cells);
  for (const name of Object.keys(a.air)) {
    expectWithin(b.air[name].heatFlow, a.air[name].heatFlow, 1e-5 * a.totalHeatFlow + 1e-9);
    expectWithin(b.air[name].coldest?.temperatureC ?? 0, a.air[name].coldest?.temperatureC ?? 0, 0.002);
  }
}

test.each(RUNS)('%i-D: what flows in flows out, and the couplings give the same flows', (dimensions, runs) => {
  const property = fc.property(problems(dimensions), (problem) => {
    const result = solveConduction(problem);
    const tolerance = 1e-5 * result.totalHeatFlow + 1e-9;
    expectWithin(
      Object.values(result.air).reduce((sum, { heatFlow }) => sum + heatFlow, 0),
      0,
      tolerance,
    );
    for (const [name, row] of Object.entries(solveConduction(problem, { couplings: true }).couplings)) {
      const fall = (other) => problem.air[name].temperatureC - problem.air[other].temperatureC;
      const flow = Object.entries(row).reduce((sum, [other, coupling]) => sum + coupling * fall(other), 0);
      expectWithin(flow, result.air[name].heatFlow, tolerance);
    }
  });
  fc.assert(property, runs);
});

test.each(RUNS)('%i-D: a mirror image gives the same figures', (dimensions, runs) => {
  const property = fc.property(problems(dimensions), fc.nat(dimensions - 1), (problem, mirrored) => {
    const image = moved(problem, (point) => point.map((value, axis) => (axis === mirrored ? 70 - value : value)));
    expectAlike(solveConduction(problem), solveConduction(image));
  });
  fc.assert(property, runs);
});

test.each(RUNS)('%i-D: the order of the axes changes nothing', (dimensions, runs) => {
  const orders =
    dimensions === 2
      ? [[1, 0]]
      : [
          [1, 2, 0],
          [2, 1, 0],
          [0, 2, 1],
        ];
  const property = fc.property(problems(dimensions), fc.constantFrom(...orders), (problem, order) => {
    expectAlike(solveConduction(problem), solveConduction(moved(problem, (point) => order.map((axis) => point[axis]))));
  });
  fc.assert(property, runs);
});

test('a model joined to its mirror image passes twice the heat', () => {
  const property = fc.property(problems(2), (whole) => {
    const boxes = whole.boxes.map((one) => ({ ...one, minMm: [one.minMm[0], Math.max(one.minMm[1], 0)] }));
    const half = { ...whole, boxes: boxes.filter(({ maxMm }) => maxMm[1] > 0) };
    const both = { ...half, boxes: [...half.boxes, ...moved(half, ([x, y]) => [x, -y]).boxes] };
    fc.pre(checkProblem(half).ok);
    const [one, two] = [solveConduction(half), solveConduction(both)];
    expectWithin(two.totalHeatFlow, 2 * one.totalHeatFlow, 0.004 * one.totalHeatFlow);
    expectWithin(two.air.inside.coldest?.temperatureC ?? 0, one.air.inside.coldest?.temperatureC ?? 0, 0.03);
  });
  fc.assert(property, RUNS[0][1]);
});

test.each(RUNS)('%i-D: temperatures lie between those of the airs', (dimensions, runs) => {
  // Results are kept within the range of all airs. A far piece widens it, so that this cannot hide an overshoot.
  const across = dimensions === 3 ? [0, 400, 0, 400] : [0, 400];
  const far = [box('icy', 2000, 2100, ...across), box(0.01, 2100, 2200, ...across), box('hot', 2200, 2300, ...across)];
  const property = fc.property(problems(dimensions), (problem) => {
    const airs = { ...problem.air, icy: air(-30, 0.1), hot: air(40, 0.1) };
    const { field } = solveConduction({ boxes: [...problem.boxes, ...far], air: airs });
    const [xsMm] = field.linesMm;
    const nearC = field.temperaturesC.filter((_, at) => xsMm[at % xsMm.length] < 2000);
    expect(nearC.reduce((a, b) => Math.min(a, b))).toBeGreaterThan(-10.01);
    expect(nearC.reduce((a, b) => Math.max(a, b))).toBeLessThan(20.01);
  });
  fc.assert(property, runs);
});
