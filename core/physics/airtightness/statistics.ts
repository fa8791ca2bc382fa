const CONFIDENCE = 0.95;
const BISECTIONS = 50;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** P(|T| ≤ √freedom × tan angle), which is a finite series for whole degrees of freedom. */
function centralProbability(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  const cosine = Math.cos(angle);
  let term = isOdd ? cosine : 1;
  let series = 0;
  for (let power = isOdd ? 1 : 0; power <= freedom - 2; power += 2) {
    series += term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
  }
  const share = Math.sin(angle) * series;
  return isOdd ? (2 / Math.PI) * (angle + share) : share;
}

/** Student's t for a two-sided 95 % interval. */
export function studentT95(freedom: number): number {
  let low = 0;
  let high = Math.PI / 2;
  for (let step = 0; step < BISECTIONS; step += 1) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < CONFIDENCE) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}
