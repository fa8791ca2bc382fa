import type { Unit } from '../../../base/units.ts';
import { assemblies, assembly, assemblyLayers, layer, type AssemblyKind } from '../../assemblies/fields.ts';
import type { Component, EnergyModel, Framing, Layer } from '../model/index.ts';
import { takeOff } from '../take-off/index.ts';
import type { Boundary, Surface } from '../take-off/types.ts';
import { figureOf, type PartFill, type ThingFill } from './fills.ts';

const OUTSIDES: Partial<Record<Boundary, string>> = {
  air: 'air',
  ground: 'ground',
  attached: 'unheated',
  adiabatic: 'room',
};
/** ISO 6946 takes heat flow within 30° of the horizontal as horizontal. */
const WALL_TILTS_DEG = { from: 60, to: 120 };
const LAYER_SUMMARY = [layer.thickness, layer.conductivity, layer.bridgeShare];

function kindOf({ tiltDeg, boundary }: Surface): AssemblyKind {
  if (tiltDeg > WALL_TILTS_DEG.to) return 'floor';
  if (tiltDeg >= WALL_TILTS_DEG.from) return 'wall';
  return boundary === 'air' || boundary === 'ground' ? 'roof' : 'ceiling';
}

/** The mean, by area, of the cells that are not of the layer's own material. */
function framingConductivity({ widthsM, heightsM, cellConductivities }: Framing, own?: number): number | undefined {
  const cells = cellConductivities.flatMap((conductivity, at) => {
    const area = (widthsM[at % widthsM.length] ?? 0) * (heightsM[Math.floor(at / widthsM.length)] ?? 0);
    return conductivity === own ? [] : { conductivity, area };
  });
  const area = cells.reduce((sum, cell) => sum + cell.area, 0);
  return area > 0 ? cells.reduce((sum, cell) => sum + cell.conductivity * cell.area, 0) / area : undefined;
}

const patternOf = ({ framing, conductivity }: Layer) =>
  JSON.stringify([framing?.widthsM, framing?.heightsM, framing?.cellConductivities.map((one) => one === conductivity)]);

function layerFill(one: Layer, furtherIn: readonly Layer[]): PartFill {
  const bridgeConductivity = one.framing && framingConductivity(one.framing, one.conductivity);
  const framing = bridgeConductivity === undefined ? undefined : one.framing;
  const framedBefore = framing && furtherIn.findLast((other) => other.framing);
  return {
    name: one.name,
    fills: [
      { field: layer.thickness, value: figureOf(one.thicknessM, 'm') },
      { field: layer.conductivity, value: figureOf(one.conductivity, 'W/mK') },
      { field: layer.density, value: figureOf(one.densityKgM3, 'kg/m3') },
      { field: layer.specificHeat, value: figureOf(one.specificHeatJKgK, 'J/kgK') },
      { field: layer.kind, value: 'solid' },
      { field: layer.bridged, value: framing && true },
      { field: layer.bridgeName, value: framing?.materials },
      { field: layer.bridgeShare, value: figureOf(framing?.share && framing.share * 100, 'percent') },
      { field: layer.bridgeConductivity, value: figureOf(bridgeConductivity, 'W/mK') },
      { field: layer.bridgeAligned, value: framedBefore && patternOf(framedBefore) === patternOf(one) },
    ],
  };
}

interface Use {
  component: Component;
  kind: AssemblyKind;
  outside: string;
  /** Without layers, each component is an assembly of its own. */
  madeOf: string;
}

function usesIn(model: EnergyModel): Use[] {
  const components = new Map(model.components.map((one) => [one.id, one]));
  return takeOff(model).surfaces.flatMap((surface) => {
    const [component, outside] = [components.get(surface.componentId), OUTSIDES[surface.boundary]];
    if (!component || !outside || surface.isOpening || component.role === 'door') return [];
    if (component.assemblyId === undefined && component.uValue === undefined) return [];
    return { component, kind: kindOf(surface), outside, madeOf: component.assemblyId ?? `component ${component.id}` };
  });
}

/** One for each way in which the envelope uses an assembly: as a wall to the air, as a floor on the ground. */
export function assemblyFills(model: EnergyModel): ThingFill[] {
  const groups = [...Map.groupBy(usesIn(model), ({ madeOf, kind, outside }) => `${madeOf} ${kind} ${outside}`)];
  return groups.flatMap(([key, uses]) => {
    const [first] = uses;
    if (!first) return [];
    const { component, kind, outside, madeOf } = first;
    const own = model.assemblies.find(({ id }) => id === component.assemblyId);
    const isFirstUse = groups.find(([, [other]]) => other?.madeOf === madeOf)?.[0] === key;
    const name =
      own?.name === undefined || isFirstUse
        ? (own?.name ?? component.name)
        : `${own.name} (${component.name ?? component.id})`;
    const shared = (member: 'rsi' | 'rse', unit: Unit) =>
      uses.every((use) => use.component[member] === component[member]) ? figureOf(component[member], unit) : undefined;
    const layers = own?.layers.toReversed() ?? [];
    const rows = layers.map((one, index) => layerFill(one, layers.slice(0, index)));
    return {
      list: assemblies,
      key,
      name,
      fills: [
        { field: assembly.kind, value: kind },
        { field: assembly.outside, value: outside },
        { field: assembly.rsi, value: shared('rsi', 'm2K/W') },
        { field: assembly.rse, value: shared('rse', 'm2K/W') },
        { field: assembly.submittedU, value: figureOf(component.uValue, 'W/m2K') },
      ],
      parts: rows.length > 0 ? { list: assemblyLayers, rows, summary: LAYER_SUMMARY, source: layer.source } : undefined,
    };
  });
}
