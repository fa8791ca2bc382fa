import { defineTexts } from '../../../base/messages.ts';

export const largeBuildingListTexts = defineTexts('phius-large-list', {
  large: 'Dwellings, zones and guarded tests',
  'large.citation': 'Phius 2021 Guidebook v3.1, G-2.1 to G-2.3',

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

  'large.section.guarded': 'Guarded-test preconditions',
  'large.penetrations': 'Every penetration of its shell is sealed',
  'large.penetrations.help': 'Pipes, wires, lights, fans, duct boots, switches and sockets.',
  'large.conduits': 'Conduits are sealed at each fitting and box, and where they leave its panel',
  'large.plates': 'Top and bottom plates are sealed',
  'large.partitions': 'Party walls are capped, and the ceiling cavity is blocked and sealed all round',
  'large.partitions.help': 'So is whatever passes through that blocking.',
  'large.attic': 'An attic above is divided by sealed walls up to the roof, or passes the pressure check',
  'large.attic.help': 'With the dwelling at −50 Pa, the attic reads at least 49 Pa against it.',
  'large.neighbours': 'Every adjoining zone had a fan, and was held at the same pressure',
});
