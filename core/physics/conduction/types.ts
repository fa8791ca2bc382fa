import type { Message } from '../../base/messages.ts';

/** Changes whenever the same problem would give other figures, so that cached results are solved again. */
export const SOLVER_VERSION = 1;

/** Two or three coordinates, the same number throughout a problem. */
export type PointMm = readonly number[];

/** A material, with its `conductivity` in W/(m·K), or an air space, with the name of its `air`. */
export interface Box {
  minMm: PointMm;
  maxMm: PointMm;
  conductivity?: number;
  air?: string;
  /** Marks a material's surfaces, for an air's `instead`. */
  finish?: string;
}

export interface Air {
  temperatureC: number;
  /** Surface resistance in m²·K/W. Zero holds the surface at the air's temperature. */
  rs: number;
  /** Airs that stand for one room share a group and a temperature. By default the air's own name. */
  group?: string;
  /** Other airs that take its place on some surfaces. The first that fits counts. The last axis points up. */
  instead?: readonly { facing?: 'up' | 'down'; finish?: string; air: string }[];
}

/** Later boxes overwrite earlier ones. Space in no box is empty, and faces that touch no air are adiabatic. */
export interface ConductionProblem {
  boxes: readonly Box[];
  air: Readonly<Record<string, Air>>;
  probesMm?: Readonly<Record<string, PointMm>>;
}

export type FaultKind =
  | 'no-solid'
  | 'no-air'
  | 'floating'
  | 'bare-contact'
  | 'no-size'
  | 'mixed-dimensions'
  | 'too-many-cells'
  | 'unknown-air'
  | 'out-of-range'
  | 'probe-outside';

export interface ProblemFault {
  kind: FaultKind;
  message: Message;
  /** Where in the problem, such as ['boxes', 3]. */
  path: (string | number)[];
  /** The index of the box at fault, if one is. */
  box?: number;
  atMm?: PointMm;
}

export interface GridSize {
  /** 0 is the shipped grid; each level has at least twice the cells of the one before. */
  level: number;
  /** Solid cells. Each is a quadratic element, with 9 nodes in 2-D and 27 in 3-D. */
  cells: number;
  unknowns: number;
}

export type ProblemCheck = ({ ok: true; dimensions: 2 | 3 } & GridSize) | { ok: false; fault: ProblemFault };

export interface SolveOptions {
  level?: number;
  /** Also find the coupling coefficients and weights. It takes one solve fewer than there are groups. */
  couplings?: boolean;
  /** Called with a share that rises from 0 to 1. An error thrown here stops the solver. */
  onProgress?: (share: number) => void;
}

export interface PointResult {
  atMm: PointMm;
  temperatureC: number;
  /** With `couplings`: each group's share in this temperature. They add up to 1. */
  weights?: Record<string, number>;
}

export interface AirResult {
  /** From the air into the solid: W/m in 2-D, W in 3-D. */
  heatFlow: number;
  /** Of the surface that it touches: m in 2-D, m² in 3-D. */
  area: number;
  /** Absent if the air touches no solid. */
  coldest?: PointResult;
  warmest?: PointResult;
}

/** Temperatures on a grid. The first axis runs fastest in both arrays. `sliceField` gives a smooth plane of it. */
export interface TemperatureField {
  /** For each axis, its rising grid lines. */
  linesMm: Float64Array[];
  /** One for each crossing of lines; 0 where no solid cell meets it. */
  temperaturesC: Float32Array;
  /** One for each cell between lines: 1 if solid. */
  solid: Uint8Array;
}

export interface ConductionResult extends GridSize {
  dimensions: 2 | 3;
  air: Record<string, AirResult>;
  probes: Record<string, PointResult>;
  /** With `couplings`: L between any two different groups, in W/(m·K) in 2-D and W/K in 3-D. */
  couplings?: Record<string, Record<string, number>>;
  /** Half the sum of the groups' flows without their signs. */
  totalHeatFlow: number;
  /** The sum of all flows, without its sign, as a share of the total. */
  imbalance: number;
  field: TemperatureField;
}

/** ISO 10211's test of a grid. `too-many-cells`: the doubled grid is beyond the limit, so there is no verdict. */
export type RefinementCheck =
  | { outcome: 'too-many-cells'; cells: number; imbalance: number }
  | {
      outcome: 'passed' | 'failed';
      cells: number;
      imbalance: number;
      finerCells: number;
      finerTotalHeatFlow: number;
      /** Of the total heat flow, as a share. */
      change: number;
      /** The most that any air's coldest surface temperature moved, as a share of the airs' range. A test of our own. */
      coldestChange: number;
    };

export interface RefinedResult {
  result: ConductionResult;
  /** Of `result`. It has passed unless the cell limit stopped the refining. */
  check: RefinementCheck;
  stoppedBy: 'passed' | 'cell-limit';
}
