import type { Appliance } from '../../../review/energy-models/model/index.ts';
import { fault, query, reading, type Audit } from './audit.ts';
import { loadTexts as texts } from './loads.texts.ts';
import { conditionedZones, isFor, needZones } from './parts.ts';
import { inItem, type Place } from './places.ts';
import { printed } from './printed.ts';
import type { AuditSection } from './rule.ts';

type Kind = NonNullable<Appliance['kind']>;

const BY_OCCUPANTS: readonly Kind[] = ['dishwasher', 'washer', 'dryer', 'cooking'];
const BY_UNITS: readonly Kind[] = ['fridge', 'freezer', 'fridge-freezer'];
const SINGLE_FAMILY: readonly Kind[] = ['plug-loads', 'interior-lighting', 'exterior-lighting', 'garage-lighting'];
const perUse = (kwh: number) => printed(kwh, 'kWh', 2);
const COOKING = { coil: perUse(0.22), induction: perUse(0.2), gas: perUse(0.25) };

/** Named by its kind first, since programs that write models give every appliance one name. */
export function inAppliance(appliance: Appliance, ...members: (keyof Appliance)[]): Place {
  const place = inItem('appliances', appliance, ...members);
  if (!appliance.kind) return place;
  const kind = texts.say(`kind.${appliance.kind}`);
  return { ...place, name: appliance.name ? texts.say('named', { kind, name: appliance.name }) : kind };
}

/** One whose kind is not known might be any of them. */
export function appliancesOf(audit: Audit, kinds: readonly Kind[]): Appliance[] {
  return audit.model.appliances.filter((one) => {
    const kind = audit.need('applianceKind', one.kind, inAppliance(one));
    return kind !== undefined && kinds.includes(kind);
  });
}

function checkMoisture(audit: Audit): void {
  for (const zone of needZones(audit)) {
    const source = reading('moisture', inItem('zones', zone, 'moistureGM2h'), zone.moistureGM2h, 'g/m2/h');
    audit.expect(source, '=', printed(0.00041, 'lb/ft2/h', 5), query('changed'));
  }
}

function checkScaling(audit: Audit): void {
  if (!isFor(audit, 'residential')) return;
  const hasOneZone = conditionedZones(audit.model).length < 2;
  const appliances = appliancesOf(audit, [...BY_OCCUPANTS, ...BY_UNITS]);
  audit.need('appliances', appliances[0]);
  for (const appliance of appliances) {
    const place = inAppliance(appliance, 'scalesWith');
    const scale = audit.need('scalesWith', appliance.scalesWith, place);
    if (scale === undefined) continue;
    const isByUnits = BY_UNITS.some((kind) => kind === appliance.kind);
    const isRight = isByUnits
      ? scale === 'units' || scale === 'user'
      : scale === 'zone-occupants' || (scale === 'case-occupants' && hasOneZone);
    if (!isRight) audit.raise(query(isByUnits ? 'units' : 'occupants'), place, texts.say(`scaling.by.${scale}`));
  }
}

function checkCooking(audit: Audit): void {
  if (!isFor(audit, 'residential')) return;
  const cookers = appliancesOf(audit, ['cooking']);
  audit.need('cooking', cookers[0]);
  for (const cooker of cookers) {
    const place = inAppliance(cooker, 'energyKwh', 'cookingFuel');
    const use = reading('cooking', place, cooker.energyKwh, 'kWh');
    const fuel = audit.need('cookingFuel', cooker.cookingFuel, place);
    if (fuel === 'gas') audit.expect(use, '=', COOKING.gas, query(fuel));
    else if (fuel) audit.expectOneOf(use, [COOKING.coil, COOKING.induction], query(fuel, COOKING));
  }
}

function checkLighting(audit: Audit): void {
  if (!isFor(audit, 'residential')) return;
  const units = audit.need('units', audit.model.building.units);
  if (units === undefined) return;
  if (units < 2) {
    audit.doesNotApply(texts.say('lighting.oneUnit'));
    return;
  }
  const wrong = appliancesOf(audit, SINGLE_FAMILY);
  for (const one of wrong) audit.raise(fault('single'), inAppliance(one), texts.say('lighting.value'));
  if (wrong.length > 0) return;
  audit.need('lighting', appliancesOf(audit, ['user-lighting'])[0]);
  audit.need('plugLoads', appliancesOf(audit, ['user-plug-loads'])[0]);
}

export const loadSection: AuditSection = {
  texts,
  rules: [
    { number: 27, id: 'moisture', clauses: ['6.6.1'], check: checkMoisture },
    { number: 28, id: 'scaling', clauses: ['6.6.1.1'], check: checkScaling },
    { number: 29, id: 'cooking', clauses: ['6.6.1.2'], check: checkCooking },
    { number: 30, id: 'lighting', clauses: ['6.6.1.3'], check: checkLighting },
  ],
};
