import type { Component, EnergyModel } from '../model/index.ts';
import { byId, memoise } from './memoise.ts';
import { shapeOf } from './shape.ts';
import type { Boundary } from './types.ts';

/** A model's items by id, and its polygons measured. */
export const linksOf = memoise((model: EnergyModel) => ({
  zone: byId(model.zones),
  component: byId(model.components),
  assembly: byId(model.assemblies),
  windowType: byId(model.windowTypes),
  blind: byId(model.blinds),
  pattern: byId(model.ventilationPatterns),
  device: byId(model.devices),
  system: byId(model.systems),
  polygon: byId(model.polygons),
  shapes: new Map(model.polygons.map(({ id, points, normal }) => [id, shapeOf(points, normal)])),
}));

/** What names no zone belongs to the building. */
export function isConditioned(model: EnergyModel, zoneId: string | undefined): boolean {
  return zoneId === undefined || linksOf(model).zone(zoneId)?.kind === 'conditioned';
}

export interface Placement {
  boundary: Boundary;
  /** The conditioned space lies on the component's outer side. */
  isReversed: boolean;
  reductionFactor?: number | undefined;
}

export function placementOf(model: EnergyModel, component: Component): Placement {
  const inner = { side: component.inner, zoneId: component.innerZoneId };
  const outer = { side: component.outer, zoneId: component.outerZoneId };
  const [isIn, isReversed] = [inner, outer].map(({ side, zoneId }) => side === 'zone' && isConditioned(model, zoneId));
  if (isIn && isReversed) return { boundary: 'internal', isReversed: false };
  if (!isIn && !isReversed) {
    return { boundary: inner.side === 'outside' && outer.side === 'outside' ? 'shade' : 'outside', isReversed: false };
  }
  const { side, zoneId } = isIn ? outer : inner;
  if (side === 'adiabatic') return { boundary: side, isReversed: !isIn };
  if (side !== 'zone') return { boundary: side === 'ground' ? side : 'air', isReversed: !isIn, reductionFactor: 1 };
  return { boundary: 'attached', isReversed: !isIn, reductionFactor: linksOf(model).zone(zoneId)?.reductionFactor };
}

export const carriesHeat = ({ boundary }: { boundary: Boundary }) =>
  boundary === 'air' || boundary === 'ground' || boundary === 'attached';
