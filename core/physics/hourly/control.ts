import type { RoomUse } from './operation.ts';
import type { RoomMatrix } from './room-matrix.ts';

const FREE = 0;
const HEATING = 1;
const COOLING = 2;
const HEATING_IN_FULL = 3;
const COOLING_IN_FULL = 4;
/** So that rounding cannot switch a plant on and off for ever. */
const SLACK_K = 1e-9;
const SLACK_W = 1e-7;
/** Changing all rooms at once is quick but can go in circles. After these rounds only the first one changes. */
const BOLD_ROUNDS = 8;

/** Finds for each room whether its temperature or its load is the unknown, starting from the last step's answer. */
export class Control {
  /** By row of the matrix. */
  readonly solutionC: Float64Array;
  readonly removedW: Float64Array;
  readonly isUnmet: Uint8Array;
  private readonly matrix: RoomMatrix;
  private readonly uses: readonly RoomUse[];
  private readonly modes: Uint8Array;
  private readonly isHeld: Uint8Array;
  private readonly lowestC: Float64Array;
  private readonly highestC: Float64Array;
  private readonly heatingW: Float64Array;
  private readonly coolingW: Float64Array;
  private factors: Float64Array | undefined;

  constructor(matrix: RoomMatrix, uses: readonly RoomUse[]) {
    this.matrix = matrix;
    this.uses = uses;
    this.solutionC = new Float64Array(2 * uses.length);
    this.removedW = new Float64Array(uses.length);
    this.isUnmet = new Uint8Array(uses.length);
    this.modes = new Uint8Array(uses.length);
    this.isHeld = new Uint8Array(uses.length);
    this.lowestC = new Float64Array(uses.length);
    this.highestC = new Float64Array(uses.length);
    this.heatingW = Float64Array.from(uses, (use) => use.heatingCapacityW);
    this.coolingW = Float64Array.from(uses, (use) => use.coolingCapacityW);
  }

  turnTo(slot: number): void {
    if (this.matrix.turnTo(slot)) this.factors = undefined;
    for (let room = 0; room < this.uses.length; room++) {
      const lowestC = this.uses[room]?.lowestC[slot] ?? -Infinity;
      const highestC = this.uses[room]?.highestC[slot] ?? Infinity;
      const mode = this.modes[room];
      this.lowestC[room] = lowestC;
      this.highestC[room] = highestC;
      const isOff = mode === HEATING || mode === HEATING_IN_FULL ? lowestC === -Infinity : highestC === Infinity;
      if (isOff && mode !== FREE) this.setMode(room, FREE);
    }
  }

  /** Returns whether it settled. */
  settle(rightW: Float64Array): boolean {
    const { modes } = this;
    for (let round = 0; round < 100 + 50 * modes.length; round++) {
      this.solve(rightW);
      let isSettled = true;
      for (let room = 0; room < modes.length; room++) {
        const mode = this.modeFor(room, rightW);
        if (mode === modes[room]) continue;
        this.setMode(room, mode);
        isSettled = false;
        if (round >= BOLD_ROUNDS) break;
      }
      if (isSettled) return true;
    }
    return false;
  }

  private setMode(room: number, mode: number): void {
    const isHeld = mode === HEATING || mode === COOLING ? 1 : 0;
    if (isHeld !== this.isHeld[room]) this.factors = undefined;
    this.modes[room] = mode;
    this.isHeld[room] = isHeld;
    this.isUnmet[room] = mode >= HEATING_IN_FULL ? 1 : 0;
    if (mode === HEATING_IN_FULL) this.removedW[room] = -(this.heatingW[room] ?? 0);
    else this.removedW[room] = mode === COOLING_IN_FULL ? (this.coolingW[room] ?? 0) : 0;
  }

  private solve(rightW: Float64Array): void {
    const { solutionC, modes, matrix } = this;
    for (let row = 0; row < rightW.length; row++) solutionC[row] = rightW[row] ?? 0;
    for (let room = 0; room < modes.length; room++) {
      const mode = modes[room];
      const row = matrix.airRows[room] ?? 0;
      if (mode === HEATING) solutionC[row] = this.lowestC[room] ?? 0;
      else if (mode === COOLING) solutionC[row] = this.highestC[room] ?? 0;
      else solutionC[row] = (rightW[row] ?? 0) - (this.removedW[room] ?? 0);
    }
    this.factors ??= matrix.factorsFor(this.isHeld);
    matrix.lu.solve(this.factors, solutionC);
  }

  /** Also notes a held room's load. */
  private modeFor(room: number, rightW: Float64Array): number {
    const { matrix, solutionC } = this;
    const mode = this.modes[room];
    const row = matrix.airRows[room] ?? 0;
    if (mode === HEATING || mode === COOLING) {
      const removedW = (rightW[row] ?? 0) - matrix.lu.rowTimes(matrix.values, row, solutionC);
      const loadW = mode === HEATING ? -removedW : removedW;
      this.removedW[room] = removedW;
      if (loadW < -SLACK_W) return FREE;
      if (mode === HEATING) return loadW > (this.heatingW[room] ?? 0) + SLACK_W ? HEATING_IN_FULL : HEATING;
      return loadW > (this.coolingW[room] ?? 0) + SLACK_W ? COOLING_IN_FULL : COOLING;
    }
    const belowK = (this.lowestC[room] ?? 0) - (solutionC[row] ?? 0);
    const aboveK = (solutionC[row] ?? 0) - (this.highestC[room] ?? 0);
    if (mode === HEATING_IN_FULL) return belowK < -SLACK_K ? HEATING : mode;
    if (mode === COOLING_IN_FULL) return aboveK < -SLACK_K ? COOLING : mode;
    if (belowK > SLACK_K) return HEATING;
    return aboveK > SLACK_K ? COOLING : FREE;
  }
}
