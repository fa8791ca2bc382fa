// Layers run from inside to outside. A unit is in the name, or else the usual SI one. Humidities are in percent.

export const HEAT_FLOWS = ['up', 'horizontal', 'down'] as const;
export type HeatFlow = (typeof HEAT_FLOWS)[number];

export interface Material {
  conductivity?: number;
  density?: number;
  specificHeat?: number;
  mu?: number;
}

/** Studs, rafters or battens within a layer. */
export interface Bridge extends Material {
  /** Of the area, 0 to 1. */
  fraction: number;
  conductivity: number;
  /** Lies in line with the nearest bridge further in. Otherwise it crosses it. */
  aligned?: boolean;
}

export interface AirGap {
  /** To the outside, for each metre of wall or square metre of roof. */
  openingsMm2?: number;
  emissivityInner?: number;
  emissivityOuter?: number;
  meanC?: number;
  differenceK?: number;
}

/** A solid has a thickness and a conductivity, an air layer a thickness and `air`, and any other a `resistance`. */
export interface LayerInput extends Material {
  thicknessMm?: number;
  resistance?: number;
  sdM?: number;
  air?: AirGap;
  bridge?: Bridge;
  /** The corrections apply to these layers, and no metal may cross one. */
  insulation?: boolean;
}

export interface BuildUpInput {
  /** Needed for an air layer, and where there is no `rsi`. */
  heatFlow?: HeatFlow;
  rsi?: number;
  rse?: number;
  layers: LayerInput[];
}

export const AIR_VOIDS = ['none', 'gaps', 'circulation'] as const;

/** Either `chi`, or `diameterMm` and `conductivity`. */
export interface Fasteners {
  perM2: number;
  chi?: number;
  diameterMm?: number;
  conductivity?: number;
  /** Within the insulation; by default its whole thickness. */
  lengthMm?: number;
  acrossEmptyCavity?: boolean;
}

export interface Corrections {
  airVoids?: (typeof AIR_VOIDS)[number];
  fasteners?: Fasteners;
  invertedRoof?: { rainMmPerDay: number; drainageFactor?: number };
}

/** A path straight through the element, along which every layer is of one material. */
export interface Section {
  fraction: number;
  /** The layers in which it passes through the bridge, by index. */
  bridgedLayers: number[];
}

export type Ventilation = 'none' | 'slight' | 'well';

export interface LayerResistance {
  /** Of its own material. */
  resistance: number;
  /** With its bridge in parallel; the same where it has none. */
  mixedResistance: number;
  air?: { ventilation: Ventilation; from: 'table' | 'formula' };
}

export interface Correction {
  kind: keyof Corrections;
  deltaU: number;
  /** Of the uncorrected U. */
  sharePercent: number;
}

export interface Transmittance {
  /** With all corrections, and never with the soil. */
  u: number;
  uncorrectedU: number;
  rsi: number;
  /** Behind a well-ventilated air layer, that of still air. */
  rse: number;
  totalResistance: number;
  upperResistance: number;
  lowerResistance: number;
  errorPercent: number;
  /** Only those that count: a well-ventilated air layer and all outside it are left off the end. */
  layers: LayerResistance[];
  sections: (Section & { totalResistance: number })[];
  corrections: Correction[];
  /** Of all corrections together. */
  correctionPercent: number;
}

export interface Periodic {
  y11: number;
  y22: number;
  y12: number;
  decrement: number;
  /** Unwrapped: it may exceed a day. */
  shiftH: number;
  /** As a program that wraps the phase prints it. Only where that differs. */
  shiftWithinDayH?: number;
  innerCapacityKjM2K: number;
  outerCapacityKjM2K: number;
  /** The section that was calculated, and its uncorrected U. */
  section: Section;
  sectionU: number;
  /** By layer; null for one without mass. */
  penetrationDepthsM: (number | null)[];
}

export const INDOOR_MODELS = ['entered', 'continental', 'humidity-class'] as const;
export type IndoorModel = (typeof INDOOR_MODELS)[number];

/** Twelve values each, from January. */
export interface ClimateInput {
  outdoorC: number[];
  outdoorRh: number[];
  /** By default entered. */
  indoor?: IndoorModel;
  indoorC?: number[];
  indoorRh?: number[];
  highOccupancy?: boolean;
  humidityClass?: number;
  /** The vapour excess from 20 °C outdoors upwards. */
  summerExcessPa?: number;
}

export interface MonthClimate {
  /** 1 is January. */
  month: number;
  outdoorC: number;
  outdoorRh: number;
  outdoorPa: number;
  indoorC: number;
  indoorRh: number;
  indoorPa: number;
}

export interface SurfaceMonth {
  month: number;
  /** Both are absent where the month asks nothing, since it is no colder outdoors. */
  lowestSurfaceC?: number;
  requiredFrsi?: number;
  surfaceC: number;
}

export interface SurfaceHumidity {
  /** Of the coldest section. */
  frsi: number;
  months: SurfaceMonth[];
  criticalMonth?: number;
  requiredFrsi?: number;
  met: boolean;
}

/** A layer boundary, or a point within a layer of high resistance. The first and the last are the surfaces. */
export interface GlaserNode {
  /** The layer that it lies in, or at whose outer face it lies; -1 for the inner surface. */
  layer: number;
  isBoundary: boolean;
  /** All three count from the inner surface. */
  sdM: number;
  depthMm: number;
  resistance: number;
}

export interface GlaserPoint extends GlaserNode {
  temperatureC: number;
  saturationPa: number;
  /** At the start of the month. */
  pressurePa: number;
  /** At the end of the month. */
  waterGm2: number;
}

export interface GlaserMonth extends MonthClimate {
  /** The outdoor temperature that was used: lower than `outdoorC` on a cooled roof. */
  effectiveOutdoorC: number;
  nodes: GlaserPoint[];
  /** In all planes, at the end of the month. */
  waterGm2: number;
  /** Over the month: positive condenses, negative dries. */
  changeGm2: number;
  surfaceCondensation: boolean;
}

/** A node that holds water at some time of the year. */
export interface WetPlane extends GlaserNode {
  /** Its index in a month's `nodes`. */
  node: number;
  /** At the end of each month, from January. */
  waterGm2: number[];
  peakGm2: number;
  peakMonth: number;
  remainderGm2: number;
  /** The month in which it last dries out, if nothing remains. */
  dryMonth?: number;
}

export interface CondensationFigures {
  /** Of all planes together. */
  peakGm2: number;
  worstPlanePeakGm2: number;
  remainderGm2: number;
}

export interface SectionCondensation extends Section, CondensationFigures {
  /** Both are absent where nothing condenses. */
  startMonth?: number;
  peakMonth?: number;
  /** From January, whichever month the run starts in. */
  months: GlaserMonth[];
  planes: WetPlane[];
}

/** Each figure is that of the section where it is largest. */
export interface Condensation extends CondensationFigures {
  sections: SectionCondensation[];
  /** The index of the section with the largest remainder, then the largest peak. */
  worstSection: number;
  surfaceCondensationMonths: number[];
  roofCooling: boolean;
}

export const SOILS = ['clay', 'sand', 'rock'] as const;
export const EDGE_ORIENTATIONS = ['horizontal', 'vertical'] as const;

export interface EdgeInsulation {
  orientation: (typeof EDGE_ORIENTATIONS)[number];
  /** Its width if horizontal, its depth if vertical. */
  extentM: number;
  resistance: number;
  thicknessMm: number;
}

export interface GroundInput {
  areaM2: number;
  /** Exposed. */
  perimeterM: number;
  wallThicknessMm: number;
  /** By default sand or gravel. */
  soil?: (typeof SOILS)[number];
  soilConductivity?: number;
  /** Without surface resistances, as is `wallResistance`. */
  floorResistance: number;
  /** Of a heated basement's floor below ground. */
  depthM?: number;
  wallResistance?: number;
  edges?: EdgeInsulation[];
  junctionPsi?: number;
}

/** These U-values include the soil. */
export interface Ground {
  soilConductivity: number;
  characteristicDimensionM: number;
  floorEquivalentThicknessM: number;
  /** Before edge insulation. */
  basicFloorU: number;
  edges: { orientation: EdgeInsulation['orientation']; psi: number; counts: boolean }[];
  floorU: number;
  wallEquivalentThicknessM?: number;
  wallU?: number;
  /** H, in W/K. */
  heatTransfer: number;
}
