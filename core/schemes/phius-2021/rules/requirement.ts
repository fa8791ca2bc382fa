import { meets, quantity } from '../../../base/quantity.ts';
import type { Trace } from '../../../review/trace.ts';
import { leakage, mayBeModelled, setup } from '../fields.ts';
import { LEAKAGE_LIMITS, TALL_STOREYS } from '../method/airtightness.ts';
import { envelope, hasPartitions } from '../scopes/building-fields.ts';
import { inputsOf, sumAll } from '../scopes/inputs.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import type { Requirement } from './test-leakage.ts';
import { pascals } from './test-quality.ts';

/** Either fact alone can rule the looser limit out, and then the other is not asked for. */
export function needLimitRow(trace: Trace): keyof typeof LEAKAGE_LIMITS | undefined {
  const tier = trace.need(setup.tier);
  if (tier === 'prescriptive') return tier;
  const own = inputsOf(trace.facts);
  if (trace.optional(own.nonCombustible) === false) return 'other';
  const storeys = trace.need(own.storeys);
  if (storeys === undefined) return undefined;
  if (storeys < TALL_STOREYS) return 'other';
  return trace.need(own.nonCombustible) ? 'tallNonCombustible' : undefined;
}

/** Partitions to uncertified space count only once that has been settled. */
export function needTestedAreaFt2(trace: Trace): number | undefined {
  const grossFt2 = trace.need(inputsOf(trace.facts).envelopeArea);
  if (!hasPartitions(trace.facts) || trace.optional(envelope.testArea) !== 'with-partitions') return grossFt2;
  const testedFt2 = sumAll([grossFt2, trace.need(envelope.partitions)]);
  if (testedFt2 !== undefined) trace.step(texts.say('withPartitions'), quantity(testedFt2, 'ft2'));
  return testedFt2;
}

export function needRequirement(trace: Trace): Requirement | undefined {
  const testPressure = trace.need(leakage.testPressure);
  const envelopeFt2 = needTestedAreaFt2(trace);
  const isModelled = mayBeModelled(trace.facts);
  const modelAt50 = isModelled ? trace.need(inputsOf(trace.facts).modelLeakage) : undefined;
  const row = needLimitRow(trace);
  trace.need(leakage.testEdition);
  if (!testPressure || envelopeFt2 === undefined || !row || (isModelled && modelAt50 === undefined)) return undefined;
  const limits = LEAKAGE_LIMITS[row];
  const pressure = pascals(Number(testPressure));
  trace.step(texts.say(`limit.${row}`, { pressure }), quantity(limits[testPressure], 'cfm/ft2'), 'table');
  if (modelAt50 !== undefined && meets(modelAt50, '<', limits[50])) {
    trace.step(texts.say('limit.model'), quantity(modelAt50, 'cfm/ft2'));
  }
  return { pressure: testPressure, envelopeFt2, modelAt50, limits };
}
