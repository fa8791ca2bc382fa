import type { Point3 } from './types.ts';

export const UP: Point3 = [0, 0, 1];
export const RADIANS_PER_DEGREE = Math.PI / 180;

export const plus = (a: Point3, b: Point3): Point3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Point3, b: Point3): Point3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Point3, factor: number): Point3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Point3, b: Point3) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const lengthOf = (a: Point3) => Math.sqrt(dot(a, a));

export function cross(a: Point3, b: Point3): Point3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Undefined for a vector too short to have a direction. */
export function directionOf(a: Point3): Point3 | undefined {
  const length = lengthOf(a);
  return length > 1e-9 ? times(a, 1 / length) : undefined;
}

export const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

export function total<Item>(items: readonly Item[], figure: (item: Item) => number | undefined): number {
  return items.reduce((sum, item) => sum + (figure(item) ?? 0), 0);
}
