import { monthName } from '../assemblies/problems.ts';
import { defineFields, field, type ChoiceField } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { balanceClimateTexts as texts } from './climate.texts.ts';

const MONTH = 'balance-month';
const DAY = 'balance-day';

export const MONTHS = Array.from({ length: 12 }, (_, at) => String(at + 1));
export const DESIGN_DAYS = ['heating1', 'heating2', 'cooling1', 'cooling2'] as const;
export type DesignDayId = (typeof DESIGN_DAYS)[number];

export const CLIMATE_RANGES = {
  temperature: { unit: 'celsius', min: -70, max: 60 },
  month: { unit: 'kWh/m2', min: 0, max: 500 },
  day: { unit: 'W/m2', min: 0, max: 1400 },
} as const;

function ranged(kind: keyof typeof CLIMATE_RANGES) {
  const { unit, ...bounds } = CLIMATE_RANGES[kind];
  return field.number(unit, bounds);
}

const temperature = ranged('temperature');
function sun(kind: 'month' | 'day') {
  const one = ranged(kind);
  return { north: one, east: one, south: one, west: one, global: one };
}

export const site = defineFields(texts, BUILDING, {
  name: field.text(),
  stationAboveSite: field.number('m', { min: -5000, max: 5000 }),
  summerSwing: field.number('K', { min: 0, max: 40 }),
});

const month: ChoiceField = {
  ...field.choice(MONTHS),
  key: `${texts.namespace}.month`,
  on: MONTH,
  label: texts.say('balance-month.month'),
  help: undefined,
  optionLabels: Object.fromEntries(MONTHS.map((one) => [one, monthName(Number(one))])),
};

export const monthly = {
  month,
  ...defineFields(texts, MONTH, { air: temperature, dew: temperature, sky: temperature, ...sun('month') }),
};
export const daily = defineFields(texts, DAY, { day: field.choice(DESIGN_DAYS), air: temperature, ...sun('day') });

export const balanceMonths = defineList(texts, { kind: MONTH, parent: BUILDING, fields: monthly });
export const designDays = defineList(texts, { kind: DAY, parent: BUILDING, fields: daily });
