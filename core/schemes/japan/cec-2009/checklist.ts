import { defineChecklist } from '../../../review/checklist.ts';
import { mayBeConditioned, mayBeHousing, mayBeNonResidential, SCHEME_ID } from './fields.ts';
import { isPassive, mayBeByCoefficients, mayBeByLoad } from './housing/fields.ts';
import { cecTexts as texts } from './texts.ts';

export const papersChecklist = defineChecklist(texts, SCHEME_ID, {
  id: 'papers',
  stage: 'review',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'use' },
        { id: 'calculations', when: mayBeConditioned, document: true },
        { id: 'plant', when: mayBeNonResidential },
        { id: 'measures', when: mayBeNonResidential, mayNotApply: true },
        { id: 'parts', when: mayBeByCoefficients },
        { id: 'load', when: mayBeByLoad, document: true },
        { id: 'passive', when: isPassive },
        { id: 'airtight', when: mayBeHousing, advice: true },
        { id: 'condensation', when: mayBeHousing, advice: true },
      ],
    },
  ],
});
