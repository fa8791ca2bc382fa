import { building, dwellings } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { takeTable } from '../../../review/office-tables/write.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { application, site } from '../common/fields.ts';
import { crossChecklist } from '../cross-checks/checklist.ts';
import { fillCommonEnergy, fillDwellingEnergy, fillHouseEnergy, PUBLISHED_HOUSE } from '../energy/build.ts';
import { energyTable } from '../energy/tables.ts';
import { setEnvelope } from '../envelope/build.ts';
import { gradeTable } from '../envelope/limits.ts';
import { prescriptiveTable } from '../prescriptive/table.ts';
import { belsChecklist } from './checklist.ts';
import {
  baseline,
  evaluation,
  gasKind,
  issued,
  property,
  renewables,
  SCHEME_ID,
  secondary,
  statements,
} from './fields.ts';
import { pricesTable } from './prices.ts';
import { belsTexts as texts } from './texts.ts';
import type { EvaluationUnit } from './units.ts';

export function startReview(draft: Draft, unit: EvaluationUnit): ThingRef {
  const review = draft.addReview(SCHEME_ID);
  for (const table of [gradeTable, prescriptiveTable, energyTable, pricesTable]) takeTable(draft, table);
  draft.set(review, application, { stage: 'review', appliedOn: '2026-05-11' });
  draft.set(review, evaluation, { unit, evaluatedOn: '2026-05-25' });
  draft.set(draft.building, property, { applicantAddress: '神奈川県川崎市見本区例町9-9' });
  return review;
}

export function finishReview(draft: Draft, review: ThingRef): void {
  answerChecklists(draft, review, [belsChecklist, crossChecklist], { notApplicable: ['bels.cogeneration'] });
}

export const houseSample: Sample = {
  id: 'jp-bels-house',
  title: texts.say('sample.house'),
  description: texts.say('sample.house.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: '見本の丘 ひだまりの家',
      reference: 'SAMPLE-BELS-1',
      address: '神奈川県川崎市見本区例町1-2-3',
      client: '見本工務店株式会社（架空）',
      storeys: 2,
    });
    draft.set(draft.building, site, {
      kind: 'house',
      region: '6',
      works: 'new',
      structure: 'post-and-beam',
      floorArea: 120.08,
    });
    const review = startReview(draft, 'house');
    draft.set(review, evaluation, { issueNumber: '000-00-2026-00001', showsCost: true });
    draft.set(review, statements, { onDisasters: '停電時は太陽光発電の自立運転で給電できます。' });
    draft.set(
      draft.building,
      { ...renewables, gasKind },
      { solarPower: 'surplus', solarPowerKw: 4, solarHeat: false, gasKind: 'city-gas' },
    );
    const home = draft.add(dwellings, { name: '住宅' });
    setEnvelope(draft, home, { ua: 0.58, etaAc: 1.8 });
    fillHouseEnergy(draft, { ...PUBLISHED_HOUSE, xmlId: '00000000-0000-0001' });
    draft.set(home, secondary, {
      electricity: 2933,
      gas: 20702,
      kerosene: 0,
      solarSaving: 1601,
      cogenerationSaving: 0,
    });
    draft.set(home, baseline, { baselineElectricity: 5360, baselineGas: 27500, baselineKerosene: 0 });
    finishReview(draft, review);
  },
};

const FLATS_PER_STOREY = 4;

/** Flats at the ends of a storey are larger and lose more heat. Those under the roof share its solar power. */
export function addFlats(draft: Draft, storeys: number): void {
  for (let at = 0; at < storeys * FLATS_PER_STOREY; at += 1) {
    const [storey, door] = [Math.floor(at / FLATS_PER_STOREY) + 1, (at % FLATS_PER_STOREY) + 1];
    const isAtEnd = door === 1 || door === FLATS_PER_STOREY;
    const hasSolar = storey === storeys;
    const flat = draft.add(dwellings, { name: `${storey}0${door}号室`, storey: String(storey) });
    const serial = String(at + 1).padStart(4, '0');
    setEnvelope(draft, flat, isAtEnd ? { ua: 0.56, etaAc: 1.6 } : { ua: 0.44, etaAc: 1.2 });
    fillDwellingEnergy(draft, flat, {
      ...(isAtEnd ? { standard: 44050, design: 34210 } : { standard: 40010, design: 27520 }),
      other: 16480,
      ...(hasSolar && { pvOwnUse: 8200, pvGenerated: 19400 }),
      xmlId: `00000000-0001-${serial}`,
    });
    draft.set(flat, secondary, {
      electricity: (isAtEnd ? 3390 : 2910) - (hasSolar ? 840 : 0),
      gas: isAtEnd ? 17600 : 15600,
      kerosene: 0,
      solarSaving: hasSolar ? 840 : 0,
      cogenerationSaving: 0,
    });
    draft.set(flat, issued, { dwellingNumber: `000-00-2026-1${serial}` });
  }
}

export const blockSample: Sample = {
  id: 'jp-bels-block',
  title: texts.say('sample.block'),
  description: texts.say('sample.block.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: 'みほんテラス多摩川',
      reference: 'SAMPLE-BELS-2',
      address: '神奈川県川崎市見本区例町4-5-6',
      client: '見本不動産株式会社（架空）',
      storeys: 3,
    });
    draft.set(draft.building, site, {
      kind: 'block',
      region: '6',
      works: 'new',
      structure: 'concrete',
      floorArea: 968,
    });
    const review = startReview(draft, 'block');
    draft.set(review, evaluation, { issueNumber: '000-00-2026-00002', showsCost: true });
    draft.set(
      draft.building,
      { ...renewables, gasKind },
      { solarPower: 'surplus', solarPowerKw: 7.6, solarHeat: false, gasKind: 'city-gas' },
    );
    addFlats(draft, 3);
    fillCommonEnergy(draft, { standard: 30000, design: 21000, other: 0 });
    finishReview(draft, review);
  },
};
