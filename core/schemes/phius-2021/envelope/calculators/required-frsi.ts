import { quantity } from '../../../../base/quantity.ts';
import { convert } from '../../../../base/units.ts';
import { criticalMonth, requiredFrsi, type AirConditions, type SurfaceRisk } from '../../../../physics/vapour.ts';
import type { Draft } from '../../../../review/draft.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, readField } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Derived, Form, ListUse } from '../../../../review/scheme.ts';
import { Trace } from '../../../../review/trace.ts';
import { compare, computed, incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { cite } from '../../rules/cite.ts';
import { explainMiss, gridOf } from '../parts.ts';
import { printsAlike } from '../printed.ts';
import { surfaces } from '../windows/fields.ts';
import { windowTexts } from '../windows/texts.ts';
import { envelopeCalculatorTexts as texts } from './texts.ts';

const MONTHS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'] as const;
const RISKS = ['condensation', 'mould'] as const;
const TYPED = { condensation: surfaces.windowFrsi, mould: surfaces.bridgeFrsi };

export const indoors = defineFields(texts, REVIEW, {
  indoorTemperature: field.number('fahrenheit', { min: 32, max: 130 }),
});

const month = defineFields(texts, 'phius-frsi-month', {
  month: field.choice(MONTHS),
  outdoorTemperature: field.number('fahrenheit', { min: -90, max: 130 }),
  indoorHumidity: field.number('percent', { min: 1, max: 100 }),
});

export const months = defineList(texts, { kind: 'phius-frsi-month', parent: REVIEW, fields: month });

const frsi = (value: number) => quantity(value, 'none');
const celsius = (fahrenheit: number) => convert(fahrenheit, 'fahrenheit', 'celsius');
const monthsEntered = (facts: Facts) => new Set(facts.list(months).map((thing) => readField(thing, month.month)));

function needAir(row: Trace): AirConditions | undefined {
  const given = row.needAll({ ...indoors, outdoorF: month.outdoorTemperature, percent: month.indoorHumidity });
  if (!given) return undefined;
  const indoorC = celsius(given.indoorTemperature);
  return { indoorC, outdoorC: celsius(given.outdoorF), indoorHumidity: given.percent / 100 };
}

/** All months or none: a month that is only half entered might be the critical one. */
function needMonths(trace: Trace) {
  const entered = trace.needList(months).map((thing) => {
    const row = trace.at(months, thing);
    const air = needAir(row);
    const label = month.month.optionLabels[row.need(month.month) ?? ''];
    return air && label && { ...air, label };
  });
  return entered.every((one) => one !== undefined) ? entered : undefined;
}

/** For the form that holds the typed requirement. */
export function crossCheckOf(risk: SurfaceRisk): Derived {
  return {
    label: texts.say('crossCheck'),
    value(facts) {
      const critical = criticalMonth(needMonths(Trace.quiet(facts)) ?? [], risk);
      return critical && texts.say('crossCheck.value', { frsi: frsi(critical.frsi), month: critical.month.label });
    },
  };
}

function crossCheckRule(risk: SurfaceRisk): Rule {
  return {
    id: `required-frsi-${risk}`,
    code: 'W4',
    title: texts.say(`rule.${risk}`),
    section: windowTexts.say('section'),
    citation: cite('N-3'),
    advice: true,
    when: (facts) => facts.list(months).length > 0,
    judge(trace) {
      const { facts } = trace;
      trace.note('second-hand', texts.say('secondHand'));
      const entered = needMonths(trace);
      if (!entered) return incomplete();
      const count = monthsEntered(facts).size;
      if (count < MONTHS.length) trace.note('warning', texts.say('fewMonths', { count }));
      const critical = criticalMonth(entered, risk);
      if (!critical) return notApplicable(texts.say('noWinter'));
      const figure = frsi(critical.frsi);
      trace.step(texts.say('critical'), critical.month.label);
      trace.step(texts.say('lowestSurface'), quantity(critical.lowestSurfaceC, 'celsius'));
      trace.step(texts.say('required'), figure);
      const typed = facts.shows(TYPED[risk]) ? trace.optional(TYPED[risk]) : undefined;
      if (typed === undefined || printsAlike(facts, TYPED[risk], critical.frsi)) return computed(figure);
      return explainMiss(compare(frsi(typed), '>=', figure), texts.say('lower'));
    },
  };
}

export const CROSS_CHECK_RULES = RISKS.map(crossCheckRule);

function monthColumn(risk: SurfaceRisk): Derived {
  return {
    label: texts.say(`column.${risk}`),
    value(row) {
      const air = needAir(Trace.quiet(row));
      const required = air && requiredFrsi(air, risk);
      return required && frsi(required.frsi);
    },
  };
}

const monthsLeft = (facts: Facts) => MONTHS.filter((one) => !monthsEntered(facts).has(one));

function addMonths(draft: Draft, facts: Facts): void {
  for (const one of monthsLeft(facts)) draft.add(months, { month: one }, facts.holder(REVIEW));
}

export const FRSI_PARTS: readonly (Form | ListUse)[] = [
  { id: 'phius-frsi-indoors', title: texts.say('frsi.form'), fields: Object.values(indoors) },
  gridOf(months, {
    derived: RISKS.map(monthColumn),
    carried: [month.indoorHumidity],
    propose: { label: texts.say('frsi.propose'), when: (facts) => monthsLeft(facts).length > 0, add: addMonths },
  }),
];
