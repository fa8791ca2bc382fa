import type { Topic } from '../../../../review/topic.ts';
import { mayFollowMultifamily } from '../programme.ts';
import { airPlusTexts } from './air-plus.texts.ts';
import { airPlusChecklist } from './air-plus.ts';
import { documentReviewTexts } from './design/documents.texts.ts';
import { documentReview } from './design/documents.ts';
import { designReviewTexts } from './design/review.texts.ts';
import { designReview } from './design/review.ts';
import { fieldChecklist } from './field/checklist.ts';
import { fieldChecklistTexts } from './field/texts.ts';
import { RATER_RULES } from './rules.ts';
import { raterScope } from './scope.ts';
import { raterTexts } from './texts.ts';
import { waterTexts } from './water.texts.ts';
import { waterManagement } from './water.ts';

export const raterFormsTopic: Topic = {
  texts: [raterTexts, designReviewTexts, documentReviewTexts, waterTexts, fieldChecklistTexts, airPlusTexts],
  forms: [
    {
      id: 'phius-rater-scope',
      title: raterTexts.say('form'),
      when: (facts) => mayFollowMultifamily(facts) && facts.shows(raterScope.commonSpaces),
      fields: Object.values(raterScope),
    },
  ],
  rules: RATER_RULES,
  checklists: [designReview, documentReview, waterManagement, fieldChecklist, airPlusChecklist],
};
