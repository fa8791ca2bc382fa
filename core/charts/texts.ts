import { defineTexts } from '../base/messages.ts';

export const chartTexts = defineTexts('chart', {
  'leakage.description': 'Flow through the envelope against induced pressure, on logarithmic axes',
  'leakage.pressure': 'Induced pressure ({unit})',
  'leakage.flow': 'Flow through the envelope ({unit})',
  'leakage.excluded': 'Excluded',
  'leakage.band': '95\u00a0% interval',
  'leakage.empty': 'No points to plot yet',
});
