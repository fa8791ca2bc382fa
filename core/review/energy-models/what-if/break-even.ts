/** Air changes at 50 Pa, from a sealed box to a barn. */
const STEPS = [0, 0.3, 0.6, 1, 2, 4, 8, 15, 30];
export const MOST_N50 = 30;
const CLOSE_N50 = 1e-4;
const MOST_PASSES = 30;

/** `never`: it holds up to `MOST_N50`. `always`: it is lost even without any leak. */
export type BreakEven = number | 'never' | 'always';

/** False position, with the Illinois rule so that a curved figure cannot stall one end. */
function crossing(excess: (n50: number) => number, within: number, over: number): number {
  let [last, other] = [over, within];
  let [atLast, atOther] = [excess(last), excess(other)];
  for (let pass = 0; pass < MOST_PASSES && atLast !== atOther; pass++) {
    const next = last - (atLast * (last - other)) / (atLast - atOther);
    if (Math.abs(next - last) < CLOSE_N50) return next;
    const atNext = excess(next);
    if (atNext * atLast < 0) [other, atOther] = [last, atLast];
    else atOther /= 2;
    [last, atLast] = [next, atNext];
  }
  return last;
}

/**
 * The nearest n50 above which a figure is over its limit: upwards from one that holds, downwards from one that does
 * not. It goes by steps, since a cooling figure can fall with leakage before it rises.
 */
export function breakEven(excess: (n50: number) => number, fromN50: number): BreakEven {
  const isOver = excess(fromN50) > 0;
  const steps = isOver ? STEPS.filter((n50) => n50 < fromN50).reverse() : STEPS.filter((n50) => n50 > fromN50);
  let before = fromN50;
  for (const n50 of steps) {
    if (excess(n50) > 0 !== isOver) return isOver ? crossing(excess, n50, before) : crossing(excess, before, n50);
    before = n50;
  }
  return isOver ? 'always' : 'never';
}
