import { meets, quantity } from '../../../base/quantity.ts';
import { building } from '../../../review/building.ts';
import type { Trace } from '../../../review/trace.ts';
import { construction, leakage, size } from '../fields.ts';
import { LEAKAGE_LIMITS, TALL_STOREYS } from '../method/airtightness.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import type { Requirement } from './test-leakage.ts';
import { pascals } from './test-quality.ts';

/** Either fact alone can rule the looser limit out, and then the other is not asked for. */
export function needLimitRow(trace: Trace): keyof typeof LEAKAGE_LIMITS | undefined {
  if (trace.optional(construction.nonCombustible) === false) return 'other';
  const storeys = trace.need(building.storeys);
  if (storeys === undefined) return undefined;
  if (storeys < TALL_STOREYS) return 'other';
  return trace.need(construction.nonCombustible) ? 'tallNonCombustible' : undefined;
}

export function needRequirement(trace: Trace): Requirement | undefined {
  const given = trace.needAll({
    pressure: leakage.testPressure,
    envelopeFt2: size.envelopeArea,
    modelAt50: leakage.modelLeakage,
  });
  const row = needLimitRow(trace);
  trace.need(leakage.testEdition);
  if (!given || !row) return undefined;
  const limits = LEAKAGE_LIMITS[row];
  const pressure = pascals(Number(given.pressure));
  trace.step(texts.say(`limit.${row}`, { pressure }), quantity(limits[given.pressure], 'cfm/ft2'), 'table');
  if (meets(given.modelAt50, '<', limits[50]))
    trace.step(texts.say('limit.model'), quantity(given.modelAt50, 'cfm/ft2'));
  return { ...given, limits };
}
