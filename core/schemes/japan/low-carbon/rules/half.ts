import { dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Rule } from '../../../../review/rule.ts';
import { Trace } from '../../../../review/trace.ts';
import { incomplete } from '../../../../review/verdicts.ts';
import { site } from '../../common/fields.ts';
import { judgeHalf } from '../../energy/judge.ts';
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
    const verdict = judgeHalf(trace);
    if (facts.get(residential.claims.renewables) === 'pv' && creditsNoPv(facts)) {
      trace.note('warning', texts.say('half.noPv'));
    }
    if (!isShopHouse(facts) || verdict.outcome !== 'fail') return verdict;
    return { ...verdict, outcome: 'needs-decision', summary: texts.say('half.shopHouse') };
  },
};
