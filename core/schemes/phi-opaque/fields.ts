import type { Facts } from '../../review/facts.ts';
import { defineFields, field } from '../../review/fields.ts';
import { defineList } from '../../review/lists.ts';
import { REVIEW } from '../../review/project.ts';
import { feedOn } from '../../review/window-feeds/fields.ts';
import { CATEGORIES, STAGES } from './edition.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { NOMINAL_FACTOR, ZONES } from './zones.ts';

export const system = defineFields(texts, REVIEW, {
  stage: field.choice(STAGES),
  maker: field.text(),
  description: field.text({ multiline: true }),
  category: field.choice(CATEGORIES),
  zone: field.choice(ZONES),
  surcharge: field.number('none', { min: NOMINAL_FACTOR.usual, max: NOMINAL_FACTOR.most }),
});

const aU = field.number('W/m2K', { above: 0, max: 10, sourced: true });

export const glazed = defineFields(texts, REVIEW, {
  frame: field.text(),
  glazingU: aU,
  windowU: aU,
  windowInstalledU: aU,
  frenchU: aU,
  frenchInstalledU: aU,
  roofTilt: field.choice(['inclined', 'horizontal']),
  roofU: aU,
  roofInstalledU: aU,
});

const feedOf = (name: 'computedWindow' | 'computedFrench' | 'computedRoof') => ({
  ...feedOn(REVIEW, undefined, name),
  label: texts.say(name),
  help: texts.say('computed.help'),
});

export const computedWindows = {
  window: feedOf('computedWindow'),
  french: feedOf('computedFrench'),
  roof: feedOf('computedRoof'),
};

export const drawings = defineFields(texts, REVIEW, {
  shortestLeg: field.number('m', { min: 0, max: 100 }),
  interrupted: field.yesNo(),
  fewestRepeats: field.number('count', {
    integer: true,
    min: 0,
    max: 1000,
    when: (facts: Facts): boolean => facts.get(drawings.interrupted) !== false,
  }),
});

const MATERIAL = 'phi-opaque-material';
const aConductivity = field.number('W/mK', { above: 0, max: 1000 });

export const material = defineFields(texts, MATERIAL, {
  name: field.text(),
  given: aConductivity,
  basis: field.choice(['design', 'nominal']),
  alongGrain: field.yesNo(),
  used: aConductivity,
});

export const materials = defineList(texts, { kind: MATERIAL, parent: REVIEW, fields: material, name: material.name });
