import { meets, quantity, type Quantity, type Relation } from '../../../base/quantity.ts';
import { convert, type Unit } from '../../../base/units.ts';

/** A figure of the guidebook, with the decimals that it is printed with. */
export type Printed = Quantity & { digits: number };

export const printed = (value: number, unit: Unit, digits = 0): Printed => ({ value, unit, digits });

/** Files in IP units round to about four decimals, which moves a figure by up to this share. */
const FILE_ROUNDING = 0.001;

const inUnitOf = (limit: Printed, { value, unit }: Quantity) => convert(value, unit, limit.unit);
const round = (value: number, digits: number) => Number(value.toFixed(digits));
const isNear = (a: number, b: number) => Math.abs(a - b) <= FILE_ROUNDING * Math.abs(b);

/** Compared as the guidebook would print the figure, so that a model gives one answer in SI and IP units. */
export function meetsPrinted(figure: Quantity, relation: Relation, limit: Printed): boolean {
  return meets(round(inUnitOf(limit, figure), limit.digits), relation, round(limit.value, limit.digits));
}

/** Whether a figure that meets a limit does so only by being rounded. */
export function needsRounding(figure: Quantity, relation: Relation, limit: Printed): boolean {
  const value = inUnitOf(limit, figure);
  return !meets(value, relation, limit.value) && !isNear(value, limit.value);
}

/** In the limit's unit, with one more decimal where it would have fewer than three digits and lose by it. */
export function shownBeside(limit: Printed, figure: Quantity): Quantity {
  const value = inUnitOf(limit, figure);
  const isClear = isNear(value, round(value, limit.digits)) || Math.abs(value) * 10 ** limit.digits >= 100;
  return quantity(value, limit.unit, limit.digits + (isClear ? 0 : 1));
}
