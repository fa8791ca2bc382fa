import { convert, type Unit } from './units.ts';

/** A computed figure, unrounded. */
export interface Quantity {
  value: number;
  unit: Unit;
  /** Decimals to show, where the unit's usual number will not do. */
  digits?: number;
  /** Digits are added until the figure reads differently from this one, given in the same unit. */
  apartFrom?: number;
}

/** A typed figure: its digits and its unit, so that it comes back as it was typed. */
export interface Measure {
  /** Plain digits with an optional minus and point, such as "-3.50". */
  decimal: string;
  unit: Unit;
}

export type Relation = '<=' | '<' | '>=' | '>' | '=';

export const RELATION_SIGNS: Record<Relation, string> = { '<=': '≤', '<': '<', '>=': '≥', '>': '>', '=': '=' };

/** Floating-point noise, as a share of the figures compared. It is no tolerance. */
const NOISE = 1e-9;

export function quantity(value: number, unit: Unit, digits?: number): Quantity {
  return digits === undefined ? { value, unit } : { value, unit, digits };
}

export function measure(decimal: string | number, unit: Unit): Measure {
  if (typeof decimal === 'string') return { decimal, unit };
  return { decimal: decimal.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 12 }), unit };
}

export function measureIn(unit: Unit, typed: Measure): number {
  return convert(Number(typed.decimal), typed.unit, unit);
}

/** `scale` is the size of the terms that were subtracted, for a figure that should land on zero. */
export function isSame(a: number, b: number, scale = 0): boolean {
  const size = Math.max(Math.abs(a), Math.abs(b), scale);
  return Number.isFinite(size) && Math.abs(a - b) <= NOISE * size;
}

/** Compares unrounded figures. One that is not finite meets no limit. */
export function meets(value: number, relation: Relation, limit: number, scale = 0): boolean {
  if (!Number.isFinite(value) || !Number.isFinite(limit)) return false;
  if (isSame(value, limit, scale)) return relation.includes('=');
  return relation.startsWith(value < limit ? '<' : '>');
}

/** A value and its limit, marked so that they never print alike unless they are. */
export function apart(value: Quantity, limit: Quantity): { value: Quantity; limit: Quantity } {
  const limitValue = convert(limit.value, limit.unit, value.unit);
  return {
    value: { ...value, apartFrom: limitValue },
    limit: { ...value, value: limitValue, apartFrom: value.value },
  };
}
