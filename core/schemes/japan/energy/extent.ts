// A use that is left out, or typed too small, would shrink both the sum and the size class.
import { sum, toNumber } from '../../../base/exact.ts';
import { apart, quantity } from '../../../base/quantity.ts';
import type { Rule } from '../../../review/rule.ts';
import { incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { use, uses } from './fields.ts';
import { energyTexts as texts } from './texts.ts';

/** An extension is judged without the rest of its building, and a mixed building's total includes its homes. */
export const extentRule: Rule = {
  id: 'jp-extent',
  code: 'N6',
  title: texts.say('extent'),
  section: texts.say('section'),
  citation: texts.say('extent.citation'),
  when: (facts) =>
    (facts.get(site.kind) ?? 'non-residential') === 'non-residential' && facts.get(site.works) !== 'extension',
  judge(trace) {
    const given = trace.needAll({ kind: site.kind, totalM2: site.floorArea });
    const areas = trace.needEach(uses, use.floorArea);
    if (!given || !areas) return incomplete();
    const usesM2 = toNumber(sum(...areas));
    if (usesM2 >= given.totalM2) return pass(texts.say('extent.whole'));
    return needsDecision(texts.say('extent.short', apart(quantity(usesM2, 'm2', 2), quantity(given.totalM2, 'm2', 2))));
  },
};
