import { expect, test } from 'vitest';
import { checkRefinement } from '../../../../core/physics/conduction/refinement.ts';
import { solveConduction } from '../../../../core/physics/conduction/solve.ts';
import { CASE_1, CASE_2, CASE_3, CASE_4, wallCorner } from './models.ts';
import { expectWithin } from './within.ts';

test('case 1: half a square column', () => {
  const rowsC = [
    [9.7, 5.3, 3.2, 2.0, 1.3, 0.7, 0.3],
    [13.4, 8.6, 5.6, 3.6, 2.3, 1.4, 0.6],
    [14.7, 10.3, 7.0, 4.7, 3.0, 1.8, 0.8],
    [15.1, 10.8, 7.5, 5.0, 3.2, 1.9, 0.9],
  ];
  const points = rowsC.flatMap((row, x) =>
    row.map((referenceC, y) => ({ referenceC, atMm: [100 * x + 100, 700 - 100 * y] })),
  );
  const { probes } = solveConduction({
    ...CASE_1,
    probesMm: Object.fromEntries(points.map(({ atMm }) => [`${atMm}`, atMm])),
  });
  expect(Object.keys(probes)).toHaveLength(28);
  for (const { atMm, referenceC } of points) expectWithin(probes[`${atMm}`].temperatureC, referenceC, 0.1);
});

test.each([
  ['A', [0, 47.5], 7.1],
  ['B', [500, 47.5], 0.8],
  ['C', [0, 41.5], 7.9],
  ['D', [15, 41.5], 6.3],
  ['E', [500, 41.5], 0.8],
  ['F', [0, 36.5], 16.4],
  ['G', [15, 36.5], 16.3],
  ['H', [0, 0], 16.8],
  ['I', [500, 0], 18.3],
])('case 2: point %s of the roof', (_, point, referenceC) => {
  expectWithin(solveConduction({ ...CASE_2, probesMm: { point } }).probes.point.temperatureC, referenceC, 0.1);
});

test('case 2: the flow through the roof', () => {
  const { air } = solveConduction(CASE_2);
  expectWithin(air.inside.heatFlow, 9.5, 0.1);
  expectWithin(air.outside.heatFlow, -9.5, 0.1);
});

test.each([false, true])('case 3: a corner with a balcony and two rooms (couplings: %s)', (couplings) => {
  const { air } = solveConduction(CASE_3, { couplings });
  expectWithin(air.lower.coldest.temperatureC, 11.32, 0.1);
  expectWithin(air.upper.coldest.temperatureC, 11.11, 0.1);
  expect(air.lower.coldest.atMm).toEqual([200, 200, 1000]);
  expect(air.upper.coldest.atMm).toEqual([200, 200, 1200]);
  expectWithin(air.lower.heatFlow / 46.09, 1, 0.01);
  expectWithin(air.upper.heatFlow / 13.89, 1, 0.01);
  expectWithin(air.outside.heatFlow / -59.98, 1, 0.01);
});

test('case 3: coupling coefficients and weights', () => {
  const { air, couplings } = solveConduction(CASE_3, { couplings: true });
  expectWithin(couplings.lower.upper / 2.094, 1, 0.01);
  expectWithin(couplings.lower.outside / 1.781, 1, 0.01);
  expectWithin(couplings.upper.outside / 1.624, 1, 0.01);
  const references = {
    lower: { lower: 0.399, upper: 0.223, outside: 0.378 },
    upper: { lower: 0.214, upper: 0.455, outside: 0.331 },
  };
  for (const [room, weights] of Object.entries(references)) {
    for (const [name, weight] of Object.entries(weights))
      expectWithin(air[room].coldest.weights[name], weight, 0.1 / 20);
  }
});

test('case 4: an iron bar through insulation', () => {
  const { air } = solveConduction(CASE_4);
  expectWithin(air.inside.heatFlow / 0.54, 1, 0.01);
  expectWithin(air.outside.warmest.temperatureC, 0.805, 0.005);
  [500, 0, 500].forEach((placeMm, axis) => expectWithin(air.outside.warmest.atMm[axis], placeMm, 1));
  expectWithin(air.inside.area, 1 + 0.4 * 0.3, 1e-9);
});

test('case 5: ψ and fRsi of an outer corner', () => {
  const u = 1 / (0.13 + 0.2 / 2.3 + 0.16 / 0.035 + 0.04);
  const l2d = solveConduction(wallCorner(0.13), { couplings: true }).couplings.inside.outside;
  expectWithin(l2d, 0.5905, 0.002);
  expectWithin(l2d - u * 2 * 1.56, -0.056, 0.002);
  expectWithin(l2d - u * 2 * 1.2, 0.093, 0.002);
  expectWithin(solveConduction(wallCorner(0.25)).air.inside.coldest.temperatureC, 0.917, 0.002);
});

test.each([
  [2, CASE_2],
  [3, CASE_3],
  [4, CASE_4],
  [5, wallCorner(0.13)],
])('case %i passes the refinement check on the first grid', (_, problem) => {
  const check = checkRefinement(problem, solveConduction(problem));
  expect(check.outcome).toBe('passed');
  expect(check.finerCells).toBeGreaterThanOrEqual(2 * check.cells);
});
