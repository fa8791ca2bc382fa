import { airtightnessTests } from '../../../review/airtightness/fields.ts';
import { defineChecklist, type ItemSpec, type SectionSpec } from '../../../review/checklist.ts';
import { isTaped } from '../../../review/dwelling-tests/fields.ts';
import { isInterim } from '../../../review/dwelling-tests/parts.ts';
import { SCHEME_ID } from '../edition.ts';
import { tapingListTexts } from './taping.texts.ts';

const TAPEABLE = ['fire-doors', 'panic-doors', 'thresholds', 'lift-doors', 'dampers', 'chutes', 'fireplaces', 'units'];

const forEachTapedTest = (id: string, items: ItemSpec[]): SectionSpec => ({
  id,
  per: airtightnessTests,
  when: ({ thing }) => thing !== undefined && isTaped(thing) && !isInterim(thing),
  items,
});

export const tapedLeaks = defineChecklist(tapingListTexts, SCHEME_ID, {
  id: 'taping',
  stage: 'final',
  sections: [
    forEachTapedTest(
      'allowed',
      TAPEABLE.map((id) => ({ id, mayNotApply: true })),
    ),
    forEachTapedTest('barred', [
      { id: 'windows', storedAs: 'large/ordinary' },
      { id: 'sliding-doors' },
      { id: 'balcony-doors' },
      { id: 'exposed-ducts' },
      { id: 'rough-openings', storedAs: 'large/threatening' },
      { id: 'penetrations' },
      { id: 'hidden-ducts' },
      { id: 'wall-units' },
    ]),
    forEachTapedTest('unlisted', [{ id: 'requested', storedAs: 'large/tapeable' }]),
  ],
});
