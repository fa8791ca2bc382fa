import type { EnergyModel } from '../model/index.ts';
import { outwardShape } from './faces.ts';
import { carriesHeat, linksOf } from './links.ts';
import { openEdges, SNAP_M } from './open-edges.ts';
import { countCrossings, Ray, sceneOf } from './scene.ts';
import { distanceFromPlane, edgesOf, frameOf, shapeOf, type Edge, type Shape } from './shape.ts';
import type { Face, FaultKind, Point3 } from './types.ts';
import { cross, directionOf, dot, lengthOf, minus, plus, times } from './vectors.ts';

export interface Found {
  kind: FaultKind;
  face: Face;
  edges?: Edge[];
}

interface Piece {
  id: string;
  face: Face;
  shape: Shape;
}

/** Added to a normal, it keeps a ray from running along the edges of a building that is all right angles. */
const SKEW: Point3 = [0.0731, 0.0419, 0.0577];

/** Just inside the longest edge, which holds for a concave polygon too. */
function pointWithin({ points }: Shape): Point3 {
  const [from, to] = edgesOf(points).reduce((a, b) => (lengthOf(minus(...b)) > lengthOf(minus(...a)) ? b : a));
  const inward = directionOf(cross(shapeOf(points).normal, minus(to, from))) ?? SKEW;
  return plus(plus(from, times(minus(to, from), 0.437)), times(inward, 3 * SNAP_M));
}

function facingInward(shell: readonly Piece[]): Found[] {
  const scene = sceneOf(shell.map(({ shape }) => shape));
  const ray = new Ray();
  return shell.flatMap(({ face, shape }) => {
    const start = plus(pointWithin(shape), times(shape.normal, SNAP_M));
    return countCrossings(scene, ray.from(...start).towards(plus(shape.normal, SKEW))) % 2
      ? { kind: 'faces-inward', face }
      : [];
  });
}

function isAstray(opening: Shape, host: Shape): boolean {
  const { corner, across, up, widthM, heightM } = frameOf(host);
  const isBeyond = (along: number, lengthM: number) => along < -2 * SNAP_M || along > lengthM + 2 * SNAP_M;
  const offsets = opening.points.map((point) => minus(point, corner));
  return (
    distanceFromPlane(host, opening.points) > 2 * SNAP_M ||
    offsets.some((offset) => isBeyond(dot(offset, across), widthM) || isBeyond(dot(offset, up), heightM))
  );
}

const cornersOf = ({ points }: Shape) =>
  points
    .map((point) => point.map((metres) => Math.round(metres / SNAP_M)).join())
    .toSorted()
    .join(' ');

/** What keeps the polygons around the conditioned space from being one sound, closed shell. */
export function shellFaults(model: EnergyModel, faces: readonly Face[]): Found[] {
  const links = linksOf(model);
  const pieces = new Map<string, Piece>();
  for (const face of faces) {
    const [id, component] = [face.polygonId, links.component(face.componentId)];
    if (id === undefined || !component || !(carriesHeat(face) || face.boundary === 'adiabatic')) continue;
    const shape = outwardShape(model, component, id);
    if (shape && shape.areaM2 >= 1e-6) pieces.set(id, { id, face, shape });
  }
  const all = [...pieces.values()];
  const hosts = new Map(all.flatMap((host) => links.polygon(host.id)?.innerIds.map((id) => [id, host] as const) ?? []));
  const shell = all.filter(({ id }) => !hosts.has(id));
  const gaps = openEdges(shell.map(({ shape }) => shape));
  const open = shell.flatMap(({ face }, at): Found[] =>
    gaps[at]?.length ? [{ kind: 'open-edge', face, edges: gaps[at] }] : [],
  );
  // A window may fill its wall, so openings are compared only with each other.
  const duplicates = [...Map.groupBy(all, ({ id, shape }) => `${Number(hosts.has(id))} ${cornersOf(shape)}`).values()]
    .flatMap((alike) => alike.slice(1))
    .map(({ face }): Found => ({ kind: 'duplicate', face }));
  const own = all.flatMap(({ id, face, shape }): Found[] => {
    const host = hosts.get(id)?.shape;
    if (distanceFromPlane(shape, shape.points) > SNAP_M) return [{ kind: 'not-flat', face }];
    if (host && isAstray(shape, host)) return [{ kind: 'opening-astray', face }];
    return host && dot(host.normal, shape.normal) < 0 ? [{ kind: 'faces-inward', face }] : [];
  });
  // Only a closed shell has an inside.
  const inward = open.length + duplicates.length === 0 ? facingInward(shell) : [];
  return [...open, ...duplicates, ...own, ...inward];
}
