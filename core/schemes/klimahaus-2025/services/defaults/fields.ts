import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import { namedList } from '../declare.ts';
import {
  dependsOnSize,
  dependsOnYear,
  DOORS,
  FRAMES,
  glazingFromYear,
  GLAZINGS,
  INSULATION,
  MASONRY,
  MATERIALS,
  namesOf,
} from './tables.ts';
import { defaultTexts as texts } from './texts.ts';

const name = field.text();
const year = { integer: true, min: 1000, max: 2200 };
const conductivity = field.number('W/mK', { above: 0, max: 10 });
const transmittance = field.number('W/m2K', { above: 0, max: 10 });

export const existing = defineFields(texts, REVIEW, { undocumented: field.yesNo() });

export const material = defineFields(texts, 'klimahaus-old-material', {
  name,
  entry: field.choice(namesOf(MATERIALS)),
  used: conductivity,
});

export const insulation = defineFields(texts, 'klimahaus-old-insulation', {
  name,
  entry: field.choice(namesOf(INSULATION)),
  year: field.number('calendar-year', year),
  used: field.number('mm', { min: 0, max: 1000 }),
});

export const masonry = defineFields(texts, 'klimahaus-old-masonry', {
  name,
  entry: field.choice(namesOf(MASONRY)),
  year: field.number('calendar-year', {
    ...year,
    when: (facts: Facts): boolean => dependsOnYear(facts.get(masonry.entry) ?? 'cavity'),
  }),
  used: conductivity,
});

export const door = defineFields(texts, 'klimahaus-old-door', {
  name,
  entry: field.choice(namesOf(DOORS)),
  used: transmittance,
});

export const glazing = defineFields(texts, 'klimahaus-old-glazing', {
  name,
  entry: field.choice(GLAZINGS),
  gap: field.number('mm', { above: 0, max: 1000, when: (facts): boolean => facts.get(glazing.entry) !== 'single' }),
  year: field.number('calendar-year', {
    ...year,
    when: (facts: Facts): boolean => glazingFromYear(facts.get(glazing.entry) ?? 'single') !== undefined,
  }),
  used: transmittance,
  usedG: field.number('none', { min: 0, max: 1 }),
});

export const frame = defineFields(texts, 'klimahaus-old-frame', {
  name,
  entry: field.choice(FRAMES),
  size: field.number('mm', {
    above: 0,
    max: 500,
    when: (facts: Facts): boolean => dependsOnSize(facts.get(frame.entry) ?? 'softwood'),
  }),
  used: transmittance,
});

export const materials = namedList(texts, material);
export const insulations = namedList(texts, insulation);
export const masonries = namedList(texts, masonry);
export const doors = namedList(texts, door);
export const glazings = namedList(texts, glazing);
export const frames = namedList(texts, frame);
