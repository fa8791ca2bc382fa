import { Block } from './block.ts';
import { tabulate, type Stretch } from './material.ts';
import { isSolid, type Layer, type SimulationProblem } from './types.ts';

/** Cells grow from both faces of a layer, where the gradients are steep. */
const FIRST_CELL_MM = 0.5;
const GROWTH = 0.16;
const FEWEST_IN_A_HALF = 2;
/** For a membrane whose resistance follows the humidity. */
const SHEET_CELLS = 8;

/** A place with one temperature and one humidity. It lies on each face of a layer, and between its cells. */
export class Node {
  celsius = 0;
  /** The relative humidity up to 1. What lies beyond is free water, in kg/m². */
  wetness = 0;
  /** At the start of the step. */
  oldCelsius = 0;
  oldWetness = 0;
  oldWater = 0;
  /** Per second, over the step before. */
  celsiusRate = 0;
  wetnessRate = 0;
  /** In J/(m²·K), of the dry material. */
  capacity = 0;
  water = 0;
  vapourPa = 0;
  paByCelsius = 0;
  paByWetness = 0;
  /** What the balances of heat and water lack, and then the correction of temperature and wetness. */
  heatGap = 0;
  waterGap = 0;
  readonly own = new Block();
  readonly points: Point[] = [];
}

/** A node as one layer sees it. */
export class Point {
  readonly node: Node;
  readonly layer: number;
  readonly depthMm: number;
  /** Of the layer's material that it stands for, in m³/m². */
  volume = 0;
  stretch: Stretch;
  waterKgM3 = 0;
  liquid = 0;
  permeance = 0;
  permeanceSum = 0;
  conductance = 0;

  constructor(node: Node, layer: number, depthMm: number, stretch: Stretch) {
    this.node = node;
    this.layer = layer;
    this.depthMm = depthMm;
    this.stretch = stretch;
    node.points.push(this);
  }

  follow(humidity: number): void {
    let { stretch } = this;
    while (humidity < stretch.from && stretch.drier) stretch = stretch.drier;
    while (humidity > stretch.to && stretch.wetter) stretch = stretch.wetter;
    const { start, slope } = (this.stretch = stretch);
    const along = humidity - stretch.from;
    this.waterKgM3 = start.waterKgM3 + along * slope.waterKgM3;
    this.liquid = start.liquid + along * slope.liquid;
    this.permeance = start.permeance + along * slope.permeance;
    this.permeanceSum = stretch.permeanceSum + (along * (start.permeance + this.permeance)) / 2;
    this.conductance = start.conductance + along * slope.conductance;
  }
}

export interface Cell {
  inner: Point;
  outer: Point;
  /** The layer's thickness over its own. */
  scale: number;
  /** How the inner node's balances change with the outer one, and the other way round. */
  outward: Block;
  inward: Block;
}

export interface Grid {
  nodes: Node[];
  cells: Cell[];
  /** By layer. */
  points: Point[][];
  first: Node;
  last: Node;
}

/** Of each cell in the layer's thickness. */
function sharesOf(layer: Layer, refinement: number): number[] {
  if (!isSolid(layer)) {
    const count = typeof layer.sdM === 'number' ? 1 : SHEET_CELLS * refinement;
    return Array.from({ length: count }, () => 1 / count);
  }
  const needed = Math.log1p((GROWTH * layer.thicknessMm) / 2 / FIRST_CELL_MM) / Math.log1p(GROWTH);
  const length = refinement * Math.max(FEWEST_IN_A_HALF, Math.ceil(needed));
  const half = Array.from({ length }, (_, at) => (1 + GROWTH) ** (at / refinement));
  const total = 2 * half.reduce((sum, size) => sum + size, 0);
  return [...half, ...half.toReversed()].map((size) => size / total);
}

export function gridOf({ layers, refinement = 1 }: SimulationProblem): Grid {
  const first = new Node();
  const grid: Grid = { nodes: [first], cells: [], points: [], first, last: first };
  let depthMm = 0;
  for (const [index, layer] of layers.entries()) {
    const stretch = tabulate(layer);
    let inner = new Point(grid.last, index, depthMm, stretch);
    const points = [inner];
    for (const share of sharesOf(layer, refinement)) {
      const sizeMm = share * (layer.thicknessMm ?? 0);
      const outer = new Point((grid.last = new Node()), index, (depthMm += sizeMm), stretch);
      if (isSolid(layer)) {
        for (const point of [inner, outer]) {
          point.volume += sizeMm / 2000;
          point.node.capacity += (layer.density * layer.specificHeat * sizeMm) / 2000;
        }
      }
      grid.nodes.push(outer.node);
      grid.cells.push({ inner, outer, scale: 1 / share, outward: new Block(), inward: new Block() });
      points.push((inner = outer));
    }
    grid.points.push(points);
  }
  return grid;
}
