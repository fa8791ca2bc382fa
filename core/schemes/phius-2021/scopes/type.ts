import { isSame, quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { isCampus, isPrescriptive, setup } from '../fields.ts';
import { cite } from '../rules/cite.ts';
import { scopeTexts } from '../rules/scope.texts.ts';
import { needHousing } from '../site-facts.ts';
import { isDormitory, usage } from './building-fields.ts';
import { typeTexts as texts } from './type.texts.ts';

const TRANSIENT_DAYS = 30;
const LEAST_SEASON_MONTHS = 6;
const section = scopeTexts.say('section');

/** Nothing if the length of stay bears the chosen use out. */
function questionStay(trace: Trace, isResidential: boolean): Verdict | undefined {
  const days = isDormitory(trace.facts) ? trace.need(usage.stayDays) : undefined;
  if (days === undefined) return undefined;
  if (isSame(days, TRANSIENT_DAYS)) return needsDecision(texts.say('type.thirtyDays'));
  const isLong = days > TRANSIENT_DAYS;
  return isLong === isResidential ? undefined : fail(texts.say(isLong ? 'type.longStay' : 'type.shortStay'));
}

const typeRule: Rule = {
  id: 'project-type',
  code: 'P2',
  title: texts.say('type'),
  section,
  citation: cite('1.5'),
  judge(trace) {
    const use = trace.need(setup.use);
    if (use === undefined) return incomplete();
    if (use === 'non-residential') {
      trace.need(usage.lodging);
      return questionStay(trace, false) ?? pass(texts.say('type.non-residential'));
    }
    const housing = needHousing(trace);
    // The dwellings of a campus are those of several buildings.
    const count = isCampus(trace.facts) ? 1 : trace.facts.list(dwellings).length;
    if (housing === 'detached' && count > 1) return fail(texts.say('type.notDetached', { count }));
    if (housing === 'duplex' && count > 2) return fail(texts.say('type.notDuplex', { count }));
    const type = use === 'mixed-use' ? use : housing === 'detached' ? 'single' : 'multi';
    return questionStay(trace, true) ?? pass(texts.say(`type.${type}`));
  },
};

const eligibilityRule: Rule = {
  id: 'prescriptive-eligibility',
  code: 'P2',
  title: texts.say('eligibility'),
  section,
  citation: cite('3.1.1'),
  when: isPrescriptive,
  judge(trace) {
    const use = trace.need(setup.use) ?? 'residential';
    if (use !== 'residential') return fail(texts.say('eligibility.building'));
    const [housing, hasPool] = [needHousing(trace), trace.need(usage.indoorPool)];
    if (housing === 'apartments' || housing === 'dormitory') return fail(texts.say('eligibility.building'));
    return hasPool ? fail(texts.say('eligibility.pool')) : pass(texts.say('eligibility.met'));
  },
};

const seasonalRule: Rule = {
  id: 'seasonal-use',
  code: 'P5',
  title: texts.say('seasonal'),
  section,
  citation: cite('1.5.7'),
  when: (facts) => facts.get(usage.seasonal) !== false,
  judge(trace) {
    const months = trace.need(usage.seasonal) && trace.need(usage.seasonMonths);
    if (!months) return incomplete();
    const verdict = compare(quantity(months, 'count'), '>=', quantity(LEAST_SEASON_MONTHS, 'count'));
    if (verdict.outcome === 'fail') return { ...verdict, summary: texts.say('seasonal.short') };
    return { ...verdict, ...needsDecision(texts.say('seasonal.ruling')) };
  },
};

export const TYPE_RULES = [typeRule, eligibilityRule, seasonalRule];
