import { defineChecklist, type ItemSpec } from '../../review/checklist.ts';
import { checklistTexts as texts } from './checklists.texts.ts';
import { SCHEME_ID, STAGES } from './edition.ts';

const mayNotApply = true;
const document = true;

const ITEMS: Record<(typeof STAGES)[number], ItemSpec[]> = {
  application: [
    { id: 'scope', ruleIds: ['zone'] },
    { id: 'details', ruleIds: ['elements-required', 'junctions-required'] },
    { id: 'conditional' },
    { id: 'penetrations', mayNotApply },
    { id: 'outside', mayNotApply },
    { id: 'rights' },
  ],
  documents: [
    { id: 'drawings', document, ruleIds: ['drawn-length', 'drawn-repeats'] },
    { id: 'tables', document },
    { id: 'conductivity', document },
    { id: 'direction', mayNotApply },
    { id: 'extreme', mayNotApply },
    { id: 'fixings', document, mayNotApply },
    { id: 'water', document, mayNotApply },
    { id: 'approval', document, mayNotApply },
  ],
  review: [
    { id: 'drawn' },
    { id: 'described', document },
    { id: 'durable' },
    { id: 'wind', mayNotApply },
    { id: 'frame', mayNotApply, ruleIds: ['reference-glazing'] },
    { id: 'sections', mayNotApply },
  ],
  calculation: [
    { id: 'models' },
    { id: 'points', mayNotApply },
    { id: 'submitted', mayNotApply },
    { id: 'variants', mayNotApply },
    { id: 'report' },
  ],
  issue: [{ id: 'fee' }, { id: 'contract', document }, { id: 'listing' }, { id: 'earlier', mayNotApply }],
};

export const CHECKLISTS = STAGES.map((stage) =>
  defineChecklist(texts, SCHEME_ID, { id: stage, stage, sections: [{ id: 'all', items: ITEMS[stage] }] }),
);
