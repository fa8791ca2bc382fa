import type { Point3 } from './types.ts';
import {
  clamp,
  cross,
  directionOf,
  dot,
  lengthOf,
  minus,
  plus,
  RADIANS_PER_DEGREE,
  times,
  total,
  UP,
} from './vectors.ts';

export type Edge = [Point3, Point3];

/** A polygon, measured. */
export interface Shape {
  points: readonly Point3[];
  areaM2: number;
  /** Outward, and one metre long. */
  normal: Point3;
}

/** The rectangle around a shape in its own plane. */
export interface Frame {
  corner: Point3;
  across: Point3;
  up: Point3;
  normal: Point3;
  widthM: number;
  heightM: number;
}

const ORIGIN: Point3 = [0, 0, 0];
/** Within about half a degree of level, a surface has no bearing. */
const LEVEL = 0.99996;

export function edgesOf(points: readonly Point3[]): Edge[] {
  return points.map((point, at) => [point, points[(at + 1) % points.length] ?? point]);
}

/** The stated normal only says which side is out: files round it, and the corners are exact. */
export function shapeOf(points: readonly Point3[], outward?: Point3): Shape {
  const [first = ORIGIN] = points;
  const twice = edgesOf(points).reduce((sum, [a, b]) => plus(sum, cross(minus(a, first), minus(b, first))), ORIGIN);
  const wound = directionOf(twice) ?? UP;
  const normal = outward && dot(wound, outward) < 0 ? times(wound, -1) : wound;
  return { points, areaM2: lengthOf(twice) / 2, normal };
}

export const tiltOf = (normal: Point3) => Math.acos(clamp(normal[2], -1, 1)) / RADIANS_PER_DEGREE;

export function azimuthOf(normal: Point3, rotationDeg: number): number | undefined {
  if (Math.abs(normal[2]) > LEVEL) return undefined;
  const bearing = Math.atan2(normal[0], normal[1]) / RADIANS_PER_DEGREE + rotationDeg;
  // Rounded, so that north is never 359.999….
  return (((Math.round(bearing * 1e6) / 1e6) % 360) + 360) % 360;
}

/** How far the furthest of some points lies from a shape's plane. */
export function distanceFromPlane(shape: Shape, points: readonly Point3[]): number {
  const level = total(shape.points, (point) => dot(point, shape.normal)) / shape.points.length;
  return points.reduce((most, point) => Math.max(most, Math.abs(dot(point, shape.normal) - level)), 0);
}

function frameAlong({ points, normal }: Shape, across: Point3): Frame {
  const [first = ORIGIN] = points;
  const up = cross(normal, across);
  const span = (axis: Point3) =>
    points.reduce<[number, number]>(
      ([least, most], point) => {
        const along = dot(minus(point, first), axis);
        return [Math.min(least, along), Math.max(most, along)];
      },
      [0, 0],
    );
  const [[left, right], [bottom, top]] = [span(across), span(up)];
  const corner = plus(first, plus(times(across, left), times(up, bottom)));
  return { corner, across, up, normal, widthM: right - left, heightM: top - bottom };
}

/** Upright, as seen from outside. A level shape is lined up with its first edge. */
export function frameOf(shape: Shape): Frame {
  const { points, normal } = shape;
  if (Math.abs(normal[2]) <= LEVEL) return frameAlong(shape, directionOf(cross(UP, normal)) ?? UP);
  const edge = edgesOf(points).find(([a, b]) => directionOf(minus(b, a)));
  return frameAlong(shape, (edge && directionOf(minus(edge[1], edge[0]))) ?? [1, 0, 0]);
}

/** A shape that is no upright rectangle is given the one with its area and, as far as can be, its perimeter. */
export function rectangleOf(shape: Shape): { widthM: number; heightM: number; isRectangle: boolean } {
  const { widthM, heightM } = frameOf(shape);
  if (widthM * heightM <= shape.areaM2 * 1.005) return { widthM, heightM: shape.areaM2 / widthM, isRectangle: true };
  const meanSide = total(edgesOf(shape.points), ([a, b]) => lengthOf(minus(b, a))) / 4;
  const long = Math.max(meanSide, Math.sqrt(shape.areaM2)) + Math.sqrt(Math.max(0, meanSide ** 2 - shape.areaM2));
  const width = widthM >= heightM ? long : shape.areaM2 / long;
  return { widthM: width, heightM: shape.areaM2 / width, isRectangle: false };
}
