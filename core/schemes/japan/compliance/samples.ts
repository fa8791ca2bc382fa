import { building, dwellings } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { takeTable } from '../../../review/office-tables/write.ts';
import type { ThingRef } from '../../../review/project.ts';
import type { Sample } from '../../../review/scheme.ts';
import { application, site } from '../common/fields.ts';
import { fillCrossChecks } from '../cross-checks/index.ts';
import { addUse, fillCommonEnergy, fillDwellingEnergy, fillHouseEnergy, PUBLISHED_HOUSE } from '../energy/build.ts';
import { dwellingEnergy } from '../energy/fields.ts';
import { addEndFlatEnvelope, addTimberHouseEnvelope, setEnvelope } from '../envelope/build.ts';
import { review, SCHEME_ID } from './fields.ts';
import { OFFICE_TABLES } from './tables.ts';
import { complianceTexts as texts } from './texts.ts';

function addReview(draft: Draft): ThingRef {
  const added = draft.addReview(SCHEME_ID);
  for (const table of OFFICE_TABLES) takeTable(draft, table);
  draft.set(added, application, { stage: 'review', appliedOn: '2026-05-11' });
  draft.set(added, review, { standard: 'induction' });
  return added;
}

export const houseSample: Sample = {
  id: 'jp-compliance-house',
  title: texts.say('sample.house'),
  description: texts.say('sample.house.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: 'けやき台の家',
      reference: 'SAMPLE-JP-1',
      address: '神奈川県見本市けやき台1丁目2番3号',
      client: '見本工務店（架空）',
      storeys: 2,
    });
    const facts = { kind: 'house', region: '6', works: 'new', structure: 'post-and-beam', floorArea: 120.08 } as const;
    draft.set(draft.building, site, facts);
    const added = addReview(draft);
    draft.set(added, review, { supplier: 'custom', suppliedOn: '2026-11-30' });
    const home = draft.add(dwellings, { name: '住戸' });
    draft.set(home, dwellingEnergy, { route: 'calculated' });
    setEnvelope(draft, home, { envelope: addTimberHouseEnvelope(draft).id });
    fillHouseEnergy(draft, { ...PUBLISHED_HOUSE, xmlId: 'sample-0000-0001' });
    fillCrossChecks(draft, added);
  },
};

const MIDDLE_FLAT = { standard: 40010, design: 31020, other: 16480 };
const END_FLAT = { standard: 44050, design: 37010, other: 16480 };

/** Storeys of six flats, over an office that misses the induction limit alone. */
export function buildMixed(draft: Draft, storeysOfFlats: number): void {
  draft.set(draft.building, building, {
    name: 'みなと町コート',
    reference: 'SAMPLE-JP-2',
    address: '神奈川県見本市みなと町4丁目5番6号',
    client: '見本不動産（架空）',
    storeys: storeysOfFlats + 1,
  });
  const floorArea = 250 + 480 * storeysOfFlats;
  draft.set(draft.building, site, { kind: 'mixed', region: '6', works: 'new', structure: 'concrete', floorArea });
  const added = addReview(draft);
  const envelope = addEndFlatEnvelope(draft).id;
  for (let storey = 2; storey <= storeysOfFlats + 1; storey += 1) {
    for (let door = 1; door <= 6; door += 1) {
      const isEnd = door === 1 || door === 6;
      const flat = draft.add(dwellings, { name: `${storey}0${door}`, storey: String(storey) });
      setEnvelope(draft, flat, isEnd ? { envelope } : { ua: 0.39, etaAc: 1.2 });
      fillDwellingEnergy(draft, flat, isEnd ? END_FLAT : MIDDLE_FLAT);
    }
  }
  fillCommonEnergy(draft, { standard: 30000, design: 21000, other: 0 });
  const office = { name: '1階事務所', category: 'office', floorArea: 250, designPal: 432, standardPal: 470 } as const;
  addUse(draft, office, { standard: 100000, design: 62000, other: 20000, printedInductionDesignGj: 82 });
  fillCrossChecks(draft, added);
}

export const mixedSample: Sample = {
  id: 'jp-compliance-mixed',
  title: texts.say('sample.mixed'),
  description: texts.say('sample.mixed.description'),
  build(draft) {
    buildMixed(draft, 1);
  },
};
