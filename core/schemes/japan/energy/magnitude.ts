// Figures typed in GJ round up to next to nothing, and so pass, or drop out of a sum.
import { difference, product, sum, toNumber, type Exact } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Rule } from '../../../review/rule.ts';
import { needsDecision } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { commonPrintout, energy, isByStandardInput, ratesCommonParts, use, usePrintout, uses } from './fields.ts';
import type { Printout } from './printout-fields.ts';
import { requiredFields } from './printout.ts';
import { energyTexts as texts } from './texts.ts';

/** Our own thresholds, a year: above what buildings use in GJ, and below what nearly all use in MJ. */
const LEAST_MJ_PER_M2 = { use: 10, common: 1 };

interface Doubt {
  label: Message;
  figures: Message;
}

function doubtsOf(facts: Facts, printout: Printout, name: Message, areaM2: Exact, leastMjPerM2: number): Doubt[] {
  const rows = requiredFields(facts, printout);
  const leastMj = product(areaM2, leastMjPerM2);
  return (['design', 'standard'] as const).flatMap((side) => {
    const typed = rows[side].map((one) => facts.get(one));
    if (!typed.every((one) => one !== undefined) || sum(...typed).gte(leastMj)) return [];
    const figures = texts.say('magnitude.below', {
      typed: quantity(toNumber(sum(...typed)), 'MJ/yr'),
      least: quantity(toNumber(leastMj), 'MJ/yr'),
      area: quantity(toNumber(areaM2), 'm2', 2),
    });
    return { label: within(name, printout.fields[`${side}Sum`].label), figures };
  });
}

function ofUses(facts: Facts): Doubt[] {
  return (isByStandardInput(facts) ? facts.list(uses) : []).flatMap((thing) => {
    const areaM2 = readField(thing, use.floorArea);
    if (areaM2 === undefined) return [];
    const name = labelThing(facts.project, uses, thing);
    return doubtsOf(facts.at(thing), usePrintout, name, sum(areaM2), LEAST_MJ_PER_M2.use);
  });
}

/** Common parts have no area of their own, so that of the whole residential part stands in. */
function ofCommonParts(facts: Facts): Doubt[] {
  const totalM2 = facts.get(site.floorArea);
  const others = facts.get(site.kind) === 'mixed' ? facts.list(uses).map((one) => readField(one, use.floorArea)) : [];
  if (!ratesCommonParts(facts) || totalM2 === undefined || !others.every((one) => one !== undefined)) return [];
  const areaM2 = difference(totalM2, ...others);
  return doubtsOf(facts, commonPrintout, energy.commonParts.label, areaM2, LEAST_MJ_PER_M2.common);
}

const doubtsIn = (facts: Facts) => [...ofCommonParts(facts), ...ofUses(facts)];

/** A warehouse with few rated rooms can truly be this low, so it is a decision and no gap. */
export const magnitudeRule: Rule = {
  id: 'jp-magnitude',
  code: 'N8',
  title: texts.say('magnitude'),
  section: texts.say('section'),
  citation: texts.say('extent.citation'),
  when: (facts) => doubtsIn(facts).length > 0,
  judge(trace) {
    const doubts = doubtsIn(trace.facts);
    for (const { label, figures } of doubts) trace.step(label, figures);
    trace.note('own-reading', texts.say('magnitude.own', LEAST_MJ_PER_M2));
    return needsDecision(texts.say('magnitude.small', { names: doubts.map(({ label }) => label) }));
  },
};
