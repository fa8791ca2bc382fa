import { defineTexts } from '../../base/messages.ts';

export const checklistTexts = defineTexts('phi-opaque-checklist', {
  application: 'Application',
  'application.citation': 'PHI criteria for opaque systems, 2.1, 2.3, 3 and 4.6',
  'application.scope': 'The category is agreed, and the zone is that of one of the maker’s sites.',
  'application.details':
    'The list of details is agreed, with any waivers and the names of junctions that table 2 lacks.',
  'application.conditional': 'Each (X) detail that the system has is in the matrix.',
  'application.penetrations': 'Penetrations that need a 3-D model were discussed beforehand.',
  'application.outside': 'Calculations by the maker or a third party are used only as agreed beforehand.',
  'application.rights': 'The applicant holds the rights to all that is submitted.',

  documents: 'Documents',
  'documents.citation': 'PHI criteria for opaque systems, 4.2',
  'documents.drawings':
    'Each detail is drawn as DXF or DWG and as a PDF or image, with unlike conductivities told apart.',
  'documents.tables':
    'PHI’s current form lists every material with its thickness and design λ, those in junctions too.',
  'documents.conductivity': 'Each λ is backed by a standard’s table, an independent test or an approval.',
  'documents.direction':
    'Materials that conduct differently by direction, such as wood, are entered with the λ that applies.',
  'documents.extreme': 'For an extreme climate, λ allows for the humidity and temperature there.',
  'documents.fixings':
    'Substructures and fixings are given with their geometry, least favourable number, χ and data sheets.',
  'documents.water':
    'Insulation in the ground has evidence of water uptake by immersion and diffusion, closed cells and its worst λ.',
  'documents.approval': 'Load-bearing insulation in the ground has a complete approval.',

  review: 'Review',
  'review.citation': 'PHI criteria for opaque systems, 2.2.2, 3.4 and 3.5',
  'review.drawn':
    'The airtight layer is marked in every drawing, down to where membranes and seals join walls and frames.',
  'review.described': 'A text explains how the airtight layer is made, and of what.',
  'review.durable': 'Every junction is designed to stay airtight.',
  'review.wind': 'The system is windtight where its region calls for that.',
  'review.wind.help': 'Only the German text has this.',
  'review.frame':
    'Window junctions use PHI’s reference frame or a real Passive House frame, with the zone’s reference glazing.',
  'review.sections': 'The frame sections that table 2 marks for the category are submitted.',
  'review.sections.help':
    'Construction and wall systems: OB1, OJ1, OH1 and OT1. Roof systems: RWB1, RWH1 and RWJ1. Floor slab systems: OJ1, OH1 and OT1, and DT1, DJ1, DJ2 and DH1 if there is a door.',

  calculation: 'Calculation',
  'calculation.citation': 'PHI criteria for opaque systems, 3.6, 4.3.1 and 4.6',
  'calculation.models': 'The models match the drawings, and use the design conductivities.',
  'calculation.points': 'Repeating fixings are in the U-values, and repeating penetrations in ψ.',
  'calculation.submitted': 'Submitted figures use outside dimensions, and Rsi = 0.25 m²K/W for fRsi.',
  'calculation.variants': 'Any variants were agreed, and the matrix holds the version to be certified.',
  'calculation.report': 'The report shows the isotherms, the figures and the overall finding.',

  issue: 'Issue',
  'issue.citation': 'PHI criteria for opaque systems, 4.3.2 and 4.4',
  'issue.fee': 'The fee is paid.',
  'issue.contract': 'The contract is signed, stamped and dated.',
  'issue.listing': 'The maker knows that only PHI grants its seal and the entry in its component and PHPP databases.',
  'issue.earlier': 'Any earlier certificate for the system is on record; it stays valid.',
});
