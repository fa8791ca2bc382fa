// The course's standard glazings, and their g_tot behind each blind.

export const GLAZINGS = [
  'single',
  'double',
  'triple',
  'low-e-17',
  'low-e-14',
  'low-e-11',
  'low-e-10',
  'low-e-switched',
  'triple-low-e',
  'triple-switched',
] as const;
export type Glazing = (typeof GLAZINGS)[number];

const OUTSIDE = [
  'out-10-white',
  'out-10-grey',
  'out-45-white',
  'out-45-grey',
  'out-open-white',
  'out-open-grey',
  'out-shut-white',
  'out-shut-grey',
  'out-part-white',
  'out-part-grey',
] as const;
const INSIDE = [
  'in-10-white',
  'in-10-grey',
  'in-45-white',
  'in-45-grey',
  'in-fabric-white',
  'in-fabric-grey',
  'in-foil-white',
] as const;
export const BLINDS = [...OUTSIDE, ...INSIDE] as const;
export type Blind = (typeof BLINDS)[number];

interface Row {
  uWm2K: number;
  g: number;
  /** τ_e. */
  transmittance: number;
  /** In the order of the blinds. A lone value holds for all; none means that the course has no such row. */
  outside: readonly number[];
  inside: readonly number[];
}

// prettier-ignore
export const GLAZING_TABLE: Record<Glazing, Row> = {
  'single': {
    uWm2K: 5.8, g: 0.87, transmittance: 0.85,
    outside: [0.12, 0.2, 0.18, 0.21, 0.28, 0.23, 0.23, 0.25, 0.39, 0.4], inside: [0.43, 0.64, 0.45, 0.65, 0.42, 0.46, 0.38],
  },
  'double': {
    uWm2K: 2.9, g: 0.78, transmittance: 0.73,
    outside: [0.1, 0.15, 0.15, 0.16, 0.25, 0.19, 0.2, 0.19, 0.35, 0.34], inside: [0.44, 0.63, 0.46, 0.64, 0.42, 0.47, 0.4],
  },
  'triple': {
    uWm2K: 2, g: 0.7, transmittance: 0.63,
    outside: [0.08, 0.12, 0.13, 0.13, 0.23, 0.16, 0.18, 0.16, 0.31, 0.3], inside: [0.43, 0.59, 0.45, 0.6, 0.41, 0.46, 0.4],
  },
  'low-e-17': {
    uWm2K: 1.7, g: 0.72, transmittance: 0.6,
    outside: [0.08, 0.11, 0.13, 0.12, 0.23, 0.15, 0.18, 0.16, 0.32, 0.3], inside: [0.44, 0.61, 0.46, 0.62, 0.42, 0.47, 0.4],
  },
  'low-e-14': {
    uWm2K: 1.4, g: 0.67, transmittance: 0.58,
    outside: [0.07, 0.1, 0.12, 0.1, 0.21, 0.14, 0.17, 0.14, 0.29, 0.27], inside: [0.43, 0.58, 0.44, 0.58, 0.41, 0.45, 0.39],
  },
  'low-e-11': {
    uWm2K: 1.1, g: 0.64, transmittance: 0.58,
    outside: [0.07, 0.08, 0.11, 0.09, 0.2, 0.13, 0.16, 0.13, 0.28, 0.25], inside: [0.42, 0.56, 0.44, 0.56, 0.4, 0.44, 0.39],
  },
  'low-e-10': {
    uWm2K: 1, g: 0.53, transmittance: 0.45,
    outside: [], inside: [0.38, 0.47, 0.39, 0.48, 0.37, 0.4, 0.36],
  },
  'low-e-switched': {
    uWm2K: 1.1, g: 0.41, transmittance: 0.36,
    outside: [0.2], inside: [0.2],
  },
  'triple-low-e': {
    uWm2K: 0.8, g: 0.6, transmittance: 0.5,
    outside: [0.06, 0.07, 0.1, 0.07, 0.19, 0.11, 0.15, 0.11, 0.26, 0.23], inside: [0.41, 0.53, 0.42, 0.54, 0.39, 0.43, 0.38],
  },
  'triple-switched': {
    uWm2K: 0.7, g: 0.36, transmittance: 0.31,
    outside: [0.17], inside: [0.17],
  },
};

export function tabledGTotal(glazing: Glazing, blind: Blind): number | undefined {
  const { outside, inside } = GLAZING_TABLE[glazing];
  const column = BLINDS.indexOf(blind);
  const [row, index] = column < OUTSIDE.length ? [outside, column] : [inside, column - OUTSIDE.length];
  return row.length === 1 ? row[0] : row[index];
}
