import { defineTexts } from '../../../base/messages.ts';

export const partTexts = defineTexts('phius-part-rules', {
  group: 'Parts and enclosures',
  'sheet.parts': 'Scope and sizes',
  'sheet.parts.help':
    'One line for each energy model. Residential and non-residential parts always have models of their own, and so has each enclosure of a campus. The areas and dwellings under Building are those of all lines together.',
  'sheet.results': 'Model results',
  'sheet.results.help': 'The totals of each model.',
  'sheet.targets': 'Targets',
  'sheet.targets.help': 'From one run of the Phius 2021 Performance Criteria Calculator for each model.',
  'sheet.basis': 'Basis of the targets',
  'sheet.basis.help':
    'What was entered in the criteria calculator for each model. If its own figures change, its targets no longer hold.',
  'sheet.energy': 'Site energy',
  'sheet.energy.help':
    'What each model uses in a year, before any renewables. Enter 0 for what it does not use. Unfinished space counts for nothing.',
  'sheet.airtightness': 'Airtightness by enclosure',
  'sheet.airtightness.help':
    'Each enclosure is tested on its own. Enter the tests under Airtightness, and name them here.',
  'form.route': 'Route',
  'form.shell': 'Unfinished shell space',

  mixed: 'Mixed-use scope',
  'mixed.covers': 'Route {route}. It covers {names}.',
  'mixed.noResidential': 'A residential part, or else non-residential as the use',
  'mixed.noOther': 'A non-residential part',
  'mixed.share': 'iCFA of the parts ÷ floor area of the whole building',
  'mixed.tooSmall': 'At least half of the building’s floor area has to be certified.',
  'mixed.tooLarge': 'The parts add up to more than the floor area of the whole building.',

  campus: 'Campus',
  'campus.covers': 'It covers {names}.',
  'campus.otherUse':
    'The campus is entered as residential, but nobody lives in {names}. That is in order for a common space that serves the residents. Otherwise choose mixed use, which brings in the non-residential requirements.',
  'campus.second': 'A second enclosure',
  'campus.wrongUse': 'The campus is entered as non-residential, but has a residential enclosure.',

  totals: 'Parts against the whole',
  'totals.met': 'The parts add up to the project’s areas and dwellings.',
  'totals.sum': '{figure}: sum of the parts',
  'totals.differ': '{figure}: the parts add up to {value}, but the project has {limit}.',
  'totals.shared':
    'The parts’ envelopes add up to {value}, more than the project’s {limit}. Leave out the partitions between them.',

  shell: 'Unfinished shell space',
  'shell.met': 'It is modelled, metered and served as the guidebook asks.',
  'shell.alone':
    'Unfinished space cannot be certified alone. It needs a combined route, or a finished non-residential part beside it.',
  'shell.figure': '{input} is {value}, and has to be {limit}.',
  'shell.unmet': 'Not so: {input}.',
  'shell.reading': 'On a separate route it goes with the finished non-residential parts, but meets its own targets.',

  basis: 'Targets worked out for each part',
  combined: '{total}, all parts together',
  against: '{name} ({value} against {limit})',
  metByEach: 'Met by {figures}.',
  source: 'Source energy',
  'source.limit': 'Limit',
  'source.net': 'Net source energy of all finished parts',

  airtightness: 'Airtightness',
  'airtightness.shared': 'A test of its own: another enclosure names the same one',
  'airtightness.notWhole': 'A final test of the whole enclosure',
  'airtightness.unnamed':
    'No enclosure names {test}, which may be a later test of this one and misses its limit. Decide whether the named test still holds.',
});
