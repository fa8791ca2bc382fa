import type { SectionSpec } from '../../../../../review/checklist.ts';
import { field, type Field, type NumberField } from '../../../../../review/fields.ts';
import { BUILDING } from '../../../../../review/project.ts';
import { mayHave } from '../conditions.ts';
import { blanks, namedList } from '../declare.ts';
import { against, ifEntered, read } from '../judges.ts';
import { blank, box, data, from, heading, orNa } from '../lines.ts';
import { modeLockOuts, temperature } from './readings.ts';

export const vrfUnits = namedList('phius-hvac-vrf');
export const { hasSharedVrf } = blanks(BUILDING, { hasSharedVrf: field.yesNo() });

const lockOuts = modeLockOuts(vrfUnits);

export const vrf = {
  ...lockOuts.fields,
  ...blanks(vrfUnits.kind, {
    pressureIn: field.number('psi', { min: 0 }),
    pressureOut: field.number('psi', { min: 0 }),
    pressureHours: field.number('hours', { above: 0 }),
    // Text, since a vacuum is as often read in microns as in the form's psig.
    vacuumIn: field.text(),
    vacuumOut: field.text(),
    vacuumHours: field.number('hours', { above: 0 }),
    addedCharge: field.number('lb', { min: 0 }),
    coolingDischarge: temperature(),
    coolingAmbient: temperature(),
    heatingDischarge: temperature(),
    heatingAmbient: temperature(),
  }),
};

function modeLine(id: string, discharge: NumberField, relation: '<' | '>', ambient: NumberField, lockOut: Field[]) {
  const { optionalFields, judge } = ifEntered([discharge, ambient], against(discharge, relation, read(ambient)));
  return box(id, { optionalFields: [...optionalFields, ...lockOut], judge });
}

export const vrfSection: SectionSpec = {
  id: 'vrf',
  per: vrfUnits,
  when: mayHave(hasSharedVrf, vrfUnits),
  items: [
    ...from('6.1', heading('vrfInstallation')),
    ...from(
      '6.1.1',
      data('pressureTest', [vrf.pressureIn, vrf.pressureOut, vrf.pressureHours]),
      data('vacuumTest', [vrf.vacuumIn, vrf.vacuumOut, vrf.vacuumHours]),
      box('lineLengths'),
      blank(vrf.addedCharge),
    ).map(orNa),
    ...from('6.2', heading('vrfTests')),
    ...from(
      '6.2.1',
      modeLine('rejectsHeat', vrf.coolingDischarge, '>', vrf.coolingAmbient, lockOuts.cooling),
      modeLine('absorbsHeat', vrf.heatingDischarge, '<', vrf.heatingAmbient, lockOuts.heating),
      box('noAlarms'),
      box('vrfCharge'),
    ).map(orNa),
  ],
};
