import { defineTexts } from '../../base/messages.ts';

export const assemblyChartTexts = defineTexts('assembly-chart', {
  inside: 'Inside',
  outside: 'Outside',
  'section.description': 'Section through the layers, with their thicknesses to scale',
  'section.empty': 'The section is drawn as you enter layers',
  'section.total': 'Total {thickness}',
  'glaser.description': 'Glaser diagram for {month}: vapour pressure and saturation pressure through the element',
  'glaser.sd': 'Equivalent air thickness sd from inside ({unit})',
  'glaser.depth': 'Depth from inside ({unit})',
  'glaser.up': 'Pressure ({unit})',
  'glaser.pressure': 'Vapour pressure p',
  'glaser.saturation': 'Saturation psat',
  'glaser.wet': 'Water',
  'water.description': 'Water accumulated at the end of each month',
  'water.up': 'Water accumulated ({unit})',
  'water.across': 'At the end of the month',
});
