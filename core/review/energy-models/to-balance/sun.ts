import type { Point3 } from '../take-off/types.ts';
import { clamp, RADIANS_PER_DEGREE, total } from '../take-off/vectors.ts';

// Textbook solar geometry, from general knowledge. It only weighs directions: the energy is the climate's own.

/** Where the sun stands at some time of a month's mean day, and its strength there on a clear day. */
export interface SunPosition {
  /** In the file's coordinates. */
  towards: Point3;
  strength: number;
}

export interface SunMonth {
  positions: SunPosition[];
  /** On a level surface above the atmosphere. */
  extraterrestrialKwhM2: number;
}

const MEAN_DAYS = [17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344];
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const STEPS_A_DAY = 96;
const SOLAR_CONSTANT_KW_M2 = 1.367;

/** Meinel's clear-sky beam, as a share of the solar constant. */
const clearBeam = (sineOfHeight: number) => 0.7 ** ((1 / sineOfHeight) ** 0.678);

export function sunPaths(latitudeDeg: number, rotationDeg: number): SunMonth[] {
  const [latitude, turn] = [latitudeDeg * RADIANS_PER_DEGREE, rotationDeg * RADIANS_PER_DEGREE];
  const [sinLatitude, cosLatitude] = [Math.sin(latitude), Math.cos(latitude)];
  return MEAN_DAYS.map((day, month) => {
    const declination = 23.45 * RADIANS_PER_DEGREE * Math.sin((2 * Math.PI * (284 + day)) / 365);
    const [sinDeclination, cosDeclination] = [Math.sin(declination), Math.cos(declination)];
    const positions: SunPosition[] = [];
    for (let step = 0; step < STEPS_A_DAY; step++) {
      const hourAngle = (2 * Math.PI * (step + 0.5)) / STEPS_A_DAY - Math.PI;
      const up = sinLatitude * sinDeclination + cosLatitude * cosDeclination * Math.cos(hourAngle);
      if (up <= 0) continue;
      const east = -cosDeclination * Math.sin(hourAngle);
      const north = cosLatitude * sinDeclination - sinLatitude * cosDeclination * Math.cos(hourAngle);
      const x = east * Math.cos(turn) - north * Math.sin(turn);
      const y = east * Math.sin(turn) + north * Math.cos(turn);
      positions.push({ towards: [x, y, up], strength: clearBeam(up) });
    }
    const powerKwM2 = SOLAR_CONSTANT_KW_M2 * (1 + 0.033 * Math.cos((2 * Math.PI * day) / 365));
    const hours = ((DAYS[month] ?? 0) * 24) / STEPS_A_DAY;
    return { positions, extraterrestrialKwhM2: powerKwM2 * hours * total(positions, ({ towards }) => towards[2]) };
  });
}

/** The share of a month's global radiation that comes from the sky at large, by Page's correlation. */
export function diffuseShare(globalKwhM2: number, { extraterrestrialKwhM2 }: SunMonth): number {
  return extraterrestrialKwhM2 > 0 ? clamp(1 - (1.13 * globalKwhM2) / extraterrestrialKwhM2, 0.15, 1) : 1;
}
