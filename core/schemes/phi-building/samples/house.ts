import { building } from '../../../review/building.ts';
import { takeTable } from '../../../review/office-tables/write.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { CHECKLISTS } from '../checklists.ts';
import { SCHEME_ID } from '../edition.ts';
import { phpp, setup } from '../fields.ts';
import { limitsTable } from '../limits.ts';
import { schemeTexts as texts } from '../texts.ts';
import { addFinalTest } from './final-test.ts';

export const houseSample: Sample = {
  id: 'phi-house',
  title: texts.say('sample.house'),
  description: texts.say('sample.house.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: 'Orchard House',
      reference: 'SAMPLE-PH-1',
      address: 'Beispielweg 4\n00000 Musterstadt',
      client: 'Example Homes (fictional)',
    });
    const review = draft.addReview(SCHEME_ID);
    takeTable(draft, limitsTable);
    draft.set(review, setup, { stage: 'final', standard: 'plus' });
    const results = {
      phppVersion: '10',
      climateData: 'Musterstadt (made up)',
      floorArea: 156,
      modelN50: 0.45,
      heatingDemand: 13.4,
      heatingLoad: 10.6,
      activeCooling: false,
      overheating: 3,
      humidity: 1,
      per: 39,
      generation: 78,
    };
    draft.set(review, phpp, results, 'PHPP, Verification');
    addFinalTest(draft, { volumeM3: 410, envelopeM2: 392 }, 0.42);
    answerChecklists(draft, review, CHECKLISTS);
  },
};
