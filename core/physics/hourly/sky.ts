import { HOURS_IN_YEAR, type Weather } from './weather.ts';

export const RADIAN = Math.PI / 180;

// Perez et al. (1990), for each bin of the sky's clearness: its upper edge, f11, f12, f13, f21, f22, f23.
const PEREZ = [
  [1.065, -0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [1.23, 0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [1.5, 0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [1.95, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [2.8, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [4.5, 1.133, -1.237, -0.412, 0.288, -0.823, 0.056],
  [6.2, 1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [Infinity, 0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
] as const;

/** For each hour: the direction of the sun, and the parts of the sky in W/m². */
export type Sky = Record<'east' | 'north' | 'up' | 'beam' | 'dome' | 'horizon' | 'ground', Float64Array>;

/** Spencer's series (1971), for a day from 0. */
function orbit(day: number): { declination: number; equationOfTimeH: number } {
  const angle = (2 * Math.PI * day) / 365;
  const wave = (order: number, cos: number, sin: number) =>
    cos * Math.cos(order * angle) + sin * Math.sin(order * angle);
  return {
    declination: 0.006918 + wave(1, -0.399912, 0.070257) + wave(2, -0.006758, 0.000907) + wave(3, -0.002697, 0.00148),
    equationOfTimeH: (12 / Math.PI) * (0.000075 + wave(1, 0.001868, -0.032077) + wave(2, -0.014615, -0.040849)),
  };
}

function brightening(up: number, direct: number, diffuse: number, day: number): [f1: number, f2: number] {
  if (up <= 0 || diffuse === 0) return [0, 0];
  const zenith = Math.acos(Math.min(1, up));
  const cubic = 1.041 * zenith ** 3;
  const clearness = ((diffuse + direct) / diffuse + cubic) / (1 + cubic);
  const airMass = 1 / (up + 0.15 * (93.9 - zenith / RADIAN) ** -1.253);
  const brightness = (diffuse * airMass) / (1367 * (1 + 0.033 * Math.cos((2 * Math.PI * (day + 1)) / 365)));
  const bin = PEREZ.find((row) => clearness < row[0]) ?? PEREZ[7];
  return [Math.max(0, bin[1] + bin[2] * brightness + bin[3] * zenith), bin[4] + bin[5] * brightness + bin[6] * zenith];
}

/** The sun is taken at the middle of each hour. The circumsolar part counts as beam. */
export function skyOf(weather: Weather, groundReflectance: number): Sky {
  const year = () => new Float64Array(HOURS_IN_YEAR);
  const sky = { east: year(), north: year(), up: year(), beam: year(), dome: year(), horizon: year(), ground: year() };
  const sinLatitude = Math.sin(weather.latitudeDeg * RADIAN);
  const cosLatitude = Math.cos(weather.latitudeDeg * RADIAN);
  for (let day = 0; day < 365; day++) {
    const { declination, equationOfTimeH } = orbit(day);
    const [sin, cos] = [Math.sin(declination), Math.cos(declination)];
    const aheadH = weather.longitudeDeg / 15 - weather.timeZoneHours + equationOfTimeH;
    for (let hour = day * 24; hour < day * 24 + 24; hour++) {
      const hourAngle = ((hour % 24) + 0.5 + aheadH - 12) * 15 * RADIAN;
      const towardNoon = cos * Math.cos(hourAngle);
      const up = sinLatitude * sin + cosLatitude * towardNoon;
      const direct = weather.directNormalWM2[hour] ?? 0;
      const diffuse = weather.diffuseWM2[hour] ?? 0;
      const [f1, f2] = brightening(up, direct, diffuse, day);
      sky.east[hour] = -cos * Math.sin(hourAngle);
      sky.north[hour] = cosLatitude * sin - sinLatitude * towardNoon;
      sky.up[hour] = up;
      sky.beam[hour] = up > 0 ? direct + (diffuse * f1) / Math.max(0.087, up) : 0;
      sky.dome[hour] = diffuse * (1 - f1);
      sky.horizon[hour] = diffuse * f2;
      sky.ground[hour] = (weather.globalWM2[hour] ?? 0) * groundReflectance;
    }
  }
  return sky;
}

/** The sun on every surface of one orientation, in the hour that it was last lit for. */
export class Plane {
  beamWM2 = 0;
  diffuseWM2 = 0;
  incidenceDeg = 0;
  readonly skyView: number;
  private readonly east: number;
  private readonly north: number;
  private readonly up: number;
  private readonly sinTilt: number;

  constructor(tiltDeg: number, azimuthDeg: number) {
    this.sinTilt = Math.sin(tiltDeg * RADIAN);
    this.east = this.sinTilt * Math.sin(azimuthDeg * RADIAN);
    this.north = this.sinTilt * Math.cos(azimuthDeg * RADIAN);
    this.up = Math.cos(tiltDeg * RADIAN);
    this.skyView = (1 + this.up) / 2;
  }

  light(sky: Sky, hour: number): void {
    const cos = this.east * (sky.east[hour] ?? 0) + this.north * (sky.north[hour] ?? 0) + this.up * (sky.up[hour] ?? 0);
    const fromSky = (sky.dome[hour] ?? 0) * this.skyView + (sky.horizon[hour] ?? 0) * this.sinTilt;
    this.beamWM2 = Math.max(0, cos) * (sky.beam[hour] ?? 0);
    this.diffuseWM2 = Math.max(0, fromSky) + (sky.ground[hour] ?? 0) * (1 - this.skyView);
    this.incidenceDeg = this.beamWM2 > 0 ? Math.acos(Math.min(1, cos)) / RADIAN : 90;
  }

  totalKWhM2(sky: Sky, hours: number): number {
    let sum = 0;
    for (let hour = 0; hour < hours; hour++) {
      this.light(sky, hour);
      sum += this.beamWM2 + this.diffuseWM2;
    }
    return sum / 1000;
  }
}
