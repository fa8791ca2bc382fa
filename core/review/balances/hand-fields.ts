import { CARRIERS, SUMMER_RECOVERIES } from '../../physics/balance/input.ts';
import { assemblies } from '../assemblies/fields.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { handTexts as texts } from './hand.texts.ts';

type When = (facts: Facts) => boolean;

const share = (when?: When) => field.number('none', { min: 0, max: 1, when });
const percent = field.number('percent', { min: 0, max: 100 });
const uValue = (when?: When) => field.number('W/m2K', { above: 0, max: 24, when });
const area = (when?: When) => field.number('m2', { min: 0, max: 1e7, when });
const length = (when?: When) => field.number('m', { min: 0, max: 50, when });
const airChange = field.number('1/h', { min: 0, max: 200 });
const flow = field.number('m3/h', { min: 0, max: 1e8 });
const electricity = field.number('kWh/yr', { min: 0, max: 1e8 });
const heat = field.number('kWh-heat/yr', { min: 0, max: 1e8 });
const factor = field.number('none', { min: 0, max: 10 });
const cop = field.number('none', { min: 0.05, max: 30 });
const tilt = (when?: When) => field.number('degrees', { min: 0, max: 180, when });
const azimuth = (when?: When) => field.number('degrees', { min: 0, max: 360, when });

export const handBuilding = defineFields(texts, BUILDING, {
  floorArea: field.number('m2', { above: 0, max: 1e7 }),
  volume: field.number('m3', { above: 0, max: 1e8 }),
  heatCapacity: field.number('Wh/m2K', { min: 1, max: 2000 }),
  occupants: field.number('none', { min: 0, max: 1e6 }),
  heatingSetPoint: field.number('celsius', { min: 0, max: 35 }),
  coolingSetPoint: field.number('celsius', { min: 10, max: 45 }),
  soilConductivity: field.number('W/mK', { min: 0.05, max: 10 }),
});

export const handAir = defineFields(texts, BUILDING, {
  n50: airChange,
  exposure: field.choice(['none', 'moderate', 'high']),
  oneSide: field.yesNo(),
  flow,
  heatRecovery: percent,
  moistureRecovery: percent,
  summerRecovery: field.choice(SUMMER_RECOVERIES),
  subsoil: percent,
  exhaust: flow,
  dayAirChange: airChange,
  nightAirChange: airChange,
  fanPower: field.number('Wh/m3', { min: 0, max: 20 }),
});

export const handEnergy = defineFields(texts, BUILDING, {
  uncooled: field.yesNo(),
  dehumidificationCop: cop,
  hotWater: field.number('L/person/d', { min: 0, max: 1000 }),
  hotWaterLosses: heat,
  household: electricity,
  householdGas: heat,
  auxiliary: electricity,
  renewables: electricity,
  electricityFactor: factor,
  gasFactor: factor,
  biomassFactor: factor,
  otherFactor: factor,
});

const mayFaceAir: When = (facts) => (facts.get(surface.boundary) ?? 'air') === 'air';
const isUnheated: When = (facts) => facts.get(surface.boundary) === 'unheated';
const hasNoAssembly: When = (facts) => facts.get(surface.assembly) === undefined;

export const surface = defineFields(texts, 'balance-surface', {
  name: field.text(),
  boundary: field.choice(['air', 'ground', 'unheated']),
  area: area(),
  assembly: field.reference(() => assemblies),
  u: uValue(hasNoAssembly),
  tilt: tilt(mayFaceAir),
  azimuth: azimuth(mayFaceAir),
  absorptance: share(mayFaceAir),
  emissivity: share(mayFaceAir),
  shading: share(mayFaceAir),
  reduction: share(isUnheated),
});

export const pane = defineFields(texts, 'balance-window', {
  name: field.text(),
  area: area(),
  glassArea: area(),
  u: uValue(),
  g: share(),
  tilt: tilt(),
  azimuth: azimuth(),
  winter: share(),
  summer: share(),
});

export const bridge = defineFields(texts, 'balance-bridge', {
  name: field.text(),
  kind: field.choice(['ambient', 'perimeter', 'slab']),
  length: field.number('m', { min: 0, max: 1e6 }),
  psi: field.number('W/mK', { min: -10, max: 20 }),
});

const isOfKind =
  (...kinds: string[]): When =>
  (facts) =>
    kinds.includes(facts.get(foundation.kind) ?? '');
const isSlab: When = isOfKind('slab');
const hasEdge: When = (facts) => isSlab(facts) && facts.get(foundation.position) !== undefined;
const isBasement: When = isOfKind('heated-basement', 'unheated-basement');
const isCold: When = isOfKind('unheated-basement', 'crawl-space');
const isCellar: When = isOfKind('unheated-basement');
const isCrawlSpace: When = isOfKind('crawl-space');

/** Named as in `Foundation`. */
export const foundation = defineFields(texts, 'balance-foundation', {
  kind: field.choice(['slab', 'heated-basement', 'unheated-basement', 'crawl-space']),
  areaM2: field.number('m2', { above: 0, max: 1e7 }),
  perimeterM: field.number('m', { min: 0, max: 1e6 }),
  floorUValue: uValue(),
  position: field.choice(['horizontal', 'vertical'], { when: isSlab }),
  widthM: length(hasEdge),
  thicknessMm: field.number('mm', { min: 0, max: 5000, when: hasEdge }),
  conductivity: field.number('W/mK', { above: 0, max: 10, when: hasEdge }),
  depthM: length(isBasement),
  wallUValue: uValue(isBasement),
  ceilingUValue: uValue(isCold),
  wallAboveHeightM: length(isCold),
  wallAboveUValue: uValue(isCold),
  volumeM3: field.number('m3', { min: 0, max: 1e8, when: isCellar }),
  airChange: field.number('1/h', { min: 0, max: 50, when: isCellar }),
  openingAreaM2: area(isCrawlSpace),
  windSpeedMS: field.number('m/s', { min: 0, max: 50, when: isCrawlSpace }),
  windShield: share(isCrawlSpace),
});

export const generator = defineFields(texts, 'balance-generator', {
  name: field.text(),
  use: field.choice(['heating', 'cooling', 'hotWater']),
  carrier: field.choice(CARRIERS),
  coverage: percent,
  efficiency: cop,
});

const parent = BUILDING;
export const surfaces = defineList(texts, { kind: surface.name.on, parent, fields: surface, name: surface.name });
export const panes = defineList(texts, { kind: pane.name.on, parent, fields: pane, name: pane.name });
export const bridges = defineList(texts, { kind: bridge.name.on, parent, fields: bridge, name: bridge.name });
export const foundations = defineList(texts, { kind: foundation.kind.on, parent, fields: foundation });
export const generators = defineList(texts, {
  kind: generator.name.on,
  parent,
  fields: generator,
  name: generator.name,
});
