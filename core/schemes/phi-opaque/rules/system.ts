import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { system } from '../fields.ts';
import { touchesGround } from '../matrix/matrix.ts';
import { cite, citeTable, schemeTexts } from '../texts.ts';
import { isIssuedFor, isProvisional, zonesCoveredBy } from '../zones.ts';
import { ruleTexts as texts } from './texts.ts';

export const zoneRule: Rule = {
  id: 'zone',
  code: 'P10',
  title: texts.say('zone'),
  section: texts.say('section.system'),
  citation: cite('2.3', citeTable('1')),
  judge(trace) {
    trace.needAll({ maker: system.maker, category: system.category });
    const zone = trace.need(system.zone);
    if (!zone) return incomplete();
    if (!isIssuedFor(zone)) return fail(texts.say('zone.notIssued'));
    if (isProvisional(zone)) trace.note('warning', texts.say('zone.provisional'));
    trace.note('own-reading', texts.say('zone.reading'));
    const zones = zonesCoveredBy(zone, touchesGround(trace.facts)).filter((other) => other !== zone);
    return pass(texts.say('zone.holds', { zone, zones, count: zones.length }));
  },
};

export function awardOf(facts: Facts) {
  const [zone, id] = [facts.get(system.zone), facts.get(system.category)];
  const category = id && system.category.optionLabels[id];
  if (!zone || !category || !isIssuedFor(zone)) return undefined;
  const award = schemeTexts.say('award', { category, zone });
  return isProvisional(zone) ? schemeTexts.say('award.provisional', { award }) : award;
}
