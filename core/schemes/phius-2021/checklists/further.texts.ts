import { defineTexts } from '../../../base/messages.ts';

const HELP =
  'These bind like the rules, but Plumbline does not work them out. The numbers are the guidebook’s clauses.';

export const furtherTexts = defineTexts('phius-attest', {
  basis: 'Further design requirements',
  'basis.citation': 'Phius 2021 Guidebook v3.1, sections 1, 3 and 6 and appendices A and K',
  'basis.help': HELP,

  'basis.section.project': 'Basis of the figures',
  'basis.occupancy': 'The bedrooms, beds and staff hours entered here are those of the building',
  'basis.occupancy.help':
    'A room counts as a bedroom only with 70 ft² or more, a window for escape and a closet. Beds count only in a dormitory.',
  'basis.climate': 'The targets and the model use the climate of this site',
  'basis.climate.help':
    'The station should be at most 50 miles away, and 400 ft higher or lower; otherwise ask Phius about a custom data set. Unusual non-residential buildings get custom targets.',
  'basis.process-allowance': 'Phius has approved the process allowance that is entered here',
  'basis.shared-renewables': 'An on-site system that buildings share has its RECs allocated for at least 15 years',
  'basis.shared-renewables.help':
    'For buildings behind one utility connection. Each year’s RECs date from the year of use, the six months before or the three after. The plan records them, and says who keeps the records and where.',

  'basis.section.building': 'Building',
  'basis.make-up-air': 'A supply-only or exhaust-only system has its make-up air openings on the drawings',
  'basis.make-up-air.help': 'So tight a building generally needs such openings, with dampers, to stay in balance.',
  'basis.charging': 'The construction documents show the future charging spaces, and that the supply can feed them all',
  'basis.charging.help':
    'They give the chargers’ places and amperage, the conduits and their ends, and the wiring. A load calculation shows that panels and transformers can serve every required space at full current at once.',

  attest: 'Further site requirements',
  'attest.citation': 'Phius 2021 Guidebook v3.1, section 3 and appendices A, E, F and G',
  'attest.help': HELP,

  'attest.section.project': 'Whole project',
  'attest.briefing': 'The Rater or Verifier has briefed the key members of the team on each programme’s requirements',
  'attest.taping': 'Nothing was taped for the test beyond the standard set-up and what Phius approved',
  'attest.taping.help': 'A test with anything more taped has to be marked as taped. Rules A1 and A2 then judge it.',
  'attest.shared-ducts': 'A ventilator that shares ducts with heating or cooling stays in balance at every fan speed',
  'attest.on-site': 'Each on-site source that is credited here is installed, and its yield is documented',
  'attest.on-site.help': 'Under CORE, so is the share that is used on site.',

  'attest.section.multifamily': 'Multifamily',
  'attest.common-ducts':
    'Ducts of common spaces are designed to code, and built and sealed to SMACNA or a stricter code',
  'attest.common-ducts.help': 'The verifier has their load calculations and duct designs.',
  'attest.common-duct-test': 'Those ducts pass a leakage test by SMACNA’s manual or a stricter code',
  'attest.common-duct-test.help': 'A contractor or balancer who runs it sends the verifier the record.',
  'attest.common-balancing': 'Air flows in common spaces are measured and balanced as the local code demands',
  'attest.common-exhaust': 'No exhaust system draws a common space below −5 Pa',
  'attest.common-exhaust.help': 'Shown by a pressure test of each zone. Beyond that it needs dampered make-up air.',
  'attest.hydronic': 'Hydronic heating and cooling is installed to code, and balanced',
  'attest.hydronic.help': 'The record lists each terminal with its place, design flow and tested flow.',
});
