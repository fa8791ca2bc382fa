import { meets, quantity, type Quantity } from '../../../base/quantity.ts';
import type { Comparison, Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision } from '../../../review/verdicts.ts';
import { generationClassOf, type Standard } from '../edition.ts';
import { isEnerphit, own, phpp, setup } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import { cite, judge, limitOf, needFigure, needStandard } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

const PER_FROM_PHPP = {
  classic: own.ownPerClassic,
  plus: own.ownPerPlus,
  premium: own.ownPerPremium,
  'low-energy': own.ownPerLowEnergy,
  'enerphit-classic': own.perEnerphitClassic,
  'enerphit-plus': own.perEnerphitPlus,
  'enerphit-premium': own.perEnerphitPremium,
};
const GENERATION_FROM_PHPP = { plus: own.ownGenerationPlus, premium: own.ownGenerationPremium };

const isListed = (standard: Standard): standard is keyof typeof LIMITS.per.entries => standard in LIMITS.per.entries;

function perLimit(trace: Trace, standard: Standard): Quantity | undefined {
  const typed = PER_FROM_PHPP[standard];
  return isListed(standard) ? limitOf(trace, LIMITS.per.entries[standard], typed) : needFigure(trace, typed);
}

function leastGeneration(trace: Trace, standard: Standard): Quantity | undefined {
  const name = generationClassOf(standard);
  if (!name) return quantity(0, phpp.generation.unit);
  if (isEnerphit(trace.facts)) trace.note('own-reading', texts.say('generation.reading'));
  return limitOf(trace, LIMITS.generation.entries[name], GENERATION_FROM_PHPP[name]);
}

function judgeExcess(trace: Trace, standard: Standard, { value, limit, margin }: Comparison): Verdict {
  const allowance = limitOf(trace, LIMITS.offset.entries.all);
  if (!allowance) return incomplete();
  if (meets(value.value, '>', limit.value + allowance.value)) return { outcome: 'fail' };
  const [generation, least] = [needFigure(trace, phpp.generation, 1), leastGeneration(trace, standard)];
  if (!generation || !least) return incomplete();
  if (meets(generation.value, '<=', least.value)) return fail(texts.say('per.noSurplus', { value, limit }));
  trace.note('information', texts.say('per.formula'));
  const excess = { ...margin, value: -margin.value };
  const surplus = { ...generation, value: generation.value - least.value, apartFrom: 0 };
  return needsDecision(texts.say('per.offset', { excess, surplus }));
}

const common = { section: texts.say('section.energy'), citation: cite('per'), headline: true };

export const perRule: Rule = {
  ...common,
  id: 'per',
  code: 'E2',
  title: texts.say('per'),
  judge(trace) {
    const standard = needStandard(trace);
    const verdict = judge(needFigure(trace, phpp.per, 1), '<=', standard && perLimit(trace, standard));
    if (verdict.outcome !== 'fail' || !standard || !verdict.comparison) return verdict;
    return { ...verdict, ...judgeExcess(trace, standard, verdict.comparison) };
  },
};

export const generationRule: Rule = {
  ...common,
  id: 'generation',
  code: 'E3',
  title: texts.say('generation'),
  when(facts) {
    const standard = facts.get(setup.standard);
    return standard === undefined || generationClassOf(standard) !== undefined;
  },
  judge(trace) {
    const standard = needStandard(trace);
    return judge(needFigure(trace, phpp.generation, 1), '>=', standard && leastGeneration(trace, standard));
  },
};
