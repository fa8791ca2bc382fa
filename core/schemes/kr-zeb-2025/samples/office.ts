import { building } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import type { Sample } from '../../../review/scheme.ts';
import { addVentilationUnit } from '../air/build.ts';
import { chainTexts as texts } from '../chain/texts.ts';
import { zones } from '../common/zones.ts';
import { addRoomUnits } from '../cooling/build.ts';
import { chooseDemonstrationClimate } from '../data/build.ts';
import type { ProfileId } from '../data/shipped-profiles.ts';
import { SCHEME_ID } from '../edition.ts';
import { addEnvelopeKit, fillLegalSun, fillZoneEnvelope, type EnvelopeKit, type ZoneShape } from '../envelope/build.ts';
import { addBoiler, addVrf } from '../heating/build.ts';
import { fillDesignSun, fillZoneNeed } from '../need/build.ts';
import { fillRating } from '../rating/build.ts';
import { addRoofArray } from '../renewables/build.ts';
import { fillUse } from '../use/build.ts';

/** Two storeys of 30 × 12 m, with their zones and plant. */
export function addOfficeWing(draft: Draft, kit: EnvelopeKit): void {
  function addZone(name: string, area: number, profile: ProfileId, lightingWm2: number, shape: ZoneShape) {
    const added = draft.add(zones, { name, area, height: 2.8 });
    fillZoneEnvelope(draft, added, kit, shape);
    fillUse(draft, added, profile, lightingWm2);
    return added;
  }
  const offices = [
    addZone('1층 사무실', 200, 'small-office', 6, { facades: { S: [62, 34], E: [24, 6] }, floorM2: 216 }),
    addZone('2층 사무실', 250, 'large-office', 6, { facades: { S: [72, 42], E: [24, 6], W: [24, 6] }, roofM2: 270 }),
    addZone('회의실', 50, 'meeting-room', 7, { facades: { S: [14, 8], W: [28, 4] }, floorM2: 54 }),
  ];
  const core = addZone('복도 및 계단', 160, 'circulation', 3.5, {
    facades: { N: [204, 24], E: [22, 0], W: [22, 0] },
    roofM2: 90,
    floorM2: 90,
  });
  for (const office of offices) fillZoneNeed(draft, office);
  fillZoneNeed(draft, core, { fans: 'none', isCooled: false, hasHotWater: false });
  addVrf(draft, 'EHP-1 난방', offices, 32);
  addBoiler(draft, '보일러 B-1', { heated: [core], tapped: offices });
  addRoomUnits(draft, offices, 29, 'EHP-1 냉방');
  addVentilationUnit(draft, offices, 3000);
  addRoofArray(draft, '옥상 태양광', 12);
}

/** What all the zones of a building share. */
export function addOfficeSite(draft: Draft): EnvelopeKit {
  chooseDemonstrationClimate(draft);
  fillDesignSun(draft);
  return addEnvelopeKit(draft);
}

/** Its submitted results are made up like the rest, so their nearness to the check shows nothing. */
export const officeSample: Sample = {
  id: 'kr-office',
  title: texts.say('sample'),
  description: texts.say('sample.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: '예시 연구 업무시설',
      reference: 'KR-2026-021',
      address: '서울특별시 예시구 보기로 34',
      client: '예시연구원',
      storeys: 2,
    });
    addOfficeWing(draft, addOfficeSite(draft));
    fillLegalSun(draft, 1200, 84, 24);
    fillRating(draft, draft.addReview(SCHEME_ID), {
      use: 'non-residential',
      evaluatedArea: 660,
      onSite: 55,
      usesAre: 'gross',
      uses: [
        { service: 'heating', area: 660, fuel: 7400, electricity: 4700 },
        { service: 'cooling', area: 500, electricity: 4300 },
        { service: 'hot-water', area: 500, fuel: 5200, electricity: 90 },
        { service: 'lighting', area: 660, electricity: 7600 },
        { service: 'ventilation', area: 500, electricity: 4900 },
      ],
    });
  },
};
