import { defineChecklist } from '../../../../review/checklist.ts';
import { mayBeCertification, mayBeRenovation, mayBeVentilated } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { unit, units } from '../air/fields.ts';
import { all, mayHave } from '../declare.ts';
import { DEFAULT_RULE_IDS } from '../defaults/index.ts';
import { border, borders, model, stairwell, stairwells } from '../inputs/fields.ts';
import { mayBe, mayList } from './conditions.ts';
import { checklistTexts as texts } from './texts.ts';

const mayHaveStairwell = (type: '1' | '2') =>
  all(mayHave(model.hasStairwells), mayList(stairwells, mayBe(stairwell.type, type)));
const mayLeaveZoneOut = all(
  mayBeRenovation,
  mayHave(model.hasBorders),
  mayList(borders, mayBe(border.kind, 'occasional')),
);

export const modelChecklist = defineChecklist(texts, SCHEME_ID, {
  id: 'model',
  stage: 'design',
  when: mayBeCertification,
  sections: [
    {
      id: 'boundary',
      items: [
        { id: 'boundary' },
        { id: 'party-wall', mayNotApply: true },
        { id: 'complex', mayNotApply: true },
        { id: 'outside-dimensions' },
        { id: 'floor-area', ruleIds: ['gross-area'] },
        { id: 'net-figures', mayNotApply: true },
        { id: 'foundation', mayNotApply: true },
        { id: 'ventilated-slab', mayNotApply: true },
        { id: 'foam-glass', mayNotApply: true },
      ],
    },
    {
      id: 'unheated',
      items: [
        { id: 'basement-doors', when: mayHaveStairwell('1'), ruleIds: ['stairwell'] },
        { id: 'flat-doors', when: mayHaveStairwell('1'), mayNotApply: true },
        { id: 'storey-door', when: mayHaveStairwell('2') },
        { id: 'owner-statement', when: mayLeaveZoneOut, document: true },
        { id: 'own-circuit', when: mayLeaveZoneOut, document: true },
        { id: 'unheated-inside', mayNotApply: true },
      ],
    },
    {
      id: 'openings',
      items: [
        { id: 'window-sizes' },
        { id: 'window-values', document: true, mayNotApply: true },
        { id: 'glazed-doors', mayNotApply: true },
        { id: 'entrance-doors' },
        { id: 'summer-g', mayNotApply: true },
      ],
    },
    {
      id: 'data',
      items: [
        { id: 'conductivities', mayNotApply: true },
        { id: 'defaults', when: mayBeRenovation, ruleIds: DEFAULT_RULE_IDS },
        { id: 'air-figures', when: mayBeVentilated, ruleIds: ['ventilation-data', 'design-flow', 'daily-hours'] },
        { id: 'air-volume', when: mayBeVentilated },
        {
          id: 'air-evidence',
          when: all(
            mayBeVentilated,
            mayList(
              units,
              all((row) => row.shows(unit.evidence), mayBe(unit.evidence, 'report', 'own')),
            ),
          ),
          document: true,
        },
      ],
    },
  ],
});
