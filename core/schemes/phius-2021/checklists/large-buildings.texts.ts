import { defineTexts } from '../../../base/messages.ts';

export const largeBuildingListTexts = defineTexts('phius-large-list', {
  large: 'Taping, dwellings and zones',
  'large.citation': 'Phius 2021 Guidebook v3.1, F-2 and G-2.1 to G-2.3',

  'large.section.taping': 'Taped test',
  'large.tapeable': 'All that was taped is on Phius’s list, or was requested before the test',
  'large.tapeable.help':
    'The list: moving parts of fire-rated entry doors, of those with panic hardware and of lift doors; accessible thresholds; dampers’ seals; refuse chutes and compactors; vents that the code demands in shafts and meter rooms; roller doors; direct-vent gas fireplaces; air conditioners set in windows.',
  'large.ordinary': 'No ordinary window, sliding door, balcony door or exposed duct was taped',
  'large.ordinary.help': 'The limit already allows for their leakage.',
  'large.threatening': 'No rough opening, wall penetration or duct inside an assembly was taped',
  'large.threatening.help': 'That includes the opening round an air conditioner in a wall.',

  'large.section.dwellings': 'Compartmentalisation',
  'large.unguarded': 'The dwellings were tested unguarded, and no multifamily coefficient was applied',
  'large.unguarded.help': 'Their readings are judged by rule A3.',
  'large.shell': 'Shell areas count the band joist only where it is blocked and sealed all round',
  'large.shell.help': 'It then belongs to the dwelling below.',
  'large.sample': 'The sample is representative, has every type of dwelling, and was not announced',
  'large.sample.help': 'Its tests are spread over the beginning, middle and end of the work. RESNET Standards, 607.1.',

  'large.section.zones': 'Testing zone by zone',
  'large.impractical': 'The building could not reasonably be tested whole, even with several fans',
  'large.impossible': 'Guarded tests were used only because no whole-building test could be made',

  'large.section.guarded': 'Guarded zone',
  'large.penetrations': 'Every penetration of its shell is sealed',
  'large.penetrations.help': 'Pipes, wires, lights, fans, duct boots, switches and sockets.',
  'large.conduits': 'Conduits are sealed at each fitting and box, and where they leave its panel',
  'large.plates': 'Top and bottom plates are sealed',
  'large.partitions': 'Party walls are capped, and the ceiling cavity is blocked and sealed all round',
  'large.neighbours': 'Every adjoining zone had a fan, and was held at the same pressure',
});
