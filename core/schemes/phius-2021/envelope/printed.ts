import { measureIn, type Measure } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { NumberField } from '../../../review/fields.ts';

/** Whether a figure, in the field's unit, would print just as the value that was typed from a report. */
export function printsAlike(facts: Facts, printed: NumberField, figure: number): boolean {
  const typed = facts.holder(printed.on)?.values[printed.key] as Measure | undefined;
  if (!typed) return false;
  const halfDigit = 0.5 / 10 ** (typed.decimal.split('.')[1]?.length ?? 0);
  const shifted = (by: number) => measureIn(printed.unit, { ...typed, decimal: String(Number(typed.decimal) + by) });
  return figure >= shifted(-halfDigit) && figure <= shifted(halfDigit);
}
