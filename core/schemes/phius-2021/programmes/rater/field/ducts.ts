import { dwellings } from '../../../../../review/building.ts';
import type { SectionSpec } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { mayHaveBedroom } from '../../../conditions.ts';
import { mayBeResidential } from '../../../fields.ts';
import { mayBeHousing, systems } from '../../../site-facts.ts';
import { mayBeOnPath } from '../../programme.ts';
import { allOf, box, boxOrNa, mayUse, oneOf, unnumbered, type Condition } from '../lines.ts';
import { mayHaveCommonSpaces } from '../scope.ts';
import { eachDwelling, FIELD_CHECKLIST_ID as checklistId } from './dwellings.ts';
import { mayBeDucted } from './heating.ts';
import { fieldChecklistTexts as texts } from './texts.ts';

export const ducts = defineFields(texts, REVIEW, {
  ductTest: field.choice(['rough-in', 'final', 'several', 'inspected']),
  exhaustTest: field.choice(['rough-in', 'final', 'several']),
});

const mayExhaustCentrally: Condition = (facts) =>
  facts.shows(systems.centralExhaust) && facts.get(systems.centralExhaust) !== false;

const DUCT_TESTS = [
  boxOrNa('6.4.1', {
    when: mayUse(ducts.ductTest, 'rough-in'),
    ruleIds: ['energy-star-duct-leakage', 'energy-star-closet-pressure'],
  }),
  boxOrNa('6.4.2', {
    when: mayUse(ducts.ductTest, 'final'),
    ruleIds: ['energy-star-duct-leakage', 'energy-star-closet-pressure'],
  }),
];

const EXHAUST_TESTS = [
  boxOrNa('6.7.1', {
    when: allOf(mayExhaustCentrally, mayUse(ducts.exhaustTest, 'rough-in')),
    ruleIds: ['central-exhaust-leakage', 'central-exhaust-extent'],
  }),
  boxOrNa('6.7.2', {
    when: allOf(mayExhaustCentrally, mayUse(ducts.exhaustTest, 'final')),
    ruleIds: ['central-exhaust-leakage', 'central-exhaust-extent'],
  }),
];

/** Ventilation ducts are inspected in place of a test, so this shows whatever the heating is. */
const inspection = unnumbered(box('untested-ducts', { when: mayBeResidential }));

/** Section 6. */
export const DUCT_SECTIONS: SectionSpec[] = [
  { id: 'ducts', items: [boxOrNa('6.1')] },
  {
    id: 'bedrooms',
    ...eachDwelling(mayBeDucted, mayHaveBedroom),
    items: [boxOrNa('6.2', { ruleIds: ['energy-star-bedroom-pressure'] })],
  },
  {
    id: 'duct-insulation',
    items: [
      boxOrNa('6.3'),
      boxOrNa('6.3.1', { when: allOf(mayBeResidential, mayBeOnPath('prescriptive')) }),
      oneOf(
        '6.4',
        { checklistId, choice: ducts.ductTest, lines: DUCT_TESTS, per: dwellings },
        allOf(mayBeResidential, mayBeDucted),
      ),
      inspection,
    ],
  },
  {
    id: 'duct-leakage',
    ...eachDwelling(mayBeDucted),
    items: [
      ...DUCT_TESTS,
      boxOrNa('6.5', { when: mayBeHousing('townhome'), ruleIds: ['energy-star-leakage-outside'] }),
    ],
  },
  {
    id: 'shared-ducts',
    items: [
      boxOrNa('6.6', { when: mayHaveCommonSpaces }),
      oneOf('6.7', { checklistId, choice: ducts.exhaustTest, lines: EXHAUST_TESTS }, mayExhaustCentrally),
      ...EXHAUST_TESTS,
    ],
  },
];
