import type { Component, EnergyModel } from '../model/index.ts';
import { assemblyResistance, standardFilms, type AssemblyResistance } from './assembly-u.ts';
import { glazingOf } from './glazing.ts';
import { linksOf, placementOf } from './links.ts';
import { azimuthOf, rectangleOf, tiltOf, type Shape } from './shape.ts';
import type { Face, Surface, Window } from './types.ts';
import { times, total } from './vectors.ts';

const TILT_OF_ROLE: Partial<Record<NonNullable<Component['role']>, number>> = {
  roof: 0,
  ceiling: 0,
  skylight: 0,
  floor: 180,
  slab: 180,
};

/** A polygon's shape, facing away from the conditioned space. */
export function outwardShape(model: EnergyModel, component: Component, polygonId: string): Shape | undefined {
  const shape = linksOf(model).shapes.get(polygonId);
  return shape && placementOf(model, component).isReversed ? { ...shape, normal: times(shape.normal, -1) } : shape;
}

function facesOf(model: EnergyModel, component: Component, children: readonly Component[]): Face[] {
  const { polygon, shapes } = linksOf(model);
  const { boundary, reductionFactor } = placementOf(model, component);
  const common = { componentId: component.id, name: component.name ?? component.id, boundary, reductionFactor };
  if (component.polygonIds.length === 0) {
    const { id, areaM2: grossAreaM2, azimuthDeg, role } = component;
    if (grossAreaM2 === undefined) return [];
    const areaM2 = Math.max(0, grossAreaM2 - total(children, (child) => child.areaM2));
    const tiltDeg = component.tiltDeg ?? TILT_OF_ROLE[role ?? 'wall'] ?? 90;
    return [{ ...common, id, grossAreaM2, areaM2, azimuthDeg, tiltDeg }];
  }
  return [...new Set(component.polygonIds)].flatMap((polygonId) => {
    const shape = outwardShape(model, component, polygonId);
    if (!shape) return [];
    const cutOutM2 = total([...new Set(polygon(polygonId)?.innerIds)], (id) => shapes.get(id)?.areaM2);
    return {
      ...common,
      id: `${component.id}/${polygonId}`,
      polygonId,
      grossAreaM2: shape.areaM2,
      areaM2: Math.max(0, shape.areaM2 - cutOutM2),
      azimuthDeg: azimuthOf(shape.normal, model.building.rotationDeg ?? 0),
      tiltDeg: tiltOf(shape.normal),
    };
  });
}

/** Of a face's assembly, between the component's own films or else the standard ones. */
export function resistanceOf(model: EnergyModel, face: Face): AssemblyResistance | undefined {
  const links = linksOf(model);
  const component = links.component(face.componentId);
  const assembly = links.assembly(component?.assemblyId);
  const films = standardFilms(face.tiltDeg, face.boundary);
  return (
    assembly && assemblyResistance(assembly, { rsi: component?.rsi ?? films.rsi, rse: component?.rse ?? films.rse })
  );
}

function surfaceOf(model: EnergyModel, component: Component, face: Face): Surface {
  if (component.kind === 'opening') return { ...face, isOpening: true };
  if (face.boundary === 'shade') return face;
  const resistance = resistanceOf(model, face)?.resistance;
  return { ...face, assemblyId: component.assemblyId, u: component.uValue ?? (resistance && 1 / resistance) };
}

function windowOf(model: EnergyModel, component: Component, face: Face): Window {
  const shape = face.polygonId === undefined ? undefined : linksOf(model).shapes.get(face.polygonId);
  const sized = shape && shape.areaM2 > 0 ? { ...face, ...rectangleOf(shape) } : face;
  const { windowTypeId } = component;
  return { ...sized, windowTypeId, ...glazingOf(component, linksOf(model).windowType(windowTypeId), sized) };
}

export function allFaces(model: EnergyModel): { surfaces: Surface[]; windows: Window[] } {
  const children = Map.groupBy(model.components, ({ parentId }) => parentId);
  const surfaces: Surface[] = [];
  const windows: Window[] = [];
  for (const component of model.components) {
    for (const face of facesOf(model, component, children.get(component.id) ?? [])) {
      if (component.kind === 'transparent' && face.boundary !== 'shade') windows.push(windowOf(model, component, face));
      else surfaces.push(surfaceOf(model, component, face));
    }
  }
  return { surfaces, windows };
}
