const digits = (value: number) => Number(value.toPrecision(3));
const waterAt = (rh: number) => 146 / (1 + (8e-8 * -461.9 * 293.15 * 1000 * Math.log(rh / 100)) ** 1.6) ** 0.375;
const HUMIDITIES = [10, 20, 30, 40, 45, 50, 55, 60, 65, 70, 74, 78, 82, 85, 88, 90, 92, 94, 95, 96, 98, 99];
const WATERS = [20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 115, 120, 125, 130, 135, 140];

function muAt(rh: number) {
  const dry = 1 - waterAt(rh) / 146;
  return (200 * (0.503 * dry ** 2 + 0.497)) / dry;
}

function liquidAt(water: number) {
  const terms = [-39.2619, 0.0704, -1.742e-4, -2.7953e-6, -1.1566e-7, 2.5969e-9];
  return Math.exp(terms.reduce((sum, term, power) => sum + term * (water - 73) ** power, 0));
}

export const air = (temperatureC: number, rh: number, rs = 0, sdM = 0) => ({
  temperatureC: [temperatureC],
  rh: [rh],
  rs,
  sdM,
});

/** The benchmark of EN 15026:2007, with its formulas as a data sheet would table them: three digits, some twenty points. */
export const BENCHMARK = {
  layers: [
    {
      thicknessMm: 30_000,
      density: 2280,
      specificHeat: 800,
      conductivity: [
        [0, 1.5],
        [146, 3.807],
      ],
      sorption: [...HUMIDITIES, 100].map((rh) => [rh, digits(waterAt(rh))]),
      mu: HUMIDITIES.map((rh) => [rh, digits(muAt(rh))]),
      liquidConductivity: WATERS.map((water) => [water, digits(liquidAt(water))]),
    },
  ],
  inside: air(30, 95),
  outside: air(20, 50, 100, 1e6),
  initial: { temperatureC: 20, rh: 50 },
  startMonth: 1,
  days: 365,
};

export const WATER_DEPTHS_MM = [10, 20, 30, 40, 50, 60, 80, 100];
export const WATER_KG_M3 = {
  7: [52.4, 43.4, 42.9, 42.9, 42.9, 42.9, 42.9, 42.9],
  30: [83.1, 53.3, 45.7, 43.6, 43.0, 42.9, 42.9, 42.9],
  365: [119.7, 106.6, 90.8, 75.7, 64.9, 57.8, 50.0, 46.3],
};
export const TEMPERATURE_DEPTHS_MM = [500, 1000, 1500, 2000, 2500, 3000, 4000, 5000];
export const TEMPERATURE_C = {
  7: [26.64, 23.84, 21.91, 20.82, 20.3, 20.09, 20.01, 20.0],
  30: [28.35, 26.75, 25.29, 24.01, 22.93, 22.07, 20.92, 20.35],
  365: [29.54, 29.06, 28.58, 28.11, 27.64, 27.19, 26.3, 25.47],
};

// Made-up materials, of a likely shape.
export const BOARD = {
  thicknessMm: 12.5,
  density: 850,
  specificHeat: 1000,
  conductivity: 0.25,
  mu: 8,
  sorption: [
    [50, 4],
    [80, 7],
    [95, 20],
    [100, 400],
  ],
};
export const WOOL = {
  thicknessMm: 80,
  density: 30,
  specificHeat: 1000,
  conductivity: 0.04,
  mu: 1,
  sorption: [
    [80, 0.5],
    [100, 4],
  ],
};
export const BRICK = {
  thicknessMm: 240,
  density: 1800,
  specificHeat: 900,
  conductivity: [
    [0, 0.6],
    [200, 1.4],
  ],
  mu: 12,
  sorption: [
    [50, 3],
    [80, 9],
    [95, 30],
    [99, 110],
    [100, 200],
  ],
  liquidDiffusivity: [
    [0, 0],
    [9, 2e-10],
    [200, 2e-7],
  ],
};

export const OUTDOOR_C = [-3, -1, 4, 9, 14, 18, 20, 19, 15, 9, 3, -2];
export const OUTDOOR_RH = [85, 80, 72, 68, 68, 68, 68, 70, 76, 82, 86, 87];

/** A brick wall with inside insulation and no vapour control. */
export const WALL = {
  layers: [BOARD, WOOL, BRICK],
  inside: air(20, 50, 0.13, 0.008),
  outside: { temperatureC: OUTDOOR_C, rh: OUTDOOR_RH, rs: 0.04, sdM: 0.003 },
  initial: { temperatureC: 20, rh: 80 },
  startMonth: 10,
  days: 365,
};

/** A year with a daily swing and spells of weather. */
export function hourlyYear() {
  const wave = (hour: number, period: number) => Math.cos((2 * Math.PI * hour) / period);
  const hours = Array.from({ length: 8760 }, (_, hour) => hour);
  const tenths = (value: number) => Math.round(10 * value) / 10 || 0;
  return {
    temperatureC: hours.map((hour) => tenths(9 - 11 * wave(hour, 8760) - 5 * wave(hour, 24) + 4 * wave(hour, 219))),
    rh: hours.map((hour) => Math.min(100, Math.round(76 + 10 * wave(hour, 8760) + 18 * wave(hour, 24)))),
  };
}
