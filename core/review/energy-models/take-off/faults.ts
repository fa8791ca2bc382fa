import { quantity } from '../../../base/quantity.ts';
import type { EnergyModel } from '../model/index.ts';
import { resistanceOf } from './faces.ts';
import { carriesHeat, linksOf } from './links.ts';
import { shellFaults, type Found } from './shell-faults.ts';
import { modelTakeOffTexts as texts } from './texts.ts';
import type { Face, Fault, FaultKind, Surface, Window } from './types.ts';
import { lengthOf, minus, total } from './vectors.ts';

const WIDEST_BOUNDS = 1.5;

function constructionFault(model: EnergyModel, face: Face): FaultKind | undefined {
  const links = linksOf(model);
  const component = links.component(face.componentId);
  if (face.u !== undefined) {
    return (resistanceOf(model, face)?.boundsRatio ?? 1) > WIDEST_BOUNDS ? 'beyond-method' : undefined;
  }
  if (face.grossAreaM2 === 0) return undefined;
  if (face.polygonId === undefined) return 'no-u';
  if (component?.kind === 'transparent') return links.windowType(component.windowTypeId) ? 'no-u' : 'no-window-type';
  return links.assembly(component?.assemblyId) ? 'no-u' : 'no-assembly';
}

function faceFaults(model: EnergyModel, faces: readonly Surface[]): Found[] {
  const { polygon, shapes } = linksOf(model);
  const children = Map.groupBy(model.components, ({ parentId }) => parentId);
  const owners = Map.groupBy(faces, ({ polygonId }) => polygonId);
  return faces.filter(carriesHeat).flatMap((face) => {
    const { polygonId, componentId } = face;
    const cutOutM2 =
      total(polygon(polygonId)?.innerIds ?? [], (id) => shapes.get(id)?.areaM2) +
      total(children.get(componentId) ?? [], ({ areaM2 }) => areaM2);
    const kinds: (FaultKind | false | undefined)[] = [
      !face.isOpening && constructionFault(model, face),
      face.boundary === 'ground' && face.tiltDeg < 45 && face.grossAreaM2 > 0 && 'ground-faces-up',
      face.grossAreaM2 < 1e-6 && 'no-area',
      cutOutM2 > face.grossAreaM2 * 1.001 && 'openings-exceed',
      polygonId !== undefined && (owners.get(polygonId)?.length ?? 0) > 1 && 'several-components',
    ];
    return kinds.flatMap((kind) => (kind ? { kind, face } : []));
  });
}

/** One fault for each kind and component, however many of its polygons have it. */
function gathered(found: readonly Found[]): Fault[] {
  return [...Map.groupBy(found, ({ kind, face }) => `${kind} ${face.componentId}`).values()].flatMap((all) => {
    if (!all[0]) return [];
    const { kind, face } = all[0];
    const edges = all.flatMap((one) => one.edges ?? []);
    const length = quantity(
      total(edges, ([from, to]) => lengthOf(minus(to, from))),
      'm',
      2,
    );
    return {
      kind,
      message: texts.say(kind, { name: face.name, length }),
      componentId: face.componentId,
      polygonIds: all.flatMap((one) => one.face.polygonId ?? []),
      ...(edges.length > 0 && { edges }),
    };
  });
}

function looseEnds(model: EnergyModel): Fault[] {
  const { shapes } = linksOf(model);
  const owned = new Set(model.components.flatMap(({ polygonIds }) => polygonIds));
  const polygonIds = [...shapes.keys()].filter((id) => !owned.has(id));
  const area = quantity(
    total(polygonIds, (id) => shapes.get(id)?.areaM2),
    'm2',
  );
  const faults = model.components
    .filter((one) =>
      one.polygonIds.length > 0 ? one.polygonIds.some((id) => !shapes.has(id)) : one.areaM2 === undefined,
    )
    .map(({ id, name = id }): Fault => {
      return { kind: 'no-polygons', message: texts.say('no-polygons', { name }), componentId: id, polygonIds: [] };
    });
  if (polygonIds.length === 0) return faults;
  const message = texts.say('no-component', { count: polygonIds.length, area });
  return [...faults, { kind: 'no-component', message, polygonIds }];
}

export function faultsOf(model: EnergyModel, surfaces: readonly Surface[], windows: readonly Window[]): Fault[] {
  const faces = [...surfaces, ...windows];
  return [...gathered([...shellFaults(model, faces), ...faceFaults(model, faces)]), ...looseEnds(model)];
}
