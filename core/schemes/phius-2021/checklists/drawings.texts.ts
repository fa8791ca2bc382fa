import { defineTexts } from '../../../base/messages.ts';

export const drawingTexts = defineTexts('phius-drawings', {
  drawings: 'Drawings and calculations',
  'drawings.citation': 'Phius 2021 Guidebook v3.1, 4.4.1',

  'drawings.section.design': 'Design drawings',
  'drawings.set': 'Plans, sections and elevations are dimensioned, legible and in PDF',
  'drawings.labels': 'Windows, doors and areas carry labels that a stranger can follow',
  'drawings.labels.help':
    'Best the same ones as in the calculations, on a set marked up for Phius. Penetrations should be listed.',

  'drawings.section.details': 'Details',
  'drawings.junctions': 'Each different junction of the envelope has a detail',
  'drawings.junctions.help':
    'Outer and inner walls at the slab or basement floor; walls at upper floors and at the roof or ceiling; windows with the size of their reveals; fixings of balconies and awnings.',
  'drawings.annotations': 'Every detail has its dimensions, and names its materials',
  'drawings.annotations.help': '“Rigid insulation” is not a name: the R-value has to be traceable.',
  'drawings.air-barrier': 'The details show an unbroken air barrier',
  'drawings.air-barrier.help': 'Follow it round windows, across every joint between components, and at penetrations.',

  'drawings.section.envelope': 'Thermal envelope',
  'drawings.boundary': 'The thermal envelope is clearly marked',
  'drawings.boundary.help': 'Best on sections or elevations, with outside dimensions.',
  'drawings.bridges': 'Thermal bridges are pointed out, and calculated where needed',
  'drawings.bridges.help': 'Look for details in which the insulation thins or stops.',
  'drawings.bridge-files': 'Each calculated bridge comes with its THERM files and the working of its ψ-value',

  'drawings.section.services': 'Mechanical drawings',
  'drawings.ventilation': 'Ventilation ducts are drawn with their routes and sizes',
  'drawings.diffusers': 'Each supply and exhaust diffuser is shown with its flow',
  'drawings.fittings': 'Silencers, filters and transfer openings are shown',
  'drawings.outdoor-openings': 'The places where supply and exhaust ducts pass outside are shown',
  'drawings.duct-insulation': 'Duct insulation is given by kind and thickness',
  'drawings.duct-lengths': 'Both ducts have a length from the inner face of the outside wall to the unit',
  'drawings.heating': 'Heating and cooling equipment is shown with its position and capacity',
  'drawings.heating.help': 'Incentive schemes may also want Manual J and D calculations, or a dynamic simulation.',
  'drawings.hot-water': 'The hot water system is shown with its kind, its tanks and all its pipe lengths',
  'drawings.other-systems': 'Any further system is shown',
  'drawings.other-systems.help': 'Such as solar collectors, a defroster, a ground loop or an earth tube.',

  'drawings.section.volumes': 'Volumes',
  'drawings.gross-volume': 'The gross volume is given, to the outside of the thermal boundary',
  'drawings.gross-volume.help': 'The energy model’s own figure will do.',
  'drawings.volumes': 'The net volume has a calculation of its own',
  'drawings.volumes.help': 'It lies between the interior finishes, from floor to ceiling.',

  'drawings.section.site': 'Site plan',
  'drawings.site-plan': 'The site plan shows the orientation, and any change in the terrain',
  'drawings.neighbours': 'It gives the position and height of neighbouring structures, trees and higher ground',
  'drawings.neighbours.help': 'With the shading photos it has to show all that casts shade.',

  'drawings.section.shading': 'Site shading',
  'drawings.shading': 'The shading study has a gridded sky image for each façade',
  'drawings.shading.help':
    'A dome or a panorama. Phius prefers Solar Pathfinder, and accepts others such as Solmetric.',

  'drawings.section.floor-area': 'Floor area',
  'drawings.icfa': 'The iCFA take-off can be followed on the drawings',
  'drawings.icfa.help':
    'Conditioned floor at least 7 ft high, between interior finishes. Stairs count once on each floor; areas open to below do not count.',
});
