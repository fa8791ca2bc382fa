import { defineTexts } from '../../../../../base/messages.ts';
import { COVERS, MULTIFAMILY_EDITION, SEALING, TESTING_AGENT, under, WINDOW_RATIO } from '../wording.ts';

export const documentReviewTexts = defineTexts('phius-rater-documents', {
  'rater-documents': 'Construction document review',
  ...under('rater-documents', {
    citation: `${MULTIFAMILY_EDITION}, National Rater Design Review Checklist, section 5`,
    help: 'EPA recommends this review of the drawings and specifications, but does not require it.',

    'section.sealing': '5. Air sealing',
    '5.1': [
      'The documents detail the sealing of assemblies that face outdoors or unconditioned space',
      'Items 5.1.1 to 5.1.8 come up again in section 4 of the field checklist. The last two are not checked on site.',
    ],
    '5.1.1': SEALING.penetrations,
    '5.1.2': SEALING.downlights,
    '5.1.3': SEALING.topPlates,
    '5.1.4': SEALING.drywall,
    '5.1.5': SEALING.openings,
    '5.1.6': SEALING.garages,
    '5.1.7': [SEALING.hatches, COVERS],
    '5.1.8':
      'Doors to outdoors or unconditioned space, and from a dwelling to a corridor or stair, have a sweep and weatherstripping, or an equal gasket',
    '5.1.9': [
      'Sill plates above ground next to conditioned space are sealed to what they stand on, with a gasket too on concrete or masonry',
      'Existing plates inside structural masonry or monolithic walls may be out of reach. Other existing plates may be sealed to the subfloor and the sheathing in place of a gasket. In zones 1 to 3, continuous stucco past the plates will do instead of sealant.',
    ],
    '5.1.10': 'Wherever a party wall meets the outside, the gap between it and the framing is sealed',
    '5.2': 'Compartmentalisation of dwellings',
    '5.2.1': [
      'The details seal each dwelling from outdoors and from its neighbours, for at most 0.30 cfm50 per ft² of its enclosure',
      'The test follows ANSI/RESNET/ICC 380. Look for pipes of every kind; sockets, lights, cables, thermostats and alarms; fans and ducts; the joints of walls with floors and ceilings; and window trim and entrance doors, down to the latch hole.',
    ],
    '5.2.2': 'The sealing of 5.1.1 to 5.1.10 is also shown for a dwelling’s adiabatic walls, floors and ceilings',

    'section.details': '5. Other details',
    '5.3': ['On the Prescriptive Path, windows make up at most 30 % of the wall area', WINDOW_RATIO],
    '5.4': 'Air barriers are drawn in line with the insulation, as section 2 of the field checklist asks',
    '5.5': 'Thermal bridges are detailed as section 3 of the field checklist asks',
    '5.6': 'Heating, cooling and ventilation are detailed as sections 5 to 10 of the field checklist ask',
    '5.6.1': 'The design gives access and a way to measure each dwelling’s ventilation flow',
    '5.6.2': [
      'Bedrooms designed for 150 cfm or more have an air path that keeps them within ±5 Pa of the rest of the dwelling',
      'With all air handlers running. Transfer grilles, jump ducts, their own returns and undercut doors may be combined.',
    ],
    '5.6.3': [
      'The functional testing agents hold the credentials for all the building’s HVAC equipment',
      TESTING_AGENT,
    ],
    '5.7':
      'Hot water, lighting, appliances, fixtures and the collection of energy data are specified as sections 11 to 14 of the field checklist ask',
  }),
  'review.windowRatio': 'Window-to-wall ratio',
});
