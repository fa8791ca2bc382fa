import type { Coverage } from '../../review/scheme.ts';

/** The targets' basis is left out of the first, since it has come to ask for the climate station. */
export const EARLIER_COVERAGE: readonly Coverage[] = [
  {
    ruleIds: [
      'combustion',
      'occupants',
      'areas',
      'heating-demand',
      'cooling-demand',
      'heating-load',
      'cooling-load',
      'gross-source-energy',
      'net-source-energy',
      'source-energy-per-person',
      'source-energy-per-area',
      'source-energy-zero',
      'airtightness',
      'untaped-leakage',
      'compartmentalisation',
      'test-zones',
    ],
  },
];
