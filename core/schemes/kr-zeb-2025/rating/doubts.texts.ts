import { defineTexts } from '../../../base/messages.ts';

export const doubtTexts = defineTexts('krDoubts', {
  reading: 'This question is our own. The notice does not ask it.',
  'other-factors': 'Factors other than the operating rules’',
  'other-factors.found':
    'The results by use come to {ours} with the factor set in use, but to {standard} with the operating rules’ factors. Decide whether the set in use applies to this application.',
  'low-grade-energy': 'The primary energy for grading is plausible',
  'low-grade-energy.dwelling':
    'The grade rests on {typed}, but a dwelling’s correction factors are 1, which gives {net}. Check the result sheet.',
  'low-grade-energy.floor':
    'The grade rests on {typed}, which is less than the {floor} that production would leave with no consumption at all. Check the result sheet.',
  'ignored-corrections': 'Correction factors of 1 suit the zones',
  'ignored-corrections.found':
    'The grade rests on correction factors of 1, but {zone} has a higher or an unknown one. Enter ECO2’s primary energy for grading, or correct by the zones’ profiles.',
  'partial-zones': 'The zones cover the building',
  'partial-zones.found':
    'The grade rests on the correction factors of zones with {zones} in all, but the results are for {building}.',
  'other-corrections': 'Correction factors other than the operating rules’',
  'other-corrections.found':
    'The grade rests on correction factors that are typed, or come from another profile set. Decide whether they apply to this application.',
  'no-cooling': 'The dwellings are charged for cooling',
  'no-cooling.found':
    'The results by use have no energy for cooling, though cooling is entered as installed or included. Dwellings without cooling are charged the standard cooling energy.',
  'no-installation': 'The building has a BEMS',
  'no-installation.found': 'The installation of the BEMS is marked as not applicable, but every grade needs a BEMS.',
});
