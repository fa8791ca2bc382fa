import type { HourlyInput, Layer, Surface, Window } from '../../../core/physics/hourly/input.ts';
import type { Weather } from '../../../core/physics/hourly/weather.ts';

// ASHRAE 140-2020, second-hand: from the Modelica Buildings library and from notes on the NANDRAD solver.
export const layers = (...rows: number[][]): Layer[] =>
  rows.map(([thicknessMm, conductivity, density, specificHeat]) => ({
    thicknessMm,
    conductivity,
    density,
    specificHeat,
  }));

export const LIGHT_WALL = layers([12, 0.16, 950, 840], [66, 0.04, 12, 840], [9, 0.14, 530, 900]);
export const HEAVY_WALL = layers([100, 0.51, 1400, 1000], [61.5, 0.04, 10, 1400], [9, 0.14, 530, 900]);
export const ROOF = layers([10, 0.16, 950, 840], [111.8, 0.04, 12, 840], [19, 0.14, 530, 900]);
const LIGHT_FLOOR = layers([25, 0.14, 650, 1200], [1003, 0.04, 0, 0]);
const HEAVY_FLOOR = layers([80, 1.13, 1400, 1000], [1007, 0.04, 0, 0]);

const TRANSMITTED = [0.703, 0.702, 0.699, 0.692, 0.678, 0.646, 0.577, 0.438, 0.208, 0];
const IN_OUTER_PANE = [0.096, 0.097, 0.099, 0.102, 0.106, 0.112, 0.119, 0.127, 0.13, 0];
const IN_INNER_PANE = [0.072, 0.073, 0.074, 0.075, 0.077, 0.078, 0.077, 0.07, 0.05, 0];

const withRadiation = (convection: number, emittance: number) => convection + 4 * emittance * 5.670374e-8 * 283.15 ** 3;

export const doubleWindow = (room: number, areaM2: number, azimuthDeg: number): Window => ({
  room,
  areaM2,
  gaps: [5.208],
  face: { convection: 2.4, emittance: 0.84 },
  outside: { tiltDeg: 90, azimuthDeg, coefficient: withRadiation(8, 0.84), emittance: 0.84 },
  byAngle: TRANSMITTED.map((transmitted, row) => ({
    angleDeg: row * 10,
    transmitted,
    absorbed: [IN_OUTER_PANE[row], IN_INNER_PANE[row]],
  })),
  diffuse: { transmitted: 0.601, absorbed: [0.11, 0.073] },
});

export const outdoors = (
  tiltDeg: number,
  azimuthDeg: number,
  convection: number,
  absorptance = 0.6,
): Surface['beyond'] => ({
  kind: 'outdoors',
  tiltDeg,
  azimuthDeg,
  coefficient: withRadiation(convection, 0.9),
  emittance: 0.9,
  absorptance,
});

/** The surfaces are south, north, east, west, roof and floor. */
export function bestest(name: '600' | '900' | '600FF' | '900FF', weather: Weather): HourlyInput {
  const [wall, floor] = name.startsWith('9') ? [HEAVY_WALL, HEAVY_FLOOR] : [LIGHT_WALL, LIGHT_FLOOR];
  const surface = (areaM2: number, made: Layer[], convection: number, sunShare: number, beyond: Surface['beyond']) => ({
    room: 0,
    areaM2,
    layers: made,
    face: { convection, emittance: 0.9, sunShare },
    beyond,
  });
  const plant = name.endsWith('FF') ? {} : { heating: { setPointC: 20 }, cooling: { setPointC: 27 } };
  return {
    weather,
    air: { density: 1.2 * 0.829, specificHeat: 1005 },
    groundReflectance: 0.2,
    rooms: [{ volumeM3: 129.6, gains: [{ watts: 200, radiantShare: 0.6 }], ...plant }],
    surfaces: [
      surface(9.6, wall, 2.2, 0.027, outdoors(90, 180, 11.9)),
      surface(21.6, wall, 2.2, 0.053, outdoors(90, 0, 11.9)),
      surface(16.2, wall, 2.2, 0.038, outdoors(90, 90, 11.9)),
      surface(16.2, wall, 2.2, 0.038, outdoors(90, 270, 11.9)),
      surface(48, ROOF, 1.8, 0.167, outdoors(0, 0, 14.4)),
      surface(48, floor, 2.2, 0.642, outdoors(180, 0, 0.8, 0)),
    ],
    windows: [doubleWindow(0, 6, 180), doubleWindow(0, 6, 180)],
    airFlows: [{ from: 'outdoors', to: 0, m3h: 0.5 * 129.6, bothWays: true }],
  };
}
