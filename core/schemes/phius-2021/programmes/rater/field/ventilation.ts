import { dwellings } from '../../../../../review/building.ts';
import type { SectionSpec } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { incomplete, notApplicable } from '../../../../../review/verdicts.ts';
import { mayBurnFuel } from '../../../conditions.ts';
import { mayBeDucted } from '../../../field-tests/ducts/fields.ts';
import { energyStarToleranceCfm } from '../../../field-tests/ventilation/method.ts';
import { mayBeResidential } from '../../../fields.ts';
import { commonSpaces } from '../../lists.ts';
import { judgeBlank, limited } from '../limits.ts';
import { allOf, blanks, box, boxOrNa, isMarkedNa, type Condition } from '../lines.ts';
import { mayHaveCommonSpaces } from '../scope.ts';
import { eachDwelling, FIELD_CHECKLIST_ID, isMeasured, unlessSpared } from './dwellings.ts';
import { exhaustAir, outdoorAir } from './spaces.ts';
import { fieldChecklistTexts as texts } from './texts.ts';

const LOWEST_INLET_FT = 2;

export const ventilation = defineFields(texts, REVIEW, {
  ventilatorModels: field.choice(['report', 'approval']),
  inletPlaces: field.text(),
  inletHeight: field.number('ft', { min: 0 }),
});

const { returnInlet } = defineFields(texts, dwellings.kind, {
  returnInlet: field.choice(['measured', 'regulated', 'kitchen-only']),
});

const needsInletFlow = allOf(isMeasured, (facts) => facts.get(returnInlet) !== 'kitchen-only');

const inlet = defineFields(texts, dwellings.kind, {
  inletFlow: field.number('cfm', { min: 0, when: needsInletFlow }),
  inletDesignFlow: field.number('cfm', { min: 0, when: needsInletFlow }),
});

const inletFlow = unlessSpared({
  fields: Object.values(inlet),
  judge(trace) {
    if (trace.optional(returnInlet) === 'kitchen-only') return notApplicable(texts.say('inlet.untested'));
    const design = trace.need(inlet.inletDesignFlow);
    if (design === undefined) return incomplete();
    return judgeBlank(trace, inlet.inletFlow, '<=', design + energyStarToleranceCfm(design));
  },
});

/** Items 7.5 and 7.10 have only an N/A box, which stands for the lines under them. */
const unlessNa =
  (kind: string, id: string): Condition =>
  (facts) =>
    !isMarkedNa(facts.holder(kind), FIELD_CHECKLIST_ID, id);

const mayHaveReturnInlet = allOf(mayBeDucted, unlessNa(dwellings.kind, '7.5'));
const mayHaveInlets = unlessNa(REVIEW, '7.10');
const eachSpace = { per: commonSpaces, when: mayHaveCommonSpaces };

/** Sections 7 to 10. */
export const VENTILATION_SECTIONS: SectionSpec[] = [
  { id: 'ventilators', items: [box('7.1', { fields: [ventilation.ventilatorModels] })] },
  { id: 'dwelling-flow', ...eachDwelling(), items: [box('7.2', { ruleIds: ['energy-star-dwelling-flows'] })] },
  { id: 'space-flow', ...eachSpace, items: [box('7.3', { ...outdoorAir, ruleIds: ['energy-star-common-flows'] })] },
  { id: 'override', items: [box('7.4')] },
  {
    id: 'dwelling-fans',
    ...eachDwelling(),
    items: [
      blanks('7.5', [returnInlet], { mayNotApply: true, when: mayBeDucted }),
      box('7.5.1', { when: mayHaveReturnInlet }),
      box('7.5.2', { when: mayHaveReturnInlet, ...inletFlow }),
      box('7.6'),
      boxOrNa('7.7'),
      boxOrNa('7.8'),
    ],
  },
  {
    id: 'inlets',
    items: [
      boxOrNa('7.9', { when: mayBeResidential }),
      blanks('7.10', [ventilation.inletPlaces], { mayNotApply: true }),
      box('7.10.1', { when: mayHaveInlets }),
      box('7.10.2', {
        when: mayHaveInlets,
        ruleIds: ['intake-to-contaminants'],
        ...limited(ventilation.inletHeight, '>=', LOWEST_INLET_FT),
      }),
      box('7.10.3', { when: mayHaveInlets }),
    ],
  },
  {
    id: 'dwelling-exhaust',
    ...eachDwelling(),
    items: [box('8.1', { ruleIds: ['energy-star-kitchen'] }), box('8.2', { ruleIds: ['measured-exhaust'] })],
  },
  {
    id: 'space-exhaust',
    ...eachSpace,
    items: [boxOrNa('8.3', exhaustAir)],
  },
  { id: 'garage-exhaust', items: [boxOrNa('8.4')] },
  { id: 'filters', ...eachDwelling(mayBeDucted), items: ['9.1', '9.1.1', '9.1.2'].map((id) => boxOrNa(id)) },
  { id: 'combustion', when: mayBurnFuel, items: ['10.1', '10.2', '10.3'].map((id) => boxOrNa(id)) },
];
