import { ACROSS, AXES, cutIntoBlocks, placeOf, type AxisIndex, type Blocks } from '../../physics/conduction/blocks.ts';
import type { ConductionProblem, PointMm } from '../../physics/conduction/types.ts';
import type { End } from './ends.ts';
import type { Fill } from './fields.ts';
import { isIndoor } from './problem.ts';

/** Where an element ends against nothing, and so gives off no heat. */
export interface CutPlane {
  axis: AxisIndex;
  atMm: number;
  thicknessMm: number;
  /** To the nearest change in the element or beside it. */
  distanceMm: number;
  /** ISO 10211: three thicknesses, and at least a metre. */
  neededMm: number;
}

export interface Geometry {
  /** A plain element, which nothing disturbs, has none. */
  cutPlanes: CutPlane[];
  touchesIndoor: boolean;
  touchesCold: boolean;
  /** A gap in the envelope. */
  airsMeetAtMm?: PointMm;
  ends: End[];
}

const LEAST_DISTANCE_MM = 1000;

interface Scene extends Blocks {
  axes: AxisIndex[];
  solids: number[];
  fillAt: (block: number) => Fill | undefined;
}

const WAYS = [-1, 1] as const;

const isAirAt = (scene: Scene, block: number) => (scene.filling[block] ?? 0) < 0;
const isWarmAt = (scene: Scene, block: number) =>
  isAirAt(scene, block) && isIndoor({ fill: scene.fillAt(block) ?? '' });

const edgeMm = (scene: Scene, block: number, axis: AxisIndex, step: number) =>
  scene.edgesMm[axis][placeOf(scene, block, axis) - (step > 0 ? 0 : 1)] ?? 0;

/** The last block, going one way, for which something still holds. The empty rim ends every walk. */
function walk(scene: Scene, from: number, stride: number, holds: (block: number) => boolean): number {
  let block = from;
  while (scene.filling[block + stride] !== 0 && holds(block + stride)) block += stride;
  return block;
}

function cutPlanesTowards(scene: Scene, axis: AxisIndex, step: 1 | -1): CutPlane[] {
  const { filling, strides } = scene;
  const outwards = step * strides[axis];
  const across = ACROSS[axis].filter((other) => scene.axes.includes(other));
  const open = new Set(scene.solids.filter((block) => filling[block + outwards] === 0));
  const planes: CutPlane[] = [];
  for (const first of open) {
    const face = new Set([first]);
    const around = new Set([first]);
    for (const block of face) {
      for (const next of across.flatMap((other) => [block - strides[other], block + strides[other]])) {
        around.add(next);
        if (open.delete(next)) face.add(next);
      }
    }
    // Soil is cut by a rule of its own, and an element on it has no thickness to go by.
    if ([...face].some((block) => scene.fillAt(block) === 'soil')) continue;
    const isUnchanged = (block: number) => [...around].every((one) => filling[one + block - first] === filling[one]);
    const last = walk(scene, first, -outwards, isUnchanged);
    if ([...face].every((block) => filling[block + last - first - outwards] === 0)) continue;

    const runMm = (block: number, other: AxisIndex) => {
      const end = (way: number) => walk(scene, block, way * strides[other], (one) => face.has(one));
      return edgeMm(scene, end(1), other, 1) - edgeMm(scene, end(-1), other, -1);
    };
    const runsMm = [...face].flatMap((block) => across.map((other) => runMm(block, other)));
    const thicknessMm = runsMm.reduce((least, run) => Math.min(least, run));
    const atMm = edgeMm(scene, first, axis, step);
    const distanceMm = Math.abs(atMm - edgeMm(scene, last, axis, -step));
    planes.push({ axis, atMm, thicknessMm, distanceMm, neededMm: Math.max(LEAST_DISTANCE_MM, 3 * thicknessMm) });
  }
  return planes;
}

function endsTowards(scene: Scene, axis: AxisIndex, step: 1 | -1): End[] {
  const { filling, strides, owner } = scene;
  const isCut = (block: number) =>
    (filling[block] ?? 0) > 0 && filling[block + step * strides[axis]] === 0 && scene.fillAt(block) !== 'soil';
  const lines = scene.axes.flatMap((across) => (across === axis ? [] : WAYS.map((way) => ({ across, way }))));
  return scene.solids.filter(isCut).flatMap((first) =>
    lines.flatMap(({ across, way }) => {
      const stride = way * strides[across];
      if (!isWarmAt(scene, first - stride)) return [];
      let [block, resistance] = [first, 0];
      for (; isCut(block); block += stride) {
        const thicknessMm = edgeMm(scene, block, across, 1) - edgeMm(scene, block, across, -1);
        resistance += thicknessMm / 1000 / (filling[block] ?? NaN);
      }
      const isCold = isAirAt(scene, block) && !isWarmAt(scene, block);
      if (!isCold && !(filling[block] !== 0 && scene.fillAt(block) === 'soil')) return [];
      const [atMm, outerMm] = [edgeMm(scene, first, axis, step), edgeMm(scene, block - stride, across, way)];
      return { axis, step, atMm, across, way, outerMm, resistance, beyond: owner[block] ?? 0 };
    }),
  );
}

/** For a problem that the solver would take. `fills` are those of its boxes. */
export function surveyGeometry(problem: ConductionProblem, fills: readonly Fill[], dimensions: 2 | 3): Geometry {
  const blocks = cutIntoBlocks(problem, dimensions);
  const { filling, owner, strides } = blocks;
  const axes = AXES.slice(0, dimensions);
  const filled = [...filling.keys()].filter((block) => filling[block] !== 0);
  const solids = filled.filter((block) => (filling[block] ?? 0) > 0);
  const scene: Scene = { ...blocks, axes, solids, fillAt: (block) => fills[owner[block] ?? 0] };

  const isWarm = (block: number) => isWarmAt(scene, block);
  const isCold = (block: number) => isAirAt(scene, block) && !isWarm(block);
  const touches = (block: number, isIt: (block: number) => boolean) =>
    axes.some((axis) => isIt(block - strides[axis]) || isIt(block + strides[axis]));
  const gap = filled.find((block) => isWarm(block) && touches(block, isCold));
  return {
    cutPlanes: axes.flatMap((axis) => [...cutPlanesTowards(scene, axis, -1), ...cutPlanesTowards(scene, axis, 1)]),
    touchesIndoor: solids.some((block) => touches(block, isWarm)),
    touchesCold: solids.some((block) => touches(block, isCold)),
    airsMeetAtMm: gap === undefined ? undefined : axes.map((axis) => edgeMm(scene, gap, axis, -1)),
    ends: axes.flatMap((axis) => WAYS.flatMap((step) => endsTowards(scene, axis, step))),
  };
}
