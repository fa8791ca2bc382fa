import { RANGES } from '../../physics/conduction/validate.ts';
import { assemblies } from '../assemblies/fields.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { junctionTexts as texts } from './texts.ts';

const JUNCTION = 'junction';
const BOX = 'junction-box';
const FLANK = 'junction-flank';
const LINE = 'junction-line';

/** In a section y points up, in 3-D z. In a plan all heat flows horizontally. */
export const VIEWS = ['section', 'plan', 'three-d'] as const;
export type View = (typeof VIEWS)[number];

export const TEMPLATE_IDS = [
  'outer-corner',
  'inner-corner',
  'eaves',
  'floor-slab',
  'intermediate-floor',
  'window',
  'balcony',
  'point-fixing',
] as const;
export type TemplateId = (typeof TEMPLATE_IDS)[number];

export const JUNCTION_KINDS = [...TEMPLATE_IDS, 'threshold', 'other'] as const;
export type JunctionKind = (typeof JUNCTION_KINDS)[number];

export const SOLID_FILLS = ['material', 'window', 'soil'] as const;
export const AIR_FILLS = ['indoor', 'cupboard', 'outdoor', 'ventilated', 'unheated', 'basement', 'ground'] as const;
export const FILLS = [...SOLID_FILLS, ...AIR_FILLS] as const;
export type AirFill = (typeof AIR_FILLS)[number];
export type Fill = (typeof FILLS)[number];

export const isAir = (fill: Fill): fill is AirFill => AIR_FILLS.some((air) => air === fill);

type When = (facts: Facts) => boolean;

const in3d: When = (facts) => facts.get(junction.view) === 'three-d';
const in2d: When = (facts) => !in3d(facts);
function filledWith(...fills: Fill[]): When {
  return (facts) => fills.includes(facts.get(box.fill) ?? 'material');
}

const anAssembly = field.reference(() => assemblies);
const aConductivity = field.number('W/mK', RANGES.conductivity);
const aSize = field.number('mm', { min: 1, max: 10_000 });

export const junction = defineFields(texts, JUNCTION, {
  name: field.text(),
  kind: field.choice(JUNCTION_KINDS),
  view: field.choice(VIEWS),
  remarks: field.text({ multiline: true }),
  submittedSurfaceC: field.number('celsius', { min: -50, max: 50, sourced: true }),
  submittedFrsi: field.number('none', { min: 0, max: 1, sourced: true }),
  submittedPsi: field.number('W/mK', { min: -10, max: 10, sourced: true, when: in2d }),
  submittedChi: field.number('W/K', { min: -10, max: 10, sourced: true, when: in3d }),

  /** A fingerprint of the boxes and flanking elements that the reviewer accepted in spite of a doubt. */
  flanksConfirmed: field.text({ format: 'json' }),

  template: field.choice(TEMPLATE_IDS),
  /** A fingerprint of the template's inputs at the time when it was drawn. */
  builtFrom: field.text({ format: 'json' }),
  wall: anAssembly,
  secondWall: anAssembly,
  roof: anAssembly,
  floor: anAssembly,
  legMm: field.number('mm', { min: 100, max: 10_000 }),
  slabMm: aSize,
  slabConductivity: aConductivity,
  bearingMm: field.number('mm', { min: 0, max: 10_000 }),
  projectionMm: aSize,
  breakMm: field.number('mm', { min: 0, max: 1000 }),
  breakConductivity: aConductivity,
  floorWidthM: field.number('m', { min: 2, max: 100 }),
  soilConductivity: field.number('W/mK', { min: 0.1, max: 10 }),
  frameU: field.number('W/m2K', { min: 0.1, max: 5.5 }),
  frameWidthMm: field.number('mm', { min: 10, max: 500 }),
  frameDepthMm: field.number('mm', { min: 30, max: 500 }),
  glazingU: field.number('W/m2K', { min: 0.1, max: 5.5 }),
  setBackMm: field.number('mm', { min: 0, max: 10_000 }),
  overlapMm: field.number('mm', { min: 0, max: 500 }),
  fixingWidthMm: field.number('mm', { min: 1, max: 500 }),
  fixingHeightMm: field.number('mm', { min: 1, max: 500 }),
  fixingDepthMm: aSize,
  fixingConductivity: aConductivity,
});

const aCoordinate = field.number('mm', RANGES.coordinateMm);
const aHeight = field.number('mm', { ...RANGES.coordinateMm, when: in3d });

export const box = defineFields(texts, BOX, {
  name: field.text(),
  fill: field.choice(FILLS),
  conductivity: field.number('W/mK', { ...RANGES.conductivity, when: filledWith(...SOLID_FILLS) }),
  factor: field.number('none', { min: 0, max: 1, when: filledWith('unheated', 'basement') }),
  temperatureC: field.number('celsius', { min: -50, max: 50, when: filledWith('ground') }),
  x1: aCoordinate,
  x2: aCoordinate,
  y1: aCoordinate,
  y2: aCoordinate,
  z1: aHeight,
  z2: aHeight,
});

/** For each axis, a box's two edges, in either order. */
export const BOX_EDGES = [
  [box.x1, box.x2],
  [box.y1, box.y2],
  [box.z1, box.z2],
] as const;

const aLength = field.number('mm', { above: 0, max: 1e6, when: in2d });
const anArea = field.number('m2', { above: 0, max: 1e4, when: in3d });
const lacksAssembly: When = (facts) => facts.get(flank.assembly) === undefined;

export const flank = defineFields(texts, FLANK, {
  name: field.text(),
  assembly: anAssembly,
  u: field.number('W/m2K', { above: 0, max: 10, when: lacksAssembly }),
  lengthMm: aLength,
  innerLengthMm: aLength,
  areaM2: anArea,
  innerAreaM2: anArea,
  factor: field.number('none', { min: 0, max: 1 }),
});

export const line = defineFields(texts, LINE, {
  name: field.text(),
  psi: field.number('W/mK', { min: -10, max: 10 }),
  lengthMm: field.number('mm', { above: 0, max: 1e6 }),
});

export const junctions = defineList(texts, { kind: JUNCTION, parent: BUILDING, fields: junction, name: junction.name });
/** Later boxes cover earlier ones. */
export const junctionBoxes = defineList(texts, { kind: BOX, parent: JUNCTION, fields: box, name: box.name });
export const junctionFlanks = defineList(texts, { kind: FLANK, parent: JUNCTION, fields: flank, name: flank.name });
/** The linear bridges within a 3-D model. */
export const junctionLines = defineList(texts, { kind: LINE, parent: JUNCTION, fields: line, name: line.name });

export const JUNCTION_FIELDS = [junction.name, junction.kind, junction.view];
export const SUBMITTED_FIELDS = [
  junction.submittedSurfaceC,
  junction.submittedFrsi,
  junction.submittedPsi,
  junction.submittedChi,
];
