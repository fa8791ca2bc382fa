import { defineTexts } from '../../../base/messages.ts';

export const inspectionTexts = defineTexts('phius-inspections', {
  foundation: 'Foundation inspection',
  'foundation.citation': 'Phius 2021 Guidebook v3.1, E-4.1, item 1',
  'foundation.help': 'This visit is mandatory, and has to be photographed.',
  'foundation.insulation': 'Insulation under the slab, at its edge and on foundation walls is as designed',
  'foundation.insulation.help': 'Check the material, the thickness and the R-value of each.',
  'foundation.radon': 'Radon pipework is in place',
  'foundation.drainage': 'Foundation drainage is in place',
  'foundation.bridges': 'Thermal bridges, planned or not, are recorded with what is done about them',
  'foundation.grading': 'The slope and grading of the site have been checked',
  'foundation.photos': 'Photos of the foundation inspection',

  'pre-drywall': 'Pre-drywall inspection',
  'pre-drywall.citation': 'Phius 2021 Guidebook v3.1, E-4.1, item 2',
  'pre-drywall.help': 'This visit is mandatory, and has to be photographed.',
  'pre-drywall.cavity': 'Cavity insulation in walls above and below ground has the design R-value',
  'pre-drywall.continuous': 'Continuous insulation on walls above and below ground has the design R-value',
  'pre-drywall.air-barrier': 'The air barrier and its seals follow the details',
  'pre-drywall.grade': 'Each insulation’s type, R-value and installation grade are confirmed',
  'pre-drywall.grade.help':
    'Grade it by ANSI/RESNET/ICC 301-2019, Appendix A. Blown and sprayed products carry no marking, so take their R-value from the evaluation (ESR) report.',
  'pre-drywall.bridges': 'Thermal bridges, planned or not, are recorded with what is done about them',
  'pre-drywall.windows': 'Windows match the design in rating, size, position, shading and installation',
  'pre-drywall.windows.help':
    'Measure the rough openings and overhangs. Keep proof of the rating: NFRC listings or label photos, shop drawings, or the maker’s data.',
  'pre-drywall.early-test': 'An airtightness test was run before the walls were closed',
  'pre-drywall.early-test.help':
    'Mandatory for a detached house on the prescriptive path. Otherwise answer not applicable if there was none.',
  'pre-drywall.photos': 'Photos of the pre-drywall inspection',

  verification: 'Final verification',
  'verification.citation': 'Phius 2021 Guidebook v3.1, E-4.2.1',
  'verification.insulation': 'Ceiling insulation, and any not seen before, has the design R-value',
  'verification.ducts': 'The ventilation ducts to outside have the design length and R-value',
  'verification.shading': 'Overhangs, shading devices and shade from the surroundings are as submitted',
  'verification.grading': 'The site’s final grading has been checked',
  'verification.radon': 'The radon system is complete',
  'verification.systems': 'Makes and models of the mechanical systems are as designed',
  'verification.systems.help':
    'In a multifamily building that includes pumps and motors. Report any deviation to the consultant (CPHC).',
  'verification.appliances': 'Makes and models of the appliances are as designed',
  'verification.lighting': 'The share of efficient lighting is as submitted',
  'verification.process-loads': 'Large process loads and other electrical loads are as submitted',
  'verification.renewables': 'On-site renewable systems are installed as submitted',
  'verification.infrared': 'The building has been scanned by infrared camera, inside and out',
  'verification.programmes':
    'Whatever else Phius, Zero Energy Ready Home, ENERGY STAR and Indoor airPLUS demand is verified',
});
