// A BELS review of a floor or a tenant has that part's figures in the list of uses, which all reviews share.
import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { needsDecision } from '../../../review/verdicts.ts';
import { evaluation, SCHEME_ID as BELS } from '../bels/fields.ts';
import { isCutOut } from '../bels/units.ts';
import { mayHaveNonResidential, site } from '../common/fields.ts';
import { seenFrom } from '../common/reviews.ts';
import { isByModel, partModel, use, uses } from './fields.ts';
import { needEnergy } from './read.ts';
import { energyTexts as texts } from './texts.ts';

function belsOfPart(facts: Facts): Facts | undefined {
  const bels = seenFrom(facts, BELS);
  return bels && isCutOut(bels.get(evaluation.unit)) && bels.get(evaluation.isPartAlone) !== false ? bels : undefined;
}

/** The part may be all that is non-residential, as a block's one shop is, so the reviewer decides. */
export const cutOutRule: Rule = {
  id: 'jp-cut-out',
  code: 'N7',
  title: texts.say('cutOut'),
  section: texts.say('section'),
  citation: texts.say('extent.citation'),
  when: (facts) => mayHaveNonResidential(facts) && belsOfPart(facts) !== undefined,
  judge(trace) {
    const { facts, record } = trace;
    // All that is read here is the decision's basis, so that it lapses with other figures.
    const bels = new Trace(belsOfPart(facts) ?? facts, undefined, record);
    for (const one of [evaluation.unit, evaluation.partName, evaluation.isPartAlone, site.floorArea])
      bels.optional(one);
    const withoutGaps = new Trace(facts, undefined, { ...record, missing: new Map() });
    for (const thing of facts.list(uses)) {
      const row = withoutGaps.at(uses, thing);
      row.optional(use.floorArea);
      needEnergy(row, 'use');
    }
    if (isByModel(facts)) for (const one of Object.values(partModel)) trace.optional(one);
    return needsDecision(texts.say('cutOut.partial'));
  },
};
