import { defineTexts } from '../../../core/base/messages.ts';

export const physicsTexts = defineTexts('physics-screen', {
  index: 'Building physics',
  assemblies: 'Assemblies',
  junctions: 'Junctions',
  climate: 'Monthly climate',
  simulations: 'Heat and moisture over time',
  glazings: 'Glazings',
  windows: 'Windows',
  'window-checks': 'Window checks',
  hourly: 'Hourly model',
  report: 'Building physics report',
});
