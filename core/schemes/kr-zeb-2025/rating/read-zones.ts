import { product, ratio, sum, toNumber } from '../../../base/exact.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Trace } from '../../../review/trace.ts';
import { yearOf } from '../common/months.ts';
import type { Use } from '../common/types.ts';
import { zones } from '../common/zones.ts';
import { useOf } from '../use/method.ts';
import { lackCorrection, needZoneUse } from '../use/read.ts';
import type { Usage } from '../use/types.ts';
import { useResult } from './fields.ts';
import type { RatingInput } from './method.ts';
import type { SubmittedUses } from './read-uses.ts';
import { ruleTexts as texts } from './rules.texts.ts';

const nameUse = (use: Use) => useResult.service.optionLabels[use] ?? use;

function weightOf({ areaM2, usage }: { areaM2: number; usage: Usage }, use: Use): number {
  if (use === 'hot-water') return yearOf(usage.hotWaterKwh);
  return use === 'lighting' ? yearOf(usage.lightingKwh) : areaM2;
}

/** The submitted energy of each use with the zones' mean correction factor. Nothing that the check computes enters. */
export function needShares(trace: Trace, { rows }: SubmittedUses): RatingInput['shares'] {
  const things = trace.facts.list(zones);
  const used = things.flatMap((thing) => {
    const input = needZoneUse(trace.at(zones, thing));
    return input ? { thing, areaM2: input.areaM2, usage: useOf(input) } : [];
  });
  if (used.length < things.length) return undefined;

  const shares = rows.map(({ use, primaryKwhM2 }) => {
    const weighted = used
      .map((one) => ({ thing: one.thing, weight: weightOf(one, use), factor: one.usage.correction[use] }))
      .filter(({ weight }) => weight > 0 && primaryKwhM2 !== 0);
    const lacking = weighted.filter(({ factor }) => factor === undefined);
    for (const { thing } of lacking) lackCorrection(trace.at(zones, thing), use);
    if (lacking.length > 0) return undefined;
    const weights = sum(...weighted.map(({ weight }) => weight));
    const scaled = sum(...weighted.map(({ weight, factor = 0 }) => product(weight, factor)));
    const factor = weighted.length > 0 ? toNumber(ratio(scaled, weights)) : 1;
    trace.step(texts.say('zones.factor', { use: nameUse(use) }), quantity(factor, 'none'));
    return { kwhM2: primaryKwhM2, factor };
  });
  trace.note('own-reading', texts.say('zones.shared'));
  return shares.every((share) => share !== undefined) ? shares : undefined;
}
