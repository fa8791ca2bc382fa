import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { monthField, MONTHS } from '../common/month-rows.ts';
import { ZONE } from '../common/zones.ts';
import { borrowing, namesAs } from '../data/shared-texts.ts';
import { MOST_LEAKAGE, SEALINGS } from './airtightness.ts';
import { FAN_KINDS, MOST_M3H } from './fans.ts';
import { AUTOMATIONS, RUNNINGS } from './set-back.ts';
import { needTexts as texts } from './texts.ts';
import { EXPOSURES, SHELTERS } from './ventilation.ts';
import { FACADES } from './zone-input.ts';

type When = (facts: Facts) => boolean;

const flow = (when: When = () => true) => field.number('m3/h', { min: 0, max: MOST_M3H, when });
const celsius = (when: When = () => true) => field.number('celsius', { min: -50, max: 60, when });
const percent = (when: When) => field.number('percent', { min: 0, max: 100, when, sourced: true });

export const site = defineFields(texts, BUILDING, {
  shelter: field.choice(SHELTERS),
  exposure: field.choice(EXPOSURES),
  netVolume: field.number('m3', { above: 0, max: 1e9 }),
});

const hasFans: When = (facts) => (facts.get(fanning.fans) ?? 'none') !== 'none';
const supplies: When = (facts) => hasFans(facts) && facts.get(fanning.fans) !== 'extract';
const extracts: When = (facts) => hasFans(facts) && facts.get(fanning.fans) !== 'supply';
const isTwoWay: When = (facts) => facts.get(fanning.fans) === 'supply-extract';
const recovers: When = (facts) => isTwoWay(facts) && facts.get(fanning.hasRecovery) === true;
const isDetailed: When = (facts) => recovers(facts) && facts.get(fanning.casing) !== undefined;

export const fanning = defineFields(texts, ZONE, {
  fans: field.choice(['none', ...FAN_KINDS]),
  supply: flow(supplies),
  extract: flow(extracts),
  fanHours: field.number('h/d', { above: 0, max: 24, when: hasFans }),
  hasRecovery: field.yesNo({ when: isTwoWay }),
  recoveryHeating: percent(recovers),
  recoveryCooling: percent(recovers),
  casing: field.choice(['40', '30', '20', '10'], { when: recovers }),
  leakageFactor: field.number('none', { min: 1, max: 2, when: isDetailed }),
});

const goesBy =
  (...bases: string[]): When =>
  (facts) =>
    bases.includes(facts.get(leaks.leakageBasis) ?? '');

export const leaks = defineFields(texts, ZONE, {
  leakageBasis: field.choice(['table', 'n50', 'q50']),
  sealing: field.choice(SEALINGS, { when: goesBy('table') }),
  n50: field.number('1/h', { min: 0, max: MOST_LEAKAGE, when: goesBy('n50'), sourced: true }),
  q50: field.number('m3/h/m2', { min: 0, max: MOST_LEAKAGE, when: goesBy('q50'), sourced: true }),
  envelopeArea: field.number('m2', { min: 0, max: 10_000_000, when: goesBy('table', 'q50') }),
  hasInlets: field.yesNo(),
});

export const windows = defineFields(texts, ZONE, {
  hasOpenings: field.yesNo(),
  outdoorAir: flow(),
  useHours: field.number('h/d', { above: 0, max: 24 }),
});

export const transfer = defineFields(texts, ZONE, {
  transferIn: flow(),
  transferOut: flow(),
  neighbourHeating: celsius(),
  neighbourCooling: celsius(),
});

export const mayBeHeated: When = (facts) => facts.get(services.isHeated) !== false;
export const mayBeCooled: When = (facts) => facts.get(services.isCooled) !== false;
const mayPause: When = (facts) => mayBeHeated(facts) && facts.get(heatingControl.nights) !== 'continuous';

export const services = defineFields(texts, ZONE, {
  isHeated: field.yesNo(),
  isCooled: field.yesNo(),
  hasHotWater: field.yesNo(),
});

export const heatingControl = defineFields(texts, ZONE, {
  nights: field.choice(RUNNINGS, { when: mayBeHeated }),
  nonUseDays: field.choice(RUNNINGS, { when: mayBeHeated }),
  automation: field.choice(AUTOMATIONS, { when: mayPause }),
});

export const { isBalanceTyped, isNeedTyped } = defineFields(texts, ZONE, {
  isBalanceTyped: field.yesNo(),
  isNeedTyped: field.yesNo(),
});
export const typesBalance: When = (facts) => facts.get(isBalanceTyped) === true;
export const typesNeed: When = (facts) => facts.get(isNeedTyped) === true;

const typed = { min: 0, max: 10_000_000, when: typesBalance };

export const typedBalance = defineFields(texts, ZONE, {
  transmission: field.number('W/K', typed),
  airUseDay: field.number('W/K', typed),
  airNonUseDay: field.number('W/K', typed),
  capacity: field.number('Wh/m2K', { ...typed, max: 1000 }),
  gains: field.number('kWh', typed),
});

const computesHeating: When = (facts) => facts.get(heatingPeak.heatingPeak) === undefined;
const computesCooling: When = (facts) => facts.get(coolingPeak.coolingPeak) === undefined;
const warmsSupply: When = (facts) => computesHeating(facts) && supplies(facts);
const peak = field.number('W', { above: 0, max: 1e9, sourced: true });

export const heatingPeak = defineFields(texts, ZONE, {
  heatingPeak: peak,
  leastSupply: flow(warmsSupply),
  winterSupply: celsius(warmsSupply),
});

export const coolingPeak = defineFields(texts, ZONE, {
  coolingPeak: peak,
  highestRoom: celsius(),
  swing: field.number('K', { min: 0, max: 10, when: computesCooling }),
  cooledSupply: celsius(supplies),
});

const month = monthField();
const named = borrowing(texts, {
  ...namesAs('kr-solar-month.month.', 'month', MONTHS),
  ...namesAs('kr-need-month.month.', 'month', MONTHS),
  ...namesAs('kr-design-sun.orientation.', 'orientation', FACADES),
});
const kwh = (when: When = () => true) => field.number('kWh-heat', { min: 0, max: 1e9, when });

export const solarMonths = defineList(texts, {
  kind: 'kr-solar-month',
  parent: ZONE,
  fields: defineFields(named, 'kr-solar-month', { month, solar: kwh() }),
});

export const needMonths = defineList(texts, {
  kind: 'kr-need-month',
  parent: ZONE,
  fields: defineFields(named, 'kr-need-month', {
    month,
    heatingUse: kwh(mayBeHeated),
    heatingNonUse: kwh(mayBeHeated),
    coolingUse: kwh(mayBeCooled),
    coolingNonUse: kwh(mayBeCooled),
  }),
});

const irradiance = field.number('W/m2', { min: 0, max: 1500 });

export const designSuns = defineList(texts, {
  kind: 'kr-design-sun',
  parent: BUILDING,
  fields: defineFields(named, 'kr-design-sun', {
    orientation: field.choice(FACADES),
    hottest: irradiance,
    sunniest: irradiance,
  }),
});
