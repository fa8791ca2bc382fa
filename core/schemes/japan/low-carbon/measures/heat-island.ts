import { exact, product, ratio, sum, toNumber, type Exact } from '../../../../base/exact.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete } from '../../../../review/verdicts.ts';
import { heatIsland } from './fields.ts';
import { needShare } from './share.ts';
import { measureTexts as texts } from './texts.ts';

const LEAST_PERCENT = 10;

const SURFACES = [
  { id: 'green', some: heatIsland.greenArea, all: heatIsland.siteArea, weight: 1 },
  { id: 'paving', some: heatIsland.pavingArea, all: heatIsland.siteArea, weight: 1 },
  { id: 'roof', some: heatIsland.treatedRoofArea, all: heatIsland.roofArea, weight: 0.5 },
  { id: 'wall', some: heatIsland.greenWallArea, all: heatIsland.wallArea, weight: 1 },
] as const;

/** Each of the notice's four single conditions (10, 10, 20 and 10 %) implies the fifth, so the sum decides. */
export function judgeHeatIsland(trace: Trace): Verdict {
  const blank = SURFACES.filter(({ some }) => trace.facts.get(some) === undefined);
  const terms = SURFACES.filter((surface) => !blank.includes(surface)).map(({ id, some, all, weight }) => {
    if (trace.optional(some) === 0) return exact(0);
    const share = needShare(trace, some, all);
    if (!share) return undefined;
    const percent = product(100, ratio(share.some, share.all));
    trace.step(texts.say(`share.${id}`), quantity(toNumber(percent), 'percent', 2));
    return product(weight, percent);
  });
  if (!terms.every((term): term is Exact => term !== undefined)) return incomplete();
  const total = quantity(toNumber(sum(...terms)), 'percent', 2);
  const verdict = compare(total, '>=', quantity(LEAST_PERCENT, 'percent'));
  if (verdict.outcome === 'pass' || blank.length === 0) return verdict;
  // A surface that is still blank may make up the rest.
  for (const { some } of blank) trace.need(some);
  return incomplete();
}
