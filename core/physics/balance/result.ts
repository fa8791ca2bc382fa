import type { Message } from '../../base/messages.ts';
import type { Carrier } from './input.ts';

/** Heat that leaves; negative where it comes in. `sky` is the net effect of radiation on the opaque surfaces. */
export const LOSS_TERMS = [
  'opaque',
  'windows',
  'bridges',
  'sky',
  'ground',
  'infiltration',
  'ventilation',
  'night',
] as const;
export const GAIN_TERMS = ['windowSolar', 'opaqueSolar', 'internal'] as const;

export type Losses = Record<(typeof LOSS_TERMS)[number], number>;
export type Gains = Record<(typeof GAIN_TERMS)[number], number>;

/** A month, or a sum of months. */
export interface Period {
  lossesKwh: Losses;
  gainsKwh: Gains;
  lossKwh: number;
  gainKwh: number;
  /** Of the gains in heating, of the losses in cooling. */
  utilisation: number;
  /** Heating: loss − utilisation × gain. Cooling, sensible: gain − utilisation × loss. */
  demandKwh: number;
}

export interface Season {
  months: Period[];
  /** As a WUFI report sums: heating over the heating period, cooling over the year. */
  total: Period;
  airDegreeHoursKKh: number;
  groundDegreeHoursKKh: number;
  /** After any override. */
  groundC: number[];
  internalGainsW: number;
  /** The windows' solar gain as a share of the unshaded. Nothing without glass or sun. */
  meanShading?: number;
}

export interface DayLoad {
  /** After the correction for altitude. */
  airC: number;
  lossesW: Losses;
  gainsW: Gains;
  loadW: number;
}

export interface PeakLoad {
  days: DayLoad[];
  governing: DayLoad;
}

export const END_USES = [
  'heating',
  'cooling',
  'dehumidification',
  'hotWater',
  'fans',
  'auxiliary',
  'household',
] as const;
export type EndUse = (typeof END_USES)[number];

export interface Energy {
  /** Final energy. A use that lacks input is left out. */
  usesKwh: Partial<Record<EndUse, number>>;
  /** Of the uses that are known, net of renewables. */
  carriersKwh: Record<Carrier, number>;
  renewablesKwh: number;
  hotWaterDemandKwh?: number;
  /** False where a use other than `auxiliary` is left out: the two sums are then lower bounds, and `figures` has neither. */
  isComplete: boolean;
  siteKwh: number;
  sourceKwh?: number;
}

/** A figure that lacks input is undefined, and `missing` says why. */
export interface Figures {
  heatingDemandKwhM2: number;
  sensibleCoolingKwhM2: number;
  latentCoolingKwhM2?: number;
  /** Sensible and latent. */
  coolingDemandKwhM2?: number;
  heatingLoadWM2?: number;
  coolingLoadWM2?: number;
  siteEnergyKwhM2?: number;
  sourceEnergyKwhM2?: number;
  sourceEnergyKwhPerson?: number;
}

/** A step that was used, and that rests on less than a source which we could check. */
export interface BalanceNote {
  id: string;
  basis: 'fitted' | 'general' | 'second-hand' | 'default';
  message: Message;
}

export interface BalanceGap {
  id: string;
  /** The figures that are absent, or not to be relied on, for lack of it. */
  affects: (keyof Figures)[];
  message: Message;
}

export interface BalanceResult {
  figures: Figures;
  /** Without any shading of the windows: the least heating and the most cooling there can be. Never the result. */
  unshaded: Figures;
  /** In W/K. `ventilation` is the winter's, after recovery. */
  conductances: Record<
    'opaque' | 'windows' | 'bridges' | 'sky' | 'skyCorrection' | 'ground' | 'infiltration' | 'ventilation',
    number
  >;
  infiltrationAirChange: number;
  timeConstantH: number;
  /** After the correction for altitude. */
  airC: number[];
  heating: Season & { inPeriod: boolean[] };
  cooling: Season & { latentMonthsKwh?: number[]; latentKwh?: number };
  heatingLoad?: PeakLoad;
  coolingLoad?: PeakLoad;
  energy?: Energy;
  notes: BalanceNote[];
  missing: BalanceGap[];
}
