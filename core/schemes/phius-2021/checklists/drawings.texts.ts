import { defineTexts } from '../../../base/messages.ts';

export const drawingTexts = defineTexts('phius-drawings', {
  drawings: 'Drawings and calculations',
  'drawings.citation': 'Phius 2021 Guidebook v3.1, 4.4.1 and 4.4.2',

  'drawings.section.architecture': 'Building drawings',
  'drawings.set': 'Plans, sections and elevations are dimensioned and in PDF',
  'drawings.set.help': 'Windows, doors and areas should carry the same labels as in the energy model.',
  'drawings.junctions': 'Each different junction of the envelope has a detail, with dimensions and named materials',
  'drawings.junctions.help':
    'Walls at the slab or basement floor, at upper floors and at the roof; windows with their reveals; fixings of balconies and awnings. “Rigid insulation” is not a name: the R-value has to be traceable.',
  'drawings.air-barrier': 'The details show an unbroken air barrier',
  'drawings.air-barrier.help': 'Follow it round windows, across every joint between components, and at penetrations.',
  'drawings.boundary': 'The thermal envelope is clearly marked',
  'drawings.boundary.help': 'Best on sections or elevations, with outside dimensions.',
  'drawings.bridges': 'Thermal bridges are pointed out, and calculated where needed',
  'drawings.bridges.help': 'A calculated detail comes with its THERM files and its ψ-value.',

  'drawings.section.services': 'Mechanical drawings',
  'drawings.ventilation': 'The ventilation system is drawn in full',
  'drawings.ventilation.help':
    'Duct routes and sizes; each diffuser with its flow; silencers, filters and transfer openings; the outside openings; duct insulation; the length of both ducts from the outside wall to the unit.',
  'drawings.heating': 'Heating and cooling equipment is shown with its position and capacity',
  'drawings.hot-water': 'The hot water system is shown with its tanks and pipe lengths',
  'drawings.other-systems': 'Any further system is shown',
  'drawings.other-systems.help': 'Such as solar collectors, a defroster, a ground loop or an earth tube.',

  'drawings.section.calculations': 'Calculations and site',
  'drawings.volumes': 'Gross volume is given, and net volume has its own calculation',
  'drawings.volumes.help':
    'Gross is to the outside of the thermal boundary and may come from the model. Net is between the interior finishes, floor to ceiling.',
  'drawings.site-plan': 'The site plan shows orientation, terrain and all that casts shade',
  'drawings.site-plan.help': 'Neighbouring buildings, trees and higher ground, each with its position and height.',
  'drawings.shading': 'The shading study has a gridded sky image for each façade',
  'drawings.icfa': 'The iCFA take-off can be followed on the drawings',
  'drawings.icfa.help':
    'Conditioned floor at least 7 ft high, between interior finishes. Stairs count once on each floor; areas open to below do not count.',
  'drawings.data-sheets': 'Data sheets back the values in the model',
  'drawings.data-sheets.help': 'At design stage, at least windows, ventilation, heating, cooling and hot water.',
});
