import { isSame } from '../../../../base/quantity.ts';
import type { SamplingRule } from '../../../../review/dwelling-tests/sampling.ts';

const RECHECK = { percent: 10, least: 3, most: 10 };

function shareOf(count: number, percent: number): number {
  const exact = (count * percent) / 100;
  return isSame(exact, Math.round(exact)) ? Math.round(exact) : Math.ceil(exact);
}

export const leastRatePercent = ({ oneIn }: SamplingRule) => 100 / oneIn;

/** A failed dwelling does not count, and sampling restarts only after a run of passes. */
export function sampleSize(rule: SamplingRule, ratePercent: number, dwellings: number, failures: number): number {
  const qualifying = Math.min(dwellings, rule.opening + rule.run);
  const sample = shareOf(dwellings - qualifying, Math.max(ratePercent, leastRatePercent(rule)));
  return Math.min(dwellings, qualifying + sample + failures * (1 + rule.runAfterFailure));
}

/** Dwellings that the verifier measures again after a third-party balancer (G-2.1). */
export function recheckSize(dwellings: number, failures: number): number {
  const first = Math.min(RECHECK.most, Math.max(RECHECK.least, shareOf(dwellings, RECHECK.percent)));
  return Math.min(dwellings, first + failures);
}
