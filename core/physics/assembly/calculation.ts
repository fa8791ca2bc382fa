import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { createTranslator } from '../../base/translator.ts';
import { analyseAssembly, type AssemblyInput } from './analyse.ts';
import { MONTHS, WINTER_EXCESS_PA } from './climate.ts';
import { groundOf } from './ground.ts';
import { RANGES } from './ranges.ts';
import { groundRemarks, type Remark } from './remarks.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import { AIR_VOIDS, EDGE_ORIENTATIONS, HEAT_FLOWS, INDOOR_MODELS, SOILS, type GroundInput } from './types.ts';

const MOST_LAYERS = 100;

function within(range: { min: number; max: number } | { above: number; max: number }) {
  return ('above' in range ? z.number().gt(range.above) : z.number().min(range.min)).max(range.max);
}

const material = {
  density: within(RANGES.density).optional().describe('With specificHeat, for the periodic figures.'),
  specificHeat: within(RANGES.specificHeat).optional(),
  mu: within(RANGES.mu).optional().describe('Vapour resistance factor.'),
};

const air = z.strictObject({
  openingsMm2: within(RANGES.openingsMm2).optional().describe('To the outside, per m of wall or m² of roof.'),
  emissivityInner: within(RANGES.emissivity).optional().describe('By default 0.9.'),
  emissivityOuter: within(RANGES.emissivity).optional().describe('By default 0.9.'),
  meanC: within(RANGES.temperatureC).optional().describe('By default 10.'),
  differenceK: within(RANGES.differenceK).optional().describe('Across the layer; by default at most 5.'),
});

const bridge = z.strictObject({
  fraction: z.number().min(0).max(1).describe('Of the area.'),
  conductivity: within(RANGES.conductivity),
  ...material,
  aligned: z.boolean().optional().describe('In line with the nearest bridge further in; otherwise it crosses it.'),
});

const layer = z.strictObject({
  name: z.string().optional().describe('For your own use.'),
  thicknessMm: within(RANGES.thicknessMm).optional(),
  conductivity: within(RANGES.conductivity).optional().describe('Give this, or resistance, or air.'),
  resistance: within(RANGES.resistance).optional(),
  air: air.optional().describe('Makes it an air layer; {} is an ordinary unventilated one. Needs heatFlow.'),
  ...material,
  sdM: within(RANGES.sdM).optional().describe('In place of mu.'),
  bridge: bridge.optional().describe('Studs, rafters or battens.'),
  insulation: z.boolean().optional().describe('The corrections apply to the layers so marked.'),
});

const fasteners = z.strictObject({
  perM2: within(RANGES.fastenersPerM2),
  chi: within(RANGES.chi).optional().describe('Of one, in W/K. Give this, or diameterMm and conductivity.'),
  diameterMm: within(RANGES.diameterMm).optional(),
  conductivity: within(RANGES.conductivity).optional(),
  lengthMm: within(RANGES.thicknessMm).optional().describe('Within the insulation; by default its whole thickness.'),
  acrossEmptyCavity: z.boolean().optional(),
});

const invertedRoof = z.strictObject({
  rainMmPerDay: within(RANGES.rainMmPerDay).describe('In the heating season.'),
  drainageFactor: within(RANGES.drainageFactor).optional().describe('By default 0.04.'),
});

const temperatures = z.array(within(RANGES.temperatureC)).length(MONTHS.length);
const humidities = z.array(within(RANGES.humidityPercent)).length(MONTHS.length);

const climate = z.strictObject({
  outdoorC: temperatures,
  outdoorRh: humidities,
  indoor: z.enum(INDOOR_MODELS).optional().describe('By default entered.'),
  indoorC: temperatures.optional().describe('For entered and humidity-class.'),
  indoorRh: humidities.optional().describe('For entered.'),
  highOccupancy: z.boolean().optional().describe('For continental.'),
  humidityClass: z.int().min(1).max(WINTER_EXCESS_PA.length).optional().describe('For humidity-class.'),
  summerExcessPa: within(RANGES.excessPa).optional().describe('For humidity-class; by default 100.'),
});

const assemblyInput = z.strictObject({
  heatFlow: z.enum(HEAT_FLOWS).optional().describe('Needed for an air layer, and where there is no rsi.'),
  rsi: within(RANGES.surfaceResistance).optional().describe('By default 0.10 up, 0.13 horizontal, 0.17 down.'),
  rse: within(RANGES.surfaceResistance).optional().describe('By default 0.04.'),
  layers: z.array(layer).max(MOST_LAYERS).describe('From inside to outside.'),
  corrections: z
    .strictObject({
      airVoids: z.enum(AIR_VOIDS).optional(),
      fasteners: fasteners.optional(),
      invertedRoof: invertedRoof.optional(),
    })
    .optional(),
  climate: climate.optional().describe('Twelve values each, from January. Gives surface and condensation.'),
  roofCooling: z.boolean().optional().describe('Lowers the outdoor temperature by 2 K for the condensation.'),
  surfaceRisk: z.enum(['mould', 'condensation']).optional().describe('The surface’s limit: 80 % (default) or 100 %.'),
});

const edge = z.strictObject({
  orientation: z.enum(EDGE_ORIENTATIONS),
  extentM: within(RANGES.extentM).describe('Its width if horizontal, its depth if vertical.'),
  resistance: within(RANGES.resistance),
  thicknessMm: within(RANGES.thicknessMm),
});

const groundInput = z.strictObject({
  areaM2: within(RANGES.areaM2),
  perimeterM: within(RANGES.perimeterM).describe('Exposed.'),
  wallThicknessMm: within(RANGES.thicknessMm),
  soil: z.enum(SOILS).optional().describe('By default sand, which stands for gravel too.'),
  soilConductivity: within(RANGES.soilConductivity).optional().describe('In place of soil.'),
  floorResistance: within(RANGES.resistance).describe('Without surface resistances.'),
  depthM: within(RANGES.depthM).optional().describe('Of a heated basement’s floor below ground.'),
  wallResistance: within(RANGES.resistance).optional().describe('Of the basement wall, without surface resistances.'),
  edges: z.array(edge).max(MOST_LAYERS).optional().describe('Edge insulation of a slab. The best one counts.'),
  junctionPsi: within(RANGES.psi).optional().describe('Of the wall and floor junction. It adds to heatTransfer.'),
});

function inEnglish(remarks: readonly Remark[]) {
  const english = createTranslator([texts]);
  return remarks.map(({ kind, text }) => ({ kind, text: english.text(text) }));
}

export const assemblyCalculation: Calculation<AssemblyInput> = {
  name: 'assembly',
  title: texts.say('calculation.assembly'),
  input: assemblyInput,
  run(input) {
    const analysis = analyseAssembly(input);
    return { ...analysis, remarks: inEnglish(analysis.remarks) };
  },
};

export const groundCalculation: Calculation<GroundInput> = {
  name: 'ground',
  title: texts.say('calculation.ground'),
  input: groundInput,
  run(input) {
    const ground = groundOf(input);
    return { ...ground, remarks: inEnglish(groundRemarks(input, ground)) };
  },
};
