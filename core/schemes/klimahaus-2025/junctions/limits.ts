import { meets, quantity } from '../../../base/quantity.ts';
import type { Trace } from '../../../review/trace.ts';
import { ventilation } from '../fields.ts';
import { proof } from './fields.ts';
import { junctionRuleTexts as texts } from './texts.ts';

/** Clauses 4.1 and 5.6.1. */
const LIMITS_C = { plain: 17, gold: 17, ventilated: 12.6, door: 12.6, opening: 9.5 };
const LEAST_AIR_CHANGE = 0.4;

export type LimitKind = keyof typeof LIMITS_C;

export const celsius = (value: number) => quantity(value, 'celsius', 1);

export function traceLimit(trace: Trace, kind: LimitKind) {
  const limit = celsius(LIMITS_C[kind]);
  trace.step(texts.say(`limit.${kind}`), limit, 'table');
  return limit;
}

/** The limit where no exception applies, which is also that of a solved bridge. */
export function needUsualLimit(trace: Trace): LimitKind | undefined {
  const isMechanical = trace.need(ventilation.mechanical);
  const airChange = isMechanical ? trace.need(ventilation.maxAirChange) : 0;
  if (isMechanical === undefined || airChange === undefined) return undefined;
  if (meets(airChange, '<', LEAST_AIR_CHANGE)) return 'plain';
  const isEverywhere = !trace.facts.shows(ventilation.allVentilated) || trace.need(ventilation.allVentilated);
  const isHere = isEverywhere === false ? trace.need(proof.ventilated) : isEverywhere;
  if (isHere === undefined) return undefined;
  return isHere ? 'ventilated' : 'plain';
}
