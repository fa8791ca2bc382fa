import { dot } from '../../review/energy-models/take-off/vectors.ts';
import type { Position, Size } from '../drawing.ts';
import { projectionOf, type Camera, type Projection } from './camera.ts';
import type { Facet, Scene } from './scene.ts';
import { edgesOf } from './vector.ts';

export const NOTHING = -1;

/** Which facet is nearest at each pixel, row by row. */
export interface Sight extends Size {
  scene: Scene;
  projection: Projection;
  /** Indices of `scene.facets`, or `NOTHING`. */
  solid: Int32Array;
  /** The faint facet that stands in front of the solid one. */
  faint: Int32Array;
  /** Of the solid facet. */
  nearM: Float32Array;
}

/** In one plane an inset hides its host, a front hides a back, and anything hides a shade. */
const LEAD_M = { inset: 0.004, back: -0.002, faint: -0.008 };
/** Of two facets that are as near as this, the first stays, so that duplicates do not flicker. */
const TIE_M = 0.0005;
const EDGE_ON = 1e-6;

export function showsBack({ plane }: Facet, { toViewer }: Projection): boolean {
  return plane !== undefined && dot(plane.normal, toViewer) < 0;
}

/** Fills between each pair of a row's crossings, which holds for concave polygons too. */
function fill(sight: Sight, facet: Facet, index: number, ids: Int32Array, depths: Float32Array): void {
  const { width, height, projection } = sight;
  const { plane } = facet;
  const toward = plane ? dot(plane.normal, projection.toViewer) : 0;
  if (!plane || Math.abs(toward) < EDGE_ON) return;
  const corners = facet.points.map(projection.project);
  const lead = (facet.isInset ? LEAD_M.inset : 0) + (facet.isFaint ? LEAD_M.faint : toward < 0 ? LEAD_M.back : 0);
  let [top, bottom, farthest, nearest] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { y, nearM } of corners) {
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
    [farthest, nearest] = [Math.min(farthest, nearM), Math.max(nearest, nearM)];
  }
  // Seen edge on, a warped polygon's plane runs far from its corners. An inset keeps to its host's plane.
  if (facet.isInset) [farthest, nearest] = [-Infinity, Infinity];
  const perX = -dot(plane.normal, projection.right) / toward / projection.pixelsPerM;
  const perY = dot(plane.normal, projection.up) / toward / projection.pixelsPerM;
  const atCorner = plane.offsetM / toward + perX * (0.5 - projection.origin.x) + perY * (0.5 - projection.origin.y);
  const edges = edgesOf(corners).map(([a, b]) => (a.y < b.y ? { from: a, to: b } : { from: b, to: a }));

  for (let row = Math.max(0, Math.ceil(top - 0.5)); row < Math.min(height, bottom); row += 1) {
    const y = row + 0.5;
    const crossings: number[] = [];
    for (const { from, to } of edges) {
      if (from.y <= y && y < to.y) crossings.push(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
    }
    crossings.sort((a, b) => a - b);
    for (let pair = 0; pair < crossings.length; pair += 2) {
      const end = Math.min(width, Math.ceil((crossings[pair + 1] ?? 0) - 0.5));
      for (let x = Math.max(0, Math.ceil((crossings[pair] ?? 0) - 0.5)); x < end; x += 1) {
        const inPlane = atCorner + perX * x + perY * row;
        const near = (inPlane < farthest ? farthest : inPlane > nearest ? nearest : inPlane) + lead;
        const at = row * width + x;
        if (near <= (depths[at] ?? 0) + TIE_M) continue;
        depths[at] = near;
        ids[at] = index;
      }
    }
  }
}

/** `size` is in whole pixels. */
export function look(scene: Scene, camera: Camera, size: Size, withShades: boolean): Sight {
  const pixels = size.width * size.height;
  const sight: Sight = {
    ...size,
    scene,
    projection: projectionOf(scene, camera, size),
    solid: new Int32Array(pixels).fill(NOTHING),
    faint: new Int32Array(pixels).fill(NOTHING),
    nearM: new Float32Array(pixels).fill(-Infinity),
  };
  scene.facets.forEach((facet, index) => {
    if (!facet.isFaint) fill(sight, facet, index, sight.solid, sight.nearM);
  });
  if (!withShades) return sight;
  const depths = sight.nearM.slice();
  scene.facets.forEach((facet, index) => {
    if (facet.isFaint) fill(sight, facet, index, sight.faint, depths);
  });
  return sight;
}

/** A shade is picked only where nothing solid shows through it. */
export function facetAt({ scene, width, height, solid, faint }: Sight, { x, y }: Position): Facet | undefined {
  if (x < 0 || y < 0 || x >= width || y >= height) return undefined;
  const at = Math.floor(y) * width + Math.floor(x);
  return scene.facets[solid[at] ?? NOTHING] ?? scene.facets[faint[at] ?? NOTHING];
}
