import { expect, test } from 'vitest';
import { sliceField } from '../../../../core/physics/conduction/field.ts';
import { solveConduction } from '../../../../core/physics/conduction/solve.ts';
import { CASE_4, wallCorner } from './models.ts';
import { expectWithin } from './within.ts';

/** Every seventh solid cell's first corner, with its temperature. */
function samplesOf({ linesMm: [us, vs], temperaturesC, solid }) {
  return [...solid.keys()]
    .filter((cell) => solid[cell] && cell % 7 === 0)
    .map((cell) => [cell % (us.length - 1), Math.floor(cell / (us.length - 1))])
    .map(([i, j]) => ({ atMm: [us[i], vs[j]], temperatureC: temperaturesC[i + j * us.length] }));
}

function solidAreaMm2({ linesMm: [us, vs], solid }) {
  return solid.reduce((sum, isSolid, cell) => {
    const [i, j] = [cell % (us.length - 1), Math.floor(cell / (us.length - 1))];
    return sum + isSolid * (us[i + 1] - us[i]) * (vs[j + 1] - vs[j]);
  }, 0);
}

test.each([
  ['a 2-D model', wallCorner(0.13), undefined, 1560 ** 2 - 1200 ** 2],
  ['a cut along the bar', CASE_4, { axis: 0, atMm: 490 }, 200 * 1000 + 400 * 50],
  ['the inner surface', CASE_4, { axis: 1, atMm: 200 }, 1000 * 1000],
  ['a cut across the bar', CASE_4, { axis: 1, atMm: 333 }, 100 * 50],
  ['a cut beside the bar', CASE_4, { axis: 2, atMm: 460 }, 200 * 1000],
])('the slice of %s covers the solid and agrees with probes', (_, problem, plane, areaMm2) => {
  const slice = sliceField(solveConduction(problem).field, plane);
  expectWithin(solidAreaMm2(slice), areaMm2, 1e-3);
  const samples = samplesOf(slice);
  const points = samples.map(({ atMm }, index) => [index, plane ? atMm.toSpliced(plane.axis, 0, plane.atMm) : atMm]);
  const { probes } = solveConduction({ ...problem, probesMm: Object.fromEntries(points) });
  expect(samples.length).toBeGreaterThan(5);
  samples.forEach(({ temperatureC }, index) => expectWithin(temperatureC, probes[index].temperatureC, 1e-5));
});

test('a plane beyond the model is empty', () => {
  expect(solidAreaMm2(sliceField(solveConduction(CASE_4).field, { axis: 1, atMm: 650 }))).toBe(0);
});
