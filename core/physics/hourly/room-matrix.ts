import type { Response } from './chains.ts';
import type { Network } from './network.ts';
import type { Operation } from './operation.ts';
import { SparseLu } from './sparse.ts';

const CACHE_BYTES = 16 * 2 ** 20;
const MOST_CACHED = 4093;

interface Factored {
  matrix: number;
  isHeld: Uint8Array;
  factors: Float64Array;
}

function isSame(one: Uint8Array, other: Uint8Array): boolean {
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

/** What is left when the chains are eliminated: each room's air and its star node of long-wave exchange. */
export class RoomMatrix {
  readonly lu: SparseLu;
  readonly airRows: Int32Array;
  readonly starRows: Int32Array;
  /** Of the current slot, with no room held. */
  readonly values: Float64Array;
  private readonly fixed: Float64Array;
  /** Entries that take a scheduled value times a weight. */
  private readonly scheduled: { entry: number; weight: number; bySlot: Float64Array }[] = [];
  private readonly matrixOfSlot: Int32Array;
  private readonly cache: (Factored | undefined)[];
  private matrix = -1;

  constructor(network: Network, responses: readonly Response[], operation: Operation, stepSeconds: number) {
    const { rooms } = network;
    const star = (room: number) => rooms + room;
    const fixed: [row: number, column: number, value: number][] = [];
    const scheduled: [row: number, column: number, weight: number, bySlot: Float64Array][] = [];
    const radiating = new Set(network.faces.filter((face) => face.radiationWK > 0).map(({ room }) => room));
    for (const [room, use] of operation.rooms.entries()) {
      fixed.push([room, room, (network.capacityJK[room] ?? 0) / stepSeconds]);
      if (!radiating.has(room)) fixed.push([star(room), star(room), 1]);
      scheduled.push([room, room, 1, use.outdoorAirWK], [room, room, -1, use.convectiveWK]);
    }
    for (const { room, convectionWK, radiationWK } of network.faces) {
      fixed.push([room, room, convectionWK], [star(room), star(room), radiationWK]);
    }
    for (const { of, to, kelvinPerW } of responses) {
      const radiantWK = operation.rooms[to.room]?.radiantWK;
      const addTo = (row: number, share: number) => {
        fixed.push([row, to.room, -share * to.convectionWK], [row, star(to.room), -share * to.radiationWK]);
        if (radiantWK?.some(Boolean)) scheduled.push([row, to.room, -share * to.areaShare, radiantWK]);
      };
      addTo(of.room, of.convectionWK * kelvinPerW);
      addTo(star(of.room), of.radiationWK * kelvinPerW);
    }
    for (const { from, to, conductanceWK } of operation.flows) {
      scheduled.push([to, to, 1, conductanceWK], [to, from, -1, conductanceWK]);
    }

    const pairs = [...fixed, ...scheduled].map(([row, column]) => [row, column] as const);
    const lu = new SparseLu(2 * rooms, pairs);
    const entryOf = (row: number, column: number) => lu.entry(lu.rowOf[row] ?? 0, lu.rowOf[column] ?? 0);
    this.lu = lu;
    this.airRows = lu.rowOf.slice(0, rooms);
    this.starRows = lu.rowOf.slice(rooms);
    this.values = new Float64Array(lu.columns.length);
    this.fixed = new Float64Array(lu.columns.length);
    for (const [row, column, value] of fixed) {
      const entry = entryOf(row, column);
      this.fixed[entry] = (this.fixed[entry] ?? 0) + value;
    }
    for (const [row, column, weight, bySlot] of scheduled) {
      this.scheduled.push({ entry: entryOf(row, column), weight, bySlot });
    }
    this.matrixOfSlot = operation.matrixOfSlot;
    this.cache = Array.from({ length: Math.min(MOST_CACHED, Math.ceil(CACHE_BYTES / this.values.byteLength)) });
  }

  /** Returns whether the matrix changed. */
  turnTo(slot: number): boolean {
    const matrix = this.matrixOfSlot[slot] ?? 0;
    if (matrix === this.matrix) return false;
    const { values } = this;
    this.matrix = matrix;
    values.set(this.fixed);
    for (const { entry, weight, bySlot } of this.scheduled) {
      values[entry] = (values[entry] ?? 0) + weight * (bySlot[slot] ?? 0);
    }
    return true;
  }

  /** A held room's row says only what its temperature is. The cache is bounded: a new matrix takes its hash's place. */
  factorsFor(isHeld: Uint8Array): Float64Array {
    const { lu, values, matrix, cache } = this;
    let hash = Math.imul(matrix + 1, 0x9e3779b1);
    for (let room = 0; room < isHeld.length; room++) hash = Math.imul(hash ^ (isHeld[room] ?? 0), 0x01000193);
    const place = (hash >>> 1) % cache.length;
    const cached = (cache[place] ??= { matrix: -1, isHeld: isHeld.slice(), factors: values.slice() });
    const { factors } = cached;
    if (cached.matrix === matrix && isSame(cached.isHeld, isHeld)) return factors;
    cached.matrix = matrix;
    cached.isHeld.set(isHeld);
    factors.set(values);
    for (let room = 0; room < isHeld.length; room++) {
      if (!isHeld[room]) continue;
      const row = this.airRows[room] ?? 0;
      for (let at = lu.starts[row] ?? 0, end = lu.starts[row + 1] ?? 0; at < end; at++) factors[at] = 0;
      factors[lu.diagonals[row] ?? 0] = 1;
    }
    lu.factor(factors);
    return factors;
  }
}
