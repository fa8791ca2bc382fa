import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, type Field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import { mayBeResidential } from '../../fields.ts';
import { modelTexts as texts } from './texts.ts';

const zeroOrMore = { min: 0 };
const percent = field.number('percent', { min: 0, max: 100 });
const temperature = field.number('fahrenheit', { min: -90, max: 212 });
const yearlyUse = field.number('kWh/yr', zeroOrMore);

/** What the model has. Entering one brings in its check. */
export const entered = defineFields(texts, REVIEW, {
  software: field.text(),
  heatingSetPoint: temperature,
  coolingSetPoint: temperature,
  humidityRatio: field.number('none', { min: 0, max: 1 }),
  stationDistance: field.number('mi', zeroOrMore),
  stationElevation: field.number('ft'),
  siteElevation: field.number('ft'),
  groundConductivity: field.number('Btu/h/ft/F', { above: 0 }),
  installPsi: field.number('Btu/h/ft/F'),
  spacerPsi: field.number('Btu/h/ft/F'),
  framing: percent,
  negativeBridge: field.yesNo(),
  attachedFactor: field.number('none', { min: 0, max: 1 }),
  hotWater: field.number('gal/person/d', zeroOrMore),
  flowTemperature: temperature,
  pipeMethod: field.choice(['unit', 'other'], { when: mayBeResidential }),
  solarShare: percent,
  dayAiring: field.number('1/h', zeroOrMore),
  nightAiring: field.number('1/h', zeroOrMore),
  subsoil: percent,
  defrost: temperature,
  latentRecovery: percent,
  ventilatorOutside: field.yesNo(),
  bathFanTime: field.number('minutes', zeroOrMore),
  bathFanPower: field.number('W/cfm', zeroOrMore),
  dishwasher: yearlyUse,
  washer: yearlyUse,
  freezer: yearlyUse,
  fridge: yearlyUse,
  dryerFactor: field.number('none', { above: 0 }),
  cookingUse: field.number('none', zeroOrMore),
  stoveEfficiency: percent,
  stoveCoverage: percent,
});

/** A no counts as nothing entered: it brings no duty with it. */
export function once(...inputs: Field[]): { when: (facts: Facts) => boolean } {
  return { when: (facts) => inputs.some((input) => facts.shows(input) && (facts.get(input) ?? false) !== false) };
}

const { stationDistance, stationElevation, siteElevation, dishwasher, washer, freezer, fridge } = entered;
export const onceStation = once(stationDistance, stationElevation, siteElevation);

/** What a check then needs to know. */
export const asked = defineFields(texts, REVIEW, {
  customClimate: field.yesNo(onceStation),
  heatingDominated: field.yesNo(once(entered.groundConductivity)),
  groundEvidence: field.yesNo(once(entered.groundConductivity)),
  mounting: field.choice(['mid-wall', 'over-insulated', 'other'], once(entered.installPsi)),
  installEvidence: field.yesNo(once(entered.installPsi)),
  spacerEvidence: field.yesNo(once(entered.spacerPsi)),
  studs: field.choice(['16', '24'], once(entered.framing)),
  allBridges: field.yesNo(once(entered.negativeBridge)),
  hotWaterEvidence: field.yesNo(once(entered.hotWater)),
  solarEvidence: field.yesNo(once(entered.solarShare)),
  nightEvidence: field.yesNo(once(entered.nightAiring)),
  subsoilEvidence: field.yesNo(once(entered.subsoil)),
  ventilator: field.choice(['erv', 'hrv'], once(entered.latentRecovery)),
  latentEvidence: field.yesNo(once(entered.latentRecovery)),
  roomAdjusted: field.yesNo(once(entered.ventilatorOutside)),
  bathFanEvidence: field.yesNo(once(entered.bathFanPower)),
  fridgeSize: field.choice(['small', 'medium', 'large'], once(fridge)),
  dryer: field.choice(['condensing', 'electric', 'gas'], once(entered.dryerFactor)),
  cooker: field.choice(['coil', 'induction', 'gas'], once(entered.cookingUse)),
  applianceEvidence: field.yesNo(once(dishwasher, washer, freezer, fridge, entered.dryerFactor, entered.cookingUse)),
  stoveEvidence: field.yesNo(once(entered.stoveEfficiency, entered.stoveCoverage)),
});
