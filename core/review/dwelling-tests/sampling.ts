/** `opening` tests, whatever their outcome, then `run` passes in a row, then one in so many of the rest. */
export interface SamplingRule {
  opening: number;
  run: number;
  oneIn: number;
  /** The passes in a row that restart sampling after a failure. */
  runAfterFailure: number;
}

export const SAMPLING_RULES = {
  /** RESNET Standards, 607.1 and 608.2, as of 2025. */
  'resnet-2025': { opening: 5, run: 5, oneIn: 5, runAfterFailure: 3 },
  /** Starting afresh after a failure is our own reading. */
  'one-in-seven': { opening: 0, run: 7, oneIn: 7, runAfterFailure: 7 },
} satisfies Record<string, SamplingRule>;

/** ENERGY STAR Multifamily New Construction, Rater Field Checklist, footnote 35. */
const ONE_IN_BY_GARAGE = 5;

export interface SampledUnit {
  id: string;
  storey?: string;
  byGarage?: boolean;
}

export interface UnitResult {
  id: string;
  passed: boolean;
}

type Phase = 'qualifying' | 'sample' | 'requalifying';
/** What a unit's first result counted as. */
export type Role = Phase | 'failure';

export interface SamplingState {
  phase: Phase;
  roles: ReadonlyMap<string, Role>;
  /** The unit whose failure last stopped the sampling. */
  stoppedBy: string | undefined;
  /** These counts suppose that every further test passes. None is more than there are units left. */
  toQualify: number;
  /** How many of `toQualify` have to pass in a row. */
  toPassInARow: number;
  sampleSize: number;
  toSample: number;
  /** These may be among the others. */
  toTestByGarage: number;
  toTest: number;
}

function follow(rule: SamplingRule, results: readonly UnitResult[]) {
  const roles = new Map<string, Role>();
  let phase: Phase = 'qualifying';
  let { opening, run } = rule;
  let stoppedBy: string | undefined;
  for (const { id, passed } of results) {
    const isFirst = !roles.has(id);
    if (isFirst) roles.set(id, phase === 'sample' && !passed ? 'failure' : phase);
    if (opening > 0) opening -= Number(isFirst);
    else if (!passed && phase === 'qualifying') run = rule.run;
    else if (!passed) [phase, run, stoppedBy] = ['requalifying', rule.runAfterFailure, id];
    else if (isFirst && run > 0) run -= 1;
    if (run === 0) phase = 'sample';
  }
  return { roles, phase, opening, run, stoppedBy };
}

/** Where a plan stands after these results, which are in the order of testing and include retests. */
export function followPlan(
  rule: SamplingRule,
  units: readonly SampledUnit[],
  results: readonly UnitResult[],
): SamplingState {
  const { roles, phase, opening, run, stoppedBy } = follow(rule, results);
  const countOf = (wanted: Role) => [...roles.values()].filter((role) => role === wanted).length;
  const untested = units.length - roles.size;
  const toQualify = Math.min(opening + run, untested);
  const qualifyingSet = countOf('qualifying') + (phase === 'qualifying' ? toQualify : 0);
  const sampleSize = Math.ceil((units.length - qualifyingSet) / rule.oneIn);
  const toSample = Math.min(Math.max(0, sampleSize - countOf('sample')), untested - toQualify);
  const byGarage = units.filter((unit) => unit.byGarage);
  const testedByGarage = byGarage.filter(({ id }) => roles.has(id)).length;
  const toTestByGarage = Math.max(0, Math.ceil(byGarage.length / ONE_IN_BY_GARAGE) - testedByGarage);
  return {
    phase,
    roles,
    stoppedBy,
    toQualify,
    toPassInARow: Math.max(0, toQualify - opening),
    sampleSize,
    toSample,
    toTestByGarage,
    toTest: Math.max(toQualify + toSample, toTestByGarage),
  };
}
