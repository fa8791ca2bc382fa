import type { Translator } from '../../base/translator.ts';
import { ACROSS, AXES, perAxis, type AxisIndex } from '../../physics/conduction/blocks.ts';
import type { Plane } from '../../physics/conduction/field.ts';
import type { PointMm } from '../../physics/conduction/types.ts';
import type { BoxShape } from '../../review/junctions/boxes.ts';
import type { Drawing, Position, Shape, Size } from '../drawing.ts';
import { BASELINE_DROP, textAt } from '../text.ts';
import { colourOf, INK, mix } from './colours.ts';
import { paintTarget } from './paint.ts';
import { edgesAlong, fillingOf, isSolid, rising } from './section.ts';
import { junctionChartTexts as texts } from './texts.ts';
import { boundsOf, fitViewport, toScreen, type Pair } from './viewport.ts';

export interface Cutaway {
  boxes: readonly BoxShape[];
  plane: Plane;
  coldestMm?: PointMm;
}

/** The eye is on the side from which a section on each axis reads as it is drawn flat. */
const EYE = [1, -1, 1] as const;
const SHADES = [0.1, 0.22, 0];
const ARROW_PX = 18;

const lift = ([x = 0, y = 0, z = 0]: PointMm): Pair => [0.82 * y + 0.57 * x, 0.9 * z - 0.36 * x + 0.25 * y];
const moved = (point: PointMm, axis: AxisIndex, by: number) => point.with(axis, (point[axis] ?? 0) + by);

/** The faces that the eye sees, from the back to the front, of what lies behind the plane. */
function paintBody({ boxes, plane }: Cutaway, place: (atMm: PointMm) => Position): Shape[] {
  const edges = perAxis((axis) => {
    const all = edgesAlong(boxes, axis);
    const kept = axis === plane.axis ? [...all.filter((mm) => EYE[axis] * (plane.atMm - mm) > 0), plane.atMm] : all;
    return EYE[axis] > 0 ? rising(kept) : rising(kept).reverse();
  });
  const cornerAt = (index: PointMm) => perAxis((axis) => edges[axis][index[axis] ?? 0] ?? NaN);
  const cells = (axis: AxisIndex) => [...edges[axis].keys()].slice(0, -1);
  const blocks = cells(2).flatMap((k) => cells(1).flatMap((j) => cells(0).map((i) => [i, j, k])));
  const solids = new Map<string, BoxShape>();
  for (const index of blocks) {
    const [from, to] = [cornerAt(index), cornerAt(index.map((one) => one + 1))];
    const middle = perAxis((axis) => (from[axis] + to[axis]) / 2);
    const box = boxes.findLast(({ minMm, maxMm }) =>
      middle.every((mm, axis) => (minMm[axis] ?? 0) < mm && mm < (maxMm[axis] ?? 0)),
    );
    if (box && isSolid(box)) solids.set(index.join(), box);
  }
  const solidAt = (index: PointMm) => solids.get(index.join());

  return blocks.flatMap((index) => {
    const box = solidAt(index);
    if (!box) return [];
    const open = AXES.filter((axis) => !solidAt(moved(index, axis, 1)));
    const faces = open.map((axis) => {
      const [[u, v], first] = [ACROSS[axis], moved(index, axis, 1)];
      const corners = [first, moved(first, u, 1), moved(moved(first, u, 1), v, 1), moved(first, v, 1)];
      const points = corners.map((corner) => place(cornerAt(corner)));
      const beside = [moved(index, v, -1), moved(index, u, 1), moved(index, v, 1), moved(index, u, -1)];
      const borders = beside.flatMap((other, side): Shape[] => {
        const [from, to] = [points[side], points[(side + 1) % 4]];
        const goesOn = fillingOf(solidAt(other)) === fillingOf(box) && !solidAt(moved(other, axis, 1));
        return goesOn || !from || !to ? [] : [{ kind: 'line', role: 'contour', colour: INK, from, to }];
      });
      const area: Shape = { kind: 'polygon', role: 'area', colour: mix(colourOf(box), INK, SHADES[axis] ?? 0), points };
      return { area, borders };
    });
    return [...faces.map(({ area }) => area), ...faces.flatMap(({ borders }) => borders)];
  });
}

function paintAxes(origin: Position): Shape[] {
  return AXES.flatMap((axis): Shape[] => {
    const [across, up] = lift(moved([0, 0, 0], axis, 1));
    const at = (px: number, drop = 0) => ({ x: origin.x + across * px, y: origin.y - up * px + drop });
    const name = textAt('tick-label', 'xyz'.charAt(axis), at(ARROW_PX + 9, BASELINE_DROP), 'middle');
    return [{ kind: 'line', role: 'frame', from: origin, to: at(ARROW_PX) }, name];
  });
}

/** A 3-D model, cut open at a plane. What is cut away is left as a dashed frame. */
export function drawAxonometric(cutaway: Cutaway, size: Size, translator: Translator): Drawing {
  const description = translator.text(texts.say('axonometric'));
  const ends = perAxis((axis) => edgesAlong(cutaway.boxes.filter(isSolid), axis));
  const corner = (bits: number) => perAxis((axis) => ends[axis].at(-((bits >> axis) & 1)) ?? 0);
  const corners = Array.from({ length: 8 }, (_, bits) => corner(bits));
  const bounds = boundsOf(corners.map(lift).map((at) => ({ minMm: at, maxMm: at })));
  if (!bounds || ends[0].length === 0) return { ...size, description, shapes: [] };
  const viewport = fitViewport(bounds, { left: 24, top: 0, right: size.width, bottom: size.height }, 6);
  const place = (atMm: PointMm) => toScreen(viewport, lift(atMm));
  const frame = corners.flatMap((from, bits) =>
    AXES.filter((axis) => !((bits >> axis) & 1)).map((axis): Shape => {
      return { kind: 'line', role: 'reference', from: place(from), to: place(corner(bits | (1 << axis))) };
    }),
  );
  const { coldestMm, plane } = cutaway;
  const isOnPlane = coldestMm?.[plane.axis] === plane.atMm;
  const marks = coldestMm && isOnPlane ? paintTarget(place(coldestMm)) : [];
  const axes = paintAxes({ x: 6, y: size.height - 18 });
  return { ...size, description, shapes: [...frame, ...paintBody(cutaway, place), ...marks, ...axes] };
}
