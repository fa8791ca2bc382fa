export const MOST_STARS = 6;
export const MOST_PLAIN_STARS_OF_A_HOME = 4;
export const PERCENT_PER_STAR = 10;

/** Reduction rates, in whole percent. */
export interface Rates {
  withoutRenewables: number;
  withOwnUse: number;
  withSales: number;
}

export interface Stars {
  plain: number;
  /** Earned by solar power that is used on site. */
  highlighted: number;
}

/** A BEI is rounded up to two decimals, so this is the rate rounded toward −∞. */
export const rateOf = (bei: number): number => 100 - Math.round(100 * bei);

export function levelOf(ratePercent: number): number {
  return ratePercent < 0 ? 0 : Math.min(MOST_STARS, 1 + Math.floor(ratePercent / PERCENT_PER_STAR));
}

export function starsOf(rates: Rates, of: { isHome: boolean; usesOwnSolarPower: boolean }): Stars {
  const plain = Math.min(levelOf(rates.withoutRenewables), of.isHome ? MOST_PLAIN_STARS_OF_A_HOME : MOST_STARS);
  return { plain, highlighted: of.usesOwnSolarPower ? Math.max(0, levelOf(rates.withOwnUse) - plain) : 0 };
}

export const totalOf = ({ plain, highlighted }: Stars): number => plain + highlighted;
