import { defineTexts } from '../../../base/messages.ts';
import type { Unit } from '../../../base/units.ts';
import { defineRow, type OfficeTable, type Provenance } from '../../../review/office-tables/table.ts';

export const priceTexts = defineTexts('jp-bels-prices', {
  title: 'Unit prices for the estimated utility cost',
  help: 'The labelling guideline that sets these was not available when Plumbline was written. Compare each with it, correct what differs, and confirm the table with the guideline’s date.',
  caveat: 'Unit prices unverified: to be confirmed against the labelling guideline',
  memory: 'Not checked against any document.',
  'group.prices': 'Prices',
  'group.heat': 'Calorific values',
  'group.rounding': 'Rounding',
  'column.value': 'Value',
  'row.electricity': 'Price of electricity',
  'row.cityGas': 'Price of city gas',
  'row.lpg': 'Price of LPG',
  'row.kerosene': 'Price of kerosene',
  'row.cityGasHeat': 'Calorific value of city gas',
  'row.lpgHeat': 'Calorific value of LPG',
  'row.keroseneHeat': 'Calorific value of kerosene',
  'row.step': 'The total is rounded up to a multiple of',
});

const provenance: Provenance = { kind: 'general-knowledge', text: priceTexts.say('memory') };
const row = (name: string, unit: Unit, value: string) => defineRow(priceTexts, name, { unit, provenance }, { value });

export const PRICES = {
  electricity: row('electricity', 'JPY/kWh', '27'),
  'city-gas': row('cityGas', 'JPY/m3', '156'),
  lpg: row('lpg', 'JPY/m3', '706'),
  kerosene: row('kerosene', 'JPY/L', '88'),
};

export const CALORIFIC_VALUES = {
  'city-gas': row('cityGasHeat', 'MJ/m3', '45'),
  lpg: row('lpgHeat', 'MJ/m3', '100'),
  kerosene: row('keroseneHeat', 'MJ/L', '37'),
};

export const ROUNDING_STEP = row('step', 'JPY', '1000');

export const pricesTable: OfficeTable = {
  id: 'jp-bels-prices',
  title: priceTexts.say('title'),
  help: priceTexts.say('help'),
  caveat: priceTexts.say('caveat'),
  groups: [
    { title: priceTexts.say('group.prices'), rows: Object.values(PRICES) },
    { title: priceTexts.say('group.heat'), rows: Object.values(CALORIFIC_VALUES) },
    { title: priceTexts.say('group.rounding'), rows: [ROUNDING_STEP] },
  ],
};
