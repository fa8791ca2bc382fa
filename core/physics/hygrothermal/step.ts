import { balance, type Air, type Flows } from './balances.ts';
import type { Block } from './block.ts';
import type { Grid, Node } from './grid.ts';

export const MOST_ITERATIONS = 40;
/** From here on, corrections are shortened, which ends a cycle around a corner of a curve. */
const DAMPED_FROM = 8;
const CONVERGED = { kelvin: 1e-3, wetness: 1e-5, waterKgM2: 1e-8, heatWM2: 1e-4 };
const LONGEST_CORRECTION = { kelvin: 20, humidity: 0.2 };
const HAIR = 1e-12;

function takeFrom(node: Node, block: Block, { heatGap, waterGap }: Node): void {
  node.heatGap -= block.heatByCelsius * heatGap + block.heatByWetness * waterGap;
  node.waterGap -= block.waterByCelsius * heatGap + block.waterByWetness * waterGap;
}

function toCorrection(node: Node): void {
  const { own: inverse, heatGap, waterGap } = node;
  node.heatGap = inverse.heatByCelsius * heatGap + inverse.heatByWetness * waterGap;
  node.waterGap = inverse.waterByCelsius * heatGap + inverse.waterByWetness * waterGap;
}

/** Thomas's algorithm on blocks. It turns each node's gaps into what its temperature and wetness are too high by. */
function solveLinear({ cells, first, last }: Grid): void {
  first.own.invert();
  for (const { inner, outer, inward, outward } of cells) {
    inward.multiply(inner.node.own);
    takeFrom(outer.node, inward, inner.node);
    inward.multiply(outward);
    outer.node.own.subtract(inward);
    outer.node.own.invert();
  }
  toCorrection(last);
  for (let at = cells.length - 1, cell = cells[at]; cell; cell = at > 0 ? cells[(at -= 1)] : undefined) {
    takeFrom(cell.inner.node, cell.outward, cell.outer.node);
    toCorrection(cell.inner.node);
  }
}

const within = (value: number, limit: number) => Math.max(-limit, Math.min(limit, value));

/** Stops at saturation on its way through, since the slopes on the other side are quite different. */
function correct(node: Node, share: number): void {
  node.celsius -= within(share * node.heatGap, LONGEST_CORRECTION.kelvin);
  if (node.wetness > 1) node.wetness = Math.max(1, node.wetness - share * node.waterGap);
  else {
    const wanted = node.wetness - within(share * node.waterGap, LONGEST_CORRECTION.humidity);
    node.wetness = Math.max(0, Math.min(1 + HAIR, wanted));
  }
}

/** How far it is from converged: at most 1 once it is. */
export function unrestOf({ heatGap, waterGap }: Node): number {
  return Math.max(Math.abs(heatGap) / CONVERGED.kelvin, Math.abs(waterGap) / CONVERGED.wetness);
}

function isConserved({ inside, outside, stored }: Flows, seconds: number): boolean {
  return (
    Math.abs(inside.water + outside.water - stored.water) * seconds <= CONVERGED.waterKgM2 &&
    Math.abs(inside.heat + outside.heat - stored.heat) <= CONVERGED.heatWM2
  );
}

/** One backward Euler step by Newton's method, from the nodes' present values. Nothing if it does not converge. */
export function solveStep(grid: Grid, airs: [Air, Air], seconds: number, mostIterations: number): Flows | undefined {
  for (let iteration = 0; iteration < mostIterations; iteration += 1) {
    const flows = balance(grid, airs[0], airs[1], seconds);
    solveLinear(grid);
    let unrest = 0;
    for (const node of grid.nodes) unrest = Math.max(unrest, unrestOf(node));
    if (!Number.isFinite(unrest)) return undefined;
    if (unrest <= 1 && isConserved(flows, seconds)) return flows;
    const share = iteration >= DAMPED_FROM && iteration % 3 !== 1 ? 0.5 : 1;
    for (const node of grid.nodes) correct(node, share);
  }
  return undefined;
}
