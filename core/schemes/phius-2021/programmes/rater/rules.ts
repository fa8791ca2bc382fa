import { quantity } from '../../../../base/quantity.ts';
import { dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { List } from '../../../../review/lists.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { placed } from '../../field-tests/by-dwelling.ts';
import { sampleSize } from '../../field-tests/sampling/method.ts';
import { needPlan } from '../../field-tests/sampling/survey.ts';
import { rooms } from '../../field-tests/ventilation/fields.ts';
import { mayBeNonResidential, mayBeResidential } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import { commonSpaces, unitPlans } from '../lists.ts';
import { energyStar, mayFollowMultifamily } from '../programme.ts';
import { verifiedBy } from './columns.ts';
import { fieldChecklist, hasVerified } from './field/checklist.ts';
import { isMeasured } from './field/dwellings.ts';
import { needRoomsInSpaces } from './field/spaces.ts';
import { allOf } from './lines.ts';
import { raterScope } from './scope.ts';
import { raterTexts as texts } from './texts.ts';

const MOST_BUILDER_ITEMS = 8;

const SHARED = { code: 'ES', section: texts.say('section') };
const citeField = (clause: 'spaces' | 'dwellings' | 'builder') =>
  texts.say('citation.field', { clause: texts.say(`clause.${clause}`) });

function judgeListed(trace: Trace, list: List) {
  const count = trace.needList(list).length;
  return count === 0 ? incomplete() : pass(texts.say('rule.listed', { count }));
}

const countMeasured = (facts: Facts) => facts.list(dwellings).filter((one) => isMeasured(facts.at(one))).length;

export const RATER_RULES: Rule[] = [
  {
    ...SHARED,
    id: 'energy-star-route',
    title: texts.say('rule.route'),
    citation: texts.say('citation.design'),
    when: mayFollowMultifamily,
    judge(trace) {
      const chosen = trace.needAll({ path: energyStar.path, track: energyStar.track });
      return chosen ? pass(texts.say('rule.route.chosen')) : incomplete();
    },
  },
  {
    ...SHARED,
    id: 'energy-star-unit-plans',
    title: texts.say('rule.plans'),
    citation: texts.say('citation.design'),
    when: allOf(mayFollowMultifamily, mayBeResidential),
    judge: (trace) => judgeListed(trace, unitPlans),
  },
  {
    ...SHARED,
    id: 'energy-star-dwellings',
    title: texts.say('rule.dwellings'),
    citation: citeField('dwellings'),
    stage: 'construction',
    when: allOf(mayFollowMultifamily, mayBeResidential),
    judge: (trace) => judgeListed(trace, dwellings),
  },
  {
    ...SHARED,
    id: 'energy-star-common-spaces',
    title: texts.say('rule.spaces'),
    citation: citeField('spaces'),
    stage: 'construction',
    when: mayFollowMultifamily,
    judge(trace) {
      if (trace.facts.list(commonSpaces).length > 0) needRoomsInSpaces(trace);
      if (mayBeNonResidential(trace.facts)) {
        trace.note('own-reading', texts.say('rule.spaces.reading'));
        return judgeListed(trace, commonSpaces);
      }
      const hasAny = trace.need(raterScope.commonSpaces);
      if (hasAny === undefined) return incomplete();
      if (hasAny) return judgeListed(trace, commonSpaces);
      const [row] = placed(trace.facts, rooms).common;
      if (!row) return notApplicable(texts.say('rule.spaces.none'));
      trace.lack(texts.say('rule.spaces.denied'), { thingId: row.id, key: rooms.fields.dwelling.key });
      return incomplete();
    },
  },
  {
    ...SHARED,
    id: 'energy-star-builder-items',
    title: texts.say('rule.builder'),
    citation: citeField('builder'),
    stage: 'construction',
    when: allOf(mayFollowMultifamily, hasVerified('builder')),
    judge(trace) {
      const numbers = verifiedBy('builder', fieldChecklist, trace.facts);
      trace.step(texts.say('rule.builder.items'), numbers);
      trace.note('own-reading', texts.say('rule.builder.reading'));
      return compare(quantity(numbers.length, 'count'), '<=', quantity(MOST_BUILDER_ITEMS, 'count'));
    },
  },
  {
    ...SHARED,
    id: 'energy-star-sample',
    title: texts.say('rule.sample'),
    citation: cite('G-2.1'),
    stage: 'construction',
    when: allOf(mayFollowMultifamily, mayBeResidential, (facts) => countMeasured(facts) < facts.list(dwellings).length),
    judge(trace) {
      const plan = needPlan(trace);
      if (!plan) return incomplete();
      const fewest = sampleSize(plan.rule, plan.ratePercent, trace.facts.list(dwellings).length, 0);
      trace.note('own-reading', texts.say('rule.sample.reading'));
      return compare(quantity(countMeasured(trace.facts), 'count'), '>=', quantity(fewest, 'count'));
    },
  },
];
