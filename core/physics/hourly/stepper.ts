import { Chains } from './chains.ts';
import { Control } from './control.ts';
import type { Network } from './network.ts';
import type { Operation } from './operation.ts';
import { RoomMatrix } from './room-matrix.ts';

/** One backward difference after another: (C/Δt + K)·θ = C/Δt·θ_old + b. */
export interface Stepper {
  /** By node. */
  readonly temperaturesC: Float64Array;
  /** By room, in the last step. Heating is negative. */
  readonly removedW: Float64Array;
  readonly isUnmet: Uint8Array;
  turnTo(slot: number): void;
  /** Returns whether heating and cooling settled. */
  step(sourcesW: Float64Array): boolean;
}

export type StepperKind = new (network: Network, operation: Operation, stepSeconds: number) => Stepper;

export class SparseStepper implements Stepper {
  readonly temperaturesC: Float64Array;
  readonly removedW: Float64Array;
  readonly isUnmet: Uint8Array;
  private readonly operation: Operation;
  private readonly chains: Chains;
  private readonly control: Control;
  private readonly matrix: RoomMatrix;
  private readonly airStorageWK: Float64Array;
  private readonly rightW: Float64Array;
  // The faces, room by room, in flat arrays: the step reads them twice.
  private readonly faceEnds: Int32Array;
  private readonly faceNodes: Int32Array;
  private readonly convectionWK: Float64Array;
  private readonly radiationWK: Float64Array;
  private readonly areaShares: Float64Array;
  private slot = 0;

  constructor(network: Network, operation: Operation, stepSeconds: number) {
    this.operation = operation;
    this.chains = new Chains(network, stepSeconds);
    this.matrix = new RoomMatrix(network, this.chains.responses, operation, stepSeconds);
    this.control = new Control(this.matrix, operation.rooms);
    this.temperaturesC = new Float64Array(network.capacityJK.length);
    this.removedW = this.control.removedW;
    this.isUnmet = this.control.isUnmet;
    this.airStorageWK = network.capacityJK.slice(0, network.rooms).map((capacity) => capacity / stepSeconds);
    this.rightW = new Float64Array(2 * network.rooms);
    const faces = network.faces.toSorted((one, other) => one.room - other.room);
    this.faceEnds = new Int32Array(network.rooms);
    for (const [at, { room }] of faces.entries()) this.faceEnds[room] = at + 1;
    this.faceNodes = Int32Array.from(faces, ({ node }) => node);
    this.convectionWK = Float64Array.from(faces, ({ convectionWK }) => convectionWK);
    this.radiationWK = Float64Array.from(faces, ({ radiationWK }) => radiationWK);
    this.areaShares = Float64Array.from(faces, ({ areaShare }) => areaShare);
  }

  turnTo(slot: number): void {
    this.slot = slot;
    this.control.turnTo(slot);
  }

  step(sourcesW: Float64Array): boolean {
    this.chains.sweepIn(this.temperaturesC, sourcesW);
    this.gather(sourcesW);
    if (!this.control.settle(this.rightW)) return false;
    this.scatter();
    this.chains.sweepOut(this.temperaturesC);
    return true;
  }

  private gather(sourcesW: Float64Array): void {
    const { faceEnds, faceNodes, convectionWK, radiationWK, rightW, matrix } = this;
    const { faceC } = this.chains;
    for (let room = 0, face = 0; room < faceEnds.length; room++) {
      let airW = (this.airStorageWK[room] ?? 0) * (this.temperaturesC[room] ?? 0) + (sourcesW[room] ?? 0);
      let starW = 0;
      for (const end = faceEnds[room] ?? 0; face < end; face++) {
        const celsius = faceC[faceNodes[face] ?? 0] ?? 0;
        airW += (convectionWK[face] ?? 0) * celsius;
        starW += (radiationWK[face] ?? 0) * celsius;
      }
      rightW[matrix.airRows[room] ?? 0] = airW;
      rightW[matrix.starRows[room] ?? 0] = starW;
    }
  }

  private scatter(): void {
    const { faceEnds, faceNodes, convectionWK, radiationWK, areaShares, matrix } = this;
    const { inflowW } = this.chains;
    const { solutionC } = this.control;
    for (let room = 0, face = 0; room < faceEnds.length; room++) {
      const airC = solutionC[matrix.airRows[room] ?? 0] ?? 0;
      const starC = solutionC[matrix.starRows[room] ?? 0] ?? 0;
      const radiantW = (this.operation.rooms[room]?.radiantWK[this.slot] ?? 0) * airC;
      this.temperaturesC[room] = airC;
      for (const end = faceEnds[room] ?? 0; face < end; face++) {
        inflowW[faceNodes[face] ?? 0] =
          (convectionWK[face] ?? 0) * airC + (radiationWK[face] ?? 0) * starC + (areaShares[face] ?? 0) * radiantW;
      }
    }
  }
}
