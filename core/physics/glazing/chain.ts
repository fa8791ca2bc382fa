// Heat flows through a glazing as through resistances in series: film, layer, gap, layer … film.
// Each layer has a node on either face, and each of them takes half of the sun that the layer absorbs.
import { sum } from '../assembly/numbers.ts';
import { refuse } from './say.ts';

const MOST_ROUNDS = 200;
const SETTLED_K = 1e-5;

export interface Air {
  outdoorC: number;
  indoorC: number;
}

export interface Chain {
  /** One more than the nodes. */
  resistances: number[];
  nodesC: number[];
}

/** Each node's resistance to the outdoor air, as a share of the whole. */
export function nodePlaces(resistances: readonly number[]): number[] {
  const total = sum(resistances);
  let passed = 0;
  return resistances.slice(0, -1).map((resistance) => (passed += resistance) / total);
}

/** The nodes' balances, solved by superposition, which takes a shade's zero resistance in its stride. */
export function solveChain(resistances: number[], air: Air, absorbedWM2: readonly number[] = []): Chain {
  const [total, places] = [sum(resistances), nodePlaces(resistances)];
  const nodesC = places.map((here) => {
    const rises = places.map((there, node) => {
      const source = (absorbedWM2[Math.floor(node / 2)] ?? 0) / 2;
      return source * total * Math.min(here, there) * (1 - Math.max(here, there));
    });
    return air.outdoorC + (air.indoorC - air.outdoorC) * here + sum(rises);
  });
  return { resistances, nodesC };
}

/** Repeats `improve` until no temperature moves. */
export function settle(start: readonly number[], improve: (temperatures: readonly number[]) => number[]): number[] {
  let now = start;
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    const before = now;
    const next = improve(before);
    if (next.every((value, index) => Math.abs(value - (before[index] ?? NaN)) < SETTLED_K)) return next;
    now = next;
  }
  return refuse('unsettled', [], { rounds: MOST_ROUNDS });
}

/** For an index that the chain's shape guarantees. */
export function nth<Item>(items: readonly Item[], index: number): Item {
  const item = items.at(index);
  if (item === undefined) throw new RangeError(`The chain has no item ${String(index)}`);
  return item;
}
