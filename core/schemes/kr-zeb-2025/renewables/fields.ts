import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, type ChoiceField } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { monthField, MONTHS } from '../common/month-rows.ts';
import { krTexts } from '../common/texts.ts';
import { CARRIERS } from '../common/types.ts';
import { ORIENTATIONS } from '../data/climate.ts';
import { borrowing, namesAs } from '../data/shared-texts.ts';
import { renewableTexts } from './texts.ts';
import { MODULE_TYPES, MOST_KWH, TERRAINS, VENTILATIONS } from './types.ts';

const SYSTEM = 'kr-renewable';
const MONTH = 'kr-renewable-month';

const texts = borrowing(renewableTexts, {
  ...namesAs(`${MONTH}.month.`, 'month', MONTHS),
  ...namesAs(`${SYSTEM}.plane.`, 'orientation', ORIENTATIONS),
  ...Object.fromEntries(CARRIERS.map((one) => [`${SYSTEM}.carrier.${one}`, krTexts.say(`carrier.${one}`)])),
});

const choices = defineFields(texts, SYSTEM, {
  source: field.choice(['photovoltaic', 'wind', 'other']),
  site: field.choice(['on', 'off']),
  module: field.choice(['rated', 'tested', ...MODULE_TYPES]),
  ventilation: field.choice(VENTILATIONS),
  grid: field.choice(['on', 'off']),
  plane: field.choice(['typed', ...ORIENTATIONS]),
  shading: field.choice(['none', 'factor', 'monthly', 'obstacle']),
  rotor: field.choice(['horizontal', 'h-darrieus', 'darrieus']),
  terrain: field.choice(TERRAINS),
  windFrom: field.choice(['typed', 'climate']),
  carrier: field.choice(CARRIERS),
  period: field.choice(['year', 'month']),
});

export function is<Option extends string>(choice: ChoiceField<Option>, ...options: NoInfer<Option>[]) {
  return (facts: Facts) => options.some((option) => option === facts.get(choice));
}

const OBSTACLE = { min: 0, max: 1000, when: is(choices.shading, 'obstacle') };
const LENGTH = { min: 0.01, max: 1000 };
const ENERGY = { min: 0, max: MOST_KWH };

export const renewable = {
  ...choices,
  ...defineFields(texts, SYSTEM, {
    name: field.text(),
    peak: field.number('kW-rated', { above: 0, max: 1_000_000, when: is(choices.module, 'rated') }),
    area: field.number('m2', { above: 0, max: 1_000_000, when: is(choices.module, 'tested', ...MODULE_TYPES) }),
    efficiency: field.number('percent', { min: 1, max: 50, when: is(choices.module, 'tested') }),
    inverter: field.number('percent', { min: 10, max: 100 }),
    battery: field.number('none', { min: 1, max: 10, when: is(choices.grid, 'off') }),
    shadeFactor: field.number('none', { min: 0, max: 1, when: is(choices.shading, 'factor') }),
    obstacleHeight: field.number('m', OBSTACLE),
    baseHeight: field.number('m', OBSTACLE),
    distance: field.number('m', OBSTACLE),
    length: field.number('m', { ...OBSTACLE, ...LENGTH }),
    tilt: field.number('degrees', { ...OBSTACLE, max: 90 }),
    diameter: field.number('m', LENGTH),
    rotorHeight: field.number('m', { ...LENGTH, when: is(choices.rotor, 'h-darrieus', 'darrieus') }),
    hubHeight: field.number('m', LENGTH),
    produced: field.number('kWh/yr', { ...ENERGY, when: is(choices.period, 'year') }),
    spent: field.number('kWh/yr', { ...ENERGY, when: is(choices.period, 'year') }),
    electricityUse: field.number('kWh/yr', ENERGY),
  }),
};
export const renewables = defineList(texts, {
  kind: SYSTEM,
  parent: BUILDING,
  fields: renewable,
  name: renewable.name,
});

function of(source: (typeof choices.source.options)[number], holds: (facts: Facts) => boolean) {
  return { when: (facts: Facts) => facts.get(choices.source) === source && holds(facts) };
}
const byObstacle = of('photovoltaic', is(choices.shading, 'obstacle'));
const byMonth = { ...ENERGY, ...of('other', is(choices.period, 'month')) };

export const renewableMonth = defineFields(texts, MONTH, {
  month: monthField(),
  irradiance: field.number('W/m2', { min: 0, max: 500, ...of('photovoltaic', is(choices.plane, 'typed')) }),
  shadeFactor: field.number('none', { min: 0, max: 1, ...of('photovoltaic', is(choices.shading, 'monthly')) }),
  diffuse: field.number('percent', { min: 0, max: 100, ...byObstacle }),
  altitude: field.number('degrees', { min: 1, max: 90, ...byObstacle }),
  wind: field.number('m/s', { min: 0, max: 30, ...of('wind', is(choices.windFrom, 'typed')) }),
  produced: field.number('kWh', byMonth),
  spent: field.number('kWh', byMonth),
});
export const renewableMonths = defineList(texts, { kind: MONTH, parent: SYSTEM, fields: renewableMonth });
