import { mayBeResidential } from '../../../fields.ts';
import { blanks } from '../declare.ts';
import { mayCool } from '../design/scope.ts';
import { box, from, heading, orNa } from '../lines.ts';
import { modeLockOuts, sensorCheck, temperature } from './readings.ts';
import { mayBlowAir, testedSystems } from './systems.ts';

const THERMOSTAT_TOLERANCE_F = 5;

const thermostat = sensorCheck(testedSystems, THERMOSTAT_TOLERANCE_F);
const lockOuts = modeLockOuts(testedSystems);

export const terminal = {
  ...thermostat.fields,
  ...lockOuts.fields,
  ...blanks(testedSystems.kind, {
    heatingDischarge: temperature(mayBlowAir),
    coolingDischarge: temperature(mayBlowAir),
  }),
};

export const TERMINAL_LINES = [
  ...from('5.1', heading('terminalInstallation', { when: mayBeResidential })),
  ...from('5.1.1', orNa(box('thermostatPlace', { when: mayBeResidential }))),
  ...from('5.2', heading('terminalTests')),
  ...from(
    '5.2.1',
    box('zoneTemperature', thermostat.line),
    box('callForHeat', { fields: [terminal.heatingDischarge], optionalFields: lockOuts.heating }),
    box('callForCooling', { fields: [terminal.coolingDischarge], optionalFields: lockOuts.cooling, when: mayCool }),
    box('outdoorDamper'),
    box('noFighting'),
  ).map(orNa),
];
