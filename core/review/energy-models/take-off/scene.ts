import { boxAround, boxTree, type BoxTree } from './box-tree.ts';
import type { Shape } from './shape.ts';
import type { Point3 } from './types.ts';
import { dot } from './vectors.ts';

/** A polygon as a ray meets it: its plane, and its outline seen along the axis that it faces most. */
interface Obstacle {
  nx: number;
  ny: number;
  nz: number;
  level: number;
  axis: number;
  /** Pairs of coordinates, with the first pair again at the end. */
  outline: Float64Array;
}

export type Scene = BoxTree<Obstacle> | undefined;

/** Changed in place between casts, of which a model needs tens of thousands. */
export class Ray {
  // Fractions, so that the engine stores them as doubles from the start.
  x = 0.5;
  y = 0.5;
  z = 0.5;
  dx = 0.5;
  dy = 0.5;
  dz = 0.5;
  perX = 2.5;
  perY = 2.5;
  perZ = 2.5;

  from(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  towards(direction: Point3): this {
    this.dx = direction[0];
    this.dy = direction[1];
    this.dz = direction[2];
    this.perX = 1 / this.dx;
    this.perY = 1 / this.dy;
    this.perZ = 1 / this.dz;
    return this;
  }
}

function obstacleOf({ points, normal }: Shape): Obstacle {
  const sizes = normal.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  const closed = [...points, ...points.slice(0, 1)];
  const outline = Float64Array.from(closed.flatMap(([x, y, z]) => [axis === 0 ? y : x, axis === 2 ? y : z]));
  return { nx: normal[0], ny: normal[1], nz: normal[2], level: dot(points[0] ?? normal, normal), axis, outline };
}

export function sceneOf(shapes: readonly Shape[]): Scene {
  const boxes = new Map(shapes.map((shape) => [obstacleOf(shape), boxAround(shape.points, 1e-6)]));
  return boxTree([...boxes.keys()], (obstacle) => boxes.get(obstacle) ?? boxAround([], 0));
}

function meets({ nx, ny, nz, level, axis, outline }: Obstacle, ray: Ray): boolean {
  const distance = (level - nx * ray.x - ny * ray.y - nz * ray.z) / (nx * ray.dx + ny * ray.dy + nz * ray.dz);
  if (!(distance > 1e-9 && distance < Infinity)) return false;
  const a = axis === 0 ? ray.y + distance * ray.dy : ray.x + distance * ray.dx;
  const b = axis === 2 ? ray.y + distance * ray.dy : ray.z + distance * ray.dz;
  let isInside = false;
  for (let at = 2; at < outline.length; at += 2) {
    const b0 = outline[at - 1] ?? 0;
    const b1 = outline[at + 1] ?? 0;
    if (b0 > b === b1 > b) continue;
    const a0 = outline[at - 2] ?? 0;
    if (a < a0 + (((outline[at] ?? 0) - a0) * (b - b0)) / (b1 - b0)) isInside = !isInside;
  }
  return isInside;
}

function crosses(box: BoxTree<Obstacle>, ray: Ray): boolean {
  const { x, y, z, perX, perY, perZ } = ray;
  let near = 0;
  let far = Infinity;
  // Written out, and with comparisons that are false for the NaN of a ray along a box's face.
  let enters = ((perX < 0 ? box.maxX : box.minX) - x) * perX;
  let leaves = ((perX < 0 ? box.minX : box.maxX) - x) * perX;
  if (enters > near) near = enters;
  if (leaves < far) far = leaves;
  enters = ((perY < 0 ? box.maxY : box.minY) - y) * perY;
  leaves = ((perY < 0 ? box.minY : box.maxY) - y) * perY;
  if (enters > near) near = enters;
  if (leaves < far) far = leaves;
  if (near > far) return false;
  enters = ((perZ < 0 ? box.maxZ : box.minZ) - z) * perZ;
  leaves = ((perZ < 0 ? box.minZ : box.maxZ) - z) * perZ;
  return (enters > near ? enters : near) <= (leaves < far ? leaves : far);
}

export function isBlocked(scene: Scene, ray: Ray): boolean {
  if (!scene || !crosses(scene, ray)) return false;
  return scene.item ? meets(scene.item, ray) : isBlocked(scene.low, ray) || isBlocked(scene.high, ray);
}

/** How often a ray passes through a polygon: an odd count means that it starts inside a closed shell. */
export function countCrossings(scene: Scene, ray: Ray): number {
  if (!scene || !crosses(scene, ray)) return 0;
  return scene.item ? Number(meets(scene.item, ray)) : countCrossings(scene.low, ray) + countCrossings(scene.high, ray);
}
