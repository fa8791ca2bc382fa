import { describe, expect, test } from 'vitest';
import { checkProblem } from '../../../../core/physics/conduction/check.ts';
import { checkRefinement, solveUntilAccepted } from '../../../../core/physics/conduction/refinement.ts';
import { solveConduction } from '../../../../core/physics/conduction/solve.ts';
import { EVERYDAY, HARD } from './junctions.ts';
import { air, between, box, CASE_1, CASE_2 } from './models.ts';
import { expectWithin } from './within.ts';

test.each(Object.entries({ ...EVERYDAY, ...HARD }))(
  '%s agrees with a much finer grid',
  (_, problem) => {
    const result = solveConduction(problem);
    const finer = solveConduction(problem, { level: result.dimensions === 2 ? 3 : 2 });
    expect(finer.cells).toBeGreaterThan(5 * result.cells);
    expectWithin(result.air.inside.coldest.temperatureC, finer.air.inside.coldest.temperatureC, 0.025);
    expectWithin(result.totalHeatFlow / finer.totalHeatFlow, 1, 0.004);
    expect(result.imbalance).toBeLessThan(1e-5);
  },
  60_000,
);

describe('against exact answers', () => {
  const held = { inside: air(1, 0), outside: air(0, 0) };

  test.each([
    [0.13, 0.04],
    [0, 0.04],
    [0, 0],
  ])('layers with a 0.2 mm foil, between resistances of %f and %f', (rsi, rse) => {
    const layers = [box(0.02, 0, 100, 0, 500), box(200, 100, 100.2, 0, 500), box(2, 100.2, 300.2, 0, 500)];
    const boxes = [box('inside', -1, 0, 0, 500), box('outside', 0, 400, 0, 500), ...layers];
    const result = solveConduction({
      boxes,
      air: { inside: air(20, rsi), outside: air(-10, rse) },
      probesMm: { middle: [50, 70] },
    });
    const fluxWM2 = 30 / (rsi + 5 + 1e-6 + 0.1 + rse);
    expectWithin(result.air.inside.heatFlow, 0.5 * fluxWM2, 1e-5);
    expectWithin(result.air.inside.coldest.temperatureC, 20 - rsi * fluxWM2, 1e-5);
    expectWithin(result.probes.middle.temperatureC, 20 - (rsi + 2.5) * fluxWM2, 1e-5);
  });

  // By duality a chequered square conducts as the geometric mean of its two materials.
  describe.each([[[]], [[0, 1000]]])('a chequered square, with the depth %j', (depthMm) => {
    const chequer = (contrast) => ({
      boxes: [
        box('inside', -9, 0, 0, 400, ...depthMm),
        box('outside', 400, 409, 0, 400, ...depthMm),
        box(1, 0, 400, 0, 400, ...depthMm),
        box(contrast, 0, 200, 0, 200, ...depthMm),
        box(contrast, 200, 400, 200, 400, ...depthMm),
      ],
      air: held,
    });

    test.each([
      [5, 0.001],
      [66, 0.01],
      [140, 0.015],
    ])('is solved at a contrast of %i', (contrast, tolerance) => {
      expectWithin(solveConduction(chequer(contrast)).totalHeatFlow / Math.sqrt(contrast), 1, tolerance);
    });

    test.each([160, 10_000])('is refused at a contrast of %i', (contrast) => {
      const atMm = depthMm.length > 0 ? [200, 200, 500] : [200, 200];
      expect(checkProblem(chequer(contrast)).fault).toMatchObject({ kind: 'bare-contact', box: 4, atMm });
    });
  });

  test.each([
    ['a corner in 2-D', [], []],
    ['an edge', [0, 100], [0, 100]],
    ['a corner in 3-D', [0, 100], [100, 200]],
  ])('no heat passes %s with nothing around it', (_, firstMm, secondMm) => {
    const result = solveConduction(
      between(
        box('inside', -10, 0, 0, 100, ...firstMm),
        box(50, 0, 100, 0, 100, ...firstMm),
        box(50, 100, 200, 100, 200, ...secondMm),
        box('outside', 200, 210, 100, 200, ...secondMm),
      ),
    );
    expect(result.totalHeatFlow).toBe(0);
    expectWithin(result.air.inside.coldest.temperatureC, 20, 1e-6);
    expectWithin(result.air.outside.warmest.temperatureC, 0, 1e-6);
  });

  test('an air gives way to another on surfaces of one direction or finish', () => {
    const instead = [
      { facing: 'up', air: 'floor' },
      { finish: 'glass', air: 'pane' },
    ];
    const strip = (fromMm, finish) => [
      box('outside', fromMm, fromMm + 100, 100, 110),
      box('inside', fromMm, fromMm + 100, -10, 0),
      { ...box(1, fromMm, fromMm + 100, 0, 100), finish },
    ];
    const floor = [box('outside', 400, 500, -10, 0), box(1, 400, 500, 0, 100), box('inside', 400, 500, 100, 110)];
    const { air: found } = solveConduction({
      boxes: [...strip(0), ...strip(200, 'glass'), ...floor],
      air: {
        inside: { ...air(1, 0.4), instead },
        floor: air(1, 0.9, 'inside'),
        pane: air(1, 0.1, 'inside'),
        outside: air(0, 0),
      },
    });
    expectWithin(found.inside.heatFlow, 0.1 / 0.5, 1e-6);
    expectWithin(found.pane.heatFlow, 0.1 / 0.2, 1e-6);
    expectWithin(found.floor.heatFlow, 0.1 / 1, 1e-6);
  });
});

describe('the refinement check', () => {
  const result = solveConduction(CASE_2);
  const finer = solveConduction(CASE_2, { level: 1 });
  const outcomeWith = (changes) => checkRefinement(CASE_2, { ...result, ...changes }).outcome;
  const movedBy = (kelvin) => {
    const coldest = { temperatureC: finer.air.inside.coldest.temperatureC + kelvin };
    return { air: { ...result.air, inside: { coldest } } };
  };

  test.each([
    ['a flow 0.99 % off', { totalHeatFlow: finer.totalHeatFlow * 1.0099 }, 'passed'],
    ['a flow 1.01 % off', { totalHeatFlow: finer.totalHeatFlow * 0.9899 }, 'failed'],
    ['an imbalance under 1e-4', { imbalance: 0.99e-4 }, 'passed'],
    ['an imbalance of 1e-4', { imbalance: 1e-4 }, 'failed'],
    ['a coldest point 0.049 K off', movedBy(0.049), 'passed'],
    ['a coldest point 0.051 K off', movedBy(-0.051), 'failed'],
  ])('with %s', (_, changes, outcome) => expect(outcomeWith(changes)).toBe(outcome));

  test('fails where the flow has no bound', () => {
    expect(checkRefinement(CASE_1, solveConduction(CASE_1)).outcome).toBe('failed');
  });

  test('gives no verdict when the doubled grid is too large', () => {
    expect(outcomeWith({ level: 12 })).toBe('too-many-cells');
  });

  test('keeps the first grid when it passes', () => {
    expect(solveUntilAccepted(CASE_2)).toMatchObject({
      result: { level: 0 },
      check: { outcome: 'passed' },
      stoppedBy: 'passed',
    });
  });

  test('stops at the cell limit, without a verdict', () => {
    // Pieces along a diagonal fill the grid with empty cells, which cost no time to solve.
    const stairs = (count) =>
      between(
        ...Array.from({ length: count }, (_, step) => 200 * step).flatMap((atMm) => [
          box('inside', atMm - 10, atMm + 50, atMm - 10, atMm + 110),
          box('outside', atMm + 50, atMm + 110, atMm - 10, atMm + 110),
          box(1, atMm, atMm + 100, atMm, atMm + 100),
        ]),
      );
    const problem = [60, 70, 80, 90, 100, 110].map(stairs).find((one) => !checkProblem(one, 1).ok);
    expect(solveUntilAccepted(problem)).toMatchObject({
      check: { outcome: 'too-many-cells' },
      stoppedBy: 'cell-limit',
    });
  });

  test('refines until a grid passes', () => {
    const problem = { ...CASE_1, air: { warm: air(20, 1e-5), cold: air(0, 1e-5) } };
    const { result: accepted, check } = solveUntilAccepted(problem);
    expect(accepted.level).toBeGreaterThan(0);
    expect(check).toMatchObject({ outcome: 'passed', cells: accepted.cells });
  });
});
