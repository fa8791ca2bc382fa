import { building, dwellings } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { SCHEME_ID } from '../edition.ts';
import * as fields from '../fields.ts';
import { appliances, dwellingSize } from '../lists.ts';
import { energyStar } from '../programmes/programme.ts';
import { climate, kindOfBuilding, systems } from '../site-facts.ts';

const FACTS = { ...building, ...fields.scope, ...fields.size, ...kindOfBuilding, ...systems, ...climate };
const MEASURED = { icfaOnBasis: true, envelopeOnBasis: true };

/** A made-up town in a cold climate. */
export const SAMPLETOWN = {
  country: 'US',
  retrofit: false,
  climateZone: '5A',
  radonZone: '2',
  designTemperature99: 10,
  designTemperature996: 4,
  warmestMonthMean: 73,
  heatingDegreeDays: 6100,
} as const;

export function describeBlock(draft: Draft): ThingRef {
  draft.set(draft.building, FACTS, {
    ...SAMPLETOWN,
    ...MEASURED,
    name: 'Example Court',
    reference: 'EX-002',
    address: '20 Example Street\nSampletown, USA',
    client: 'Example Housing (fictional)',
    storeys: 3,
    housing: 'apartments',
    parkingSpaces: 14,
    icfa: 11400,
    envelopeArea: 16900,
    netVolume: 96900,
    ductedConditioning: true,
    mechanicalCooling: true,
    centralExhaust: true,
    centralHotWater: true,
    photovoltaics: false,
  });
  for (const storey of [1, 2, 3]) {
    for (const [index, bedrooms] of [1, 2, 2, 1].entries()) {
      const added = draft.add(dwellings, { name: `${storey}0${index + 1}`, storey: String(storey), bedrooms });
      draft.set(added, dwellingSize, { icfa: bedrooms === 1 ? 680 : 920 });
    }
  }
  const review = draft.addReview(SCHEME_ID);
  draft.set(review, fields.setup, { stage: 'final', tier: 'core', use: 'residential' });
  draft.set(review, { ...energyStar, ...fields.combustion }, { path: 'eri', track: 'b', burnsFuel: true });
  draft.add(appliances, { name: 'Central water heater', kind: 'heater', fuel: 'fossil', venting: 'sealed' }, review);
  return review;
}

export function describeOffice(draft: Draft): ThingRef {
  draft.set(draft.building, FACTS, {
    ...SAMPLETOWN,
    ...MEASURED,
    name: 'Example Works',
    reference: 'EX-003',
    address: '3 Example Square\nSampletown, USA',
    client: 'Example Works (fictional)',
    storeys: 2,
    icfa: 8200,
    envelopeArea: 14100,
    netVolume: 82000,
    ductedConditioning: false,
    mechanicalCooling: true,
    photovoltaics: true,
  });
  const review = draft.addReview(SCHEME_ID);
  draft.set(review, fields.setup, { stage: 'final', tier: 'zero', use: 'non-residential' });
  draft.set(review, { ...energyStar, ...fields.combustion }, { path: 'ashrae', track: 'b', burnsFuel: false });
  return review;
}

export function describeCottage(draft: Draft): ThingRef {
  draft.set(draft.building, FACTS, {
    ...SAMPLETOWN,
    ...MEASURED,
    name: 'Example Cottage',
    reference: 'EX-004',
    address: '4 Example Lane\nSampletown, USA',
    client: 'Example Homes (fictional)',
    storeys: 2,
    housing: 'detached',
    parkingSpaces: 1,
    icfa: 1500,
    envelopeArea: 4300,
    netVolume: 12750,
    coldestMonthMean: 27,
    ductedConditioning: false,
    mechanicalCooling: true,
    photovoltaics: false,
  });
  draft.set(draft.add(dwellings, { name: 'Cottage', bedrooms: 2 }), dwellingSize, { icfa: 1500 });
  const review = draft.addReview(SCHEME_ID);
  draft.set(review, fields.setup, { stage: 'design', tier: 'prescriptive', use: 'residential' });
  draft.set(review, fields.combustion, { burnsFuel: false });
  return review;
}
