import type { EnergyModel } from '../../review/energy-models/model/index.ts';
import { placementOf, takeOff, type Boundary, type Face } from '../../review/energy-models/take-off/index.ts';
import { memoise } from '../../review/energy-models/take-off/memoise.ts';
import { dot, minus, times } from '../../review/energy-models/take-off/vectors.ts';
import { edgesOf, planeOf, turned, type Plane, type Vector } from './vector.ts';

export interface Facet {
  polygonId: string;
  /** None where no component claims the polygon. */
  face: Face | undefined;
  isWindow: boolean;
  points: Vector[];
  /** It faces away from the conditioned space. None for a polygon without an area. */
  plane: Plane | undefined;
  /** It lies in another facet, and is drawn over it. */
  isInset: boolean;
  /** It bounds no conditioned space, so it must not hide what does. */
  isFaint: boolean;
  /** Its back is the inside of the envelope. */
  hasInside: boolean;
}

export type Edge = readonly [Vector, Vector];

/** A model's polygons, turned to true north, about the centre of the building without its shades. */
export interface Scene {
  facets: Facet[];
  /** The lines that mark each of the take-off's faults, in their order. */
  marks: Edge[][];
  /** Of the upright cylinder that holds the building. */
  radiusM: number;
  halfHeightM: number;
}

const FAINT: readonly (Boundary | undefined)[] = ['shade', 'outside'];
const ENCLOSING: readonly (Boundary | undefined)[] = ['air', 'ground', 'attached', 'adiabatic'];
/** A window this near to its wall is drawn in the wall's plane, where rounding cannot hide it. */
const INSET_WITHIN_M = 0.05;
const LEAST_SIZE_M = 0.5;

const greatest = (values: readonly number[]) => values.reduce((most, value) => Math.max(most, value), -Infinity);

function centreOf(points: readonly Vector[]): Vector {
  const middle = (axis: 0 | 1 | 2) =>
    (greatest(points.map((point) => point[axis])) - greatest(points.map((point) => -point[axis]))) / 2;
  return points.length > 0 ? [middle(0), middle(1), middle(2)] : [0, 0, 0];
}

function setInsets(model: EnergyModel, byId: ReadonlyMap<string, Facet>): void {
  for (const { id, innerIds } of model.polygons) {
    const host = byId.get(id)?.plane;
    for (const inner of innerIds.flatMap((innerId) => byId.get(innerId) ?? [])) {
      if (!host || !inner.plane) continue;
      if (inner.points.some((point) => Math.abs(dot(point, host.normal) - host.offsetM) > INSET_WITHIN_M)) continue;
      const side = dot(inner.plane.normal, host.normal) < 0 ? -1 : 1;
      inner.plane = { normal: times(host.normal, side), offsetM: host.offsetM * side };
      inner.isInset = true;
    }
  }
}

function build(model: EnergyModel): Scene {
  const { surfaces, windows, rotationDeg, faults } = takeOff(model);
  const faces = new Map([...surfaces, ...windows].map((face): [string | undefined, Face] => [face.polygonId, face]));
  const windowIds = new Set(windows.map(({ id }) => id));
  const reversed = new Set(model.components.filter((one) => placementOf(model, one).isReversed).map(({ id }) => id));
  const solid = model.polygons.filter(({ id }) => !FAINT.includes(faces.get(id)?.boundary));
  const framed = (solid.length > 0 ? solid : model.polygons).flatMap(({ points }) => points);
  const centre = centreOf(framed);
  const place = (point: Vector) => turned(minus(point, centre), rotationDeg);

  const facets = model.polygons.map(({ id, points: own, normal }): Facet => {
    const face = faces.get(id);
    const points = own.map(place);
    const outward = times(turned(normal, rotationDeg), face && reversed.has(face.componentId) ? -1 : 1);
    return {
      polygonId: id,
      face,
      isWindow: face !== undefined && windowIds.has(face.id),
      points,
      plane: planeOf(points, outward),
      isInset: false,
      isFaint: FAINT.includes(face?.boundary),
      hasInside: ENCLOSING.includes(face?.boundary),
    };
  });
  const byId = new Map(facets.map((facet) => [facet.polygonId, facet]));
  setInsets(model, byId);
  const placed = framed.map(place);
  return {
    facets,
    marks: faults.map(
      ({ edges, polygonIds }) =>
        edges?.map(([from, to]): Edge => [place(from), place(to)]) ??
        polygonIds.flatMap((id) => edgesOf(byId.get(id)?.points ?? [])),
    ),
    radiusM: Math.max(LEAST_SIZE_M, greatest(placed.map(([x, y]) => Math.hypot(x, y)))),
    halfHeightM: Math.max(LEAST_SIZE_M, greatest(placed.map(([, , z]) => z))),
  };
}

export const sceneOf = memoise(build);
