import type { Message } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import { convert, type Unit } from '../../base/units.ts';
import type { Target } from '../project.ts';

export const HEADLINES = [
  'heatingDemand',
  'coolingDemand',
  'heatingLoad',
  'coolingLoad',
  'siteEnergy',
  'sourceEnergy',
] as const;
export type Headline = (typeof HEADLINES)[number];

/** Two floor areas that are measured differently, so that only totals compare across them. */
export type AreaKind = 'icfa' | 'tfa';

/** One result of the applicant's model, as the review holds it. Totals are in kWh a year, or in W for a load. */
export interface SubmittedFigure {
  /** Cooling demand is sensible plus latent. Site energy is before renewables; source energy is after them. */
  total: number | undefined;
  /** The greatest total that meets the criterion, with any allowance. */
  limit?: number;
  /** How the scheme states it: the total over `divisor` (m², occupants or 1) is a figure in `unit`. */
  stated?: { divisor: number; unit: Unit };
  /** Where it is typed. */
  target: Target;
}

/** What a review holds of the applicant's model. A figure that the scheme does not use is left out. */
export interface Submitted {
  area: { kind: AreaKind; label: Message; m2: number | undefined; target: Target };
  figures: Partial<Record<Headline, SubmittedFigure>>;
  /** Criteria of which one is enough. */
  eitherOf?: readonly Headline[];
}

export const isLoad = (headline: Headline) => headline === 'heatingLoad' || headline === 'coolingLoad';

/** A total as the scheme states it. */
export function asStated({ stated }: SubmittedFigure, total: number): Quantity | undefined {
  return stated && quantity(total / stated.divisor, stated.unit);
}

export function perArea(headline: Headline, m2: number | undefined): SubmittedFigure['stated'] {
  return m2 === undefined ? undefined : { divisor: m2, unit: isLoad(headline) ? 'W/m2' : 'kWh/m2/yr' };
}

export function convertIfGiven(value: number | undefined, from: Unit, to: Unit): number | undefined {
  return value === undefined ? undefined : convert(value, from, to);
}
