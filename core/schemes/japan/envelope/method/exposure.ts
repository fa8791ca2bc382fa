import type { Region } from '../../common/fields.ts';

export const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'] as const;
export type Compass = (typeof COMPASS)[number];
/** `none` gets no sun. */
export const FACINGS = [...COMPASS, 'top', 'bottom', 'none'] as const;
export type Facing = (typeof FACINGS)[number];

export type Season = 'cooling' | 'heating';
export type Seasonal<Figure> = Record<Season, Figure>;

export function bySeason<Figure>(figure: (season: Season) => Figure): Seasonal<Figure> {
  return { cooling: figure('cooling'), heating: figure('heating') };
}

/** From region 1 on. */
const COOLING: Record<Compass, readonly number[]> = {
  N: [0.329, 0.341, 0.335, 0.322, 0.373, 0.341, 0.307, 0.325],
  NE: [0.43, 0.412, 0.39, 0.426, 0.437, 0.431, 0.415, 0.414],
  E: [0.545, 0.503, 0.468, 0.518, 0.5, 0.512, 0.509, 0.515],
  SE: [0.56, 0.527, 0.487, 0.508, 0.5, 0.498, 0.49, 0.528],
  S: [0.502, 0.507, 0.476, 0.437, 0.472, 0.434, 0.412, 0.48],
  SW: [0.526, 0.548, 0.55, 0.481, 0.52, 0.491, 0.479, 0.517],
  W: [0.508, 0.529, 0.553, 0.481, 0.518, 0.504, 0.495, 0.505],
  NW: [0.411, 0.428, 0.447, 0.401, 0.442, 0.427, 0.406, 0.411],
};

const HEATING: Record<Compass, readonly number[]> = {
  N: [0.26, 0.263, 0.284, 0.256, 0.238, 0.261, 0.227],
  NE: [0.333, 0.341, 0.348, 0.33, 0.31, 0.325, 0.281],
  E: [0.564, 0.554, 0.54, 0.531, 0.568, 0.579, 0.543],
  SE: [0.823, 0.766, 0.751, 0.724, 0.846, 0.833, 0.843],
  S: [0.935, 0.856, 0.851, 0.815, 0.983, 0.936, 1.023],
  SW: [0.79, 0.753, 0.75, 0.723, 0.815, 0.763, 0.848],
  W: [0.535, 0.544, 0.542, 0.527, 0.538, 0.523, 0.548],
  NW: [0.325, 0.341, 0.351, 0.326, 0.297, 0.317, 0.284],
};

export const hasHeatingSeason = (region: Region): boolean => region !== '8';
export const isCompass = (facing: Facing): facing is Compass => facing in COOLING;

/** ν. */
export function orientationFactor(region: Region, season: Season, facing: Facing): number {
  if (season === 'heating' && !hasHeatingSeason(region)) return 0;
  if (!isCompass(facing)) return facing === 'top' ? 1 : 0;
  return (season === 'cooling' ? COOLING : HEATING)[facing][Number(region) - 1] ?? NaN;
}

export const ADJACENT = ['outdoors', 'unheated', 'conditioned', 'neighbour-zero'] as const;
export type Adjacent = (typeof ADJACENT)[number];

/** H. */
export function temperatureFactor(region: Region, adjacent: Adjacent): number {
  return { outdoors: 1, unheated: 0.7, conditioned: Number(region) <= 3 ? 0.05 : 0.15, 'neighbour-zero': 0 }[adjacent];
}
