import { exact, sum, type Exact } from '../../../base/exact.ts';
import type { Facts } from '../../../review/facts.ts';
import { REVIEW } from '../../../review/project.ts';
import { judgeQuietly } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { isResidentialUse } from '../edition.ts';
import { judgeBems } from './bems.ts';
import { application, eco2, mayCorrectByZones, setup, useResults } from './fields.ts';
import { LEAST_TOTAL_KWH_M2, rate, type ExactRatingInput, type Rating } from './method.ts';
import { totalFromNet } from './primary.ts';
import { needUses, type SubmittedUses } from './read-uses.ts';
import { needShares } from './read-zones.ts';
import { ruleTexts as texts } from './rules.texts.ts';
import type { Grade } from './tables.ts';

/** One way in which the primary energy was entered. */
export interface Statement {
  source: 'net' | 'total' | 'uses';
  isNet: boolean;
  kwhM2: Exact;
}

export interface Submitted {
  input: ExactRatingInput;
  rating: Rating;
  /** The one that the rating rests on comes first. */
  statements: Statement[];
  uses: SubmittedUses | undefined;
  claimedGrade: Grade | undefined;
}

export function totalOf({ isNet, kwhM2 }: Statement, onSiteKwhM2: number, offSiteKwhM2: number): Exact | undefined {
  return isNet ? totalFromNet(kwhM2, onSiteKwhM2, offSiteKwhM2) : kwhM2;
}

function lackField(trace: Trace, why: 'total.open' | 'total.unusable', { key }: { key: string }): void {
  trace.lack(texts.say(why), { thingId: trace.facts.holder(REVIEW)?.id ?? '', key });
}

function needStatements(trace: Trace, uses: SubmittedUses | undefined, hasRows: boolean): Statement[] {
  const total = trace.optional(eco2.total);
  const net = total === undefined && !hasRows ? trace.need(eco2.net) : trace.optional(eco2.net);
  const statements: Statement[] = [];
  if (net !== undefined) statements.push({ source: 'net', isNet: true, kwhM2: exact(net) });
  if (total !== undefined) statements.push({ source: 'total', isNet: false, kwhM2: exact(total) });
  if (uses) {
    statements.push({ source: 'uses', isNet: uses.are === 'net', kwhM2: sum(...uses.rows.map((row) => row.primary)) });
  }
  return statements;
}

/** What is to be added for dwellings without cooling. */
function needStandardCooling(trace: Trace, residential: boolean): number | undefined {
  const cooling = residential ? trace.need(eco2.cooling) : 'installed';
  if (cooling === 'included') trace.note('information', texts.say('cooling.included'));
  return cooling === 'added' ? trace.need(eco2.standardCooling) : cooling && 0;
}

/** The typed ECO2 results and the rating that follows from them, or nothing while one of them is missing. */
export function submittedRating(trace: Trace): Submitted | undefined {
  const { facts } = trace;
  const use = trace.need(setup.use);
  const residential = use !== undefined && isResidentialUse(use);
  const hasRows = facts.list(useResults).length > 0;
  const uses = hasRows ? needUses(trace) : undefined;
  const statements = needStatements(trace, uses, hasRows);
  const production = trace.needAll({ onSiteKwhM2: eco2.onSite, offSiteKwhM2: eco2.offSite });
  const standardCoolingKwhM2 = needStandardCooling(trace, residential);
  const gradeKwhM2 = trace.optional(eco2.gradeEnergy);
  const byZones = mayCorrectByZones(facts) && trace.optional(eco2.correctsByZones) === true;
  const shares = byZones && uses ? needShares(trace, uses) : undefined;
  const isLacking = !use || statements.length === 0 || (hasRows && !uses) || (byZones && !shares);
  if (isLacking || !production || standardCoolingKwhM2 === undefined) return undefined;

  const totals = statements.map((one) => totalOf(one, production.onSiteKwhM2, production.offSiteKwhM2));
  const first = totals.findIndex((total) => total !== undefined);
  const totalKwhM2 = totals[first];
  if (!totalKwhM2) {
    lackField(trace, 'total.open', eco2.total);
    return undefined;
  }
  if (totalKwhM2.lt(exact(LEAST_TOTAL_KWH_M2))) {
    lackField(trace, 'total.unusable', eco2.net);
    return undefined;
  }

  const bems = judgeQuietly(facts, judgeBems).outcome === 'pass';
  const input = { residential, bems, totalKwhM2, ...production, standardCoolingKwhM2, gradeKwhM2, shares };
  return {
    input,
    rating: rate(input),
    statements: [...statements.splice(first, 1), ...statements],
    uses,
    claimedGrade: facts.get(application.claimedGrade),
  };
}

export const readSubmitted = (facts: Facts) => submittedRating(Trace.quiet(facts));
