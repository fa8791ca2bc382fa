import { dwellings } from '../../../../../review/building.ts';
import type { SectionSpec } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { mayBeDucted } from '../../../field-tests/ducts/fields.ts';
import { mayBeOnPath, mayBeOnTrack } from '../../programme.ts';
import { OR_PROFESSIONAL } from '../columns.ts';
import { judgeBlank, limited, worstOf } from '../limits.ts';
import { allOf, box, boxOrNa, forTheRest, type Condition } from '../lines.ts';
import { mayHaveCommonSpaces } from '../scope.ts';
import { eachDwelling, FIELD_CHECKLIST_ID, isMeasured, unlessSpared } from './dwellings.ts';
import { fieldChecklistTexts as texts } from './texts.ts';

const FROST_CUT_OUT_F = 40;
const PAVEMENT_CUT_OUT_F = 50;

const cutOut = field.number('fahrenheit', { min: -40, max: 212 });

export const heating = defineFields(texts, REVIEW, {
  heatingModels: field.choice(['report', 'approval']),
  agentNames: field.text(),
  agentCredentials: field.text(),
  frostCutOut: cutOut,
  pavementCutOut: cutOut,
  airCutOut: cutOut,
});

function definePressures(kind: string, when?: Condition) {
  const pressure = field.number('inH2O', { min: -10, max: 10, when });
  return defineFields(texts, kind, { returnPressure: pressure, supplyPressure: pressure });
}

export const dwellingPressures = definePressures(dwellings.kind, isMeasured);
const commonPressures = definePressures(REVIEW);

const GRADES = ['5a.1', '5a.2', '5a.3'].map((id) => boxOrNa(id));

const snowMelting = boxOrNa('5.11', {
  fields: [heating.pavementCutOut, heating.airCutOut],
  judge: (trace) =>
    worstOf(
      judgeBlank(trace, heating.pavementCutOut, '<=', PAVEMENT_CUT_OUT_F),
      judgeBlank(trace, heating.airCutOut, '<=', FROST_CUT_OUT_F),
    ),
});

/** Section 5. */
export const HEATING_SECTIONS: SectionSpec[] = [
  { id: 'grading-dwellings', ...eachDwelling(mayBeOnTrack('a')), items: GRADES },
  forTheRest(FIELD_CHECKLIST_ID, { id: 'grading', when: allOf(mayBeOnTrack('a'), mayHaveCommonSpaces), items: GRADES }),
  { id: 'models', when: mayBeOnTrack('b'), items: [box('5b.1', { fields: [heating.heatingModels] })] },
  {
    id: 'static-dwellings',
    ...eachDwelling(mayBeOnTrack('b'), mayBeDucted),
    items: [boxOrNa('5b.2', unlessSpared({ fields: Object.values(dwellingPressures) }))],
  },
  forTheRest(FIELD_CHECKLIST_ID, {
    id: 'static',
    when: allOf(mayBeOnTrack('b'), mayBeDucted, mayHaveCommonSpaces),
    items: [boxOrNa('5b.2', { fields: Object.values(commonPressures) })],
  }),
  {
    id: 'equipment',
    items: [
      boxOrNa('5.4', { when: mayBeOnPath('prescriptive') }),
      boxOrNa('5.5', { when: allOf(mayBeOnPath('eri'), mayHaveCommonSpaces) }),
      boxOrNa('5.6', { document: true }),
      boxOrNa('5.7', { fields: [heating.agentNames, heating.agentCredentials] }),
    ],
  },
  { id: 'thermostats', ...eachDwelling(), items: [box('5.8'), box('5.8.1', { when: mayBeOnPath('prescriptive') })] },
  {
    id: 'controls',
    ...OR_PROFESSIONAL,
    items: [
      boxOrNa('5.9'),
      boxOrNa('5.10', limited(heating.frostCutOut, '<=', FROST_CUT_OUT_F)),
      boxOrNa('5.10.1'),
      snowMelting,
    ],
  },
  { id: 'hydronic', ...OR_PROFESSIONAL, items: ['5.12', '5.13', '5.14', '5.15'].map((id) => boxOrNa(id)) },
];
