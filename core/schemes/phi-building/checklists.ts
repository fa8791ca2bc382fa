import { defineChecklist } from '../../review/checklist.ts';
import { SCHEME_ID } from './edition.ts';
import { isByComponents, isEnerphit } from './fields.ts';
import { schemeTexts as texts } from './texts.ts';

const design = defineChecklist(texts, SCHEME_ID, {
  id: 'design',
  stage: 'design',
  sections: [
    {
      id: 'basis',
      items: [
        { id: 'phpp', document: true },
        { id: 'matches' },
        { id: 'areas' },
        { id: 'zone', when: isEnerphit },
        { id: 'components', when: isByComponents },
        { id: 'rest' },
      ],
    },
  ],
});

const final = defineChecklist(texts, SCHEME_ID, {
  id: 'final',
  stage: 'final',
  sections: [
    { id: 'built', items: [{ id: 'asBuilt' }, { id: 'report', document: true }, { id: 'volume' }, { id: 'rest' }] },
  ],
});

export const CHECKLISTS = [design, final];
