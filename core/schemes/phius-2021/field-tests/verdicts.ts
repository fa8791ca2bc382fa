import { quantity } from '../../../base/quantity.ts';
import type { Outcome, Verdict } from '../../../review/result.ts';

const WORST_FIRST: readonly Outcome[] = ['fail', 'incomplete', 'needs-decision', 'pass', 'not-applicable'];

export const cfm = (value: number) => quantity(value, 'cfm');
export const pascals = (value: number) => quantity(value, 'Pa');
export const percent = (value: number) => quantity(value, 'percent');

const rank = ({ outcome }: Verdict) => WORST_FIRST.indexOf(outcome);
const roomLeft = ({ comparison }: Verdict) => comparison?.marginPercent?.value ?? Infinity;

/** The worst outcome, and of those the one with the least room left. */
export function worstOf(first: Verdict, ...others: Verdict[]): Verdict {
  return others.reduce((worst, next) => {
    const isWorse = rank(next) === rank(worst) ? roomLeft(next) < roomLeft(worst) : rank(next) < rank(worst);
    return isWorse ? next : worst;
  }, first);
}
