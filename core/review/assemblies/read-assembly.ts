import type { Refusal } from '../../base/refusal.ts';
import { ventilationOf } from '../../physics/assembly/air-layer.ts';
import { STANDARD_RSI } from '../../physics/assembly/build-up.ts';
import type { Bridge, BuildUpInput, Corrections, Fasteners, LayerInput } from '../../physics/assembly/types.ts';
import type { Field } from '../fields.ts';
import type { Thing } from '../project.ts';
import { assembly, assemblyLayers, heatFlowOf, layer, layersOf } from './fields.ts';
import type { Reader } from './problems.ts';

function readBridge(reader: Reader, thing: Thing): Bridge | undefined {
  const [share, conductivity] = [reader.need(thing, layer.bridgeShare), reader.need(thing, layer.bridgeConductivity)];
  if (share === undefined || conductivity === undefined) return undefined;
  return {
    fraction: share / 100,
    conductivity: conductivity * (reader.get(thing, layer.bridgeFactor) ?? 1),
    density: reader.get(thing, layer.bridgeDensity),
    specificHeat: reader.get(thing, layer.bridgeSpecificHeat),
    mu: reader.get(thing, layer.bridgeMu),
    aligned: reader.get(thing, layer.bridgeAligned),
  };
}

/** With the factors applied to its conductivities. What it lacks is named, and left out. */
export function readLayer(reader: Reader, thing: Thing): LayerInput {
  const kind = reader.get(thing, layer.kind) ?? 'solid';
  const needsThickness = kind !== 'resistance' || reader.get(thing, layer.bridged);
  const thicknessMm = needsThickness ? reader.need(thing, layer.thickness) : reader.get(thing, layer.thickness);
  const conductivity = reader.need(thing, layer.conductivity);
  const air = {
    openingsMm2: reader.get(thing, layer.openings),
    emissivityInner: reader.get(thing, layer.emissivityInner),
    emissivityOuter: reader.get(thing, layer.emissivityOuter),
    meanC: reader.get(thing, layer.airTemperature),
    differenceK: reader.get(thing, layer.airDifference),
  };
  return {
    thicknessMm,
    conductivity: conductivity && conductivity * (reader.get(thing, layer.factor) ?? 1),
    resistance: reader.need(thing, layer.resistance),
    air: kind === 'air' ? air : undefined,
    density: reader.get(thing, layer.density),
    specificHeat: reader.get(thing, layer.specificHeat),
    mu: reader.get(thing, layer.mu),
    sdM: reader.get(thing, layer.sd),
    insulation: reader.get(thing, layer.insulation),
    bridge: readBridge(reader, thing),
  };
}

/** A well-ventilated air layer ends the element, so nothing is asked of it or of the cladding. */
export function countedLayers(reader: Reader, thing: Thing): readonly Thing[] {
  const layers = layersOf(reader.project, thing);
  const end = layers.findIndex((one) => ventilationOf({ openingsMm2: reader.get(one, layer.openings) }) === 'well');
  return end < 0 ? layers : layers.slice(0, end);
}

export function readBuildUp(reader: Reader, thing: Thing): BuildUpInput {
  reader.need(thing, assembly.kind);
  const outside = reader.need(thing, assembly.outside);
  const heatFlow = heatFlowOf(thing);
  const rsi = reader.get(thing, assembly.rsi) ?? (heatFlow && STANDARD_RSI[heatFlow]);
  const usualRse = outside && { air: undefined, ground: 0, unheated: rsi, room: rsi }[outside];
  const all = layersOf(reader.project, thing);
  if (all.length === 0) reader.add(thing, assemblyLayers);
  const layers = countedLayers(reader, thing).map((one) => readLayer(reader, one));
  const ventilated = all[layers.length];
  if (ventilated) layers.push({ air: { openingsMm2: reader.get(ventilated, layer.openings) } });
  return { heatFlow, rsi, rse: reader.get(thing, assembly.rse) ?? usualRse, layers };
}

function readFasteners(reader: Reader, thing: Thing): Fasteners | undefined {
  const perM2 = reader.need(thing, assembly.fastenersPerM2);
  const acrossEmptyCavity = reader.get(thing, assembly.acrossEmptyCavity);
  const sizes = !acrossEmptyCavity && {
    chi: reader.need(thing, assembly.fastenerChi),
    diameterMm: reader.need(thing, assembly.fastenerDiameter),
    conductivity: reader.need(thing, assembly.fastenerConductivity),
    lengthMm: reader.get(thing, assembly.fastenerLength),
  };
  return perM2 === undefined ? undefined : { perM2, acrossEmptyCavity, ...sizes };
}

export function readCorrections(reader: Reader, thing: Thing): Corrections {
  const rainMmPerDay = reader.need(thing, assembly.rain);
  const drainageFactor = reader.get(thing, assembly.drainageFactor);
  return {
    airVoids: reader.get(thing, assembly.airVoids),
    fasteners: readFasteners(reader, thing),
    invertedRoof: rainMmPerDay === undefined ? undefined : { rainMmPerDay, drainageFactor },
  };
}

/** By the end of a refusal's path. */
const LAYER_FIELDS: Readonly<Record<string, Field>> = {
  thicknessMm: layer.thickness,
  conductivity: layer.conductivity,
  resistance: layer.resistance,
  density: layer.density,
  specificHeat: layer.specificHeat,
  mu: layer.mu,
  sdM: layer.sd,
  'bridge.fraction': layer.bridgeShare,
  'bridge.conductivity': layer.bridgeConductivity,
  'bridge.density': layer.bridgeDensity,
  'bridge.specificHeat': layer.bridgeSpecificHeat,
};

/** Puts a refusal of the physics at the field that it is about, or else at the layers. */
export function placeRefusal(reader: Reader, thing: Thing, refusal: Refusal): void {
  const [, index, ...rest] = refusal.path;
  const refused = typeof index === 'number' ? layersOf(reader.project, thing)[index] : undefined;
  const holder = LAYER_FIELDS[rest.join('.')];
  if (refused && holder) reader.refuse(refused, holder, refusal);
  else reader.refuse(thing, refusal.path.at(-1) === 'lengthMm' ? assembly.fastenerLength : assemblyLayers, refusal);
}
