import { round, toNumber, type Exact, type Rounding } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import type { Trace } from '../../../review/trace.ts';
import { japanTexts as texts } from './texts.ts';

/** A figure that a standard rounds, with what it was before. */
export interface Rounded {
  raw: Exact;
  value: Exact;
  rounding: Rounding;
  decimals: number;
}

export function rounded(raw: Exact, rounding: Rounding, decimals: number): Rounded {
  return { raw, value: round(raw, rounding, decimals), rounding, decimals };
}

/** Shows the rounding as two steps. */
export function traceRounding(trace: Trace, label: Message, unit: Unit, figure: Rounded): void {
  const value = toNumber(figure.value);
  const raw = { ...quantity(toNumber(figure.raw), unit, figure.decimals + 2), apartFrom: value };
  trace.step(texts.say('unrounded', { label }), raw);
  trace.step(texts.say(`rounded.${figure.rounding}`, { label }), quantity(value, unit, figure.decimals));
}
