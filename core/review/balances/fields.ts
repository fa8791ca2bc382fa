import { submissions } from '../energy-models/fields.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING, REVIEW } from '../project.ts';
import { SHEET, TERMS } from './terms.ts';
import { balanceTexts as texts } from './texts.ts';

const share = field.number('none', { min: 0, max: 1, sourced: true });
const gains = field.number('W/m2', { min: 0, max: 200, sourced: true });
const degreeHours = field.number('kK·h', { min: -1000, max: 1000, sourced: true });

export const sheet = defineFields(texts, SHEET, {
  from: field.choice(['model', 'hand']),
  cellsConfirmed: field.yesNo(),
});

// These two groups are named as in `BalanceOverrides`.
export const overridden = defineFields(texts, SHEET, {
  shadingWinter: share,
  shadingSummer: share,
  internalGainsWM2: gains,
  summerInternalGainsWM2: gains,
});

export const supplied = defineFields(texts, SHEET, {
  floorAreaM2: field.number('m2', { above: 0, max: 1e7, sourced: true }),
  netVolumeM3: field.number('m3', { above: 0, max: 1e8, sourced: true }),
  n50: field.number('1/h', { min: 0, max: 200, sourced: true }),
  occupants: field.number('none', { min: 0, max: 1e6, sourced: true }),
  heatCapacityWhM2K: field.number('Wh/m2K', { min: 1, max: 2000, sourced: true }),
  reductionFactor: share,
  exhaustM3h: field.number('m3/h', { min: 0, max: 1e8, sourced: true }),
  gridFactor: field.number('none', { min: 0, max: 10, sourced: true }),
  missingU: field.number('W/m2K', { above: 0, max: 24, sourced: true }),
  householdKwh: field.number('kWh/yr', { min: 0, max: 1e8, sourced: true }),
  auxiliaryKwh: field.number('kWh/yr', { min: 0, max: 1e8, sourced: true }),
  hotWaterLossesKwh: field.number('kWh-heat/yr', { min: 0, max: 1e8, sourced: true }),
  shadingWinterNorth: share,
  shadingSummerNorth: share,
  shadingWinterEast: share,
  shadingSummerEast: share,
  shadingWinterSouth: share,
  shadingSummerSouth: share,
  shadingWinterWest: share,
  shadingSummerWest: share,
  shadingWinterHorizontal: share,
  shadingSummerHorizontal: share,
});

export const groundOverride = defineFields(texts, SHEET, { groundHeating: degreeHours, groundCooling: degreeHours });

/** One for each submission, so that nothing typed for one stands beside the next; and one for a project without any. */
export const sheets = defineList(texts, {
  kind: SHEET,
  parent: BUILDING,
  fields: {
    ...sheet,
    ...overridden,
    ...groundOverride,
    ...supplied,
    ...Object.fromEntries(TERMS.flatMap((term) => (term.field ? [[term.id, term.field] as const] : []))),
  },
});

/** The same cell in the office's library and in each project, which keeps its own copy. */
export const office = defineFields(texts, BUILDING, { tolerance: field.number('percent', { above: 0, max: 100 }) });

export const ofReview = defineFields(texts, REVIEW, { resultsFor: field.reference(() => submissions) });
