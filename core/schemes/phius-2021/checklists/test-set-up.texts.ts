import { defineTexts } from '../../../base/messages.ts';

export const testSetUpTexts = defineTexts('phius-set-up', {
  'set-up': 'Building set-up for the test',
  'set-up.citation': 'Phius 2021 Guidebook v3.1, F-1, after ANSI/RESNET/ICC 380-2016',
  'set-up.help': 'Note the positions of hatches, vents and basement doors on their items: the test report needs them.',

  'set-up.section.spaces': 'Doors and spaces',
  'set-up.windows': 'Outside doors and windows: shut and latched',
  'set-up.garage': 'Attached garage: outside doors and windows shut and latched',
  'set-up.garage.help': 'If the fan sits in the door between house and garage, open an outside garage door instead.',
  'set-up.crawl-space': 'Crawl space: joined to the house if unvented, shut off if vented',
  'set-up.crawl-space.help':
    'Unvented: open the inside hatches and shut the outside hatches and vents. Vented: shut the inside hatches, leave the vents as found, and note their position.',
  'set-up.attic': 'Attic hatches: shut, but open if the roof deck is sealed and insulated',
  'set-up.attic.help': 'Leave the attic’s outside doors, dampers and vents as found. Note every position.',
  'set-up.basement': 'Basement doors: open, but shut if the floor above is sealed and insulated',
  'set-up.basement.help': 'Note their position. A basement that is shut off counts in neither volume nor floor area.',
  'set-up.inner-doors': 'Doors between conditioned rooms: open',

  'set-up.section.openings': 'Flues, fans and openings',
  'set-up.solid-fuel': 'Solid-fuel appliances: chimney dampers and air inlets shut',
  'set-up.solid-fuel.help': 'Make sure that no ash or soot can be drawn in.',
  'set-up.flues': 'Flues of combustion appliances: as found',
  'set-up.fans': 'Everything that moves air through the envelope: off',
  'set-up.fans.help':
    'Ventilation units, air handlers, dryers, and kitchen, bathroom, attic and crawl-space fans; in attached dwellings too, where they can be reached.',
  'set-up.plain-dampers': 'Dampers without a motor: as found',
  'set-up.plain-dampers.help':
    'Phius lets a spring or barometric damper be sealed for the one direction of the test that would force it open.',
  'set-up.motor-dampers': 'Motorised dampers: shut, with no further sealing',
  'set-up.intermittent-exhaust': 'Undampered openings of intermittent local exhaust: open',
  'set-up.intermittent-ventilation': 'Undampered openings of intermittent whole-house ventilation: not sealed',
  'set-up.intermittent-ventilation.help': 'This includes outdoor air inlets that feed an air handler.',
  'set-up.continuous-exhaust': 'Undampered openings of continuous local exhaust: sealed, outside if possible',
  'set-up.continuous-ventilation':
    'Undampered openings of continuous whole-house ventilation: sealed, outside if possible',
  'set-up.other-openings': 'Any other intended opening without a damper: open',

  'set-up.section.equipment': 'Equipment',
  'set-up.louvres': 'Louvres of a whole-building fan: shut, with any seasonal cover on',
  'set-up.coolers': 'Evaporative coolers: in the off position, with any seasonal cover on',
  'set-up.trickle-vents': 'Trickle vents and wall vents that can be shut: shut',
  'set-up.registers': 'Supply registers and return grilles: as found, and uncovered',
  'set-up.traps': 'Drain traps: filled with water, or sealed',
  'set-up.burners': 'Vented combustion appliances: off or on pilot throughout',
});
