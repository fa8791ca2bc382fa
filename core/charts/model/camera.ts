import { dot } from '../../review/energy-models/take-off/vectors.ts';
import type { Position, Size } from '../drawing.ts';
import type { Facet, Scene } from './scene.ts';
import { radians, type Vector } from './vector.ts';

export interface Camera {
  /** Where the viewer stands: 0 north of the building, 90 east of it. */
  bearingDeg: number;
  /** 90 is straight above. */
  elevationDeg: number;
  /** At 1 the building fills the view. */
  zoom: number;
  /** Of the building's centre from the view's, as shares of the view's width and height. */
  shift: Position;
}

const HOME: Camera = { bearingDeg: 145, elevationDeg: 28, zoom: 1, shift: { x: 0, y: 0 } };

/** Towards a corner of the building, however it is turned on its site. */
export function homeOf({ facets }: Scene): Camera {
  let [sin, cos] = [0, 0];
  for (const { plane, face, hasInside } of facets) {
    if (!plane || !face || !hasInside) continue;
    const [x, y] = plane.normal;
    // Four times its bearing is the same for each wall of a rectangular plan.
    const [angle, weight] = [4 * Math.atan2(x, y), face.areaM2 * Math.hypot(x, y)];
    [sin, cos] = [sin + weight * Math.sin(angle), cos + weight * Math.cos(angle)];
  }
  return turn(HOME, Math.round(Math.atan2(sin, cos) / radians(4)), 0);
}

const FILL = 0.94;
const ZOOMS = [0.1, 40] as const;
const within = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

export function turn(camera: Camera, byBearingDeg: number, byElevationDeg: number): Camera {
  return {
    ...camera,
    bearingDeg: (((camera.bearingDeg + byBearingDeg) % 360) + 360) % 360,
    elevationDeg: within(camera.elevationDeg + byElevationDeg, -90, 90),
  };
}

/** Between them, two opposite views show every face that nothing stands in front of. */
export const opposite = (camera: Camera): Camera => turn(camera, 180, -2 * camera.elevationDeg);

/** `about`, measured as `shift` is, stays where it is. */
export function zoomBy(camera: Camera, factor: number, about: Position = { x: 0, y: 0 }): Camera {
  const zoom = within(camera.zoom * factor, ...ZOOMS);
  const grown = zoom / camera.zoom;
  const { x, y } = camera.shift;
  return { ...camera, zoom, shift: { x: about.x + (x - about.x) * grown, y: about.y + (y - about.y) * grown } };
}

export function shiftBy(camera: Camera, { x, y }: Position): Camera {
  return { ...camera, shift: { x: camera.shift.x + x, y: camera.shift.y + y } };
}

export function axesOf({ bearingDeg, elevationDeg }: Camera): Record<'right' | 'up' | 'toViewer', Vector> {
  const [sinB, cosB] = [Math.sin(radians(bearingDeg)), Math.cos(radians(bearingDeg))];
  const [sinE, cosE] = [Math.sin(radians(elevationDeg)), Math.cos(radians(elevationDeg))];
  return {
    right: [-cosB, sinB, 0],
    up: [-sinB * sinE, -cosB * sinE, cosE],
    toViewer: [sinB * cosE, cosB * cosE, sinE],
  };
}

/** A view of the facet's outside: the same camera if it has a fair one, or else a little aslant. */
export function facing(camera: Camera, { plane }: Facet): Camera {
  if (!plane || dot(plane.normal, axesOf(camera).toViewer) > 0.2) return camera;
  const [x, y, z] = plane.normal;
  if (Math.abs(z) > 0.9) return { ...camera, elevationDeg: Math.sign(z) * 35 };
  const bearingDeg = (Math.atan2(x, y) * 180) / Math.PI;
  return turn({ ...HOME, bearingDeg, elevationDeg: z < -0.1 ? -HOME.elevationDeg : HOME.elevationDeg }, -25, 0);
}

export interface Projected extends Position {
  /** Metres towards the viewer. */
  nearM: number;
}

/** A parallel projection. Its scale does not change with the bearing, so that turning is steady. */
export function projectionOf({ radiusM, halfHeightM }: Scene, camera: Camera, { width, height }: Size) {
  const axes = axesOf(camera);
  const halfTallM = radiusM * Math.abs(axes.toViewer[2]) + halfHeightM * axes.up[2];
  const pixelsPerM = (camera.zoom * FILL * Math.min(width / radiusM, height / halfTallM)) / 2;
  const origin = { x: width * (0.5 + camera.shift.x), y: height * (0.5 + camera.shift.y) };
  const project = (point: Vector): Projected => ({
    x: origin.x + dot(point, axes.right) * pixelsPerM,
    y: origin.y - dot(point, axes.up) * pixelsPerM,
    nearM: dot(point, axes.toViewer),
  });
  return { ...axes, pixelsPerM, origin, project };
}

export type Projection = ReturnType<typeof projectionOf>;
