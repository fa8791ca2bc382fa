import { defineTexts } from '../../../base/messages.ts';

export const layerResistanceTexts = defineTexts('phius-layers', {
  ours: '{field}, from the layers',
  typed: '{field}, as submitted',
  disagree: 'The assembly’s layers and the submitted R-values fall on different sides of the limit.',
  'reading.effective': 'The effective R-value counts bridges and corrections after ISO 6946, and no air films.',
  'reading.total': 'The total R-value is that of all layers between the framing, without air films.',
  'reading.cavity': 'The cavity R-value is that of the insulation between the framing, without the framing.',
  'reading.outboard': 'The exterior R-value is that of the insulation outside the structure, with any battens in it.',
  'reading.impermeable':
    'The outer R-value is that of the outermost insulation, as far in as it is impermeable to air.',
});
