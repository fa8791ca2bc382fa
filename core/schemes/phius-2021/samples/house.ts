import { building, dwellings } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import type { Sample } from '../../../review/scheme.ts';
import { SCHEME_ID } from '../edition.ts';
import * as fields from '../fields.ts';
import { dwellingSize, renewable, renewables } from '../lists.ts';
import { climate, kindOfBuilding, systems } from '../site-facts.ts';
import { addBuildingTest } from './building-test.ts';
import { SAMPLETOWN } from './facts.ts';
import { fillTopics } from './fill.ts';
import { sampleTexts as texts } from './texts.ts';

const ICFA_FT2 = 2040;
const ENVELOPE_FT2 = 5480;
const VOLUME_FT3 = 17340;
const BEDROOMS = 3;

function describeBuilding(draft: Draft): void {
  draft.set(draft.building, building, {
    name: 'Example House',
    reference: 'EX-001',
    address: '1 Example Lane\nSampletown, USA',
    client: 'Example Homes (fictional)',
    storeys: 2,
  });
  draft.set(
    draft.building,
    { ...fields.scope, ...kindOfBuilding, ...systems, ...climate },
    {
      ...SAMPLETOWN,
      housing: 'detached',
      parkingSpaces: 2,
      ductedConditioning: false,
      mechanicalCooling: true,
      photovoltaics: true,
    },
  );
  draft.set(
    draft.building,
    fields.size,
    { icfa: ICFA_FT2, icfaOnBasis: true, envelopeArea: ENVELOPE_FT2, envelopeOnBasis: true, netVolume: VOLUME_FT3 },
    'Area take-off, sheet A-002',
  );
  draft.set(draft.add(dwellings, { name: 'House', bedrooms: BEDROOMS }), dwellingSize, { icfa: ICFA_FT2 });
}

function enterModel(draft: Draft, review: ThingRef): void {
  draft.set(
    review,
    { ...fields.results, ...fields.siteEnergy, ...fields.leakage },
    {
      heatingDemand: 12650,
      coolingDemand: 8730,
      heatingLoad: 9180,
      coolingLoad: 4960,
      modelOccupants: 4,
      modelSourceEnergy: 13237,
      electricity: 9420,
      gas: 0,
      otherFossil: 0,
      biomass: 0,
      modelLeakage: 0.042,
    },
    'As-built energy model',
  );
  draft.set(review, fields.combustion, { burnsFuel: false });
  const array = draft.add(renewables, { name: 'Roof PV, 4.8 kW', kind: 'on-site' }, review);
  draft.set(array, renewable, { production: 5740, utilisation: 36 }, 'PV yield and utilisation calculation');
}

function enterTargets(draft: Draft, review: ThingRef): void {
  draft.set(
    review,
    { ...fields.targets, ...fields.calculator },
    {
      heatingDemandTarget: 7.4,
      coolingDemandTarget: 5.9,
      heatingLoadTarget: 5.3,
      coolingLoadTarget: 2.8,
      sourceEnergyTarget: 4100,
      calculatorStation: 'Sampletown',
      calculatorEnvelopeArea: ENVELOPE_FT2,
      calculatorIcfa: ICFA_FT2,
      calculatorUnits: 1,
      calculatorBedrooms: BEDROOMS,
    },
    'Made up for this sample',
  );
}

/** Every name and figure is made up. */
export const houseSample: Sample = {
  id: 'phius-house',
  title: texts.say('house'),
  description: texts.say('house.description'),
  build(draft) {
    describeBuilding(draft);
    const review = draft.addReview(SCHEME_ID);
    draft.set(review, fields.setup, { stage: 'final', tier: 'core', use: 'residential' });
    enterModel(draft, review);
    enterTargets(draft, review);
    draft.set(review, fields.leakage, { testPressure: '50', testEdition: '380-2019' });
    addBuildingTest(draft, { envelopeFt2: ENVELOPE_FT2, volumeFt3: VOLUME_FT3 });
    fillTopics('house', draft, review);
  },
};
