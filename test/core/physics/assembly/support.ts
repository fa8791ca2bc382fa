import { expect } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { attempt } from '../../../../core/physics/airtightness/attempt.ts';
import { analyseAssembly } from '../../../../core/physics/assembly/analyse.ts';

export const wall = (layers, more = {}) => analyseAssembly({ heatFlow: 'horizontal', layers, ...more });

export const expectNear = (value, expected, tolerance) =>
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThanOrEqual(tolerance);

/** Within one unit of the last digit that is printed. */
export function expectDigits(value, printed) {
  expectNear(value, Number(printed), 10 ** -(printed.split('.')[1]?.length ?? 0));
}

/** "metal at layers.1.bridge.conductivity", or "accepted". */
export function refusalOf(work) {
  const result = attempt(work);
  return result instanceof Refusal ? `${result.reason.id.split('.').at(-1)} at ${result.path.join('.')}` : 'accepted';
}

export const remarksOf = ({ remarks }) => remarks.map(({ text }) => text.id.split('.').at(-1));
