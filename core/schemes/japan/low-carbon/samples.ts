import { building, dwellings } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { takeTable } from '../../../review/office-tables/write.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { application, site } from '../common/fields.ts';
import { addJisTest, fillCrossChecks } from '../cross-checks/build.ts';
import { drawnArea, otherPrintouts, printed } from '../cross-checks/fields.ts';
import { addUse, fillCommonEnergy, fillDwellingEnergy, fillHouseEnergy, PUBLISHED_HOUSE } from '../energy/build.ts';
import { energyTable } from '../energy/tables.ts';
import { addEndFlatEnvelope, setEnvelope } from '../envelope/build.ts';
import { gradeTable } from '../envelope/limits.ts';
import { feesTable } from '../fees/index.ts';
import { prescriptiveTable } from '../prescriptive/index.ts';
import { evidenceChecklist } from './checklist.ts';
import { SCHEME_ID } from './edition.ts';
import { heatIsland, nonResidential, residential } from './measures/fields.ts';
import { lowCarbonTexts as texts } from './texts.ts';

function addReview(draft: Draft): ThingRef {
  const review = draft.addReview(SCHEME_ID);
  for (const table of [gradeTable, prescriptiveTable, energyTable, feesTable]) takeTable(draft, table);
  draft.set(review, application, { stage: 'review', appliedOn: '2026-05-11' });
  draft.set(review, residential.route, { route: 'measures' });
  return review;
}

function answerAll(draft: Draft, review: ThingRef): void {
  fillCrossChecks(draft, review);
  answerChecklists(draft, review, [evidenceChecklist]);
}

export const houseSample: Sample = {
  id: 'jp-low-carbon-house',
  title: texts.say('sample.house'),
  description: texts.say('sample.house.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: '見本 低炭素の家',
      reference: 'SAMPLE-LC-1',
      address: '神奈川県川崎市見本区見本町2丁目3番',
      client: '見本工務店（架空）',
      storeys: 2,
    });
    const size = { floorArea: 116.77 };
    draft.set(draft.building, site, { kind: 'house', region: '6', works: 'new', structure: 'post-and-beam', ...size });
    const review = addReview(draft);
    const home = draft.add(dwellings, { name: '住宅' });
    const indices = { area: 301.2, ua: 0.58, etaAc: 1.8, etaAh: 2.9 };
    setEnvelope(draft, home, indices);
    fillHouseEnergy(draft, PUBLISHED_HOUSE);
    draft.set(home, printed, {
      region: '6',
      mainRooms: 28.16,
      otherRooms: 47.2,
      nonLiving: 41.41,
      ...size,
      ...indices,
    });
    const water = { water: 'toilets', toilets: 2, savingToilets: 2 } as const;
    draft.set(draft.building, residential.claims, { renewables: 'pv', ...water, timber: true });
    addJisTest(draft, size.floorArea, 0.6);
    answerAll(draft, review);
  },
};

const FLATS = ['201', '202', '301', '302', '401', '402'];

export const mixedSample: Sample = {
  id: 'jp-low-carbon-mixed',
  title: texts.say('sample.mixed'),
  description: texts.say('sample.mixed.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: '見本 低炭素ビル',
      reference: 'SAMPLE-LC-2',
      address: '神奈川県川崎市見本区見本町5丁目8番',
      client: '見本不動産（架空）',
      storeys: 4,
    });
    draft.set(draft.building, site, {
      kind: 'mixed',
      region: '6',
      works: 'new',
      structure: 'concrete',
      floorArea: 760,
    });
    const review = addReview(draft);
    const envelope = addEndFlatEnvelope(draft).id;
    for (const name of FLATS) {
      const flat = draft.add(dwellings, { name, storey: name.slice(0, 1) });
      setEnvelope(draft, flat, { envelope });
      fillDwellingEnergy(draft, flat, { standard: 40010, design: 31020, other: 16480 });
      draft.set(flat, printed, { region: '6', mainRooms: 24.2, otherRooms: 29.8, nonLiving: 16, floorArea: 70 });
      draft.set(flat, { drawnArea }, { drawnArea: 70 });
    }
    fillCommonEnergy(draft, { standard: 30000, design: 21000, other: 0, pvOwnUse: 9000, pvGenerated: 31000 });
    const office = { name: '事務所', category: 'office', floorArea: 250, designPal: 420, standardPal: 470 } as const;
    addUse(draft, office, { standard: 100000, design: 62000, other: 20000, pvOwnUse: 14000, pvGenerated: 20000 });
    draft.set(draft.building, otherPrintouts, { commonRegion: '6', useRegion: '6' });
    draft.set(review, nonResidential.route, { route: 'measures' });
    draft.set(draft.building, residential.claims, { renewables: 'pv', management: 'hems', hemsDwellings: 4 });
    draft.set(draft.building, nonResidential.claims, { renewables: 'pv', heatIsland: true });
    draft.set(draft.building, heatIsland, { siteArea: 480, greenArea: 31, roofArea: 250, treatedRoofArea: 24 });
    answerAll(draft, review);
  },
};
