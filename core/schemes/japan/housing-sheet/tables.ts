// The sheet's figures, in GJ a year.

export const COLUMNS = ['ア', 'ウ', 'オ'] as const;
export type Column = (typeof COLUMNS)[number];

export const HIGHEST_Q = 8.1;
export const GRADE_4_Q = 3.7;
export const SHADED_MU = 0.04;

export const LEAST_CENTRAL_COP = 3;
export const EFFICIENT_COP = { ldk: 3.7, other: 5.4 };
export const LEAST_APF = 3;
export const SOLAR = { leastAreaM2: 3, mostTilt: 30, mostAzimuth: 45 };
export const PV = { mostTilt: 30, mostAzimuth: 15 };
export const EFFICIENT_WALL_FAN = { mostWhPerM3: 0.2, gj: 2.7 };

interface Pair {
  without: number;
  with: number;
}

const pair = (without: number, withIt: number): Pair => ({ without, with: withIt });

export const CENTRAL_COOLING: Record<Column, number> = { ア: 48.8, ウ: 49.6, オ: 40.8 };

/** Without and with cross-ventilation. In the LDK, an ordinary air conditioner has the figures of none. */
export const ROOM_COOLING: Record<'ldk' | 'other', Record<'none' | 'efficient', Record<Column, Pair>>> = {
  ldk: {
    none: { ア: pair(10.6, 10.1), ウ: pair(10.1, 9.4), オ: pair(6.8, 6.4) },
    efficient: { ア: pair(8.2, 7.9), ウ: pair(7.8, 7.3), オ: pair(5.3, 4.9) },
  },
  other: {
    none: { ア: pair(2.9, 2.7), ウ: pair(3.4, 3.0), オ: pair(2.4, 2.0) },
    efficient: { ア: pair(3.0, 2.8), ウ: pair(3.6, 3.1), オ: pair(2.5, 2.2) },
  },
};

export const NO_HEATER = 15.8;

/** Without and with a solar heater. */
export const HOT_WATER = {
  gas: { plain: pair(15.8, 9.1), saving: pair(13.0, 6.4) },
  'gas-condensing': { plain: pair(13.5, 7.7), saving: pair(11.1, 5.4) },
  'oil-storage': { plain: pair(15.1, 8.7), saving: pair(12.4, 6.1) },
  oil: { plain: pair(14.7, 8.4), saving: pair(12.0, 5.9) },
  'oil-condensing': { plain: pair(13.3, 7.6), saving: pair(10.9, 5.4) },
  electric: { plain: pair(43.4, 24.9), saving: pair(35.6, 17.5) },
};
export const HEAT_PUMP = { plain: 9.4, saving: 7.7 };

export const VENTILATION = {
  'ducted-balanced': 9.6,
  'ducted-balanced-dc': 8.2,
  ducted: 5.5,
  'ducted-dc': 4.1,
  'wall-balanced': 9.6,
  wall: 4.1,
};

export const LIGHTING = {
  ldkLights: { none: 4.3, incandescent: 4.3, efficient: 3.6, controlled: 2.9 },
  roomLights: { none: 3.3, incandescent: 3.3, efficient: 3.1, controlled: 2.3 },
  passageLights: { none: 4.0, incandescent: 4.0, efficient: 1.6, controlled: 1.5 },
};

export const PV_BY_KW: ReadonlyMap<number, { central: number; otherwise: number }> = new Map([
  [2, { central: 6.4, otherwise: 5.0 }],
  [3, { central: 9.6, otherwise: 7.5 }],
]);
