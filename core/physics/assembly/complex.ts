export type Complex = readonly [re: number, im: number];

export const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
export const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const modulus = ([re, im]: Complex): number => Math.hypot(re, im);

/** The angle from one to the other, within half a turn either way. */
export function turn(from: Complex, to: Complex): number {
  const [re, im] = times(to, [from[0], -from[1]]);
  return Math.atan2(im, re);
}
