// Rational arithmetic, for methods that round at stated decimals: in floats, (54.0 − 43.2) / 54.0 × 100 floors to 19.
import Fraction from 'fraction.js';

export type Exact = Fraction;
export type Rounding = 'up' | 'down' | 'half-up';

/** A number is taken as the decimal that it prints as, which for a typed figure is what was typed. */
export function exact(value: number | Exact): Exact {
  if (typeof value !== 'number') return value;
  if (!Number.isFinite(value)) throw new RangeError(`${value} has no exact form`);
  const [mantissa = '', exponent = ''] = value.toExponential().split('e');
  const [whole = '', decimals = ''] = mantissa.split('.');
  const power = BigInt(Number(exponent) - decimals.length);
  const digits = BigInt(whole + decimals);
  return power < 0n ? new Fraction(digits, 10n ** -power) : new Fraction(digits * 10n ** power, 1n);
}

type Term = number | Exact;

/** Adds by halves, so that few of the fractions to be reduced are long. */
export function sum(...terms: Term[]): Exact {
  if (terms.length < 2) return exact(terms[0] ?? 0);
  const half = terms.length >> 1;
  return sum(...terms.slice(0, half)).add(sum(...terms.slice(half)));
}

export const product = (...terms: Term[]): Exact =>
  terms.reduce<Exact>((total, term) => total.mul(exact(term)), exact(1));
export const difference = (from: Term, ...terms: Term[]): Exact => exact(from).sub(sum(...terms));
/** Throws for a divisor of zero. */
export const ratio = (dividend: Term, divisor: Term): Exact => exact(dividend).div(exact(divisor));

/** `up` is toward +∞ and `down` toward −∞; a half goes toward +∞. */
export function round(value: Term, rounding: Rounding, decimals: number): Exact {
  const scale = exact(10 ** decimals);
  const scaled = exact(value).mul(scale);
  const whole = rounding === 'up' ? scaled.ceil() : (rounding === 'down' ? scaled : scaled.add(1, 2)).floor();
  return whole.div(scale);
}

/** The nearest float. A long sum's numerator and denominator may each be beyond a float's range. */
export function toNumber({ s, n, d }: Exact): number {
  const shift = Math.max(0, 25 - n.toString().length + d.toString().length);
  return Number(`${(s * n * 10n ** BigInt(shift)) / d}e-${shift}`);
}
