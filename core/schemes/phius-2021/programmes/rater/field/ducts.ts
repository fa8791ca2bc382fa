import type { ItemSpec, SectionSpec } from '../../../../../review/checklist.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { readField, type Field } from '../../../../../review/fields.ts';
import type { Thing } from '../../../../../review/project.ts';
import { mayHaveBedroom } from '../../../conditions.ts';
import { perProject, placed, rowsOf } from '../../../field-tests/by-dwelling.ts';
import {
  duct,
  ducts,
  isExempt,
  mayBeDucted,
  mayHaveCentralExhaust,
  riser,
  risers,
} from '../../../field-tests/ducts/fields.ts';
import { TEST_STAGES, type TestStage } from '../../../field-tests/ducts/method.ts';
import { mayBeResidential } from '../../../fields.ts';
import { mayBeHousing } from '../../../site-facts.ts';
import { mayBeOnPath } from '../../programme.ts';
import { allOf, box, boxOrNa, heading, unnumbered } from '../lines.ts';
import { mayHaveCommonSpaces } from '../scope.ts';
import { eachDwelling } from './dwellings.ts';

// The figures, and the stage of each test, are entered with the site tests. An option shows if a row there uses it.

function usesStage(rows: readonly Thing[], column: Field, stage: TestStage): boolean {
  return rows.length === 0 || rows.some((row) => (readField(row, column) ?? stage) === stage);
}

const stagesInDwellings = perProject((facts) => {
  const tested = [...placed(facts, ducts).homeOf.keys()].filter((row) => !isExempt(row));
  return TEST_STAGES.filter((stage) => usesStage(tested, duct.test, stage));
});

/** A dwelling without a row goes by those that were tested, which may be a sample that stands for it. */
function ductTest(id: string, stage: TestStage): ItemSpec {
  function when(facts: Facts): boolean {
    const own = rowsOf(facts, ducts, facts.thing);
    return own.length > 0 ? usesStage(own, duct.test, stage) : stagesInDwellings(facts).includes(stage);
  }
  return boxOrNa(id, { when, ruleIds: ['energy-star-duct-leakage', 'energy-star-closet-pressure'] });
}

function exhaustTest(id: string, stage: TestStage): ItemSpec {
  const when = allOf(mayHaveCentralExhaust, (facts) => usesStage(facts.list(risers), riser.stage, stage));
  return boxOrNa(id, { when, ruleIds: ['central-exhaust-leakage', 'central-exhaust-extent'] });
}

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
      heading('6.4', allOf(mayBeResidential, mayBeDucted)),
      inspection,
    ],
  },
  {
    id: 'duct-leakage',
    ...eachDwelling(mayBeDucted),
    items: [
      ductTest('6.4.1', 'rough-in'),
      ductTest('6.4.2', 'final'),
      boxOrNa('6.5', { when: mayBeHousing('townhome'), ruleIds: ['energy-star-leakage-outside'] }),
    ],
  },
  {
    id: 'shared-ducts',
    items: [
      boxOrNa('6.6', { when: mayHaveCommonSpaces }),
      heading('6.7', mayHaveCentralExhaust),
      exhaustTest('6.7.1', 'rough-in'),
      exhaustTest('6.7.2', 'final'),
    ],
  },
];
