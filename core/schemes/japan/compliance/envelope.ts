import { dwellings } from '../../../review/building.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayHaveDwellings } from '../common/fields.ts';
import { needCase } from '../energy/case.ts';
import { energyRouteOf } from '../energy/fields.ts';
import { termsOf } from '../energy/terms.ts';
import { envelopeOptions } from '../envelope/fields.ts';
import { needWorstEnvelope } from '../envelope/read.ts';
import { review } from './fields.ts';
import { complianceTexts as texts } from './texts.ts';

const hasCalculatedEnergy = ({ facts }: Trace): boolean =>
  facts.list(dwellings).every((thing) => energyRouteOf(facts.at(thing)) === 'calculated');

export const envelopeRule: Rule = {
  id: 'jp-envelope-limits',
  code: 'E7',
  title: texts.say('envelope'),
  section: texts.say('envelope'),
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
    if (isMet) return pass(texts.say('envelope.met', { count }));
    return fail(
      texts.say('envelope.missed', { count, worst: labelThing(trace.facts.project, dwellings, worst.dwelling) }),
    );
  },
};
