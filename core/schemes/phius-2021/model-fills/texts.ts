import { defineTexts } from '../../../base/messages.ts';

export const modelFillTexts = defineTexts('phius-model-fills', {
  'note.phpp':
    'Phius takes nothing from PHPP: its treated floor area is not iCFA, and its results follow another method.',
  'note.hpxml':
    'HPXML’s conditioned area and volume are not iCFA and net volume, and its leakage may be a measured one. They are not taken.',
  'note.results': 'The file holds no results. Type them from the model’s report.',
  'note.targets': 'The model’s targets are not taken. The limits come from Phius’s calculator.',
  'note.parts': 'A model of a campus or a mixed-use building covers one part, so it fills no figure of the whole.',
  'note.use':
    'The model is {modelled, select, residential {residential} other {non-residential}}, and the review is not.',
  'note.dwellings':
    'The model has {units} dwellings with {bedrooms} bedrooms in all, and does not say which has how many. The project lists {listedUnits} with {listedBedrooms}.',
  'doubt.dimensions': 'The file does not say that its areas are outside dimensions.',
  'doubt.volume': 'The program works it out, so it comes from no take-off.',
  'doubt.partitions':
    'These are all of the model’s adiabatic surfaces. They move the targets, so check that each borders uncertified space.',
  'doubt.tall': 'This many can ease the rules on leakage and on hot water loops, so count them on the drawings.',
  'doubt.floors': 'HPXML counts the conditioned floors of one dwelling, and the building may have more.',
  'doubt.combustible': 'It can raise the limit on leakage, so check it on the drawings.',
  'doubt.quantity': 'The model has {count} of these. The flows are of all together.',
  'doubt.flow': 'The model runs it at {average} on average. Check which flow is to be commissioned.',
  'doubt.allUsed': 'The model counts all of it as used on site. Check that against the utilisation calculation.',
  'doubt.unknownWindow': 'The model gives no U-value for some of these.',
});
