import type { Radiation } from './climate-input.ts';

const GROUND_REFLECTANCE = 0.106;
const RADIANS = Math.PI / 180;

/** Fits the five measured directions once, for use on any number of surfaces. */
export function irradiationOf({
  north,
  east,
  south,
  west,
  global,
}: Radiation): (tiltDeg: number, azimuthDeg: number) => number {
  const reflected = GROUND_REFLECTANCE * global;
  const lean = global === 0 ? 0 : Math.atan((north - south) / (global - reflected));
  const weight = Math.cos(lean) ** 20;
  const a0 = (north + south + global + reflected) / 4;
  const a1 = (global - reflected) / (2 * Math.cos(lean));
  const a2 = 0.295 * a1 * (1 - weight) + weight * (a0 - (north + south) / 2);
  const b2 = lean === 0 ? 0 : ((global + reflected - north - south) / 4 - a2 * Math.cos(2 * lean)) / Math.sin(2 * lean);
  const meridian = (y: number) => a0 + a1 * Math.cos(y) + a2 * Math.cos(2 * y) + b2 * Math.sin(2 * y);

  return (tiltDeg, azimuthDeg) => {
    const tilt = tiltDeg * RADIANS;
    const azimuth = azimuthDeg * RADIANS;
    const toSouth = meridian(lean + tilt);
    const toNorth = meridian(lean - tilt);
    const sideways =
      (global + reflected + east + west) / 4 +
      ((global - reflected) / 2) * Math.cos(tilt) +
      ((global + reflected - east - west) / 4) * Math.cos(2 * tilt);
    const fitted =
      (toNorth + toSouth + 2 * sideways) / 4 +
      ((toNorth - toSouth) / 2) * Math.cos(azimuth) +
      ((east - west) / 2) * Math.sin(tilt) * Math.sin(azimuth) +
      ((toNorth + toSouth - 2 * sideways) / 4) * Math.cos(2 * azimuth);
    // The fit dips below zero on faces that look down and away from a low sun.
    return Math.max(0, fitted);
  };
}

/** On a surface, in the unit of the radiation. Tilt 0 faces up; azimuth 0 is north, 90 east. */
export function irradiation(radiation: Radiation, tiltDeg: number, azimuthDeg: number): number {
  return irradiationOf(radiation)(tiltDeg, azimuthDeg);
}
