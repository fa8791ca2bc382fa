// Layers run from inside to outside. A unit is in the name, or else the usual SI one. Humidities are in percent.

/** Changes whenever the same problem would give another result. */
export const SIMULATOR_VERSION = 1;

/** Points in rising order of their first figure. Beyond the first and the last, the value stays as it is there. */
export type Curve = readonly (readonly [at: number, value: number])[];

/** A material that stores heat and water. Of `mu` and `sdM` it has one, and of the two liquid curves at most one. */
export interface SolidLayer {
  thicknessMm: number;
  density: number;
  specificHeat: number;
  /** A curve is against water in kg/m³. */
  conductivity: number | Curve;
  /** Water in kg/m³ against humidity. It ends at 100 %, and starts at the origin unless it has a point at 0 %. */
  sorption: Curve;
  /** Curves are against humidity. */
  mu?: number | Curve;
  sdM?: number | Curve;
  /** Dw in m²/s, against water. */
  liquidDiffusivity?: Curve;
  /** K in s, against water. */
  liquidConductivity?: Curve;
  initialRh?: number;
}

/** A membrane or an air layer: it resists, and stores nothing. */
export interface SheetLayer {
  resistance: number;
  sdM: number | Curve;
  thicknessMm?: number;
}

export type Layer = SolidLayer | SheetLayer;
export const isSolid = (layer: Layer): layer is SolidLayer => 'sorption' in layer;

/** One year from 1 January, which repeats. One value is a constant, and twelve are the calendar months. */
export interface Series {
  temperatureC: readonly number[];
  rh: readonly number[];
  /** The time of each value. By default each stands in the middle of an equal share of the year. */
  hours?: readonly number[];
}

export interface Boundary extends Series {
  /** Of the surface, against heat and against vapour. */
  rs: number;
  sdM: number;
}

export interface SimulationProblem {
  layers: readonly Layer[];
  inside: Boundary;
  outside: Boundary;
  initial: { temperatureC: number; rh: number };
  /** 1 is January. */
  startMonth: number;
  days: number;
  /** Divides the cells and the time steps by this. */
  refinement?: number;
}

export interface Peak {
  value: number;
  /** Since the start. */
  day: number;
}

export interface Peaks {
  /** Anywhere in the layer, its faces included. */
  rh: Peak;
  /** In kg/kg, of its wettest slice of about 10 mm. */
  content: Peak;
}

export interface LayerHistory {
  /** At the start, and at the end of each day. */
  waterKgM2: Float64Array;
  /** The highest within each day. */
  rh: Float64Array;
  content: Float64Array;
}

/** What came in through both surfaces, and what the assembly gained. They agree as far as the iteration converged. */
export interface Balance {
  entered: number;
  stored: number;
}

export interface SimulationResult {
  days: number;
  layers: LayerHistory[];
  /** Condensate beyond what the materials hold at 100 %. It stays where it forms, until it evaporates. */
  freeWaterKgM2: Float64Array;
  /** The layers' and the free water together. */
  waterKgM2: Float64Array;
  /** The points of the grid. A boundary between two layers is a point of both. */
  points: { layer: number; depthMm: number }[];
  /** Day after day from the start, a value for each point. */
  fields: Record<'temperatureC' | 'rh' | 'waterKgM3', Float32Array>;
  /** At the end, into the assembly through its inner surface: heat with the vapour's latent heat, and vapour. */
  endFlow: { heatWM2: number; vapourKgM2S: number };
  waterBalanceKgM2: Balance;
  heatBalanceJM2: Balance;
  nodes: number;
  steps: number;
}
