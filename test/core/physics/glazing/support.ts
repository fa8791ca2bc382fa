import { expect } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { computeGlazing } from '../../../../core/physics/glazing/compute.ts';
import { glazingInput } from '../../../../core/physics/glazing/input.ts';

export const plain = (thicknessMm, more = {}) => ({
  thicknessMm,
  emissivityFront: 0.837,
  emissivityBack: 0.837,
  ...more,
});
const pane = (thicknessMm, transmittance, reflectanceFront, reflectanceBack, more = {}) =>
  plain(thicknessMm, { transmittance, reflectanceFront, reflectanceBack, ...more });
export const air = (widthMm) => ({ widthMm, gas: { air: 1 } });

// The panes of BRI Data No. 161.
export const FL3 = pane(3, 0.859, 0.077, 0.077);
export const FL6 = pane(6, 0.806, 0.073, 0.073);
export const LE3 = pane(3, 0.396, 0.355, 0.427, { emissivityBack: 0.042 });
export const SINGLE = { panes: [FL6], gaps: [] };
export const DOUBLE = { panes: [FL3, FL3], gaps: [air(12)] };
export const LOW_E = { panes: [LE3, FL3], gaps: [air(12)] };

export const compute = (standard, glazing, more = {}) =>
  computeGlazing(glazingInput.parse({ standard, ...glazing, ...more }));

export function expectWithin(found, printed, tolerance) {
  const [ours, theirs] = [[found].flat(), [printed].flat()];
  expect(ours).toHaveLength(theirs.length);
  for (const [index, value] of theirs.entries()) {
    expect(Math.abs(ours[index] - value), `${ours[index]} against ${value}`).toBeLessThanOrEqual(tolerance);
  }
}

export const seasons = ({ solarGain }: { solarGain?: { summer: number; winter: number } }) => [
  solarGain?.summer,
  solarGain?.winter,
];
export const noteIds = ({ notes }) => notes.map(({ text }) => text.id.split('note.')[1]);

/** As "reason at path". */
export function refusalOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof Refusal) return `${error.reason.id.split('refusal.')[1]} at ${error.path.join('.')}`;
    throw error;
  }
  return 'none';
}
