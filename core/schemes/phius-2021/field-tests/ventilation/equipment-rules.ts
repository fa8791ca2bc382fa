import { meets, quantity } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField, type NumberField } from '../../../../review/fields.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { mayBeResidential, size } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import { climate, systems } from '../../site-facts.ts';
import { labelRow, perProject } from '../by-dwelling.ts';
import { defineRule } from '../declare.ts';
import { cfm, worstOf } from '../verdicts.ts';
import { layout, rooms, ventilator, ventilators, ventilatorType, ventilatorTypes } from './fields.ts';
import { airChangeCfm, defrostBoostCfm, LIMITS } from './method.ts';
import { designTest, needRooms } from './room-rules.ts';
import { roomOf } from './rooms.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';
import { largerFlow, needVentilators } from './ventilators.ts';

const byType = perProject((facts) => {
  const types = new Map(facts.list(ventilatorTypes).map((type) => [type.id, type]));
  return Map.groupBy(facts.list(ventilators), (row) => types.get(readField(row, ventilator.type) ?? ''));
});

const ventilatorsOf = (facts: Facts, type: Thing | undefined) => byType(facts).get(type) ?? [];

/** The types in use. Every ventilator has to name one. */
export function needTypes(trace: Trace): Thing[] {
  const { facts } = trace;
  needVentilators(trace);
  const [untyped] = ventilatorsOf(facts, undefined);
  if (untyped && trace.at(ventilators, untyped).need(ventilator.type) !== undefined) {
    const label = texts.say('typeRemoved', { name: labelRow(facts, ventilators, untyped) });
    trace.lack(label, { thingId: untyped.id, key: ventilator.type.key });
  }
  return trace.needList(ventilatorTypes).filter((type) => byType(facts).has(type));
}

const judgeTypes = (judge: (type: Trace) => Verdict) => (trace: Trace) =>
  judgeRows(trace, ventilatorTypes, judge, { things: needTypes(trace) });

function atLeast(trace: Trace, wanted: NumberField, least: number): Verdict {
  const value = trace.need(wanted);
  return value === undefined ? incomplete() : compare(quantity(value, wanted.unit), '>=', quantity(least, wanted.unit));
}

const judgeContaminants = (type: Trace) => atLeast(type, ventilatorType.toContaminant, LIMITS.contaminantFt);
const judgeFilter = (type: Trace) => atLeast(type, ventilatorType.filter, LIMITS.merv);

function judgeOutlet(type: Trace): Verdict {
  const verdict = atLeast(type, ventilatorType.toOutlet, LIMITS.outletFt);
  if (verdict.outcome === 'pass' && meets(verdict.comparison?.value.value ?? 0, '<', LIMITS.advisedOutletFt)) {
    type.note('warning', texts.say('nearOutlet', { advised: quantity(LIMITS.advisedOutletFt, 'ft') }));
  }
  return verdict;
}

export const judgeIntake = (type: Trace) => worstOf(judgeContaminants(type), judgeOutlet(type), judgeFilter(type));

const workbook = { code: 'V7', citation: cite('3.5.2.3') };

export const INTAKE_RULES = [
  defineRule(texts, { ...workbook, id: 'intake-to-contaminants', judge: judgeTypes(judgeContaminants) }),
  defineRule(texts, { ...workbook, id: 'intake-to-outlet', judge: judgeTypes(judgeOutlet) }),
  defineRule(texts, { ...workbook, id: 'outdoor-air-filter', judge: judgeTypes(judgeFilter) }),
  defineRule(texts, {
    ...workbook,
    id: 'return-air-filter',
    citation: cite('3.5.3'),
    judge: (trace) =>
      trace.need(systems.ductedConditioning)
        ? atLeast(trace, layout.returnFilter, LIMITS.merv)
        : notApplicable(texts.say('notDucted')),
  }),
  defineRule(texts, {
    ...workbook,
    id: 'kitchen-grille',
    when: mayBeResidential,
    judge(trace) {
      if (trace.facts.list(rooms).some((row) => roomOf(row).kind === 'kitchen')) {
        return atLeast(trace, layout.toCooktop, LIMITS.cooktopFt);
      }
      needRooms(trace, designTest);
      return notApplicable(texts.say('noKitchenGrille'));
    },
  }),
];

function needRequiredFlow(type: Trace): number | undefined {
  const typed = type.optional(ventilatorType.requiredFlow);
  if (typed !== undefined) return typed;
  const flows = ventilatorsOf(type.facts, type.facts.thing).map((row) => largerFlow(row, 'design'));
  if (flows.length === 0 || !flows.every((flow) => flow !== undefined)) return type.need(ventilatorType.requiredFlow);
  type.note('own-reading', texts.say('reading.requiredFlow'));
  return Math.max(...flows);
}

function judgeRecirculation(type: Trace): Verdict {
  const { boostFlow, onTime, cycle } = ventilatorType;
  const given = type.needAll({ boostFlow, onTime, cycle });
  const required = needRequiredFlow(type);
  const isLong = type.facts.shows(ventilatorType.effectiveness);
  const effectiveness = isLong ? type.need(ventilatorType.effectiveness) : 1;
  if (!given || required === undefined || effectiveness === undefined) return incomplete();
  if (!isLong) type.note('own-reading', texts.say('reading.effectiveness'));
  type.step(texts.say('requiredFlow'), cfm(required));
  return compare(cfm(given.boostFlow), '>=', cfm(defrostBoostCfm(required, effectiveness, given.onTime)));
}

export function judgeFrost(type: Trace): Verdict {
  const frost = type.need(ventilatorType.frost);
  if (frost === 'pre-heater') return pass(texts.say('hasPreHeater'));
  const given = type.needAll({ site: climate.designTemperature996, least: ventilatorType.leastTemperature });
  if (!frost || !given) return incomplete();
  const [value, limit] = [quantity(given.site, 'fahrenheit'), quantity(given.least, 'fahrenheit')];
  if (meets(given.site, '>=', given.least, 1)) return pass(texts.say('warmEnough', { value, limit }));
  return frost === 'recirculation' ? judgeRecirculation(type) : fail(texts.say('needsPreHeater', { value, limit }));
}

export const frostRule = defineRule(texts, {
  id: 'frost-protection',
  code: 'V8',
  citation: cite('3.5.2.2', 'N-5'),
  judge: judgeTypes(judgeFrost),
});

export const capacityRule = defineRule(texts, {
  id: 'ventilation-capacity',
  code: 'V9',
  citation: cite('I-1.4.3'),
  advice: true,
  when: (facts) => facts.list(ventilatorTypes).some((type) => readField(type, ventilatorType.boostFlow) !== undefined),
  judge(trace) {
    const volume = trace.need(size.netVolume);
    const flows = needTypes(trace).map(
      (type) =>
        ventilatorsOf(trace.facts, type).length * (trace.at(ventilatorTypes, type).need(ventilatorType.boostFlow) ?? 0),
    );
    if (volume === undefined || trace.record.missing.size > 0) return incomplete();
    const capacity = cfm(flows.reduce((sum, flow) => sum + flow, 0));
    trace.step(texts.say('capacity'), capacity);
    return compare(capacity, '>=', cfm(airChangeCfm(volume, LIMITS.advisedCapacityAch)));
  },
});
