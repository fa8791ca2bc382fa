import { meets, quantity, type Measure, type Quantity } from '../../../../base/quantity.ts';
import { convert } from '../../../../base/units.ts';
import { building } from '../../../../review/building.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import {
  compare,
  computed,
  fail,
  incomplete,
  needsDecision,
  notApplicable,
  pass,
} from '../../../../review/verdicts.ts';
import { mayBeModelled } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import { judgeByDwelling } from '../by-dwelling.ts';
import { defineRule } from '../declare.ts';
import { cfm, pascals, percent, worstOf } from '../verdicts.ts';
import { needTypes } from './equipment-rules.ts';
import {
  asBuilt,
  balancing,
  commissioning,
  ventilator,
  ventilators,
  ventilatorType,
  ventilatorTypes,
} from './fields.ts';
import { imbalancePercent, LIMITS } from './method.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';
import { needMeasuredTotals, needVentilatorsToMeasure } from './ventilators.ts';

function judgeBalance(row: Trace): Verdict {
  const [supply, exhaust] = [row.need(ventilator.supply), row.need(ventilator.exhaust)];
  if (supply === undefined || exhaust === undefined) return incomplete();
  if (supply + exhaust === 0) return fail(texts.say('noFlow'));
  const imbalance = percent(imbalancePercent(supply, exhaust));
  const byFlow = compare(imbalance, '<=', percent(LIMITS.imbalancePercent));
  const pressure = byFlow.outcome === 'fail' ? row.optional(ventilator.netPressure) : undefined;
  if (pressure === undefined) return byFlow;
  row.step(texts.say('imbalance'), imbalance);
  const byPressure = compare(pascals(Math.abs(pressure)), '<=', pascals(LIMITS.netPressurePa));
  if (byPressure.outcome === 'pass') row.note('warning', texts.say('byPressure'));
  return byPressure;
}

function reachesDesign(row: Trace, measuredField: NumberField, designField: NumberField): Verdict {
  const [measured, design] = [row.need(measuredField), row.need(designField)];
  return measured === undefined || design === undefined ? incomplete() : compare(cfm(measured), '>=', cfm(design));
}

function judgeTotals(row: Trace): Verdict {
  const { supply, designSupply, exhaust, designExhaust } = ventilator;
  return worstOf(reachesDesign(row, supply, designSupply), reachesDesign(row, exhaust, designExhaust));
}

export function judgeVentilator(row: Trace): Verdict {
  row.need(ventilator.power);
  return worstOf(judgeBalance(row), judgeTotals(row));
}

export const COMMISSIONING_RULES = [
  defineRule(texts, {
    id: 'ventilation-balance',
    code: 'V3',
    citation: cite('3.5.2.1'),
    stage: 'final',
    judge(trace) {
      trace.note('own-reading', texts.say('reading.balance'));
      return judgeByDwelling(trace, ventilators, needVentilatorsToMeasure(trace), judgeBalance);
    },
  }),
  defineRule(texts, {
    id: 'ventilator-flows',
    code: 'V5',
    citation: cite('E-4.2.2.3'),
    stage: 'final',
    judge: (trace) => judgeByDwelling(trace, ventilators, needVentilatorsToMeasure(trace), judgeTotals),
  }),
  defineRule(texts, {
    id: 'fan-power',
    code: 'V9',
    citation: cite('E-4.2.2.3'),
    stage: 'final',
    judge(trace) {
      const fanPower = needFanPower(trace);
      return fanPower ? computed(fanPower) : incomplete();
    },
  }),
  defineRule(texts, {
    id: 'commissioning-record',
    code: 'V9',
    citation: cite('4.4.4'),
    stage: 'final',
    judge(trace) {
      trace.needAll({ address: building.address, ...commissioning });
      if (trace.need(balancing.measuredBy) === 'balancer') trace.need(balancing.balancer);
      for (const type of needTypes(trace)) trace.at(ventilatorTypes, type).need(ventilatorType.name);
      return pass(texts.say('recorded'));
    },
  }),
];

function needFanPower(trace: Trace): Quantity | undefined {
  const totals = needMeasuredTotals(trace, 'power');
  if (totals?.watts === undefined) return undefined;
  trace.step(texts.say('measuredPower'), quantity(totals.watts, 'W-electric'));
  trace.step(texts.say('measuredAirflow'), cfm(totals.flowCfm));
  trace.note('own-reading', texts.say('reading.larger'));
  return quantity(totals.watts / totals.flowCfm, 'W/cfm');
}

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

const ofModel = { code: 'V9', citation: cite('4.0.7'), stage: 'final', when: mayBeModelled };

export const MODEL_RULES = [
  defineRule(texts, {
    ...ofModel,
    id: 'model-airflow',
    judge(trace) {
      const totals = needMeasuredTotals(trace);
      trace.note('own-reading', texts.say('reading.larger'));
      return judgeModel(trace, asBuilt.modelAirflow, totals && cfm(totals.flowCfm));
    },
  }),
  defineRule(texts, {
    ...ofModel,
    id: 'model-fan-power',
    judge: (trace) => judgeModel(trace, asBuilt.modelFanPower, needFanPower(trace), 2),
  }),
  defineRule(texts, {
    ...ofModel,
    id: 'model-leak',
    code: 'V4',
    citation: cite('3.5.2.1', '6.7.4', '6.10.7'),
    judge(trace) {
      const totals = needMeasuredTotals(trace);
      if (!totals) return incomplete();
      if (totals.leakCfm === 0) return notApplicable(texts.say('balanced'));
      return judgeModel(trace, asBuilt.modelLeak, cfm(totals.leakCfm));
    },
  }),
];
