import { meets } from '../../../../base/quantity.ts';

// Guidebook N-4, in °F, ft and Btu/(h·ft²·°F).

const INDOOR_F = 68;
const SURFACE_RESISTANCE = 0.74;
const LINE = { atSillF: 14.7, fallFPerFt: 0.742, mostF: 13.3, lastFt: 10 };
const DOUBLE_HEIGHT = { fromFt: 16, differenceF: 6 };
const HOURS_PER_DAY = 24;

/** Perimeter heat excuses only an opening that is taller than this, and only from this near. */
export const PERIMETER_HEAT = { tallerThanFt: 6, withinFt: 3 };

/** How much colder than the room the window's inside may be. The line reaches the double-height value before 12 ft. */
export function allowedDifferenceF(heightFt: number): number {
  const onLine = Math.min(LINE.mostF, LINE.atSillF - LINE.fallFPerFt * heightFt);
  return Math.max(DOUBLE_HEIGHT.differenceF, onLine);
}

/** The guidebook gives no value for these heights. */
export const isBetweenCases = (heightFt: number) =>
  meets(heightFt, '>', LINE.lastFt) && meets(heightFt, '<', DOUBLE_HEIGHT.fromFt);

export const hasHeatingSeason = (designF: number) => meets(designF, '<', INDOOR_F);

/** There is no limit where the design temperature is no colder than the room. */
export function greatestU(heightFt: number, designF: number): number | undefined {
  if (!hasHeatingSeason(designF)) return undefined;
  return allowedDifferenceF(heightFt) / (SURFACE_RESISTANCE * (INDOOR_F - designF));
}

/** `excessBtuPerHF` is the sum of (U − greatest U) × area. */
export function comfortHeatKbtu(excessBtuPerHF: number, degreeDaysF: number): number {
  return (excessBtuPerHF * degreeDaysF * HOURS_PER_DAY) / 1000;
}
