// BELS and low-carbon certification each ask about renewables, in their own terms.
import type { Facts } from '../../../review/facts.ts';
import type { Field } from '../../../review/fields.ts';
import type { Rule } from '../../../review/rule.ts';
import { fail } from '../../../review/verdicts.ts';
import { renewables, SCHEME_ID as BELS } from '../bels/fields.ts';
import { seenFrom } from '../common/reviews.ts';
import { SCHEME_ID as LOW_CARBON } from '../low-carbon/edition.ts';
import { PARTS } from '../low-carbon/measures/fields.ts';
import { crossCheckTexts as texts } from './texts.ts';

const { solarPower, solarHeat, otherRenewables } = renewables;

/** The answers that contradict each other. BELS asks of the whole building, and low-carbon for one source in each part. */
function contradicting(facts: Facts): Field[] {
  const lowCarbon = seenFrom(facts, LOW_CARBON);
  if (!lowCarbon || !seenFrom(facts, BELS)) return [];
  const [power, heat, other] = [facts.get(solarPower), facts.get(solarHeat), facts.get(otherRenewables)];
  const parts = PARTS.filter(({ mayExist }) => mayExist(lowCarbon));
  const claims = parts.filter(({ byMeasures }) => byMeasures(lowCarbon)).map((part) => part.claims.renewables);
  if (claims.length === parts.length && claims.every((claim) => facts.get(claim) === 'none')) {
    const installed = [
      ...((power ?? 'none') === 'none' ? [] : [solarPower]),
      ...(heat ? [solarHeat] : []),
      ...(other === undefined ? [] : [otherRenewables]),
    ];
    return installed.length > 0 ? [...claims, ...installed] : [];
  }
  return claims.flatMap((claim): Field[] => {
    const source = facts.get(claim) ?? 'none';
    if (source === 'pv') return power === 'none' ? [claim, solarPower] : [];
    if (source === 'solar-thermal') return heat === false ? [claim, solarHeat] : [];
    const saysNone = power === 'none' && heat === false && other === undefined;
    return source !== 'none' && saysNone ? [claim, solarPower, solarHeat] : [];
  });
}

/** For both schemes. It shows only while there is a contradiction. */
export const renewablesRule: Rule = {
  id: 'jp-cross-renewables',
  code: 'X8',
  title: texts.say('renewables'),
  section: texts.say('section'),
  citation: texts.say('renewables.citation'),
  advice: true,
  when: (facts) => contradicting(facts).length > 0,
  judge(trace) {
    for (const one of contradicting(trace.facts)) trace.optional(one);
    return fail(texts.say('renewables.differ'));
  },
};
