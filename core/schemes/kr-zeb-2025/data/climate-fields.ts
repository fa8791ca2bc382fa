import { defineFields, field } from '../../../review/fields.ts';
import { defineList, type List } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { monthField, MONTHS } from '../common/month-rows.ts';
import { readClimateTable } from './climate-table.ts';
import { CLIMATE_BOUNDS as BOUNDS, ORIENTATIONS } from './climate.ts';
import { borrowing, namesAs } from './shared-texts.ts';
import { dataTexts } from './texts.ts';

const CLIMATE = 'kr-climate';
const MONTH = 'kr-climate-month';

const texts = borrowing(dataTexts, {
  ...namesAs(`${MONTH}.month.`, 'month', MONTHS),
  ...namesAs(`${MONTH}.`, 'orientation', ORIENTATIONS),
});

export const ownClimate = defineFields(texts, CLIMATE, { name: field.text(), origin: field.text() });
export const climates = defineList(texts, {
  kind: CLIMATE,
  parent: BUILDING,
  fields: ownClimate,
  name: ownClimate.name,
});

const sun = () => field.number('W/m2', BOUNDS.irradianceWm2);

export const climateMonth = defineFields(texts, MONTH, {
  month: monthField(),
  outdoorC: field.number('celsius', BOUNDS.outdoorC),
  // The lower bound catches a figure in kg/kg.
  humidity: field.number('g/kg', { min: 0.05, max: 1000 * BOUNDS.humidityKgKg.max }),
  wind: field.number('m/s', BOUNDS.windMs),
  horizontal: sun(),
  S: sun(),
  SE: sun(),
  SW: sun(),
  E: sun(),
  W: sun(),
  NE: sun(),
  NW: sun(),
  N: sun(),
});
export const climateMonths: List<typeof climateMonth> = {
  ...defineList(texts, { kind: MONTH, parent: CLIMATE, fields: climateMonth }),
  readTable: (cells, existing) => readClimateTable(climateMonth, cells, existing),
};
