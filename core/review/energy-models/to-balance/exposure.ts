import { isBlocked, Ray, type Scene } from '../take-off/scene.ts';
import type { Frame } from '../take-off/shape.ts';
import type { Point3 } from '../take-off/types.ts';
import { clamp, dot } from '../take-off/vectors.ts';
import { diffuseShare, type SunMonth } from './sun.ts';

/** A window's opening in the outer face of its wall, and the glass that lies behind it. */
export interface Aperture extends Frame {
  revealM: number;
  /** The frame's widths, from the opening's edges to the glass. */
  marginsM: { left: number; right: number; top: number; bottom: number };
}

/** What one source puts on the glass for each unit that it puts on open level ground, and how much of that arrives. */
export interface Light {
  unshaded: number;
  arriving: number;
}

export interface Exposure {
  sky: Light;
  ground: Light;
  /** By month. Empty where the latitude is not known. */
  sun: Light[];
}

const DIRECTIONS = 233;
/** Rays start this far out, clear of the wall that a window lies a little crooked in. */
const CLEARANCE_M = 0.002;
/** Of the global radiation, as in the balance's own sky. */
const GROUND_REFLECTANCE = 0.106;
// Steps of low-discrepancy sequences: even cover, and the same rays on every run.
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const STEP_ACROSS = Math.sqrt(3) - 1;
const STEP_UP = Math.SQRT2 - 1;

/** Over the half space in front of the glass, denser as the cosine is greater: across, up and outward. */
const HEMISPHERE = Array.from({ length: DIRECTIONS }, (_, at): Point3 => {
  const [radius, angle] = [Math.sqrt((at + 0.5) / DIRECTIONS), 2 * Math.PI * at * GOLDEN];
  return [radius * Math.cos(angle), radius * Math.sin(angle), Math.sqrt(1 - radius ** 2)];
});

const ray = new Ray();

/**
 * The share of the glass that light from one direction reaches. The reveal's shadow is exact; then one ray, from a
 * spot of the lit part that moves on with `count`, stands for everything else.
 */
function litShare(aperture: Aperture, scene: Scene, towards: Point3, count: number): number {
  const { corner, across, up, normal, widthM, heightM, marginsM } = aperture;
  const depth = aperture.revealM / dot(towards, normal);
  const shiftAcross = depth * dot(towards, across);
  const shiftUp = depth * dot(towards, up);
  const left = Math.max(0, marginsM.left + shiftAcross);
  const litWidth = Math.min(widthM, widthM - marginsM.right + shiftAcross) - left;
  const bottom = Math.max(0, marginsM.bottom + shiftUp);
  const litHeight = Math.min(heightM, heightM - marginsM.top + shiftUp) - bottom;
  if (litWidth <= 0 || litHeight <= 0) return 0;
  const a = left + litWidth * ((0.5 + count * STEP_ACROSS) % 1);
  const b = bottom + litHeight * ((0.5 + count * STEP_UP) % 1);
  const x = corner[0] + a * across[0] + b * up[0] + CLEARANCE_M * normal[0];
  const y = corner[1] + a * across[1] + b * up[1] + CLEARANCE_M * normal[1];
  const z = corner[2] + a * across[2] + b * up[2] + CLEARANCE_M * normal[2];
  if (isBlocked(scene, ray.from(x, y, z).towards(towards))) return 0;
  return (
    (litWidth * litHeight) / ((widthM - marginsM.left - marginsM.right) * (heightM - marginsM.top - marginsM.bottom))
  );
}

function sunlight(aperture: Aperture, scene: Scene, { positions }: SunMonth, month: number): Light {
  let level = 0;
  let unshaded = 0;
  let arriving = 0;
  let count = month * positions.length;
  for (const { towards, strength } of positions) {
    level += strength * towards[2];
    const onGlass = strength * dot(towards, aperture.normal);
    if (onGlass <= 1e-9) continue;
    unshaded += onGlass;
    arriving += onGlass * litShare(aperture, scene, towards, count++);
  }
  return level > 0 ? { unshaded: unshaded / level, arriving: arriving / level } : { unshaded: 0, arriving: 0 };
}

/** Traces one window. It depends on the geometry and the latitude, not on the weather. */
export function exposureOf(aperture: Aperture, scene: Scene, sun: readonly SunMonth[]): Exposure {
  const sky = { unshaded: 0, arriving: 0 };
  const ground = { unshaded: 0, arriving: 0 };
  const { across, up, normal } = aperture;
  const along = (axis: 0 | 1 | 2): Point3 => [across[axis], up[axis], normal[axis]];
  const [xs, ys, zs] = [along(0), along(1), along(2)];
  HEMISPHERE.forEach((local, count) => {
    const towards: Point3 = [dot(local, xs), dot(local, ys), dot(local, zs)];
    const source = towards[2] >= 0 ? sky : ground;
    source.unshaded += 1 / DIRECTIONS;
    source.arriving += litShare(aperture, scene, towards, count) / DIRECTIONS;
  });
  return { sky, ground, sun: sun.map((path, month) => sunlight(aperture, scene, path, month)) };
}

/** The cosine-weighted share of all directions that are open from the glass. */
export const openShare = ({ sky, ground }: Exposure) => clamp(sky.arriving + ground.arriving, 0, 1);

/** A month's shading factor: sun, sky and ground, each by its part in that month's radiation. */
export function shadingIn(month: number, exposure: Exposure, globalKwhM2: number, paths: readonly SunMonth[]): number {
  const [sun, path] = [exposure.sun[month], paths[month]];
  if (!sun || !path) return openShare(exposure);
  const diffuse = diffuseShare(globalKwhM2, path);
  const mixed = (part: keyof Light) =>
    (1 - diffuse) * sun[part] + diffuse * exposure.sky[part] + GROUND_REFLECTANCE * exposure.ground[part];
  return clamp(mixed('arriving') / mixed('unshaded'), 0, 1);
}
