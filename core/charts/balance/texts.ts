import { defineTexts } from '../../base/messages.ts';

export const balanceChartTexts = defineTexts('balance-chart', {
  heating: 'Losses and gains in the heating period',
  cooling: 'Gains and losses in cooling',
  monthly: 'Our demand by month',
  losses: 'Losses',
  gains: 'Gains',
  ours: 'Ours',
  theirs: 'Applicant',
  transmission: 'Transmission',
  ventilation: 'Ventilation',
  usefulTransmission: 'Useful transmission',
  usefulVentilation: 'Useful ventilation',
  solar: 'Solar',
  internal: 'Internal',
  usefulSolar: 'Useful solar',
  usefulInternal: 'Useful internal',
  heat: 'Heating',
  sensible: 'Sensible cooling',
  latent: 'Latent cooling',
});
