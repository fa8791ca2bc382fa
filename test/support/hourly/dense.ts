import type { Network } from '../../../core/physics/hourly/network.ts';
import type { Operation } from '../../../core/physics/hourly/operation.ts';
import type { Stepper } from '../../../core/physics/hourly/stepper.ts';

function factor(rows: Float64Array[]): void {
  for (let pivot = 0; pivot < rows.length; pivot++) {
    const above = rows[pivot];
    for (let at = pivot + 1; at < rows.length; at++) {
      const row = rows[at];
      const times = (row[pivot] /= above[pivot]);
      for (let column = pivot + 1; column < row.length; column++) row[column] -= times * above[column];
    }
  }
}

function solve(rows: Float64Array[], x: Float64Array): Float64Array {
  for (let at = 0; at < x.length; at++)
    for (let column = 0; column < at; column++) x[at] -= rows[at][column] * x[column];
  for (let at = x.length - 1; at >= 0; at--) {
    for (let column = at + 1; column < x.length; column++) x[at] -= rows[at][column] * x[column];
    x[at] /= rows[at][at];
  }
  return x;
}

/**
 * The plain way: all nodes in one dense matrix, with the long-wave exchange pair by pair, factored once at each step.
 * The loads are relaxed room by room on the rooms' unit responses, so it shares no solving with the product.
 */
export class DenseStepper implements Stepper {
  readonly temperaturesC: Float64Array;
  readonly removedW: Float64Array;
  readonly isUnmet: Uint8Array;
  private readonly network: Network;
  private readonly operation: Operation;
  private readonly storageWK: Float64Array;
  private readonly rows: Float64Array[];
  private slot = 0;

  constructor(network: Network, operation: Operation, stepSeconds: number) {
    this.network = network;
    this.operation = operation;
    this.storageWK = network.capacityJK.map((capacity) => capacity / stepSeconds);
    this.temperaturesC = new Float64Array(this.storageWK.length);
    this.removedW = new Float64Array(network.rooms);
    this.isUnmet = new Uint8Array(network.rooms);
    this.rows = Array.from(this.storageWK, () => new Float64Array(this.storageWK.length));
  }

  turnTo(slot: number): void {
    this.slot = slot;
  }

  private assemble(): void {
    const { rows, network, operation, slot } = this;
    const receive = (to: number, from: number, conductanceWK: number) => {
      rows[to][to] += conductanceWK;
      rows[to][from] -= conductanceWK;
    };
    const link = (one: number, other: number, conductanceWK: number) => {
      receive(one, other, conductanceWK);
      receive(other, one, conductanceWK);
    };
    rows.forEach((row, node) => (row.fill(0)[node] = this.storageWK[node]));
    network.linkWK.forEach((conductanceWK, node) => conductanceWK > 0 && link(node, node - 1, conductanceWK));
    for (const { first, boundaryWK } of network.chains) rows[first][first] += boundaryWK;
    for (const { from, to, conductanceWK } of operation.flows) receive(to, from, conductanceWK[slot]);
    for (const [room, use] of operation.rooms.entries()) {
      rows[room][room] += use.outdoorAirWK[slot] - use.convectiveWK[slot];
      const faces = network.faces.filter((face) => face.room === room);
      const allWK = faces.reduce((sum, face) => sum + face.radiationWK, 0);
      for (const face of faces) {
        link(face.node, room, face.convectionWK);
        rows[face.node][room] -= face.areaShare * use.radiantWK[slot];
        if (allWK === 0) continue;
        for (const other of faces) receive(face.node, other.node, (face.radiationWK * other.radiationWK) / allWK);
      }
    }
  }

  step(sourcesW: Float64Array): boolean {
    const { rows, temperaturesC, removedW, slot } = this;
    this.assemble();
    factor(rows);
    temperaturesC.forEach((celsius, node) => (temperaturesC[node] = this.storageWK[node] * celsius + sourcesW[node]));
    solve(rows, temperaturesC);
    const perWatt = Array.from(removedW, (_, room) =>
      solve(
        rows,
        sourcesW.map((_, node) => Number(node === room)),
      ),
    );
    removedW.fill(0);
    for (let sweep = 0; sweep < 10_000; sweep++) {
      let movedW = 0;
      for (const [room, use] of this.operation.rooms.entries()) {
        const toHold = (celsius: number) => removedW[room] + (temperaturesC[room] - celsius) / perWatt[room][room];
        const wantedW = Math.min(0, toHold(use.lowestC[slot])) + Math.max(0, toHold(use.highestC[slot]));
        const givenW = Math.min(use.coolingCapacityW, Math.max(-use.heatingCapacityW, wantedW));
        const moreW = givenW - removedW[room];
        perWatt[room].forEach((kelvin, node) => (temperaturesC[node] -= kelvin * moreW));
        removedW[room] = givenW;
        this.isUnmet[room] = Number(givenW !== wantedW);
        movedW += Math.abs(moreW);
      }
      if (movedW < 1e-8) return true;
    }
    return false;
  }
}
