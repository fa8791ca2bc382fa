import { expect, test } from 'vitest';
import { checkRefinement, solveUntilAccepted } from '../../../../core/physics/conduction/refinement.ts';
import { solveConduction } from '../../../../core/physics/conduction/solve.ts';
import { CASE_3, CASE_4 } from './models.ts';

const WAYS = [
  ['a solve', (onProgress) => solveConduction(CASE_4, { onProgress })],
  ['a solve for three rooms', (onProgress) => solveConduction(CASE_3, { onProgress, couplings: true })],
  ['the check', (onProgress) => checkRefinement(CASE_4, solveConduction(CASE_4), { onProgress })],
  ['refining', (onProgress) => solveUntilAccepted(CASE_4, { onProgress })],
];

test.each(WAYS)('the progress of %s rises from 0 to 1 in small steps', (_, run) => {
  const shares = [];
  run((share) => shares.push(share));
  const steps = shares.slice(1).map((share, index) => share - shares[index]);
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...steps)).toBeLessThanOrEqual(0.25);
});

test.each(WAYS)('an error from the progress callback cancels %s at once', (_, run) => {
  const cancelled = new Error('Cancelled');
  let lateCalls = 0;
  const cancelHalfway = (share) => {
    if (share < 0.5) return;
    lateCalls += 1;
    throw cancelled;
  };
  expect(() => run(cancelHalfway)).toThrow(cancelled);
  expect(lateCalls).toBe(1);
});
