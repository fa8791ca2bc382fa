import { defineTexts } from '../../base/messages.ts';

export const simulationChartTexts = defineTexts('simulation-chart', {
  axis: '{name} ({unit})',
  against: '{up} against {across}',
  years: 'Years since the start',
  months: 'Months since 1 January',
  depth: 'Depth from inside',
  total: 'Total water',
  waterKgM2: 'Water by layer',
  rh: 'Highest humidity',
  content: 'Wettest 10 mm',
  'profile.temperatureC': 'Temperature',
  'profile.rh': 'Humidity',
  'profile.waterKgM3': 'Water',
  liquidDiffusivity: 'Dw (m²/s)',
  liquidConductivity: 'K (s)',
});
