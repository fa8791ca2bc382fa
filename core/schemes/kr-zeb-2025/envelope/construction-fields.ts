import { assemblies } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { AIR_LAYERS, ELEMENTS, FINISHES } from './construction-input.ts';
import { constructionTexts as texts } from './construction.texts.ts';
import { GLAZINGS } from './glazing-tables.ts';
import { COOLING_SIDES, TABLED_SPACES } from './input.ts';
import { RANGES } from './ranges.ts';
import { ORIENTATIONS } from '../data/climate.ts';

type When = (facts: Facts) => boolean;

const CONSTRUCTION = 'kr-construction';
const SPACE = 'kr-space';

export const builtBy =
  (by: string): When =>
  (facts) =>
    facts.get(construction.by) === by;
const elementIs =
  (...all: string[]): When =>
  (facts) =>
    all.includes(facts.get(construction.element) ?? '');
const isComputed: When = (facts) => facts.get(construction.surfaces) === 'computed';
const isDirect: When = (facts) =>
  elementIs('wall', 'roof', 'floor')(facts) && facts.get(construction.exposure) !== 'indirect';

export const construction = defineFields(texts, CONSTRUCTION, {
  name: field.text(),
  element: field.choice(ELEMENTS),
  exposure: field.choice(['direct', 'indirect'], { when: elementIs('wall', 'roof', 'floor') }),
  by: field.choice(['typed', 'layers', 'assembly']),
  u: field.number('W/m2K', { ...RANGES.u, sourced: true, when: builtBy('typed') }),
  assembly: field.reference(() => assemblies, { when: builtBy('assembly') }),
  finish: field.choice([...FINISHES, 'typed'], { when: elementIs('wall', 'roof') }),
  absorptance: field.number('none', {
    ...RANGES.share,
    when: (facts): boolean => elementIs('wall', 'roof')(facts) && facts.get(construction.finish) === 'typed',
  }),
  floorHeating: field.yesNo({ when: elementIs('floor', 'between-floors') }),
  surfaces: field.choice(['table', 'computed']),
  insideRadiant: field.number('celsius', { ...RANGES.celsius, when: isComputed }),
  outsideRadiant: field.number('celsius', { ...RANGES.celsius, when: isComputed }),
  emissivity: field.number('none', { ...RANGES.share, when: isComputed }),
  wind: field.number('m/s', { ...RANGES.windMs, when: (facts): boolean => isComputed(facts) && isDirect(facts) }),
  fixingChi: field.number('W/K', RANGES.chi),
  fixingsPerM2: field.number('1/m2', RANGES.count),
  studPsi: field.number('W/mK', RANGES.addedPsi),
  studsPerM2: field.number('1/m', RANGES.count),
});
export const constructions = defineList(texts, {
  kind: CONSTRUCTION,
  parent: BUILDING,
  fields: construction,
  name: construction.name,
});

const isSolid: When = (facts) => (facts.get(layer.kind) ?? 'solid') === 'solid';

export const layer = defineFields(texts, 'kr-layer', {
  name: field.text(),
  kind: field.choice(['solid', ...AIR_LAYERS]),
  thickness: field.number('mm', RANGES.thicknessMm),
  conductivity: field.number('W/mK', { ...RANGES.conductivity, when: isSolid }),
  emissivity: field.number('none', { ...RANGES.share, when: (facts): boolean => !isSolid(facts) }),
  density: field.number('kg/m3', { ...RANGES.density, when: isSolid }),
  specificHeat: field.number('J/kgK', { ...RANGES.specificHeat, when: isSolid }),
});
export const layers = defineList(texts, { kind: 'kr-layer', parent: CONSTRUCTION, fields: layer, name: layer.name });

const spaceIs =
  (...all: string[]): When =>
  (facts) =>
    all.includes(facts.get(space.kind) ?? '');
const isBalanced = spaceIs('balance');
export const isSunspace: When = (facts) => spaceIs('factor', 'balance')(facts) && facts.get(space.sunspace) === true;
export const isBalancedSunspace: When = (facts) => isBalanced(facts) && isSunspace(facts);
const hasOwnGlass: When = (facts) => isSunspace(facts) && facts.get(space.glazing) === 'typed';

export const space = defineFields(texts, SPACE, {
  name: field.text(),
  kind: field.choice([...TABLED_SPACES, 'factor', 'balance', 'ground', 'ground-iso', 'neighbour']),
  fx: field.number('none', { ...RANGES.share, sourced: true, when: spaceIs('factor', 'ground') }),
  cooling: field.choice(['formula', ...COOLING_SIDES], { when: spaceIs(...TABLED_SPACES, 'factor', 'ground') }),
  groundH: field.number('W/K', { ...RANGES.conductance, sourced: true, when: spaceIs('ground-iso') }),
  groundArea: field.number('m2', { ...RANGES.areaM2, when: spaceIs('ground-iso') }),
  outerH: field.number('W/K', { ...RANGES.conductance, when: isBalanced }),
  volume: field.number('m3', { ...RANGES.volumeM3, when: isBalanced }),
  airChange: field.number('1/h', { ...RANGES.airChange, when: isBalanced }),
  summerAirChange: field.number('1/h', { ...RANGES.summerAirChange, when: isBalanced }),
  innerAir: field.number('m3/h', { ...RANGES.flow, when: isBalanced }),
  gains: field.number('W', { ...RANGES.flow, when: isBalanced }),
  heatingTemperature: field.number('celsius', { ...RANGES.celsius, when: spaceIs('neighbour') }),
  coolingTemperature: field.number('celsius', { ...RANGES.celsius, when: spaceIs('neighbour') }),
  sunspace: field.yesNo({ when: spaceIs('factor', 'balance') }),
  glazing: field.choice([...GLAZINGS, 'typed'], { when: isSunspace }),
  g: field.number('none', { ...RANGES.share, when: hasOwnGlass }),
  transmittance: field.number('none', { ...RANGES.share, when: hasOwnGlass }),
  glassShare: field.number('none', { ...RANGES.share, when: isSunspace }),
  shading: field.number('none', { ...RANGES.share, when: isBalancedSunspace }),
});
export const spaces = defineList(texts, { kind: SPACE, parent: BUILDING, fields: space, name: space.name });

export const pane = defineFields(texts, 'kr-pane', {
  area: field.number('m2', RANGES.areaM2),
  orientation: field.choice(ORIENTATIONS),
  tilt: field.number('degrees', {
    ...RANGES.tiltDeg,
    when: (facts): boolean => facts.get(pane.orientation) !== 'horizontal',
  }),
});
export const panes = defineList(texts, { kind: 'kr-pane', parent: SPACE, fields: pane });
