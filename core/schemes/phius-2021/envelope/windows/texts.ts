import { defineTexts } from '../../../../base/messages.ts';

export const windowTexts = defineTexts('phius-window-rules', {
  section: 'Windows and thermal bridges',
  windows: 'Windows',
  'windows.help': 'Each window has to be warm enough to sit beside, and free of condensation.',
  bridges: 'Thermal bridges',
  'bridges.help': 'The coldest inside surface of each bridged detail has to stay below 80 % relative humidity.',
  'form.heater': 'Supplementary perimeter heat',
  'form.requirement': 'Requirement',
  propose: 'Add the windows above',

  comfort: 'Window comfort',
  difference: 'Inside surface may be colder than the room by',
  limit: 'Limit',
  greatestU: 'Greatest U-value',
  betweenCases: 'The guidebook gives no value between 10 and 16 ft. We follow its line on down to the value for 16 ft.',
  noWinter: 'The design temperature is no colder than the room, so there is no limit.',
  noWinterReading: 'The guidebook’s formula has no meaning in so warm a climate.',
  'exempt.unoccupied': 'The space is not regularly occupied.',
  'exempt.ada-door': 'An ADA door is exempt.',
  'heat.near': 'Over the limit, but excused by perimeter heat.',
  'heat.far': 'Over the limit, and the perimeter heat is more than {limit} away.',
  'computed.help': 'Uw of a window under Physics, at its actual size, with Ug by EN 673 or NFRC 100.',
  'computed.height': '“{name}” is {own} high, but the row’s {row} is neither that nor a multiple of it.',
  'computed.width':
    'Only the height of a computed window is checked. Compare its width with the drawings: a wider window has a better U-value.',
  'computed.reading':
    'The guidebook names no boundary conditions for the whole-window U-value. We take Uw before installation, from the CEN or NFRC data that it accepts for the energy model.',

  supplementary: 'Energy for supplementary perimeter heat',
  'supplementary.excess': '(U − greatest U) × area',
  'supplementary.demand': 'Heat for comfort',
  'supplementary.site': 'Site energy',
  'supplementary.power': 'As a device that runs all year',
  'supplementary.factor': 'Source energy factor',
  'supplementary.otherFossil': 'The factor for oil, LPG and coal is from the honeybee_ph library.',
  'supplementary.source': 'Source energy',
  'supplementary.unneeded': 'These windows meet the comfort limit without it.',
  'supplementary.notModelled': 'The model does not carry this energy.',

  condensation: 'No condensation on windows and doors',
  noProduct: 'Condensation resistance: no row for {names}',
  dogDoor: 'A dog door is exempt.',
  wholeDoor: 'Only an ADA, escape or fire door may go by its whole-door U-value.',
  calculatorPasses: 'Phius’s calculator passes it.',
  calculatorFails: 'Phius’s calculator does not pass it.',
  mould: 'No mould at thermal bridges',
  noBridges: 'The reviewer found no bridged detail that needs the check.',
  junctionResistances:
    'A junction’s fRsi is computed with ISO 13788’s surface resistances: 0.25 m²·K/W inside, and 0.13 on windows.',
  sealed: 'A class I retarder closes it off.',
});
