import { apart, meets, quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import { readField } from '../../../review/fields.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, pass } from '../../../review/verdicts.ts';
import { mayBeResidential, size } from '../fields.ts';
import { dwellingSize } from '../lists.ts';
import { cite } from './cite.ts';
import { scopeTexts as texts } from './scope.texts.ts';

function sumDwellingsFt2(trace: Trace): number {
  const all = mayBeResidential(trace.facts) ? trace.facts.list(dwellings) : [];
  const areas = all.flatMap((thing) => readField(thing, dwellingSize.icfa) ?? []);
  const sumFt2 = areas.reduce((sum, area) => sum + area, 0);
  if (areas.length > 0) {
    trace.step(texts.say('areas.dwellings', { count: areas.length, total: all.length }), quantity(sumFt2, 'ft2'));
  }
  return sumFt2;
}

export const areasRule: Rule = {
  id: 'areas',
  code: 'P4',
  title: texts.say('areas'),
  section: texts.say('section'),
  citation: cite('3.1.3', '4.4.1.4'),
  judge(trace) {
    const icfaFt2 = trace.need(size.icfa);
    const icfaOnBasis = trace.need(size.icfaOnBasis);
    const envelopeFt2 = trace.need(size.envelopeArea);
    const envelopeOnBasis = trace.need(size.envelopeOnBasis);
    if (icfaFt2 !== undefined && envelopeFt2 !== undefined) {
      trace.step(texts.say('areas.ratio'), quantity(envelopeFt2 / icfaFt2, 'none'));
    }
    const dwellingsFt2 = sumDwellingsFt2(trace);

    if (icfaOnBasis === false) return fail(texts.say('areas.icfaOffBasis'));
    if (envelopeOnBasis === false) return fail(texts.say('areas.envelopeOffBasis'));
    if (icfaFt2 !== undefined && meets(dwellingsFt2, '>', icfaFt2)) {
      return fail(texts.say('areas.dwellingsTooLarge', apart(quantity(dwellingsFt2, 'ft2'), quantity(icfaFt2, 'ft2'))));
    }
    return pass(texts.say('areas.onBasis'));
  },
};
