import { quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayHaveDwellings, site } from '../common/fields.ts';
import { needCase } from '../energy/case.ts';
import { energyRouteOf } from '../energy/fields.ts';
import { termsOf } from '../energy/terms.ts';
import { envelopeOptions } from '../envelope/fields.ts';
import { COMPLIANCE_GRADE, INDUCTION_GRADE, shippedLimits, type Grade } from '../envelope/method/grade.ts';
import { needWorstEnvelope, type WorstEnvelope } from '../envelope/read.ts';
import { envelopeTexts } from '../envelope/texts.ts';
import { review } from './fields.ts';
import { complianceTexts as texts } from './texts.ts';

const hasCalculatedEnergy = ({ facts }: Trace): boolean =>
  facts.list(dwellings).every((thing) => energyRouteOf(facts.at(thing)) === 'calculated');

/** The highest UA beside its limit, unless the verdict rests on something else. */
function compareUa({ facts }: Trace, { highestUa }: WorstEnvelope, grade: Grade, isMet: boolean) {
  const region = facts.get(site.region);
  const limit = region && shippedLimits(region, grade)?.ua;
  if (highestUa === undefined || limit === undefined) return undefined;
  const { outcome, comparison } = compare(quantity(highestUa, 'W/m2K', 2), '<=', quantity(limit, 'W/m2K', 2));
  return (outcome === 'pass') === isMet ? comparison : undefined;
}

export const envelopeRule: Rule = {
  id: 'jp-envelope-limits',
  code: 'E7',
  title: texts.say('envelope'),
  section: envelopeTexts.say('section'),
  citation: texts.say('envelope.citation'),
  headline: true,
  when: mayHaveDwellings,
  judge(trace) {
    const standard = trace.need(review.standard);
    const given = standard && needCase(trace, standard, false);
    if (!standard || !given) return incomplete();
    const terms = termsOf(standard, 'residential', given);
    if (standard === 'compliance' && trace.optional(envelopeOptions.climateAdapted)) {
      return notApplicable(texts.say('envelope.traditional'));
    }
    if (terms.envelope === 'none' && hasCalculatedEnergy(trace)) return notApplicable(texts.say('envelope.relief'));
    if (terms.isRelief && terms.envelope === 'induction') trace.note('own-reading', texts.say('envelope.existing'));
    trace.step(texts.say('envelope.level'), texts.say('envelope.level.name', { level: terms.envelope }), 'table');
    const worst = needWorstEnvelope(trace);
    if (!worst) return incomplete();
    const count = trace.facts.list(dwellings).length;
    const isMet = terms.envelope === 'induction' ? worst.meetsInduction : worst.meetsCompliance;
    const comparison = compareUa(
      trace,
      worst,
      terms.envelope === 'induction' ? INDUCTION_GRADE : COMPLIANCE_GRADE,
      isMet,
    );
    if (isMet) return { ...pass(texts.say('envelope.met', { count })), comparison };
    const name = labelThing(trace.facts.project, dwellings, worst.dwelling);
    return { ...fail(texts.say('envelope.missed', { count, worst: name })), comparison };
  },
};
