const NEAR_ONE = 1e-9;

/**
 * The utilisation factor of the monthly methods. For heating, the ratio is gains over losses and the factor applies to
 * the gains; for cooling, both are the other way round. The exponent grows with the building's time constant.
 */
export function utilisationFactor(ratio: number, exponent: number): number {
  if (ratio <= 0) return 1;
  if (Math.abs(ratio - 1) < NEAR_ONE) return exponent / (exponent + 1);
  // A large ratio's powers overflow; its inverse's do not.
  if (ratio > 1) return utilisationFactor(1 / ratio, exponent) / ratio;
  return (1 - ratio ** exponent) / (1 - ratio ** (exponent + 1));
}

/** What is left of a need, such as losses, after the useful part of what offsets it, such as gains. */
export function remainingNeed(
  need: number,
  offset: number,
  exponent: number,
): { utilisation: number; remaining: number } {
  const utilisation = need > 0 && offset > 0 ? utilisationFactor(offset / need, exponent) : 1;
  return { utilisation, remaining: Math.max(0, need - utilisation * offset) };
}
