import { meets } from '../../../base/quantity.ts';
import type { Use } from '../edition.ts';

/** Best first. */
export const CLASSES = ['Gold', 'A0', 'A', 'B', 'C', 'D', 'E', 'F', 'G'] as const;
export const LIMITED_CLASSES = ['Gold', 'A0', 'A', 'B', 'C', 'D', 'E', 'F'] as const;
export const INDICATORS = ['egh', 'gpe', 'ge', 'co2Local'] as const;

export type EnergyClass = (typeof CLASSES)[number];
export type LimitedClass = (typeof LIMITED_CLASSES)[number];
export type Indicator = (typeof INDICATORS)[number];
export type ClassReading = 'climateOnGeOnly' | 'envelopeByVolume' | 'hotelUnscaled' | 'largestFactor';

/** Table 3, in kWh/m²a and kg/m²a. */
const BASE_LIMITS: Record<Indicator, Record<LimitedClass, number>> = {
  egh: { Gold: 10, A0: 27, A: 30, B: 50, C: 70, D: 90, E: 120, F: 160 },
  gpe: { Gold: 100, A0: 135, A: 150, B: 200, C: 250, D: 300, E: 340, F: 400 },
  ge: { Gold: 15, A0: 27, A: 30, B: 50, C: 70, D: 90, E: 120, F: 160 },
  co2Local: { Gold: 0, A0: 0, A: 30, B: 50, C: 70, D: 90, E: 120, F: 160 },
};

const REFERENCE_HEIGHT_M = 3;
const HOTEL_GE_FACTOR = 2;
const SMALL_UP_TO_M2 = 130;
const COMPACT_UP_TO = 0.7;

export interface Override {
  indicator: Indicator;
  class: LimitedClass;
  limit: number;
}

/** What the limits depend on. */
export interface Setting {
  use: Use;
  netFloorAreaM2: number;
  /** Read only where the use is not residential. */
  netVolumeM3?: number;
  /** Read only where the building is small. */
  surfaceToVolume?: number;
  siteHgt: number;
  capitalHgt: number;
  overrides?: readonly Override[];
}

export type ClassInput = Setting & Record<Indicator, number>;

/** A factor whose condition is not met is absent, which is not the same as 1 to the reading `largestFactor`. */
export interface Factors {
  climate: number;
  use?: number;
  small?: number;
}

export interface Placing {
  value: number;
  class: EnergyClass;
  factors: Factors;
  limits: Record<LimitedClass, number>;
}

export interface Classification {
  class: EnergyClass;
  /** The indicators that are in no better class than the building. */
  deciding: Indicator[];
  indicators: Record<Indicator, Placing>;
}

export const isWorse = (one: EnergyClass, than: EnergyClass) => CLASSES.indexOf(one) > CLASSES.indexOf(than);
export const isBelowB = (name: EnergyClass) => isWorse(name, 'B');
export const mayBeSmall = (netFloorAreaM2: number) => meets(netFloorAreaM2, '<=', SMALL_UP_TO_M2);

function smallFactor({ netFloorAreaM2, surfaceToVolume = 0 }: Setting): number | undefined {
  const applies = mayBeSmall(netFloorAreaM2) && meets(surfaceToVolume, '>', COMPACT_UP_TO);
  return applies ? surfaceToVolume / COMPACT_UP_TO : undefined;
}

function factorOfUse(setting: Setting, indicator: Indicator, reading?: ClassReading): number | undefined {
  const { use, netVolumeM3 = 0, netFloorAreaM2 } = setting;
  if (use === 'residential') return undefined;
  const byVolume = Math.max(1, netVolumeM3 / (REFERENCE_HEIGHT_M * netFloorAreaM2));
  if (indicator === 'egh') return use === 'non-residential' && reading === 'envelopeByVolume' ? byVolume : 1;
  if (use === 'non-residential') return byVolume;
  if (indicator === 'ge') return HOTEL_GE_FACTOR;
  return reading === 'hotelUnscaled' ? 1 : byVolume;
}

/** Clause 3.2. The envelope is computed in the capital's climate, so the site's does not scale it. */
export function factorsOf(setting: Setting, indicator: Indicator, reading?: ClassReading): Factors {
  const followsClimate = reading === 'climateOnGeOnly' ? indicator === 'ge' : indicator !== 'egh';
  return {
    climate: followsClimate ? setting.siteHgt / setting.capitalHgt : 1,
    use: factorOfUse(setting, indicator, reading),
    small: smallFactor(setting),
  };
}

export function place(setting: Setting, indicator: Indicator, value: number, reading?: ClassReading): Placing {
  const factors = factorsOf(setting, indicator, reading);
  const applying = [factors.climate, factors.use, factors.small].filter((factor) => factor !== undefined);
  const scale = reading === 'largestFactor' ? Math.max(...applying) : applying.reduce((a, b) => a * b);
  const limits = { ...BASE_LIMITS[indicator] };
  for (const name of LIMITED_CLASSES) limits[name] *= scale;
  for (const own of setting.overrides ?? []) if (own.indicator === indicator) limits[own.class] = own.limit;
  return { value, factors, limits, class: LIMITED_CLASSES.find((name) => meets(value, '<=', limits[name])) ?? 'G' };
}

/** Clause 3.1: the building is in the worst of its four indicators' classes. */
export function classify(input: ClassInput, reading?: ClassReading): Classification {
  const placed = (indicator: Indicator) => place(input, indicator, input[indicator], reading);
  const indicators = { egh: placed('egh'), gpe: placed('gpe'), ge: placed('ge'), co2Local: placed('co2Local') };
  const worst = INDICATORS.map((name) => indicators[name].class).reduce((a, b) => (isWorse(b, a) ? b : a));
  return { class: worst, deciding: INDICATORS.filter((name) => indicators[name].class === worst), indicators };
}

/** The ambiguous passages that bear on this building. */
export function readingsOf(setting: Setting): ClassReading[] {
  const bears: Record<ClassReading, boolean> = {
    climateOnGeOnly: setting.siteHgt !== setting.capitalHgt,
    envelopeByVolume: setting.use === 'non-residential',
    hotelUnscaled: setting.use === 'hotel',
    largestFactor: setting.use !== 'residential' || smallFactor(setting) !== undefined,
  };
  return (Object.keys(bears) as ClassReading[]).filter((reading) => bears[reading]);
}

/** The other readings that, one at a time, give another class. */
export function otherClasses(input: ClassInput): { reading: ClassReading; class: EnergyClass }[] {
  const ours = classify(input).class;
  return readingsOf(input)
    .map((reading) => ({ reading, class: classify(input, reading).class }))
    .filter((other) => other.class !== ours);
}
