import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { NumberField } from '../../../review/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, needsDecision, notApplicable } from '../../../review/verdicts.ts';
import { allOf, explainMiss, gridOf } from '../envelope/parts.ts';
import { size } from '../fields.ts';
import { climate } from '../site-facts.ts';
import { heatPumps, overrides, shape, tradesOff, ventilators } from './fields.ts';
import * as limits from './limits.ts';
import { judgeTyped, pathRule } from './rule.ts';
import { prescriptiveTexts as texts } from './texts.ts';

const ventilator = ventilators.fields;
const pump = heatPumps.fields;

function needSensiblePercent(trace: Trace): number | undefined {
  const typed = trace.optional(overrides.leastSensible);
  if (typed !== undefined) return typed;
  trace.note('own-reading', texts.say('sensible.reading'));
  const meanF = trace.need(climate.coldestMonthMean);
  return meanF === undefined ? undefined : limits.leastSensiblePercent(meanF);
}

/** Zero where none is asked for. */
function needTotalPercent(trace: Trace): number | undefined {
  const typed = trace.optional(overrides.leastTotal);
  if (typed !== undefined) return typed;
  const zone = trace.need(climate.climateZone);
  if (zone === undefined) return undefined;
  if (limits.isDryAndHot(zone)) trace.note('own-reading', texts.say('total.reading'));
  return limits.leastTotalPercent(zone) ?? 0;
}

function needDuctFt(trace: Trace): number | undefined {
  const typed = trace.optional(overrides.longestDuct);
  if (typed !== undefined) return typed;
  trace.note('own-reading', texts.say('duct.reading'));
  const given = trace.needAll({ icfaFt2: size.icfa, levels: shape.levels });
  return given && limits.longestDuctFt(given.icfaFt2, given.levels);
}

const judgeSensible = (row: Trace) => judgeTyped(row, ventilator.sensible, '>=', needSensiblePercent(row));
const judgeDuct = (row: Trace) => judgeTyped(row, ventilator.ductLength, '<=', needDuctFt(row));
const judgeFan = (row: Trace) => judgeTyped(row, ventilator.fanPower, '<=', limits.MOST_FAN_W_PER_CFM);

function judgeTotal(row: Trace): Verdict {
  return judgeTyped(row, ventilator.total, '>=', needTotalPercent(row));
}

function judgeVentilator(row: Trace): Verdict {
  const total = needTotalPercent(row) === 0 ? [] : [judgeTotal(row)];
  return allOf(judgeSensible(row), ...total, ...(tradesOff(row.facts) ? [] : [judgeFan(row)]), judgeDuct(row));
}

function judgeRating(row: Trace, rating: NumberField, least: number): Verdict {
  row.step(texts.say('pump.least', { rating: rating.label }), quantity(least, 'none', 2), 'table');
  return explainMiss(judgeTyped(row, rating, '>=', least, 2), texts.say('pump.low', { rating: rating.label }));
}

function judgeHeatPump(row: Trace): Verdict {
  const { mild, cold, ground } = limits.HEAT_PUMP_MINIMA;
  const source = row.need(pump.source);
  if (source === undefined) return incomplete();
  if (source === 'other') return needsDecision(texts.say('pump.other'));
  if (source === 'ground') {
    row.note('own-reading', texts.say('pump.ground'));
    return allOf(judgeRating(row, pump.cop, ground.cop), judgeRating(row, pump.eer, ground.eer));
  }
  const zone = row.need(climate.climateZone);
  if (zone === undefined) return incomplete();
  return limits.isMildForHeatPumps(zone)
    ? allOf(judgeRating(row, pump.hspf, mild.hspf), judgeRating(row, pump.seer, mild.seer))
    : allOf(judgeRating(row, pump.copAt5F, cold.copAt5F), judgeRating(row, pump.seer, cold.seer));
}

const forEachVentilator = (judge: (row: Trace) => Verdict) => (trace: Trace) => judgeRows(trace, ventilators, judge);

export const SYSTEM_RULES = [
  pathRule({ name: 'sensible-recovery', code: 'Q5', clause: 'N-7.4.1' }, forEachVentilator(judgeSensible)),
  pathRule({ name: 'total-recovery', code: 'Q5', clause: 'N-7.4.1' }, (trace) => {
    if (needTotalPercent(Trace.quiet(trace.facts)) !== 0) return judgeRows(trace, ventilators, judgeTotal);
    needTotalPercent(trace);
    return notApplicable(texts.say('total.none'));
  }),
  pathRule(
    { name: 'fan-power', code: 'Q6', clause: 'N-7.4.2', when: (facts) => !tradesOff(facts) },
    forEachVentilator(judgeFan),
  ),
  pathRule({ name: 'duct-length', code: 'Q6', clause: 'N-7.4.1' }, forEachVentilator(judgeDuct)),
  pathRule({ name: 'heat-pumps', code: 'Q7', clause: 'N-7.5' }, (trace) => judgeRows(trace, heatPumps, judgeHeatPump)),
];

function limitInForce(label: Derived['label'], { unit }: NumberField, need: typeof needDuctFt): Derived {
  const value = (facts: Facts) => {
    const limit = need(Trace.quiet(facts));
    if (limit === undefined) return undefined;
    return limit === 0 ? texts.say('noLimit') : quantity(limit, unit);
  };
  return { label, value };
}

export const SYSTEM_PARTS: Worksheet['parts'] = [
  {
    id: 'phius-path-ventilation',
    title: texts.say('form.limits'),
    fields: [climate.coldestMonthMean, ...Object.values(overrides)],
    derived: [
      limitInForce(texts.say('sensible.least'), overrides.leastSensible, needSensiblePercent),
      limitInForce(texts.say('total.least'), overrides.leastTotal, needTotalPercent),
      limitInForce(texts.say('duct.longest'), overrides.longestDuct, needDuctFt),
    ],
  },
  gridOf(ventilators, { verdict: judgeVentilator }),
  gridOf(heatPumps, { verdict: judgeHeatPump }),
];
