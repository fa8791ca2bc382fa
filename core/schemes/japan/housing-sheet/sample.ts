import { building } from '../../../review/building.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { application } from '../common/fields.ts';
import { conditionsChecklist } from './checklist.ts';
import { cooling, hotWater, house, lighting, pv, rooms, SCHEME_ID, ventilation } from './fields.ts';
import { sheetTexts as texts } from './texts.ts';

export const sheetSample: Sample = {
  id: 'jp-sheet-house',
  title: texts.say('sample'),
  description: texts.say('sample.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: '見本 南風の家',
      reference: 'SAMPLE-JP-S1',
      address: '沖縄県見本市南風1-2-3',
      client: '見本住宅株式会社（架空）',
    });
    const review = draft.addReview(SCHEME_ID);
    draft.set(review, application, { stage: 'review' });
    draft.set(review, house, { isRegionSix: true, q: 3.4 }, '熱損失係数計算書');
    const coolers = { hasLdkCooler: true, ldkCop: 4.1, hasOtherCooler: true, otherCop: 5.6 };
    draft.set(review, cooling, { cooling: 'intermittent', ...coolers, claimsLdkCross: true, claimsOtherCross: true });
    draft.add(rooms, { name: 'LDK', group: 'ldk', area: 29.8, first: 2.9, second: 1.1 }, review);
    draft.add(rooms, { name: '主寝室', group: 'other', area: 13.2, first: 0.9, second: 0.5 }, review);
    draft.add(rooms, { name: '子供室', group: 'other', area: 10.8, first: 0.9, adjoining: 0.6, between: 0.3 }, review);
    draft.set(review, hotWater, { heater: 'gas-condensing', savesWater: true, hasSolar: false });
    draft.set(review, ventilation, { ventilation: 'ducted-dc' });
    draft.set(review, lighting, { ldkLights: 'controlled', roomLights: 'efficient', passageLights: 'controlled' });
    draft.set(review, pv, { hasPv: true, pvKw: 3, pvTilt: 20, pvAzimuth: 0 });
    answerChecklists(draft, review, [conditionsChecklist]);
  },
};
