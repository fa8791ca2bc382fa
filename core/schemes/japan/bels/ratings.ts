// Ratings for rules, grids and documents alike, worked out once for each state of a project.
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Project, Thing } from '../../../review/project.ts';
import { Trace } from '../../../review/trace.ts';
import { site } from '../common/fields.ts';
import { energyRouteOf } from '../energy/fields.ts';
import { needRows } from '../energy/read.ts';
import { evaluation, isUnit } from './fields.ts';
import { totalOf } from './method/stars.ts';
import { objectionTo } from './objections.ts';
import { isRefused, type Rating, type Refused } from './rating.ts';
import { needCost } from './read-cost.ts';
import { needDwellingRating, needRating, type Found } from './read.ts';
import { belsTexts as texts } from './texts.ts';

const known = new WeakMap<Project, Map<string, { found: Found; record: Trace['record'] }>>();

/** Whatever the reader returns, a gap gives no rating. */
function once(facts: Facts, key: string, read: (trace: Trace) => Found) {
  const ofProject = known.get(facts.project) ?? new Map<string, { found: Found; record: Trace['record'] }>();
  const earlier = ofProject.get(key);
  if (earlier) return earlier;
  const trace = Trace.quiet(facts);
  const found = read(trace);
  const isWhole = trace.record.missing.size === 0 || (found !== undefined && isRefused(found));
  const entry = { found: isWhole ? found : undefined, record: trace.record };
  known.set(facts.project, ofProject.set(key, entry));
  return entry;
}

export function needRatingOf(trace: Trace, dwelling: Thing): Found {
  const { found, record } = once(trace.facts, dwelling.id, (quiet) =>
    needDwellingRating(quiet.at(dwellings, dwelling)),
  );
  for (const { label, target } of record.missing.values()) trace.lack(label, target);
  return found;
}

export function needEveryDwelling(trace: Trace): Rating[] | Refused | undefined {
  const { facts } = trace;
  const refused = objectionTo(facts);
  if (refused || !trace.need(site.kind)) return refused && { refused };
  const all = needRows(trace, dwellings, (row, thing) => {
    const found = needRatingOf(row, thing);
    return found && { thing, found };
  });
  const rated: Rating[] = [];
  for (const { thing, found } of all ?? []) {
    const name = labelThing(facts.project, dwellings, thing);
    if (isRefused(found)) return { refused: texts.say('refused.at', { name, why: found.refused }) };
    rated.push(found);
  }
  return all && rated;
}

const isLower = (one: Rating, other: Rating) =>
  (totalOf(one.stars) - totalOf(other.stars) || one.rates.withOwnUse - other.rates.withOwnUse) < 0;

/** Where every dwelling is rated singly, the one with the fewest stars stands for them. */
export function needLeading(trace: Trace): Found {
  const unit = trace.need(evaluation.unit);
  if (unit !== 'dwellings') return unit && needRating(trace, unit);
  const all = needEveryDwelling(trace);
  if (!all || isRefused(all)) return all;
  const lowest = all.reduce((low, one) => (isLower(one, low) ? one : low));
  return lowest.dwelling && needDwellingRating(trace.at(dwellings, lowest.dwelling));
}

export function leadingOf(facts: Facts): Rating | undefined {
  const { found } = once(facts, evaluation.unit.key, needLeading);
  return found && !isRefused(found) ? found : undefined;
}

export const showsCostAt = (facts: Facts): boolean =>
  facts.get(evaluation.showsCost) === true && energyRouteOf(facts) === 'calculated';

/** The facts at a rating's dwelling, and the rating with its utility cost. */
export function withCost(facts: Facts, rating: Rating): { facts: Facts; rating: Rating } {
  const home = isUnit('house')(facts) ? facts.list(dwellings)[0] : rating.dwelling;
  if (!home) return { facts, rating };
  const here = facts.at(home);
  return { facts: here, rating: showsCostAt(here) ? { ...rating, cost: needCost(Trace.quiet(here)) } : rating };
}
