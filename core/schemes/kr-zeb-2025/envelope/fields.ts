import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { ZONE } from '../common/zones.ts';
import { ORIENTATIONS } from '../data/climate.ts';
import { constructions, spaces } from './construction-fields.ts';
import { ALLOWANCES, BUILD_UPS, WEIGHTS } from './input.ts';
import { REGIONS } from './legal-u.ts';
import { RANGES } from './ranges.ts';
import { envelopeTexts as texts } from './texts.ts';
import { shadings, windowTypes } from './window-fields.ts';

type When = (facts: Facts) => boolean;

const month = field.number('count', { ...RANGES.month, integer: true });

export const site = defineFields(texts, BUILDING, {
  region: field.choice(REGIONS),
  apartments: field.yesNo(),
  winterFrom: month,
  winterTo: month,
  legalEnvelope: field.number('m2', RANGES.areaM2),
});

const byGross: When = (facts) => facts.get(shell.volumeBy) === 'gross';
export const storesBy =
  (...all: string[]): When =>
  (facts) =>
    all.includes(facts.get(shell.capacity) ?? '');
export const listsBridges: When = (facts) => ['none', 'din-a', 'din-b'].includes(facts.get(shell.junctions) ?? '');

export const shell = defineFields(texts, ZONE, {
  volumeBy: field.choice(['height', 'gross']),
  grossVolume: field.number('m3', { ...RANGES.volumeM3, when: byGross }),
  housing: field.yesNo({ when: byGross }),
  storeys: field.number('count', {
    min: 1,
    max: 200,
    integer: true,
    when: (facts): boolean => byGross(facts) && facts.get(shell.housing) === true,
  }),
  interior: field.yesNo(),
  junctions: field.choice([...ALLOWANCES, 'typed']),
  allowance: field.number('W/m2K', {
    ...RANGES.deltaU,
    sourced: true,
    when: (facts): boolean => facts.get(shell.junctions) === 'typed',
  }),
  capacity: field.choice([...WEIGHTS, 'eco2', 'din', 'parts']),
  density: field.number('kg/m3', { ...RANGES.density, when: storesBy('eco2', 'din') }),
  exposed: field.yesNo({ when: storesBy('din') }),
});

export const surface = defineFields(texts, 'kr-surface', {
  name: field.text(),
  construction: field.reference(() => constructions),
  area: field.number('m2', RANGES.areaM2),
  space: field.reference(() => spaces),
  orientation: field.choice(ORIENTATIONS, { when: (facts): boolean => facts.get(surface.space) === undefined }),
  tilt: field.number('degrees', {
    ...RANGES.tiltDeg,
    when: (facts): boolean => facts.shows(surface.orientation) && facts.get(surface.orientation) !== 'horizontal',
  }),
});
export const surfaces = defineList(texts, { kind: 'kr-surface', parent: ZONE, fields: surface, name: surface.name });

export const opening = defineFields(texts, 'kr-window', {
  name: field.text(),
  type: field.reference(() => windowTypes),
  area: field.number('m2', RANGES.areaM2),
  space: field.reference(() => spaces),
  orientation: field.choice(ORIENTATIONS),
  tilt: field.number('degrees', {
    ...RANGES.tiltDeg,
    when: (facts): boolean => facts.get(opening.orientation) !== 'horizontal',
  }),
  shading: field.reference(() => shadings),
});
export const openings = defineList(texts, { kind: 'kr-window', parent: ZONE, fields: opening, name: opening.name });

export const bridge = defineFields(texts, 'kr-bridge', {
  name: field.text(),
  length: field.number('m', RANGES.lengthM),
  psi: field.number('W/mK', RANGES.psi),
  fx: field.number('none', RANGES.share),
});
export const bridges = defineList(texts, { kind: 'kr-bridge', parent: ZONE, fields: bridge, name: bridge.name });

const massIs =
  (...all: string[]): When =>
  (facts) =>
    all.includes(facts.get(mass.of) ?? '');

export const mass = defineFields(texts, 'kr-mass', {
  of: field.choice([...BUILD_UPS, 'layers', 'inner-layers', 'typed']),
  area: field.number('m2', RANGES.areaM2),
  construction: field.reference(() => constructions, { when: massIs('layers', 'inner-layers') }),
  capacity: field.number('Wh/m2K', { ...RANGES.capacity, when: massIs('typed') }),
});
export const masses = defineList(texts, { kind: 'kr-mass', parent: ZONE, fields: mass });
