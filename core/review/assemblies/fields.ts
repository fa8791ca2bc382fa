import { RANGES } from '../../physics/assembly/ranges.ts';
import { AIR_VOIDS, HEAT_FLOWS, INDOOR_MODELS, SOILS, type HeatFlow } from '../../physics/assembly/types.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, readField } from '../fields.ts';
import { defineList, type List } from '../lists.ts';
import { BUILDING, isPresent, listOf, type Project, type Thing } from '../project.ts';
import { assemblyTexts as texts } from './texts.ts';

// A field that its `when` hides is never read, so the editor shows exactly what counts.

const ASSEMBLY = 'assembly';
const LAYER = 'assembly-layer';
const MATERIAL = 'material';
const MONTH = 'climate-month';

export const ASSEMBLY_KINDS = ['wall', 'roof', 'floor', 'ceiling'] as const;
export type AssemblyKind = (typeof ASSEMBLY_KINDS)[number];
export const OUTSIDES = ['air', 'ground', 'unheated', 'room'] as const;
export type Outside = (typeof OUTSIDES)[number];
export const LAYER_KINDS = ['solid', 'air', 'resistance'] as const;
export type LayerKind = (typeof LAYER_KINDS)[number];
/** They choose the hatching, and nothing that is calculated. */
export const CATEGORIES = [
  'masonry',
  'concrete',
  'timber',
  'insulation',
  'board',
  'plaster',
  'membrane',
  'metal',
  'other',
] as const;
export type Category = (typeof CATEGORIES)[number];
export const CONDUCTIVITY_BASES = ['design', 'nominal'] as const;

export const USUAL_HEAT_FLOW: Readonly<Record<AssemblyKind, HeatFlow>> = {
  wall: 'horizontal',
  roof: 'up',
  floor: 'down',
  ceiling: 'up',
};

type When = (facts: Facts) => boolean;

const isRoof: When = (facts) => facts.get(assembly.kind) === 'roof';
const isInverted: When = (facts) => isRoof(facts) && facts.get(assembly.inverted) === true;
const hasFasteners: When = (facts) => ['size', 'chi'].includes(facts.get(assembly.fasteners) ?? '');
const bySize: When = (facts) => facts.get(assembly.fasteners) === 'size';
const byChi: When = (facts) => facts.get(assembly.fasteners) === 'chi';
const isInGround: When = (facts) => facts.get(assembly.outside) === 'ground';
const isGroundFloor: When = (facts) => isInGround(facts) && facts.get(assembly.kind) === 'floor';
const isSlab: When = (facts) => isGroundFloor(facts) && facts.get(assembly.groundModel) === 'slab';
const isBasement: When = (facts) => isGroundFloor(facts) && facts.get(assembly.groundModel) === 'basement';
const hasSoil: When = (facts) => isSlab(facts) || isBasement(facts);
const hasOwnSoil: When = (facts) => hasSoil(facts) && facts.get(assembly.soil) === 'other';

const edgeExtent = field.number('m', { ...RANGES.extentM, when: isSlab });
const edgeResistance = field.number('m2K/W', { ...RANGES.resistance, when: isSlab });
const edgeThickness = field.number('mm', { ...RANGES.thicknessMm, when: isSlab });
const submittedWater = field.number('g/m2', { min: 0, sourced: true });

export const assembly = defineFields(texts, ASSEMBLY, {
  name: field.text(),
  kind: field.choice(ASSEMBLY_KINDS),
  outside: field.choice(OUTSIDES),
  heatFlow: field.choice(HEAT_FLOWS),
  rsi: field.number('m2K/W', RANGES.surfaceResistance),
  rse: field.number('m2K/W', RANGES.surfaceResistance),
  roofCooling: field.yesNo({ when: isRoof }),

  airVoids: field.choice(AIR_VOIDS),
  fasteners: field.choice(['none', 'size', 'chi']),
  fastenersPerM2: field.number('1/m2', { ...RANGES.fastenersPerM2, when: hasFasteners }),
  fastenerChi: field.number('W/K', { ...RANGES.chi, when: byChi }),
  fastenerDiameter: field.number('mm', { ...RANGES.diameterMm, when: bySize }),
  fastenerConductivity: field.number('W/mK', { ...RANGES.conductivity, when: bySize }),
  fastenerLength: field.number('mm', { ...RANGES.thicknessMm, when: bySize }),
  acrossEmptyCavity: field.yesNo({ when: bySize }),
  inverted: field.yesNo({ when: isRoof }),
  rain: field.number('mm/d', { ...RANGES.rainMmPerDay, when: isInverted }),
  drainageFactor: field.number('none', { ...RANGES.drainageFactor, when: isInverted }),

  groundModel: field.choice(['none', 'slab', 'basement'], { when: isGroundFloor }),
  floorArea: field.number('m2', { ...RANGES.areaM2, when: hasSoil }),
  perimeter: field.number('m', { ...RANGES.perimeterM, when: hasSoil }),
  wallThickness: field.number('mm', { ...RANGES.thicknessMm, when: hasSoil }),
  soil: field.choice([...SOILS, 'other'], { when: hasSoil }),
  soilConductivity: field.number('W/mK', { ...RANGES.soilConductivity, when: hasOwnSoil }),
  junctionPsi: field.number('W/mK', { ...RANGES.psi, when: hasSoil }),
  depth: field.number('m', { above: 0, max: RANGES.depthM.max, when: isBasement }),
  basementWall: field.reference((): List => assemblies, { when: isBasement }),
  horizontalEdgeWidth: edgeExtent,
  horizontalEdgeResistance: edgeResistance,
  horizontalEdgeThickness: edgeThickness,
  verticalEdgeDepth: edgeExtent,
  verticalEdgeResistance: edgeResistance,
  verticalEdgeThickness: edgeThickness,

  submittedU: field.number('W/m2K', { above: 0, max: 100, sourced: true }),
  submittedSoilU: field.number('W/m2K', { above: 0, max: 100, sourced: true, when: isInGround }),
  submittedResistance: field.number('m2K/W', { ...RANGES.resistance, sourced: true }),
  submittedFrsi: field.number('none', { min: 0, max: 1, sourced: true }),
  submittedShift: field.number('hours', { min: 0, max: 1000, sourced: true }),
  submittedDecrement: field.number('none', { min: 0, max: 1, sourced: true }),
  submittedY11: field.number('W/m2K', { min: 0, max: 100, sourced: true }),
  submittedPeak: submittedWater,
  submittedPlanePeak: submittedWater,
  submittedRemainder: submittedWater,
});

export const layerKindOf = (facts: Facts): LayerKind => facts.get(layer.kind) ?? 'solid';
const isSolid: When = (facts) => layerKindOf(facts) === 'solid';
const isAir: When = (facts) => layerKindOf(facts) === 'air';
const isNotAir: When = (facts) => !isAir(facts);
const isInsulation: When = (facts) => isNotAir(facts) && facts.get(layer.insulation) === true;
const isBridged: When = (facts) => facts.get(layer.bridged) === true;
const FACTOR = { min: 1, max: 10 };

export const layer = defineFields(texts, LAYER, {
  name: field.text(),
  kind: field.choice(LAYER_KINDS),
  category: field.choice(CATEGORIES, { when: isNotAir }),
  thickness: field.number('mm', RANGES.thicknessMm),
  conductivity: field.number('W/mK', { ...RANGES.conductivity, when: isSolid }),
  basis: field.choice(CONDUCTIVITY_BASES, { when: isSolid }),
  factor: field.number('none', { ...FACTOR, when: isSolid }),
  resistance: field.number('m2K/W', {
    ...RANGES.resistance,
    when: (facts): boolean => layerKindOf(facts) === 'resistance',
  }),
  source: field.text({ when: isNotAir }),
  density: field.number('kg/m3', { ...RANGES.density, when: isNotAir }),
  specificHeat: field.number('J/kgK', { ...RANGES.specificHeat, when: isNotAir }),
  mu: field.number('none', { ...RANGES.mu, when: isNotAir }),
  sd: field.number('m-air', { ...RANGES.sdM, when: isNotAir }),
  insulation: field.yesNo({ when: isNotAir }),
  placement: field.choice(['inboard', 'cavity', 'outboard'], { when: isInsulation }),
  airImpermeable: field.yesNo({ when: (facts): boolean => isInsulation(facts) && isRoof(facts) }),

  openings: field.number('mm2/m', { ...RANGES.openingsMm2, when: isAir }),
  emissivityInner: field.number('none', { ...RANGES.emissivity, when: isAir }),
  emissivityOuter: field.number('none', { ...RANGES.emissivity, when: isAir }),
  airTemperature: field.number('celsius', { ...RANGES.temperatureC, when: isAir }),
  airDifference: field.number('K', { ...RANGES.differenceK, when: isAir }),

  bridged: field.yesNo(),
  bridgeName: field.text({ when: isBridged }),
  bridgeCategory: field.choice(CATEGORIES, { when: isBridged }),
  bridgeShare: field.number('percent', { above: 0, max: 100, when: isBridged }),
  bridgeConductivity: field.number('W/mK', { ...RANGES.conductivity, when: isBridged }),
  bridgeBasis: field.choice(CONDUCTIVITY_BASES, { when: isBridged }),
  bridgeFactor: field.number('none', { ...FACTOR, when: isBridged }),
  bridgeSource: field.text({ when: isBridged }),
  bridgeDensity: field.number('kg/m3', { ...RANGES.density, when: isBridged }),
  bridgeSpecificHeat: field.number('J/kgK', { ...RANGES.specificHeat, when: isBridged }),
  bridgeMu: field.number('none', { ...RANGES.mu, when: isBridged }),
  bridgeAligned: field.yesNo({ when: isBridged }),
});

/** Things of the office library. A layer takes a copy: see materials.ts. */
export const material = defineFields(texts, MATERIAL, {
  name: field.text(),
  category: field.choice(CATEGORIES),
  conductivity: field.number('W/mK', RANGES.conductivity),
  basis: field.choice(CONDUCTIVITY_BASES),
  factor: field.number('none', FACTOR),
  density: field.number('kg/m3', RANGES.density),
  specificHeat: field.number('J/kgK', RANGES.specificHeat),
  mu: field.number('none', RANGES.mu),
  sd: field.number('m-air', RANGES.sdM),
  thickness: field.number('mm', RANGES.thicknessMm),
  insulation: field.yesNo(),
  source: field.text(),
});

const indoorIs =
  (...models: string[]): When =>
  (facts) =>
    models.includes(facts.get(climate.indoorModel) ?? 'entered');

export const climate = defineFields(texts, BUILDING, {
  climateName: field.text(),
  climateSource: field.text(),
  indoorModel: field.choice(INDOOR_MODELS),
  highOccupancy: field.yesNo({ when: indoorIs('continental') }),
  humidityClass: field.number('count', { integer: true, min: 1, max: 5, when: indoorIs('humidity-class') }),
  summerExcess: field.number('Pa', { ...RANGES.excessPa, when: indoorIs('humidity-class') }),
});

export const climateMonth = defineFields(texts, MONTH, {
  outdoorTemperature: field.number('celsius', RANGES.temperatureC),
  outdoorHumidity: field.number('percent', RANGES.humidityPercent),
  indoorTemperature: field.number('celsius', { ...RANGES.temperatureC, when: indoorIs('entered', 'humidity-class') }),
  indoorHumidity: field.number('percent', { ...RANGES.humidityPercent, when: indoorIs('entered') }),
});

export const assemblies = defineList(texts, {
  kind: ASSEMBLY,
  parent: BUILDING,
  fields: assembly,
  name: assembly.name,
});
/** From inside to outside. */
export const assemblyLayers = defineList(texts, { kind: LAYER, parent: ASSEMBLY, fields: layer, name: layer.name });
export const materials = defineList(texts, { kind: MATERIAL, parent: BUILDING, fields: material, name: material.name });
/** Twelve rows with fixed ids, which `addClimateMonths` of build.ts makes. Rows are never added or removed singly. */
export const climateMonths = defineList(texts, { kind: MONTH, parent: BUILDING, fields: climateMonth });

/** Fixed, so that two laptops that each start a climate make one year. 1 is January. */
export const climateMonthId = (month: number): string => `${MONTH}-${month}`;

/** The assembly that a reference names, unless it has been removed. */
export function findAssembly(project: Project, id: string | undefined): Thing | undefined {
  const thing = project.things.get(id ?? '');
  return thing?.kind === ASSEMBLY && isPresent(project, thing) ? thing : undefined;
}

export function layersOf(project: Project, { id }: Pick<Thing, 'id'>): readonly Thing[] {
  return listOf(project, LAYER, id);
}

export function heatFlowOf(thing: Thing): HeatFlow | undefined {
  const kind = readField(thing, assembly.kind);
  return readField(thing, assembly.heatFlow) ?? (kind && USUAL_HEAT_FLOW[kind]);
}
