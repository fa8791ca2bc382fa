import type { Point3 } from '../../review/energy-models/take-off/index.ts';
import { dot, times } from '../../review/energy-models/take-off/vectors.ts';

/** Metres. In a scene x is east, y true north and z up. */
export type Vector = Point3;

export const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** Clockwise seen from above, as bearings run. */
export function turned([x, y, z]: Vector, degrees: number): Vector {
  const [sin, cos] = [Math.sin(radians(degrees)), Math.cos(radians(degrees))];
  return [x * cos + y * sin, y * cos - x * sin, z];
}

export function edgesOf<Point>(points: readonly Point[]): [Point, Point][] {
  return points.map((point, at) => [point, points[(at + 1) % points.length] ?? point]);
}

export interface Plane {
  /** Of length 1. */
  normal: Vector;
  offsetM: number;
}

/** By Newell's method, which holds for concave polygons. It faces the side of `outward`. None without an area. */
export function planeOf(points: readonly Vector[], outward: Vector): Plane | undefined {
  let [x, y, z] = [0, 0, 0];
  for (const [a, b] of edgesOf(points)) {
    x += (a[1] - b[1]) * (a[2] + b[2]);
    y += (a[2] - b[2]) * (a[0] + b[0]);
    z += (a[0] - b[0]) * (a[1] + b[1]);
  }
  const length = Math.hypot(x, y, z);
  if (!(length > 1e-9)) return undefined;
  const normal = times([x, y, z], (dot([x, y, z], outward) < 0 ? -1 : 1) / length);
  return { normal, offsetM: points.reduce((sum, point) => sum + dot(point, normal), 0) / points.length };
}
