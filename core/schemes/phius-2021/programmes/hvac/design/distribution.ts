import type { SectionSpec } from '../../../../../review/checklist.ts';
import { field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { mayBeResidential } from '../../../fields.ts';
import { systems } from '../../../site-facts.ts';
import { mayBeOnPath } from '../../programme.ts';
import { all, is, mayBe } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { box, data, from, heading, orNa, under } from '../lines.ts';
import { has, mayHaveCommonSpaces } from './scope.ts';

// Equipment selection, controls, pipes and ducts: lines that the report and the supplement for common spaces share.

const { selectionMethod } = blanks(REVIEW, { selectionMethod: field.choice(['manual-s', 'other']) });
export const selection = {
  selectionMethod,
  ...blanks(REVIEW, { otherSelection: field.text({ when: is(selectionMethod, 'other') }) }),
};

export const selectionLine = box('selection', { fields: Object.values(selection) });

export const mayBePrescriptiveHousing = all(mayBeResidential, mayBeOnPath('prescriptive'));

export const BUILDING_CONTROL_LINES = ['shaftDampers', 'freezeProtection', 'snowMelting'].map((id) => heading(id));

const inches = () => field.number('in', { min: 0 });

export const pipes = blanks(REVIEW, {
  heatingPipe: inches(),
  heatingInsulation: inches(),
  secondHeatingPipe: inches(),
  secondHeatingInsulation: inches(),
  coolingPipe: inches(),
  coolingInsulation: inches(),
  secondCoolingPipe: inches(),
  secondCoolingInsulation: inches(),
});

/** `first` is the number of the section's one box, within section 4. */
export const hydronicSection = (first: number): SectionSpec => ({
  id: 'hydronics',
  when: mayBe(has.hasHydronics, true),
  items: [
    ...from(`4.${first}`, box('hydronics'), heading('terminalValves'), heading('balancing'), heading('pipeInsulation')),
    ...under(
      `4.${first + 3}`,
      data('heatingPipes', [pipes.heatingPipe, pipes.heatingInsulation], {
        optionalFields: [pipes.secondHeatingPipe, pipes.secondHeatingInsulation],
      }),
      data('coolingPipes', [pipes.coolingPipe, pipes.coolingInsulation], {
        optionalFields: [pipes.secondCoolingPipe, pipes.secondCoolingInsulation],
      }),
    ).map(orNa),
    ...from(`4.${first + 4}`, heading('pumpMotors'), heading('pumpBypass'), heading('plantDrawings')),
  ],
});

export const ductQualityLines = (section: number) => [
  ...from(`${section}.1`, box('ductQuality'), heading('ductRouting'), heading('ductInsulation')),
  ...from(`${section}.3.1`, heading('referenceDucts', { when: mayBePrescriptiveHousing })),
];

export const commonSealingLine = heading('commonSealing', { when: mayHaveCommonSpaces });

export const centralExhaustLine = heading('centralExhaust', {
  when: all(mayBeResidential, mayBe(systems.centralExhaust, true)),
});
