import { defineChecklist, type ItemSpec, type SectionSpec } from '../../../review/checklist.ts';
import { Trace } from '../../../review/trace.ts';
import { evidenceTexts as texts } from './checklist.texts.ts';
import { needTerms, SCHEME_ID } from './edition.ts';
import { PARTS, type Part } from './measures/fields.ts';
import { isClaimed, MEASURE_IDS } from './measures/measures.ts';

function sectionOf({ id, claims, mayExist, byMeasures, byRecognition }: Part): SectionSpec {
  const claimed = (['renewables', ...MEASURE_IDS] as const).map((name): ItemSpec => ({
    id: `${id}-${name}`,
    when: (facts) => byMeasures(facts) && isClaimed(facts, claims[name]),
  }));
  return { id, when: mayExist, items: [...claimed, { id: `${id}-recognition`, document: true, when: byRecognition }] };
}

export const evidenceChecklist = defineChecklist(texts, SCHEME_ID, {
  id: 'evidence',
  stage: 'review',
  sections: [
    ...PARTS.map(sectionOf),
    {
      id: 'existing',
      when: (facts) => needTerms(Trace.quiet(facts)) === 'existing',
      items: [{ id: 'existed', document: true }],
    },
  ],
});
