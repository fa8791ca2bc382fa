import { airtightnessTests } from '../../../review/airtightness/fields.ts';
import { building } from '../../../review/building.ts';
import type { Sample } from '../../../review/scheme.ts';
import { SCHEME_ID } from '../edition.ts';
import { fillRating } from '../rating/build.ts';
import { ruleTexts as texts } from '../rating/rules.texts.ts';

/** No zone is entered: the certificate rests on the result sheet alone. */
export const typedSample: Sample = {
  id: 'kr-library',
  title: texts.say('sample'),
  description: texts.say('sample.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: '예시 마을도서관',
      reference: 'KR-2026-014',
      address: '대전광역시 예시구 보기로 12',
      client: '예시문화재단',
    });
    draft.add(airtightnessTests, {
      name: '준공 기밀시험',
      date: '2026-08-20',
      purpose: 'final',
      method: 'iso-9972',
      reportedN50: 1.2,
    });
    fillRating(draft, draft.addReview(SCHEME_ID), {
      stage: 'final',
      use: 'non-residential',
      filedOn: '2026-09-01',
      claimedGrade: '4',
      evaluatedArea: 1840,
      net: 78.4,
      total: 141.6,
      gradeEnergy: 94.3,
      onSite: 55.2,
      offSite: 8,
      statedRate: 44.63,
      n50: 1.5,
      usesAre: 'gross',
      uses: [
        { service: 'heating', area: 1620, fuel: 9800, electricity: 21_400 },
        { service: 'cooling', area: 1620, electricity: 15_600 },
        { service: 'hot-water', area: 1380, fuel: 14_300, electricity: 420 },
        { service: 'lighting', area: 1840, electricity: 27_100 },
        { service: 'ventilation', area: 1620, electricity: 11_430 },
      ],
    });
  },
};
