import type { Param } from '../../../base/messages.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field } from '../../../review/fields.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { describeCost, describeGrade, percent } from './describe.ts';
import * as typed from './fields.ts';
import { spell } from './method/marks.ts';
import { totalOf } from './method/stars.ts';
import { isRefused, type Rating } from './rating.ts';
import { needRatingOf, showsCostAt } from './ratings.ts';
import { needCost } from './read-cost.ts';
import { COST_RULES, DWELLING_RULES, PARTICULARS_RULES, RATING_RULES } from './rules.ts';
import { belsTexts as texts } from './texts.ts';

const {
  unit,
  dwelling: chosen,
  ratedUse,
  partName,
  isPartAlone,
  evaluatedOn,
  issueNumber,
  showsCost,
} = typed.evaluation;
const { isShopHouse, ...property } = typed.property;
const sheet = { screen: 'calculations', group: texts.say('section') } as const;
const idsOf = (rules: readonly Rule[]) => rules.map(({ id }) => id);
const anyHas =
  ({ key }: Field) =>
  (facts: Facts) =>
    facts.list(dwellings).some(({ values }) => key in values);

function column(label: Derived['label'], value: (rating: Rating) => Param | undefined, isText = false): Derived {
  return {
    label,
    isText,
    value(facts) {
      const found = facts.thing && needRatingOf(Trace.quiet(facts), facts.thing);
      return found && !isRefused(found) ? value(found) : undefined;
    },
  };
}

function costAt(facts: Facts): Param | undefined {
  const cost = showsCostAt(facts) ? needCost(Trace.quiet(facts)) : undefined;
  return cost && describeCost(cost);
}

const ratingSheet: Worksheet = {
  ...sheet,
  id: 'jp-bels-rating',
  title: texts.say('sheet.rating'),
  parts: [
    { id: 'jp-bels-unit', title: unit.label, fields: [unit, chosen, ratedUse, partName, isPartAlone, isShopHouse] },
    { id: 'jp-bels-renewables', title: texts.say('form.renewables'), fields: Object.values(typed.renewables) },
    {
      id: 'jp-bels-declared',
      title: texts.say('form.declared'),
      help: texts.say('form.declared.help'),
      when: (facts) => Object.values(typed.declared).some((one) => facts.shows(one)),
      fields: Object.values(typed.declared),
    },
  ],
  ruleIds: idsOf(RATING_RULES),
};

const dwellingsSheet: Worksheet = {
  ...sheet,
  id: 'jp-bels-dwellings',
  title: texts.say('rule.dwellings'),
  when: typed.ratesEveryDwelling,
  parts: [
    {
      list: dwellings,
      title: texts.say('grid.ratings'),
      when: typed.ratesEveryDwelling,
      fields: [dwelling.name],
      derived: [
        column(texts.say('rule.stars'), ({ stars }) => totalOf(stars)),
        column(texts.say('x0'), ({ rates }) => percent(rates.withoutRenewables)),
        column(texts.say('x1'), ({ rates }) => percent(rates.withOwnUse)),
        column(texts.say('x2'), ({ rates }) => percent(rates.withSales)),
        column(texts.say('column.grade'), ({ envelope }) => envelope && describeGrade(envelope)),
        column(texts.say('rule.mark'), ({ mark }) => mark && spell(mark), true),
      ],
    },
  ],
  ruleIds: idsOf(DWELLING_RULES),
};

const costSheet: Worksheet = {
  ...sheet,
  id: 'jp-bels-cost',
  title: texts.say('sheet.cost'),
  help: texts.say('sheet.cost.help'),
  when: typed.mayRateHomes,
  parts: [
    { id: 'jp-bels-cost', title: texts.say('rule.cost'), when: typed.mayRateHomes, fields: [showsCost, typed.gasKind] },
    {
      list: dwellings,
      title: texts.say('grid.secondary'),
      help: texts.say('grid.secondary.help'),
      when: typed.mayRateHomes,
      fields: [dwelling.name, ...Object.values(typed.secondary)],
      derived: [{ label: texts.say('rule.cost'), isText: true, value: costAt }],
      isPrinted: anyHas(typed.secondary.electricity),
    },
    {
      list: dwellings,
      title: texts.say('grid.baseline'),
      help: texts.say('grid.baseline.help'),
      when: typed.mayRateHomes,
      fields: [dwelling.name, ...Object.values(typed.baseline)],
      isPrinted: anyHas(typed.baseline.baselineElectricity),
    },
  ],
  ruleIds: idsOf(COST_RULES),
};

const reportSheet: Worksheet = {
  ...sheet,
  id: 'jp-bels-particulars',
  title: texts.say('rule.particulars'),
  parts: [
    {
      id: 'jp-bels-issue',
      title: texts.say('form.issue'),
      fields: [evaluatedOn, issueNumber, ...Object.values(property)],
    },
    {
      list: dwellings,
      title: texts.say('grid.numbers'),
      when: typed.ratesEveryDwelling,
      fields: [dwelling.name, typed.issued.dwellingNumber],
      isPrinted: anyHas(typed.issued.dwellingNumber),
    },
    {
      id: 'jp-bels-statements',
      title: texts.say('form.statements'),
      help: texts.say('form.statements.help'),
      fields: Object.values(typed.statements),
    },
  ],
  ruleIds: idsOf(PARTICULARS_RULES),
};

export const WORKSHEETS = [ratingSheet, dwellingsSheet, costSheet, reportSheet];
