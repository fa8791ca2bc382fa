// Ratings for rules, grids and documents alike, each worked out once.
import { dwellings } from '../../../review/building.ts';
import { Facts } from '../../../review/facts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import { Trace } from '../../../review/trace.ts';
import { site } from '../common/fields.ts';
import { perDwelling, perProject } from '../common/memo.ts';
import { energyRouteOf } from '../energy/fields.ts';
import { needRows } from '../energy/read.ts';
import { evaluation, isUnit } from './fields.ts';
import { totalOf } from './method/stars.ts';
import { objectionTo } from './objections.ts';
import { isRefused, type Rating, type Refused } from './rating.ts';
import { needCost } from './read-cost.ts';
import { needDwellingRating, needRating, type Found } from './read.ts';
import { belsTexts as texts } from './texts.ts';

/** Whatever the reader returns, a gap gives no rating. */
function readWhole(trace: Trace, read: (trace: Trace) => Found) {
  const found = read(trace);
  const isWhole = trace.record.missing.size === 0 || (found !== undefined && isRefused(found));
  return { found: isWhole ? found : undefined, record: trace.record };
}

const ratingOf = perDwelling((facts, dwelling) =>
  readWhole(Trace.quiet(facts).at(dwellings, dwelling), needDwellingRating),
);
const leading = perProject(({ project, reviewId }) =>
  readWhole(Trace.quiet(new Facts(project, reviewId)), needLeading),
);

export function needRatingOf(trace: Trace, dwelling: Thing): Found {
  const { found, record } = ratingOf(trace.facts, dwelling);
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
  const { found } = leading(facts);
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
