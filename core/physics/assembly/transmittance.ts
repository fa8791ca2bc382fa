import { weighted, type BuildUp } from './build-up.ts';
import { correctionsOf } from './corrections.ts';
import { sum } from './numbers.ts';
import { resistanceAlong } from './sections.ts';
import type { Corrections, Transmittance } from './types.ts';

/** The U-value after ISO 6946. */
export function transmittanceOf(element: BuildUp, asked: Corrections = {}): Transmittance {
  const { rsi, rse, layers, sections } = element.closed;
  const upperResistance = weighted(element, (stack) => stack.upperResistance);
  const lowerResistance = weighted(element, (stack) => stack.lowerResistance);
  const totalResistance = (upperResistance + lowerResistance) / 2;
  const uncorrectedU = 1 / totalResistance;
  const corrections = correctionsOf(element, asked, uncorrectedU);
  return {
    u: uncorrectedU + sum(corrections.map(({ deltaU }) => deltaU)),
    uncorrectedU,
    rsi,
    rse,
    totalResistance,
    upperResistance,
    lowerResistance,
    errorPercent: (100 * Math.max(0, upperResistance - lowerResistance)) / (2 * totalResistance),
    layers: layers.map(({ resistance, mixedResistance, air }) => ({ resistance, mixedResistance, air })),
    sections: sections.map((section) => ({
      ...section,
      totalResistance: weighted(element, (stack) => stack.rsi + resistanceAlong(section, stack.layers) + stack.rse),
    })),
    corrections,
    correctionPercent: sum(corrections.map(({ sharePercent }) => sharePercent)),
  };
}

/** What the layers resist once bridges and corrections are counted, without the surfaces. */
export function effectiveResistance({ u, rsi, rse }: Transmittance): number {
  return Math.max(0, 1 / u - rsi - rse);
}
