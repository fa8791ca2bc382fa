import { defineChecklist } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { SCHEME_ID } from '../../../edition.ts';
import { mayBeResidential } from '../../../fields.ts';
import { mayBeOnPath, mayFollowMultifamily, programmeTexts } from '../../programme.ts';
import { limited, MOST_WINDOW_PERCENT } from '../limits.ts';
import { box, heading } from '../lines.ts';
import { documentReviewTexts as texts } from './documents.texts.ts';

const drawn = defineFields(texts, REVIEW, { windowRatio: field.number('percent', { min: 0, max: 100 }) });
const forDwellings = { when: mayBeResidential };

export const documentReview = defineChecklist(texts, SCHEME_ID, {
  id: 'rater-documents',
  stage: 'design',
  family: programmeTexts.say('energyStar'),
  when: mayFollowMultifamily,
  advice: true,
  noMustCorrect: true,
  sections: [
    {
      id: 'sealing',
      items: [
        heading('5.1'),
        ...Array.from({ length: 10 }, (_, index) => box(`5.1.${index + 1}`)),
        heading('5.2', mayBeResidential),
        box('5.2.1', forDwellings),
        box('5.2.2', forDwellings),
      ],
    },
    {
      id: 'details',
      items: [
        box('5.3', { when: mayBeOnPath('prescriptive'), ...limited(drawn.windowRatio, '<=', MOST_WINDOW_PERCENT) }),
        box('5.4'),
        box('5.5'),
        box('5.6'),
        box('5.6.1', forDwellings),
        box('5.6.2', forDwellings),
        box('5.6.3'),
        box('5.7'),
      ],
    },
  ],
});
