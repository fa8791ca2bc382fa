import type { BalanceInput } from '../../../../core/physics/balance/input.ts';

const sun = (north: number, east: number, south: number, west: number, global: number) => ({
  north,
  east,
  south,
  west,
  global,
});

/** The climate of the test box that WUFI Passive 3.6 calculated. */
export const NEW_YORK: BalanceInput['climate'] = {
  airC: [1.2, -0.2, 5.6, 10.9, 16.1, 21.7, 25, 24.8, 19.9, 14, 7.3, 3.3],
  dewPointC: [-4.3, -7.4, 0.3, 4.7, 9.1, 15.8, 20.3, 17.1, 13.2, 7.9, 2.1, -2.8],
  skyC: [-17.4, -20, -10.9, -4.8, 1, 9.8, 14.5, 8.4, 5.8, -2.8, -8.6, -11.4],
  radiationKwhM2: {
    north: [21, 29, 34, 39, 56, 60, 59, 50, 34, 30, 20, 16],
    east: [32, 46, 57, 65, 82, 76, 78, 84, 60, 54, 33, 28],
    south: [83, 106, 103, 86, 80, 73, 78, 104, 97, 129, 87, 87],
    west: [48, 70, 92, 95, 114, 121, 120, 130, 91, 94, 47, 45],
    global: [50, 72, 111, 133, 170, 176, 177, 182, 124, 109, 62, 46],
  },
  heatingDays: [
    { airC: -6.7, radiationWM2: sun(46, 80, 200, 113, 121) },
    { airC: 4.2, radiationWM2: sun(16, 22, 46, 26, 38) },
  ],
  coolingDays: [{ airC: 26.1, radiationWM2: sun(64, 106, 132, 159, 230) }],
  summerSwingK: 8,
};

const COMPASS = [0, 90, 180, 270];
const exposed = { boundary: 'air', emissivity: 0.9, absorptance: 0.65 } as const;

/** That box: 20 × 20 × 10 m, without windows. */
export const BOX: BalanceInput = {
  floorAreaM2: 400,
  volumeM3: 1000,
  heatCapacityWhM2K: 60,
  occupants: 7,
  climate: NEW_YORK,
  surfaces: [
    ...COMPASS.map((azimuthDeg) => ({ ...exposed, areaM2: 200, uValue: 0.42272, azimuthDeg, tiltDeg: 90 })),
    { ...exposed, areaM2: 400, uValue: 0.38891, azimuthDeg: 0, tiltDeg: 0 },
    { boundary: 'ground', areaM2: 400, uValue: 0.51568, azimuthDeg: 0, tiltDeg: 180 },
  ],
  windows: [],
  bridges: [],
  ground: { foundations: [] },
  infiltration: { n50: 6.74, windE: 0.1, windF: 15 },
  ventilation: { flowM3h: 500, heatRecovery: 0.745, summerRecovery: 'always', fanWhM3: 0.45 },
  internalGains: { kind: 'calculated', appliances: [] },
  systems: { heating: [], cooling: [], hotWater: [], sourceFactors: { electricity: 2 } },
};

const heatPump = (efficiency: number) => [{ carrier: 'electricity' as const, coverage: 1, efficiency }];
const glazing = { uValue: 0.8, gValue: 0.4, tiltDeg: 90, shadingHeating: 0.75, shadingCooling: 0.7 };

/** A made-up passive house, with every part of the input. */
export const HOUSE: BalanceInput = {
  floorAreaM2: 190,
  volumeM3: 490,
  heatCapacityWhM2K: 84,
  occupants: 4,
  climate: NEW_YORK,
  surfaces: [
    ...COMPASS.map((azimuthDeg) => ({ ...exposed, areaM2: 60, uValue: 0.14, azimuthDeg, tiltDeg: 90 })),
    { ...exposed, areaM2: 120, uValue: 0.1, azimuthDeg: 170, tiltDeg: 25 },
    { boundary: 'ground', areaM2: 110, uValue: 0.2, azimuthDeg: 0, tiltDeg: 180 },
  ],
  windows: COMPASS.map((azimuthDeg) => {
    const areaM2 = azimuthDeg === 180 ? 16 : 5;
    return { ...glazing, azimuthDeg, areaM2, glassAreaM2: 0.7 * areaM2 };
  }),
  bridges: [{ kind: 'ambient', lengthM: 40, psi: 0.02 }],
  ground: { foundations: [{ kind: 'slab', areaM2: 110, perimeterM: 42, floorUValue: 0.2 }] },
  infiltration: { n50: 0.8, leakageAreaM2: 500, windE: 0.07, windF: 15 },
  ventilation: { flowM3h: 160, heatRecovery: 0.82, moistureRecovery: 0.4, summerRecovery: 'temperature', fanWhM3: 0.4 },
  internalGains: { kind: 'calculated', appliances: [{ kwh: 4200, heatShare: 0.8 }] },
  systems: {
    heating: heatPump(2.5),
    cooling: heatPump(4),
    dehumidificationCop: 1.2,
    hotWater: heatPump(2),
    hotWaterLossesKwh: 400,
    auxiliaryKwh: 100,
    sourceFactors: { electricity: 1.8, gas: 1.1 },
  },
};
