import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import { mayBeNew } from '../../conditions.ts';
import { site } from '../../fields.ts';
import { anyRow, namedList } from '../declare.ts';
import { inputTexts as texts } from './texts.ts';

const name = field.text();
const transmittance = { above: 0, max: 10 };
const factor = { min: -2, max: 2 };

const isRecounted = (facts: Facts): boolean => facts.get(model.recounted) === true;
const omitsDormers = (facts: Facts): boolean => facts.get(model.omitsDormers) === true;
const hasTypeTwo = (facts: Facts): boolean =>
  facts.get(model.hasStairwells) !== false && anyRow(stairwells, (row) => row.get(stairwell.type) === '2')(facts);

export const model = defineFields(texts, REVIEW, {
  recounted: field.yesNo(),
  usedArea: field.number('m2', { above: 0, sourced: true, when: isRecounted }),
  usedVolume: field.number('m3', { above: 0, sourced: true, when: isRecounted }),
  weighted: field.yesNo(),
  hasStairwells: field.yesNo(),
  isHouse: field.yesNo({ when: (facts): boolean => mayBeNew(facts) && hasTypeTwo(facts) }),
  hasBorders: field.yesNo(),
  omitsDormers: field.yesNo(),
  dormerU: field.number('W/m2K', { ...transmittance, when: omitsDormers }),
  roofU: field.number('W/m2K', { ...transmittance, when: omitsDormers }),
  dormerSolved: field.yesNo({ when: omitsDormers }),
  dormerShaded: field.yesNo({ when: (facts): boolean => omitsDormers(facts) && facts.get(site.zone) !== 'F' }),
  dormersAlike: field.yesNo({ when: omitsDormers }),
  hasShading: field.yesNo(),
});

/** Tables A2 and annex A.7: what each kind of space adds to the heated gross floor area and volume. */
export const SPACES = {
  heated: { area: true, volume: true },
  stairs: { area: true, volume: true },
  attic: { area: true, volume: true },
  'low-attic': { area: false, volume: true },
  void: { area: false, volume: true },
  unheated: { area: false, volume: true },
  conservatory: { area: false, volume: false },
  vented: { area: false, volume: false },
} as const;

const adds = (facts: Facts, what: 'area' | 'volume'): boolean => SPACES[facts.get(space.kind) ?? 'heated'][what];

export const space = defineFields(texts, 'klimahaus-space', {
  name,
  kind: field.choice(Object.keys(SPACES) as (keyof typeof SPACES)[]),
  area: field.number('m2', { min: 0, when: (facts): boolean => adds(facts, 'area') }),
  volume: field.number('m3', { min: 0, when: (facts): boolean => adds(facts, 'volume') }),
});

export const member = defineFields(texts, 'klimahaus-complex-member', {
  name,
  area: field.number('m2', { above: 0 }),
  egh: field.number('kWh/m2/yr', { min: 0 }),
  gpe: field.number('kWh/m2/yr', { min: 0 }),
  ge: field.number('kg/m2/yr', { min: 0 }),
  co2Local: field.number('kg/m2/yr', { min: 0 }),
});

const isType =
  (type: string) =>
  (facts: Facts): boolean =>
    facts.get(stairwell.type) === type;

export const stairwell = defineFields(texts, 'klimahaus-stairwell', {
  name,
  type: field.choice(['1', '2', '3']),
  wallU: field.number('W/m2K', { ...transmittance, when: isType('1') }),
  usedU: field.number('W/m2K', { ...transmittance, when: isType('3') }),
  usedFactor: field.number('none', { ...factor, when: isType('3') }),
});

/** Table A5 and annex A.6: the temperature factor fi. */
export const FACTORS = {
  heated: 0,
  'other-use': 0.2,
  'boiler-room': 0,
  'cool-plant-room': 0.5,
  ventilated: 1,
  leaky: 0.8,
  tight: 0.5,
  open: 1,
  occasional: 0.5,
} as const;

const isCalculated = (facts: Facts): boolean => facts.get(border.kind) === 'calculated';

export const border = defineFields(texts, 'klimahaus-border', {
  name,
  kind: field.choice([...(Object.keys(FACTORS) as (keyof typeof FACTORS)[]), 'calculated']),
  beyond: field.number('celsius', { min: -50, max: 50, when: isCalculated }),
  outside: field.number('celsius', { min: -50, max: 19.9, when: isCalculated }),
  usedFactor: field.number('none', factor),
});

export const NORTHERLY = ['NW', 'N', 'NE'];

const isMeasured = (facts: Facts): boolean =>
  facts.get(shade.kind) !== 'fixed' && !NORTHERLY.includes(facts.get(shade.facing) ?? '');

export const shade = defineFields(texts, 'klimahaus-winter-shade', {
  name,
  kind: field.choice(['projection', 'fixed']),
  facing: field.choice(['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW']),
  depth: field.number('m', { min: 0, max: 100, when: isMeasured }),
  distance: field.number('m', { above: 0, max: 100, when: isMeasured }),
  usedShaded: field.yesNo(),
});

export const spaces = namedList(texts, space);
export const members = namedList(texts, member);
export const stairwells = namedList(texts, stairwell);
export const borders = namedList(texts, border);
export const shades = namedList(texts, shade);
