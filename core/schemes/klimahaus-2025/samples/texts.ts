import { defineTexts } from '../../../base/messages.ts';

export const sampleTexts = defineTexts('klimahaus-samples', {
  house: 'KlimaHaus: new house',
  'house.description': 'A made-up house in class A, with layered assemblies and modelled junctions, ready to certify.',
  renovation: 'KlimaHaus: renovation',
  'renovation.description':
    'Six made-up flats renovated for the R seal, with inside insulation, unsolved bridges and tests of single flats.',
});
