import { difference, exact, toNumber, type Exact } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { application, eco2, useResult } from './fields.ts';
import { LEAST_TOTAL_KWH_M2, rate } from './method.ts';
import { totalOf, type Submitted } from './read.ts';
import { ruleTexts as texts } from './rules.texts.ts';
import { energy, nameGrade } from './steps.ts';
import { GRADES, LIMITS, rankOf, type Grade } from './tables.ts';

/** A sheet prints one decimal, and up to ten of its figures go into a comparison. In kWh/(m²·a), or in points. */
const ROUNDING = 0.5;

/** A second figure for something that the rating has already. */
interface Pair {
  source: Message;
  stated: Exact;
  ours: number;
  show: (figure: number) => Quantity;
  /** If the rating rested on this figure. */
  grade: Grade | null;
}

const SOURCE_NAMES = { net: eco2.net.label, total: eco2.total.label, uses: texts.say('agreement.uses') };

function pairsOf(trace: Trace, { input, rating, statements }: Submitted): Pair[] {
  // The sheet knows nothing of cooling that is added here.
  const onSheet = rate({ ...input, standardCoolingKwhM2: 0 });
  const pairs = statements.slice(1).map((one): Pair => {
    const totalKwhM2 = totalOf(one, input.onSiteKwhM2, input.offSiteKwhM2);
    return {
      source: SOURCE_NAMES[one.source],
      stated: one.kwhM2,
      ours: one.isNet ? onSheet.netKwhM2 : onSheet.totalKwhM2,
      show: energy,
      grade: (totalKwhM2?.gte(exact(LEAST_TOTAL_KWH_M2)) ? rate({ ...input, totalKwhM2 }) : rating).byEnergy,
    };
  });
  const statedRate = trace.optional(eco2.statedRate);
  if (statedRate === undefined) return pairs;
  const byStated = GRADES.find((grade) => statedRate >= LIMITS[grade].ratePercent) ?? null;
  const ofRate: Pair = {
    source: eco2.statedRate.label,
    stated: exact(statedRate),
    ours: onSheet.selfSufficiencyPercent,
    show: (percent) => quantity(percent, 'percent', 2),
    grade: rankOf(byStated) < rankOf(rating.byPrimaryEnergy) ? byStated : rating.byPrimaryEnergy,
  };
  return [...pairs, ofRate];
}

export function judgeAgreement(trace: Trace, submitted: Submitted): Verdict {
  const evaluatedM2 = trace.optional(application.evaluatedArea) ?? Infinity;
  const tooLarge = submitted.uses?.rows.find(({ areaM2 }) => areaM2 > evaluatedM2);
  if (tooLarge) return fail(texts.say('agreement.area', { use: useResult.service.optionLabels[tooLarge.use] ?? '' }));

  const pairs = pairsOf(trace, submitted);
  if (pairs.length === 0) return notApplicable(texts.say('agreement.alone'));
  for (const { source, stated, ours, show } of pairs) {
    trace.step(texts.say('agreement.stated', { source }), show(toNumber(stated)));
    trace.step(texts.say('agreement.follows', { source }), show(ours));
  }
  trace.note('own-reading', texts.say('agreement.reading', { energy: energy(ROUNDING), points: ROUNDING }));
  const apart = pairs.find(({ stated, ours }) => difference(stated, ours).abs().gt(exact(ROUNDING)));
  if (apart) {
    const { source, stated, ours, show } = apart;
    return fail(texts.say('agreement.differs', { source, stated: show(toNumber(stated)), ours: show(ours) }));
  }
  const lower = pairs.find(({ grade }) => rankOf(grade) > rankOf(submitted.rating.byEnergy));
  if (!lower) return pass();
  return needsDecision(texts.say('agreement.lower', { source: lower.source, grade: nameGrade(lower.grade) }));
}
