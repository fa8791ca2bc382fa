import { defineChecklist } from '../../../../review/checklist.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeInZones } from '../../site-facts.ts';
import { mayFollowMultifamily, programmeTexts } from '../programme.ts';
import { allOf, box, boxOrNa } from './lines.ts';
import { mayBeOutsideDryClimate, mayBeWarmHumid } from './scope.ts';
import { waterTexts as texts } from './water.texts.ts';

const water = defineFields(texts, REVIEW, { crawlSpaceSheet: field.choice(['under-slab', 'fastened', 'staked']) });
const unlessDry = { when: mayBeOutsideDryClimate };

/** EPA prints no boxes. N/A is ours, wherever a building may lack the part or a footnote exempts it. */
export const waterManagement = defineChecklist(texts, SCHEME_ID, {
  id: 'water-management',
  stage: 'construction',
  family: programmeTexts.say('energyStar'),
  when: mayFollowMultifamily,
  sections: [
    {
      id: 'site',
      items: [
        boxOrNa('1.1'),
        boxOrNa('1.2'),
        boxOrNa('1.3', unlessDry),
        boxOrNa('1.4', { ...unlessDry, fields: [water.crawlSpaceSheet] }),
        boxOrNa('1.5'),
        boxOrNa('1.6'),
        boxOrNa('1.7'),
        boxOrNa('1.8'),
      ],
    },
    { id: 'walls', items: [boxOrNa('2.1'), boxOrNa('2.2'), box('2.3')] },
    {
      id: 'roof',
      items: [
        boxOrNa('3.1'),
        boxOrNa('3.2', unlessDry),
        boxOrNa('3.3', unlessDry),
        boxOrNa('3.4', { when: allOf(mayBeOutsideDryClimate, mayBeInZones(5, 8)) }),
      ],
    },
    {
      id: 'materials',
      items: [
        box('4.1'),
        boxOrNa('4.2'),
        boxOrNa('4.3', { when: mayBeWarmHumid }),
        box('4.4'),
        box('4.5'),
        boxOrNa('4.6'),
      ],
    },
  ],
});
