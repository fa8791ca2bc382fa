import type { Chain, Network, RoomFace } from './network.ts';

/** How far a face warms for each watt that reaches a face of the same chain, with the rooms held at 0 °C. */
export interface Response {
  of: RoomFace;
  to: RoomFace;
  kelvinPerW: number;
}

/**
 * Each wall and window is a tridiagonal system that never changes, so it is factored once as L·D·Lᵀ.
 * A step sweeps in to the faces, leaves the rooms to be solved on their own, and sweeps back out.
 */
export class Chains {
  readonly responses: Response[] = [];
  /** By node: the temperature that a face would take with the rooms at 0 °C. `sweepIn` fills it. */
  readonly faceC: Float64Array;
  /** By node: what the rooms' temperatures add to a face's sources. `sweepOut` reads it. */
  readonly inflowW: Float64Array;
  /** The first and the last node of each chain. */
  private readonly ends: Int32Array;
  private readonly partitionEnds: Int32Array;
  private readonly storageWK: Float64Array;
  private readonly carried: Float64Array;
  private readonly inversePivot: Float64Array;
  /** What is left at each node, on the way in, of a watt at the far face. */
  private readonly fromFar: Float64Array;
  private readonly swept: Float64Array;

  constructor({ chains, capacityJK, linkWK }: Network, stepSeconds: number) {
    const zeros = () => new Float64Array(capacityJK.length);
    const endsOf = (some: Chain[]) => Int32Array.from(some.flatMap(({ first, near }) => [first, near.node]));
    this.faceC = zeros();
    this.inflowW = zeros();
    this.ends = endsOf(chains.filter(({ far }) => !far));
    this.partitionEnds = endsOf(chains.filter(({ far }) => far));
    this.storageWK = capacityJK.map((capacity) => capacity / stepSeconds);
    this.carried = zeros();
    this.inversePivot = zeros();
    this.fromFar = zeros();
    this.swept = zeros();
    for (const chain of chains) this.factor(chain, linkWK);
  }

  private factor({ first, near, far, boundaryWK }: Chain, linkWK: Float64Array): void {
    let behindWK = boundaryWK + (far ? far.convectionWK + far.radiationWK : 0);
    let fromFar = 1;
    let farToFar = 0;
    for (let node = first; node <= near.node; node++) {
      const aheadWK = node < near.node ? (linkWK[node + 1] ?? 0) : near.convectionWK + near.radiationWK;
      const ownWK = behindWK + (this.storageWK[node] ?? 0);
      const inverse = 1 / (ownWK + aheadWK);
      this.inversePivot[node] = inverse;
      this.fromFar[node] = fromFar;
      farToFar += fromFar * fromFar * inverse;
      if (node === near.node) break;
      this.carried[node] = aheadWK * inverse;
      behindWK = ownWK * aheadWK * inverse;
      fromFar *= aheadWK * inverse;
    }
    const nearToNear = this.inversePivot[near.node] ?? 0;
    this.responses.push({ of: near, to: near, kelvinPerW: nearToNear });
    if (!far) return;
    this.responses.push(
      { of: far, to: far, kelvinPerW: farToFar },
      { of: near, to: far, kelvinPerW: fromFar * nearToNear },
      { of: far, to: near, kelvinPerW: fromFar * nearToNear },
    );
  }

  sweepIn(temperaturesC: Float64Array, sourcesW: Float64Array): void {
    const { ends, partitionEnds, storageWK, carried, inversePivot, fromFar, swept, faceC } = this;
    for (let at = 0; at < ends.length; at += 2) {
      const last = ends[at + 1] ?? 0;
      let passedW = 0;
      for (let node = ends[at] ?? 0; node <= last; node++) {
        const watts = (storageWK[node] ?? 0) * (temperaturesC[node] ?? 0) + (sourcesW[node] ?? 0) + passedW;
        swept[node] = watts;
        passedW = watts * (carried[node] ?? 0);
      }
      faceC[last] = (swept[last] ?? 0) * (inversePivot[last] ?? 0);
    }
    for (let at = 0; at < partitionEnds.length; at += 2) {
      const first = partitionEnds[at] ?? 0;
      const last = partitionEnds[at + 1] ?? 0;
      let passedW = 0;
      let farC = 0;
      for (let node = first; node <= last; node++) {
        const watts = (storageWK[node] ?? 0) * (temperaturesC[node] ?? 0) + (sourcesW[node] ?? 0) + passedW;
        swept[node] = watts;
        passedW = watts * (carried[node] ?? 0);
        farC += watts * (fromFar[node] ?? 0) * (inversePivot[node] ?? 0);
      }
      faceC[first] = farC;
      faceC[last] = (swept[last] ?? 0) * (inversePivot[last] ?? 0);
    }
  }

  sweepOut(temperaturesC: Float64Array): void {
    const { ends, partitionEnds, carried, inversePivot, fromFar, swept, inflowW } = this;
    for (let at = 0; at < ends.length; at += 2) {
      const first = ends[at] ?? 0;
      const last = ends[at + 1] ?? 0;
      let celsius = ((swept[last] ?? 0) + (inflowW[last] ?? 0)) * (inversePivot[last] ?? 0);
      temperaturesC[last] = celsius;
      for (let node = last - 1; node >= first; node--) {
        celsius = (swept[node] ?? 0) * (inversePivot[node] ?? 0) + (carried[node] ?? 0) * celsius;
        temperaturesC[node] = celsius;
      }
    }
    for (let at = 0; at < partitionEnds.length; at += 2) {
      const first = partitionEnds[at] ?? 0;
      const last = partitionEnds[at + 1] ?? 0;
      const farW = inflowW[first] ?? 0;
      let celsius = 0;
      swept[last] = (swept[last] ?? 0) + (inflowW[last] ?? 0);
      for (let node = last; node >= first; node--) {
        const watts = (swept[node] ?? 0) + (fromFar[node] ?? 0) * farW;
        celsius = watts * (inversePivot[node] ?? 0) + (carried[node] ?? 0) * celsius;
        temperaturesC[node] = celsius;
      }
    }
  }
}
