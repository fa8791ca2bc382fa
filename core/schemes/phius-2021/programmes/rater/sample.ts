import { dwellings } from '../../../../review/building.ts';
import type { Draft } from '../../../../review/draft.ts';
import { readField } from '../../../../review/fields.ts';
import { listOf, type ThingRef } from '../../../../review/project.ts';
import { answerChecklists } from '../../../../review/sample-answers.ts';
import { room, rooms } from '../../field-tests/ventilation/fields.ts';
import type { SampleFillers } from '../../samples/kinds.ts';
import { planAir } from '../hvac/design/ventilation.ts';
import { commonSpaces, unitPlans } from '../lists.ts';
import { airPlus, airPlusChecklist } from './air-plus.ts';
import { documentReview } from './design/documents.ts';
import { plan } from './design/loads.ts';
import { design, designReview } from './design/review.ts';
import { fieldChecklist, signers } from './field/checklist.ts';
import { enclosure } from './field/enclosure.ts';
import { dwellingPressures, heating } from './field/heating.ts';
import { services } from './field/services.ts';
import { space } from './field/spaces.ts';
import { ventilation } from './field/ventilation.ts';
import { raterScope } from './scope.ts';
import { waterManagement } from './water.ts';

const RATER = 'Sam Example';
const COMPANY = 'Example Ratings (fictional)';
const FINAL_VISIT = '2025-11-18';

const named = (checklistId: string, ids: string) => ids.split(' ').map((id) => `${checklistId}.${id}`);

/** Each sample stands on a slab, with gutters, and has neither a stove nor a garage. */
function verifyAirPlus(draft: Draft, review: ThingRef, alsoAbsent = ''): void {
  draft.set(review, airPlus, {
    drainException: 'slab-on-grade',
    raterName: RATER,
    raterCompany: COMPANY,
    raterDate: FINAL_VISIT,
  });
  const notApplicable = named('air-plus', `1.1 1.4 1.7 5.1 5.4 5.4-exhaust ${alsoAbsent}`);
  answerChecklists(draft, review, [airPlusChecklist], { notApplicable });
}

// The unit plans and the common spaces come from the sample of the HVAC forms.

/** Each space by its name, with the exhaust that it needs and the names of its rooms. */
function fillSpaces(draft: Draft, spaces: Record<string, [requiredCfm: number, ...rooms: string[]]>): void {
  for (const one of listOf(draft.project, commonSpaces.kind)) {
    const [requiredExhaust, ...names] = spaces[readField(one, commonSpaces.fields.name) ?? ''] ?? [0];
    draft.set(one, space, { requiredExhaust });
    const own = listOf(draft.project, rooms.kind).filter((row) => names.includes(readField(row, room.name) ?? ''));
    for (const row of own) draft.set(row, room, { space: one.id });
  }
}

function reviewPlans(draft: Draft): void {
  for (const one of listOf(draft.project, unitPlans.kind)) {
    const people = (readField(one, planAir.planBedrooms) ?? 0) + 1;
    draft.set(one, plan, { planWindowArea: 45 * people, planShgc: 0.3 });
  }
}

const ABSENT_FROM_BOTH = [
  ...named('water-management', '1.4 1.5 1.6 1.7 1.8 3.2 3.4'),
  ...named('rater-field', '1.5.1 1.5.2 1.5.3 1.6.1 1.6.2 2.4 3.1 3.2 3.3 3.5 3.6 4.4 4.6 4.10.1'),
  ...named('rater-field', '5.10 5.10.1 5.11 5.12 5.13 5.14 5.15 6.3 7.7 7.8 8.4 10.2 11.2 11.3 12.3 14.1'),
  'rater-field/static',
];

function verifyEnergyStar(draft: Draft, review: ThingRef): void {
  draft.set(review, design, {
    builder: 'Example Builders (fictional)',
    coolingTemperatureLimit: 89,
    heatingTemperatureLimit: 8,
    raterName: RATER,
    raterCompany: COMPANY,
    reviewDate: '2024-09-12',
  });
  draft.set(
    review,
    { ...enclosure, ...heating, ...ventilation, ...signers },
    {
      wallOption: 'continuous',
      heatingModels: 'report',
      agentNames: 'Alex Example',
      agentCredentials: 'Manufacturer’s representative',
      ventilatorModels: 'report',
      inletPlaces: 'North wall of the plant room',
      inletHeight: 9,
      permitDate: '2024-11-04',
      preDrywallRater: RATER,
      preDrywallCompany: COMPANY,
      preDrywallDate: '2025-06-10',
      finalRater: RATER,
      finalCompany: COMPANY,
      finalDate: FINAL_VISIT,
    },
  );
  const checklists = [designReview, documentReview, waterManagement, fieldChecklist];
  answerChecklists(draft, review, checklists, { notApplicable: ABSENT_FROM_BOTH });
}

/** Before the other lines are ticked, since this takes away the two under it. */
function markNoReturnInlet(draft: Draft, dwelling: ThingRef): void {
  for (const item of fieldChecklist.sections.flatMap(({ items }) => items.filter(({ id }) => id === '7.5'))) {
    draft.answer(dwelling, item, 'not-applicable');
  }
}

export const raterFormsSamples: SampleFillers = {
  house: (draft, review) => verifyAirPlus(draft, review, '4.7'),

  block(draft, review) {
    draft.set(draft.building, raterScope, { commonSpaces: true });
    reviewPlans(draft);
    fillSpaces(draft, { 'Corridors and stairs': [0, 'Corridors'], Laundry: [50, 'Laundry'] });
    for (const [index, dwelling] of listOf(draft.project, dwellings.kind).entries()) {
      draft.set(dwelling, dwellingPressures, { returnPressure: -0.08, supplyPressure: (10 + (index % 3)) / 100 });
      markNoReturnInlet(draft, dwelling);
    }
    draft.set(
      review,
      { ...services, ...airPlus },
      { commonLighting: 820, lightingAllowance: 1260, coverage: 'building' },
    );
    verifyEnergyStar(draft, review);
    verifyAirPlus(draft, review);
  },

  office(draft, review) {
    fillSpaces(draft, {
      'Ground floor': [300, 'Open office, ground floor', 'Meeting room', 'Toilets'],
      'Upper floor': [250, 'Open office, first floor', 'Tea kitchen', 'Print room'],
    });
    draft.set(review, design, { modeller: 'Robin Example' });
    draft.set(review, services, { deliveryTemperature: 118, commonLighting: 4300, lightingAllowance: 8200 });
    verifyEnergyStar(draft, review);
    verifyAirPlus(draft, review, '4.7 5.2');
  },
};
