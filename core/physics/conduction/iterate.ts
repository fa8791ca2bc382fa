import { Refusal } from '../../base/refusal.ts';
import { applyMatrix, balanceOf, heldValues, type Equations } from './equations.ts';
import { combine, dot } from './network.ts';
import { conductionTexts as texts } from './texts.ts';

const MOST_STEPS = 500;
const TOLERANCE = 1e-6;
/** Of the first guess's dissipation: what is left below this is rounding. */
const NOISE = 1e-12;

export interface Solution {
  values: Float64Array;
  /** From each air into the solid. */
  flows: number[];
}

/** Moves along a direction, and returns the sum of the residuals: the heat that is unaccounted for. */
function advance(
  values: Float64Array,
  residuals: Float64Array,
  step: number,
  direction: Float64Array,
  image: Float64Array,
) {
  let sum = 0;
  for (let node = 0; node < values.length; node++) {
    values[node] = (values[node] ?? 0) + step * (direction[node] ?? 0);
    sum += residuals[node] = (residuals[node] ?? 0) - step * (image[node] ?? 0);
  }
  return sum;
}

/**
 * Flexible conjugate gradients, for air values from 0 to 1. Errors are measured against the dissipation, which is the
 * heat flow for such values, so the accuracy does not depend on how well the model insulates.
 */
export function iterate(equations: Equations, airValues: number[], onProgress: (share: number) => void): Solution {
  const values = heldValues(equations, airValues);
  const start = balanceOf(equations, airValues, values);
  const residuals = start.losses;
  combine(residuals, -1, residuals, 0, residuals);
  for (const node of equations.held) residuals[node] = 0;
  const vector = () => new Float64Array(values.length);
  const [guess, direction, image] = [vector(), vector(), vector()];

  const first = start.flows.reduce((sum, flow, air) => sum + flow * (airValues[air] ?? 0), 0);
  let dissipation = Math.abs(first);
  let energy = 0;
  let progress = 0;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    equations.precondition(residuals, guess);
    combine(direction, 1, guess, steps ? -dot(guess, image) / energy : 0, direction);
    applyMatrix(equations, direction, image);
    energy = dot(direction, image);
    const step = energy === 0 ? 0 : dot(direction, residuals) / energy;
    const unaccounted = advance(values, residuals, step, direction, image);
    const gain = step * step * energy;
    dissipation -= gain;

    const scale = Math.max(dissipation, NOISE * first);
    const error = energy === 0 ? 0 : Math.max(Math.sqrt(gain / scale) / 3, Math.abs(unaccounted) / scale);
    if (error <= TOLERANCE) return { values, flows: balanceOf(equations, airValues, values).flows };
    if (Number.isNaN(error)) break;
    progress = Math.max(progress, Math.log(error) / Math.log(TOLERANCE));
    onProgress(progress);
  }
  throw new Refusal(texts.say('noConvergence'), { path: ['boxes'] });
}
