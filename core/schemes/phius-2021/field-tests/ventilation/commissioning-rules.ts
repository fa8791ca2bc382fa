import { building } from '../../../../review/building.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, computed, fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { inspector } from '../../process/inspector.fields.ts';
import { cite } from '../../rules/cite.ts';
import { judgeByDwelling } from '../by-dwelling.ts';
import { defineRule } from '../declare.ts';
import { cfm, pascals, percent, worstOf } from '../verdicts.ts';
import { needTypes } from './equipment-rules.ts';
import { balancing, commissioning, ventilator, ventilators, ventilatorType, ventilatorTypes } from './fields.ts';
import { imbalancePercent, LIMITS } from './method.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';
import { needFanPower, needVentilatorsToMeasure } from './ventilators.ts';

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
      trace.needAll({ address: building.address, verifier: inspector.name, ...commissioning });
      if (trace.need(balancing.measuredBy) === 'balancer') trace.need(balancing.balancer);
      for (const type of needTypes(trace)) trace.at(ventilatorTypes, type).need(ventilatorType.name);
      return pass(texts.say('recorded'));
    },
  }),
];
