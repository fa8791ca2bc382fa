import { difference, exact, product, ratio, sum, type Exact } from '../../../../base/exact.ts';

/** A party wall is a wall; a party floor is a ceiling or a floor. */
export const POSITIONS = ['roof', 'ceiling', 'wall', 'floor'] as const;
export type Position = (typeof POSITIONS)[number];

/** Rsi, and Rse too unless the part is directly outdoors. */
const SHELTERED_M2K_W: Record<Position, number> = { roof: 0.09, ceiling: 0.09, wall: 0.11, floor: 0.15 };
const EXPOSED_M2K_W = 0.04;
export const SEALED_AIR_M2K_W = 0.09;
/** Of the resistance of insulation that battens pierce. */
export const BATTENED_SHARE = 0.9;

export const CONDUCTIVITY_W_MK = {
  concrete: 1.6,
  alc: 0.19,
  timber: 0.12,
  plywood: 0.16,
  gypsum: 0.221,
  'glass-wool-16': 0.045,
  'fine-glass-wool-16': 0.038,
  'rock-wool': 0.038,
  cellulose: 0.04,
  xps: 0.028,
  urethane: 0.04,
  phenolic: 0.022,
} as const;

export const TIMBER_FRAMES = {
  'post-and-beam': { position: 'wall', fraction: 0.17 },
  'two-by-four-wall': { position: 'wall', fraction: 0.23 },
  beams: { position: 'ceiling', fraction: 0.13 },
  rafters: { position: 'roof', fraction: 0.14 },
  joists: { position: 'floor', fraction: 0.2 },
  sleepers: { position: 'floor', fraction: 0.15 },
  'rigid-floor': { position: 'floor', fraction: 0.15 },
  flush: { position: 'floor', fraction: 0.3 },
  'two-by-four-floor': { position: 'floor', fraction: 0.13 },
} as const;

/** `frame` is the studs, rafters or joists; `sleepers` the second course of a floor that has both. */
export type Course = 'frame' | 'sleepers';

export interface Layer {
  resistance: Exact;
  /** Where timber takes its place. */
  crossedBy?: { course: Course; resistance: Exact };
}

export interface Path {
  fraction: Exact;
  through: readonly Course[];
}

export const ONE_PATH: readonly Path[] = [{ fraction: exact(1), through: [] }];

export const JOISTS_AND_SLEEPERS: readonly Path[] = [
  { fraction: exact(0.72), through: [] },
  { fraction: exact(0.12), through: ['sleepers'] },
  { fraction: exact(0.13), through: ['frame'] },
  { fraction: exact(0.03), through: ['frame', 'sleepers'] },
];

export const twoPaths = (frameFraction: number | Exact): Path[] => [
  { fraction: difference(1, frameFraction), through: [] },
  { fraction: exact(frameFraction), through: ['frame'] },
];

export const resistanceOf = (thicknessMm: number, conductivity: number): Exact =>
  ratio(thicknessMm, product(1000, conductivity));

export function surfaceResistances(position: Position, isExposed: boolean): { inside: number; outside: number } {
  const inside = SHELTERED_M2K_W[position];
  return { inside, outside: isExposed && position !== 'ceiling' ? EXPOSED_M2K_W : inside };
}

/** From the highest resistance outside the steel down. */
const STEEL_ADDITIONS = [
  [1.7, 0],
  [1.5, 0.1],
  [1.3, 0.13],
  [1.1, 0.14],
  [0.9, 0.18],
  [0.7, 0.22],
  [0.5, 0.4],
  [0.3, 0.45],
  [0.1, 0.6],
] as const;

/** Ur. */
export const steelAddition = (outerResistance: number): number =>
  STEEL_ADDITIONS.find(([least]) => outerResistance >= least)?.[1] ?? 0.7;

export interface BuildUp {
  position: Position;
  /** Directly outdoors, with no vent layer. */
  isExposed: boolean;
  layers: readonly Layer[];
  paths: readonly Path[];
  addition: number;
}

export function pathU({ position, isExposed, layers }: BuildUp, { through }: Path): Exact {
  const { inside, outside } = surfaceResistances(position, isExposed);
  const met = layers.map(({ resistance, crossedBy }) =>
    crossedBy && through.includes(crossedBy.course) ? crossedBy.resistance : resistance,
  );
  return ratio(1, sum(inside, outside, ...met));
}

export function layeredU(buildUp: BuildUp): Exact {
  return sum(buildUp.addition, ...buildUp.paths.map((path) => product(path.fraction, pathU(buildUp, path))));
}
