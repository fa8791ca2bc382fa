import { meets, quantity, type Measure, type Quantity } from '../../../../base/quantity.ts';
import { convert } from '../../../../base/units.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, computed, incomplete, needsDecision, notApplicable } from '../../../../review/verdicts.ts';
import { hasParts, isPrescriptive, mayBeModelled } from '../../fields.ts';
import { tradesOff, ventilators as ratedVentilators } from '../../prescriptive/fields.ts';
import { MOST_FAN_W_PER_CFM } from '../../prescriptive/limits.ts';
import { needRows } from '../../prescriptive/rule.ts';
import { cite } from '../../rules/cite.ts';
import { isShell, partAt, parts } from '../../scopes/part-fields.ts';
import { defineRule } from '../declare.ts';
import { cfm, worstOf } from '../verdicts.ts';
import { needVentilatedParts, ventilatorsIn } from './by-part.ts';
import { asBuilt, asBuiltPart } from './fields.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';
import { needFanPower, needMeasuredTotals } from './ventilators.ts';

type Judge = (trace: Trace) => Verdict;

const BALANCED = notApplicable(texts.say('balanced'));
const modelOf = ({ facts }: Trace) => (partAt(facts) ? asBuiltPart : asBuilt);

/** Half of the last digit typed. Typing fewer than `leastDecimals` earns no more. */
function roundingOf(trace: Trace, modelled: NumberField, leastDecimals: number): number {
  const typed = trace.facts.holder(modelled.on)?.values[modelled.key] as Measure;
  const decimals = Math.max(leastDecimals, typed.decimal.split('.')[1]?.length ?? 0);
  return convert(10 ** -decimals / 2, typed.unit, modelled.unit);
}

function judgeModel(trace: Trace, modelled: NumberField, measured: Quantity | undefined, leastDecimals = 0): Verdict {
  const typed = trace.need(modelled);
  if (typed === undefined || !measured) return incomplete();
  trace.note('own-reading', texts.say('reading.model'));
  const verdict = compare(quantity(typed, modelled.unit), '>=', measured);
  if (verdict.outcome === 'pass' || !verdict.comparison) return verdict;
  const { value, limit } = verdict.comparison;
  return meets(typed + roundingOf(trace, modelled, leastDecimals), '>=', measured.value)
    ? { ...computed(value), summary: texts.say('roundsTo', { value, limit }) }
    : { ...verdict, ...needsDecision(texts.say('modelTooLow', { value, limit })) };
}

function judgeAirflow(trace: Trace): Verdict {
  const totals = needMeasuredTotals(trace);
  trace.note('own-reading', texts.say('reading.larger'));
  return judgeModel(trace, modelOf(trace).modelAirflow, totals && cfm(totals.flowCfm));
}

const judgeFanPower: Judge = (trace) => judgeModel(trace, modelOf(trace).modelFanPower, needFanPower(trace), 2);

function judgeLeak(trace: Trace): Verdict {
  const totals = needMeasuredTotals(trace);
  if (!totals) return incomplete();
  return totals.leakCfm === 0 ? BALANCED : judgeModel(trace, modelOf(trace).modelLeak, cfm(totals.leakCfm));
}

export function judgePartModel(row: Trace): Verdict {
  const { thing } = row.facts;
  if (thing && isShell(thing) && ventilatorsIn(row.facts, thing).length === 0) return { outcome: 'not-applicable' };
  return worstOf(judgeAirflow(row), judgeFanPower(row), judgeLeak(row));
}

function inEachModel(trace: Trace, judge: Judge): Verdict {
  return hasParts(trace.facts) ? judgeRows(trace, parts, judge, { things: needVentilatedParts(trace) }) : judge(trace);
}

const ofModel = { code: 'V9', citation: cite('4.0.7'), stage: 'final', when: mayBeModelled };

export const MODEL_RULES = [
  defineRule(texts, { ...ofModel, id: 'model-airflow', judge: (trace) => inEachModel(trace, judgeAirflow) }),
  defineRule(texts, { ...ofModel, id: 'model-fan-power', judge: (trace) => inEachModel(trace, judgeFanPower) }),
  defineRule(texts, {
    ...ofModel,
    id: 'model-leak',
    code: 'V4',
    citation: cite('3.5.2.1', '6.7.4', '6.10.7'),
    judge(trace) {
      const verdict = inEachModel(trace, judgeLeak);
      return verdict.outcome === 'not-applicable' ? BALANCED : verdict;
    },
  }),
];

function needAcceptedFanPower(trace: Trace): number | undefined {
  if (!tradesOff(trace.facts)) return MOST_FAN_W_PER_CFM;
  const { fanPower, airflow } = ratedVentilators.fields;
  const rated = needRows(trace, ratedVentilators, (row) => row.needAll({ fanPower, airflow }));
  if (!rated) return undefined;
  const watts = rated.reduce((sum, one) => sum + one.fanPower * one.airflow, 0);
  const mean = watts / rated.reduce((sum, one) => sum + one.airflow, 0);
  trace.step(texts.say('tradedFanPower'), quantity(mean, 'W/cfm'));
  return mean;
}

/** The path without a model has nothing else that the measured power could reach. */
export const prescriptiveFanRule = defineRule(texts, {
  id: 'prescriptive-measured-fan-power',
  code: 'Q6',
  citation: cite('N-7.4.2', 'E-4.2.2.3'),
  stage: 'final',
  when: isPrescriptive,
  judge(trace) {
    const [measured, accepted] = [needFanPower(trace), needAcceptedFanPower(trace)];
    if (!measured || accepted === undefined) return incomplete();
    trace.note('own-reading', texts.say('reading.asBuilt'));
    const verdict = compare(measured, '<=', quantity(accepted, 'W/cfm'));
    if (verdict.outcome === 'pass' || !verdict.comparison) return verdict;
    const { value, limit } = verdict.comparison;
    return { ...verdict, ...needsDecision(texts.say('fanPowerTooHigh', { value, limit })) };
  },
});
