import { meets } from '../../../../base/quantity.ts';

export const MINUTES_PER_HOUR = 60;

/** Guidebook 3.5.2.1, 3.5.2.3, E-4.2.2.3 and I-1.4.3. */
export const LIMITS = {
  cfmPerPerson: 15,
  advisedCfmPerPerson: 18,
  kitchenAch: 5,
  imbalancePercent: 10,
  netPressurePa: 5,
  mostOfDesign: 1.1,
  contaminantFt: 10,
  outletFt: 5,
  advisedOutletFt: 10,
  cooktopFt: 6,
  merv: 8,
  longCycleHours: 3,
  advisedCapacityAch: 0.3,
};

/** Rater Field Checklist, items 7.2 and 7.3 and footnote 56. */
export const ENERGY_STAR = { toleranceCfm: 15, toleranceShare: 0.15, codeAllowanceCfm: 15 };

interface RoomKind {
  stream: 'supply' | 'exhaust' | 'intermittent';
  serves?: 'kitchen' | 'bathroom';
  leastCfm?: number;
}

export const ROOM_KINDS = [
  'bedroom',
  'supply',
  'kitchen',
  'bathroom',
  'exhaust',
  'range-hood',
  'kitchen-fan',
  'bathroom-fan',
] as const;
export type RoomKindName = (typeof ROOM_KINDS)[number];

export const KINDS = {
  bedroom: { stream: 'supply' },
  supply: { stream: 'supply' },
  kitchen: { stream: 'exhaust', serves: 'kitchen', leastCfm: 25 },
  bathroom: { stream: 'exhaust', serves: 'bathroom', leastCfm: 20 },
  exhaust: { stream: 'exhaust' },
  'range-hood': { stream: 'intermittent', serves: 'kitchen', leastCfm: 100 },
  'kitchen-fan': { stream: 'intermittent', serves: 'kitchen', leastCfm: 100 },
  'bathroom-fan': { stream: 'intermittent', serves: 'bathroom', leastCfm: 50 },
} satisfies Record<RoomKindName, RoomKind>;

export const traitsOf = (kind: RoomKindName | undefined): Partial<RoomKind> => (kind ? KINDS[kind] : {});

export const airChangeCfm = (volumeFt3: number, perHour: number) => (volumeFt3 * perHour) / MINUTES_PER_HOUR;

/** A kitchen may meet its fixed rate or five air changes, whichever is less. */
export function leastExhaustCfm(kind: RoomKindName | undefined, volumeFt3: number | undefined): number {
  const { serves, leastCfm = 0 } = traitsOf(kind);
  if (serves !== 'kitchen' || volumeFt3 === undefined) return leastCfm;
  return Math.min(leastCfm, airChangeCfm(volumeFt3, LIMITS.kitchenAch));
}

export function imbalancePercent(supplyCfm: number, exhaustCfm: number): number {
  const larger = Math.max(supplyCfm, exhaustCfm);
  return larger === 0 ? 0 : (100 * Math.abs(supplyCfm - exhaustCfm)) / larger;
}

export function isUnbalanced(supplyCfm: number, exhaustCfm: number): boolean {
  return meets(imbalancePercent(supplyCfm, exhaustCfm), '>', LIMITS.imbalancePercent);
}

export function continuousLeakCfm(supplyCfm: number, exhaustCfm: number): number {
  return isUnbalanced(supplyCfm, exhaustCfm) ? Math.abs(supplyCfm - exhaustCfm) : 0;
}

/** Appendix N-5. */
export function defrostBoostCfm(requiredCfm: number, effectiveness: number, onTimePercent: number): number {
  return requiredCfm / ((effectiveness * onTimePercent) / 100);
}

/** ASHRAE 62.2-2010, as footnote 56 of the Rater Field Checklist gives it. */
export const ashraeRateCfm = (floorAreaFt2: number, bedrooms: number) => 0.01 * floorAreaFt2 + 7.5 * (bedrooms + 1);

export function energyStarToleranceCfm(designCfm: number): number {
  return Math.max(ENERGY_STAR.toleranceCfm, ENERGY_STAR.toleranceShare * designCfm);
}
