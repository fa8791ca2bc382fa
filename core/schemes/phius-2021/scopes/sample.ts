import { measure } from '../../../base/quantity.ts';
import { point, series } from '../../../review/airtightness/fields.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { day, dayInstruments, shell } from '../../../review/dwelling-tests/fields.ts';
import { addDwellingTest } from '../../../review/dwelling-tests/new-test.ts';
import { readField } from '../../../review/fields.ts';
import { buildingOf, listOf, type ThingRef } from '../../../review/project.ts';
import { calculator, leakage, occupancy, results, scope, siteEnergy, size, targets } from '../fields.ts';
import { renewable, renewables } from '../lists.ts';
import { addBuildingTest } from '../samples/building-test.ts';
import type { SampleFillers } from '../samples/kinds.ts';
import { envelope, printed, usage } from './building-fields.ts';

const MODEL = { ...results, ...siteEnergy, ...leakage };
const TARGETS = { ...targets, ...calculator };
const AS_BUILT = 'As-built energy model';
const MADE_UP = 'Made up for this sample';
const TESTED = { testPressure: '50', testEdition: '380-2019', modelLeakage: 0.042 } as const;
/** One for each dwelling of the block, at 50 Pa. */
const DWELLING_FLOWS_CFM = [412, 538, 561, 397, 365, 502, 489, 381, 428, 574, 546, 405];

function testBuilding(draft: Draft) {
  const built = buildingOf(draft.project);
  const [envelopeFt2 = 0, volumeFt3 = 0] = [size.envelopeArea, size.netVolume].map((one) => readField(built, one));
  return addBuildingTest(draft, { envelopeFt2, volumeFt3 });
}

function testDwellings(draft: Draft, { fan, gauge }: Record<'fan' | 'gauge', ThingRef>): void {
  draft.set(
    draft.building,
    { ...day, ...dayInstruments },
    {
      dayDate: '2025-10-15',
      dayMethod: 'resnet-380-single',
      dayIndoorC: measure(68, 'fahrenheit'),
      dayOutdoorC: measure(56, 'fahrenheit'),
      dayElevation: measure(420, 'ft'),
      dayTester: 'Example Testing (fictional)',
      dayFan: fan.id,
      dayGauge: gauge.id,
    },
  );
  const built = buildingOf(draft.project);
  const flats = listOf(draft.project, dwellings.kind);
  for (const [index, cfm] of DWELLING_FLOWS_CFM.entries()) {
    const flat = flats[index];
    if (!flat) return;
    draft.set(flat, shell, { shellArea: measure(readField(flat, dwelling.bedrooms) === 1 ? 2310 : 2950, 'ft2') });
    const added = addDwellingTest(draft, built, flat, `Apartment ${readField(flat, dwelling.name) ?? ''}`);
    draft.set(added.series, series, { baselineBeforePa: measure('-0.5', 'Pa'), baselineSpreadPa: 1 });
    draft.set(added.point, point, { buildingPa: measure('-50.5', 'Pa'), flow: measure(cfm, 'cfm') });
  }
}

function fillBlock(draft: Draft, review: ThingRef): void {
  const modelled = { heatingDemand: 47900, coolingDemand: 58100, heatingLoad: 43300, coolingLoad: 28500 };
  const used = { electricity: 58000, gas: 68000, otherFossil: 0, biomass: 0 };
  draft.set(review, MODEL, { ...modelled, ...used, ...TESTED, modelOccupants: 30 }, AS_BUILT);
  draft.set(
    review,
    TARGETS,
    {
      heatingDemandTarget: 5.4,
      coolingDemandTarget: 6.1,
      heatingLoadTarget: 4.5,
      coolingLoadTarget: 2.9,
      sourceEnergyTarget: 4900,
      calculatorStation: 'Sampletown',
      calculatorEnvelopeArea: 16900,
      calculatorIcfa: 11400,
      calculatorUnits: 12,
      calculatorBedrooms: 18,
    },
    MADE_UP,
  );
  placeInSampletown(draft);
  testDwellings(draft, testBuilding(draft));
}

function fillOffice(draft: Draft, review: ThingRef): void {
  const modelled = { heatingDemand: 36100, coolingDemand: 38500, heatingLoad: 32800, coolingLoad: 20500 };
  const used = { electricity: 41000, gas: 0, otherFossil: 0, biomass: 0 };
  placeInSampletown(draft);
  draft.set(draft.building, { ...occupancy, ...usage }, { peakOccupancy: 40, lodging: 'none' });
  draft.set(review, MODEL, { ...modelled, ...used, ...TESTED }, AS_BUILT);
  draft.set(
    review,
    TARGETS,
    {
      heatingDemandTarget: 5.2,
      coolingDemandTarget: 5.5,
      heatingLoadTarget: 4.6,
      coolingLoadTarget: 2.9,
      calculatorStation: 'Sampletown',
      calculatorEnvelopeArea: 14100,
      calculatorIcfa: 8200,
      calculatorOccupancy: 40,
    },
    MADE_UP,
  );
  const array = draft.add(renewables, { name: 'Roof PV, 36 kW', kind: 'on-site' }, review);
  draft.set(array, renewable, { production: 43100 }, 'PV yield calculation');
  testBuilding(draft);
}

function fillApartments(draft: Draft, review: ThingRef): void {
  draft.set(draft.building, scope, { climateStation: 'MA - BOSTON LOGAN INT ARPT' });
  draft.set(
    draft.building,
    envelope,
    { partitions: 4862.2 },
    'Design report: walls and ceiling of the commercial space',
  );
  draft.set(review, printed, { printedAch50: 0.43 }, 'Design report: air tightness');
}

function placeInSampletown(draft: Draft): void {
  draft.set(draft.building, { ...scope, ...usage }, { climateStation: 'Sampletown', seasonal: false });
}

export const scopesSamples: SampleFillers = {
  apartments: fillApartments,
  house: placeInSampletown,
  cottage: (draft) => draft.set(draft.building, usage, { seasonal: false, indoorPool: false }),
  block: fillBlock,
  office: fillOffice,
};
