import { expect } from 'vitest';
import { airtightnessTests } from '../../../../../core/review/airtightness/fields.ts';
import { building } from '../../../../../core/review/building.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { standsAlone } from '../../../../../core/review/dwelling-tests/fields.ts';
import { listOf } from '../../../../../core/review/project.ts';
import {
  asBuiltPart,
  ventilator,
  ventilators,
} from '../../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import * as common from '../../../../../core/schemes/phius-2021/fields.ts';
import { blockSample } from '../../../../../core/schemes/phius-2021/samples/block.ts';
import { houseSample } from '../../../../../core/schemes/phius-2021/samples/house.ts';
import * as own from '../../../../../core/schemes/phius-2021/scopes/building-fields.ts';
import { estimateWorksheet } from '../../../../../core/schemes/phius-2021/scopes/estimate.ts';
import { mixedUse, parts, shellSpace } from '../../../../../core/schemes/phius-2021/scopes/part-fields.ts';
import { climate, kindOfBuilding } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { addMultipoint } from '../../../../fixtures/large-building.ts';
import { draftOf } from '../../support.ts';
import { evaluated, REVIEW } from '../support.ts';

const groups = [...Object.values(common), ...Object.values(own)].filter((group) => typeof group === 'object');
const estimateClimate = Object.fromEntries(
  estimateWorksheet.parts.at(-1).fields.map((one) => [one.key.split('.')[1], one]),
);
const FIELDS = Object.assign({}, building, kindOfBuilding, climate, estimateClimate, mixedUse, shellSpace, ...groups);

export function change(draft, entries) {
  for (const [name, entry] of Object.entries(entries)) {
    draft.set(FIELDS[name].on === 'review' ? REVIEW : draft.building, { [name]: FIELDS[name] }, { [name]: entry });
  }
  return draft;
}

export const sample = (entries = {}, which = houseSample) => change(draftOf(which), entries);
export const expectNear = (value, expected, within) => expect(Math.abs(value - expected)).toBeLessThanOrEqual(within);

/** The results of sections 1 to 4 that hold a certificate up. */
export const unmet = (draft) =>
  evaluated(draft)
    .results.filter(({ code, binding }) => binding && /^[PSEMA]\d$/.test(code))
    .filter(({ outcome }) => outcome !== 'pass' && outcome !== 'not-applicable')
    .map(({ id, outcome }) => `${id.split('@')[0]} ${outcome}`);

/** A part whose results are 4 per ft² against targets of 5, worked out for its present figures. */
export function partOf(entries) {
  const { icfa, envelopeArea, partitions = 0, units, bedrooms, peakOccupancy } = entries;
  const criteria = ['heatingDemand', 'coolingDemand', 'heatingLoad', 'coolingLoad'];
  return {
    ...Object.fromEntries(criteria.map((name) => [name, 4 * icfa])),
    ...Object.fromEntries(criteria.map((name) => [`${name}Target`, 5])),
    ...{ partitions, gas: 0, otherFossil: 0, biomass: 0, calculatorStation: 'Sampletown', calculatorIcfa: icfa },
    ...{ calculatorEnvelopeArea: envelopeArea + partitions, calculatorOccupancy: peakOccupancy },
    ...{ calculatorUnits: units, calculatorBedrooms: bedrooms },
    ...entries,
  };
}

/** What is entered for a single model, emptied so that no rule can lean on it. */
const NO_SINGLE_MODEL = Object.fromEntries(
  [...Object.keys({ ...common.results, ...common.siteEnergy }), ...Object.keys(common.targets).slice(0, 4)].map(
    (name) => [name, null],
  ),
);

/** The block of 12 dwellings, 18 bedrooms and 30 occupants, as several models. */
export function divided(entries, rows) {
  const sum = (name) => rows.reduce((total, row) => total + row[name], 0);
  const draft = sample(
    { ...NO_SINGLE_MODEL, icfa: sum('icfa'), envelopeArea: sum('envelopeArea'), ...entries },
    blockSample,
  );
  return { draft, things: rows.map((row) => draft.add(parts, row)) };
}

export const FLATS = { name: 'Flats', kind: 'residential', icfa: 11400, envelopeArea: 13000, units: 12, bedrooms: 18 };
export const SHOP = { name: 'Shop', kind: 'office-or-retail', icfa: 5000, envelopeArea: 5000, peakOccupancy: 40 };

/** The flats use 4,200 kWh a person against 4,400, and the shop 18.4 kBtu/ft². */
export function mixed(entries = {}, flats = {}, shop = {}, ...more) {
  return divided({ use: 'mixed-use', route: 'whole-combined', ...entries }, [
    { ...partOf({ ...FLATS, electricity: 59000, gas: 61416, sourceEnergyTarget: 4400 }), ...flats },
    { ...partOf({ ...SHOP, electricity: 15000 }), ...shop },
    ...more,
  ]);
}

/** Two enclosures, whose limits are 600 and 414 cfm at 50 Pa. */
export function campus(entries = {}, flows = [500, 400], east = {}) {
  const shared = {
    kind: 'residential',
    units: 6,
    bedrooms: 9,
    electricity: 29000,
    gas: 34000,
    storeys: 3,
    modelLeakage: 0.06,
  };
  const built = divided({ campus: true, modelLeakage: null, ...entries }, [
    partOf({ ...shared, name: 'West', icfa: 6400, envelopeArea: 10000 }),
    { ...partOf({ ...shared, name: 'East', icfa: 5000, envelopeArea: 6900 }), ...east },
  ]);
  const { draft, things } = built;
  draft.changes.push(...listOf(draft.project, airtightnessTests.kind).filter(standsAlone).map(removeThing));
  const tests = flows.map((cfm) => addMultipoint(draft, cfm));
  for (const [index, { id }] of tests.entries()) draft.set(things[index], parts.fields, { test: id });
  return { ...built, tests };
}

/** The block's ventilator serves the first part, and one of 310 cfm and 0.8 W/cfm the second. */
export function ventilated({ draft, things: [first, second] }) {
  const [central] = listOf(draft.project, ventilators.kind);
  draft.set(central, ventilator, { part: first.id });
  draft.add(ventilators, {
    ...{ name: 'ERV-2', serves: 'common', part: second.id, type: central.values[ventilator.type.key] },
    ...{ designSupply: 300, designExhaust: 300, supply: 310, exhaust: 305, power: 248 },
  });
  draft.set(first, asBuiltPart, { modelAirflow: 724, modelFanPower: 0.65 });
  draft.set(second, asBuiltPart, { modelAirflow: 310, modelFanPower: 0.8 });
  return { draft, things: [first, second] };
}
