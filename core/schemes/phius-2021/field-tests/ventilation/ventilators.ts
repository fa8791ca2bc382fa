import { quantity, type Quantity } from '../../../../base/quantity.ts';
import { dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import { BUILDING, type Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { mayBeResidential, setup } from '../../fields.ts';
import { partAt } from '../../scopes/part-fields.ts';
import {
  homesOf,
  nameHomes,
  nameKey,
  needNoRepeats,
  needNoStrays,
  perProject,
  placed,
  repeatedRows,
} from '../by-dwelling.ts';
import { traceCoverage } from '../sampling/survey.ts';
import { ventilatorsIn } from './by-part.ts';
import { ventilator, ventilators } from './fields.ts';
import { continuousLeakCfm } from './method.ts';
import { flowTest } from './room-rules.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';

export interface Measured {
  flowCfm: number;
  leakCfm: number;
  /** Nothing while a ventilator's power is missing. */
  watts: number | undefined;
  isScaled: boolean;
}

export function largerFlow(row: Thing, stage: 'design' | 'measured'): number | undefined {
  const supply = readField(row, stage === 'design' ? ventilator.designSupply : ventilator.supply);
  const exhaust = readField(row, stage === 'design' ? ventilator.designExhaust : ventilator.exhaust);
  return supply === undefined || exhaust === undefined ? undefined : Math.max(supply, exhaust);
}

/** Nothing while one of them lacks a figure. */
export function sumOf(rows: readonly Thing[], figureOf: (row: Thing) => number | undefined): number | undefined {
  let sum = 0;
  for (const row of rows) {
    const figure = figureOf(row);
    if (figure === undefined) return undefined;
    sum += figure;
  }
  return sum;
}

export function homesWithoutOwn(facts: Facts): Thing[] {
  const { byDwelling } = placed(facts, ventilators);
  return homesOf(facts).filter(({ id }) => !byDwelling.has(id));
}

const gaps = perProject((facts) => {
  const { common } = placed(facts, ventilators);
  const hasCentral = common.some((row) => readField(row, ventilator.serves) === 'dwellings');
  return {
    unserved: hasCentral ? [] : homesWithoutOwn(facts),
    undeclared: common.find((row) => facts.at(row).shows(ventilator.serves) && !readField(row, ventilator.serves)),
    repeated: repeatedRows(facts, ventilators, (row) => nameKey(ventilators, row)),
  };
});

export const hasUnservedHomes = (facts: Facts) => gaps(facts).unserved.length > 0;

/** Every dwelling needs a ventilator of its own or a central one, sampled or not: the totals depend on it. */
export function needVentilators(trace: Trace): readonly Thing[] {
  const { facts } = trace;
  const { unserved, undeclared, repeated } = gaps(facts);
  const all = trace.needList(ventilators);
  trace.need(setup.use);
  if (mayBeResidential(facts)) trace.needList(dwellings);
  needNoStrays(trace, ventilators);
  needNoRepeats(trace, ventilators, repeated);
  if (undeclared) trace.at(ventilators, undeclared).need(ventilator.serves);
  else if (all.length > 0 && unserved.length > 0) {
    const label = texts.say('noVentilator', { names: nameHomes(facts, unserved) });
    trace.lack(label, { thingId: BUILDING, list: ventilators.kind });
  }
  return all;
}

/** Under a plan, the ventilator of a dwelling outside the sample is spared, unless none like it is measured. */
const sampled = perProject((facts) => {
  const { size, entered } = flowTest.survey(facts);
  const { homeOf } = placed(facts, ventilators);
  const all = facts.list(ventilators);
  const isSpared = (row: Thing) => {
    const home = homeOf.get(row);
    const hasReading = [ventilator.supply, ventilator.exhaust, ventilator.power].some(({ key }) => key in row.values);
    return home !== undefined && !entered.has(home) && !hasReading;
  };
  const spared = new Set(size === undefined ? [] : all.filter(isSpared));
  const own = all.filter((row) => homeOf.has(row) && !spared.has(row));
  if (own.length === 0) spared.clear();
  return { spared: [...spared], own, due: all.filter((row) => !spared.has(row)) };
});

export function needVentilatorsToMeasure(trace: Trace): readonly Thing[] {
  needVentilators(trace);
  const { spared, due } = sampled(trace.facts);
  if (spared.length > 0) traceCoverage(trace, flowTest);
  return due;
}

function leakOf(row: Thing): number {
  return continuousLeakCfm(readField(row, ventilator.supply) ?? 0, readField(row, ventilator.exhaust) ?? 0);
}

/** Seen from a part, only its own. */
function within(facts: Facts, rows: readonly Thing[]): readonly Thing[] {
  const thing = partAt(facts);
  const own = thing && new Set(ventilatorsIn(facts, thing));
  return own ? rows.filter((row) => own.has(row)) : rows;
}

/** The figures for a model: the whole building's, or those of the part that the facts are seen from. */
export function measuredTotals(facts: Facts): Measured | undefined {
  const all = sampled(facts);
  const [spared, due, nearby] = [within(facts, all.spared), within(facts, all.due), within(facts, all.own)];
  const own = nearby.length > 0 ? nearby : all.own;
  const designOf = (rows: readonly Thing[]) => sumOf(rows, (row) => largerFlow(row, 'design'));
  const share = spared.length === 0 ? 0 : (designOf(spared) ?? NaN) / (designOf(own) ?? NaN);
  const total = (figureOf: (row: Thing) => number | undefined) => {
    const [measured, pattern] = [sumOf(due, figureOf), share === 0 ? 0 : sumOf(own, figureOf)];
    return measured === undefined || pattern === undefined ? undefined : measured + share * pattern;
  };
  const flowCfm = total((row) => largerFlow(row, 'measured'));
  if (!flowCfm || !Number.isFinite(flowCfm)) return undefined;
  const watts = total((row) => readField(row, ventilator.power));
  return { flowCfm, leakCfm: total(leakOf) ?? 0, watts, isScaled: spared.length > 0 };
}

export function needMeasuredTotals(trace: Trace, wanted: 'flows' | 'power' = 'flows'): Measured | undefined {
  const due = needVentilatorsToMeasure(trace);
  const totals = measuredTotals(trace.facts);
  if (totals?.isScaled) trace.note('own-reading', texts.say('reading.scaled'));
  if (totals && (wanted === 'flows' || totals.watts !== undefined)) return totals;
  for (const reading of [ventilator.supply, ventilator.exhaust, ...(wanted === 'power' ? [ventilator.power] : [])]) {
    const first = due.find((row) => !(reading.key in row.values));
    if (first) trace.at(ventilators, first).need(reading);
  }
  if (due.length < trace.facts.list(ventilators).length) needDesignFlow(trace);
  return undefined;
}

export function needFanPower(trace: Trace): Quantity | undefined {
  const totals = needMeasuredTotals(trace, 'power');
  if (totals?.watts === undefined) return undefined;
  trace.step(texts.say('measuredPower'), quantity(totals.watts, 'W-electric'));
  trace.step(texts.say('measuredAirflow'), quantity(totals.flowCfm, 'cfm'));
  trace.note('own-reading', texts.say('reading.larger'));
  return quantity(totals.watts / totals.flowCfm, 'W/cfm');
}

export function needDesignFlow(trace: Trace): number | undefined {
  const [supply, exhaust] = [ventilator.designSupply, ventilator.designExhaust].map((one) =>
    trace.needEach(ventilators, one),
  );
  return supply && exhaust && supply.reduce((sum, flow, index) => sum + Math.max(flow, exhaust[index] ?? 0), 0);
}
