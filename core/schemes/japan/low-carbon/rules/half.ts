import { dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Rule } from '../../../../review/rule.ts';
import { Trace } from '../../../../review/trace.ts';
import { incomplete, needsDecision } from '../../../../review/verdicts.ts';
import { site } from '../../common/fields.ts';
import { isBlockAsOne } from '../../energy/fields.ts';
import { judgeHalf, judgeSum } from '../../energy/judge.ts';
import { HALF_FACTOR } from '../../energy/method.ts';
import { hasPv, needEnergy } from '../../energy/read.ts';
import { isEarlierEdition } from '../edition.ts';
import { isMixed, residential } from '../measures/fields.ts';
import { measureTexts } from '../measures/texts.ts';
import { lowCarbonTexts as texts } from '../texts.ts';

const isShopHouse = (facts: Facts) => isMixed(facts) && facts.list(dwellings).length === 1;

function creditsNoPv(facts: Facts): boolean {
  const found = needEnergy(Trace.quiet(facts), 'residential');
  return found !== undefined && found.parts.length > 0 && !hasPv(found);
}

/** Without the common parts, whose PV is not the dwelling's. */
function judgeShopHouse(trace: Trace): Verdict {
  const [only] = trace.facts.list(dwellings);
  const found = only && !isBlockAsOne(trace.facts) ? needEnergy(trace.at(dwellings, only), 'dwelling') : undefined;
  const terms = () => ({ factor: HALF_FACTOR, credit: 'generated', isStrict: false }) as const;
  const verdict = found && found.parts.length > 0 ? judgeSum(trace, found.parts, terms) : judgeHalf(trace);
  return verdict.outcome === 'fail' ? { ...verdict, ...needsDecision(texts.say('half.shopHouse')) } : verdict;
}

export const halfRule: Rule = {
  id: 'half',
  code: 'L5',
  title: texts.say('half'),
  section: measureTexts.say('section'),
  citation: texts.say('half.citation'),
  headline: true,
  when: (facts) =>
    ((facts.get(site.kind) ?? 'house') === 'house' || isShopHouse(facts)) &&
    residential.byMeasures(facts) &&
    !isEarlierEdition(facts),
  judge(trace) {
    const { facts } = trace;
    if (!trace.need(site.kind)) return incomplete();
    if (facts.get(residential.claims.renewables) === 'pv' && creditsNoPv(facts)) {
      trace.note('warning', texts.say('half.noPv'));
    }
    return isShopHouse(facts) ? judgeShopHouse(trace) : judgeHalf(trace);
  },
};
