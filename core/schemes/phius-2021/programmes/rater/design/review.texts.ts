import { defineTexts } from '../../../../../base/messages.ts';
import { MULTIFAMILY_EDITION, SCOPE, SLAB_EDGE, under } from '../wording.ts';

const GLAZING =
  'In a Phius building, triple glazing with thermally broken spacers meets this item and stays out of the averages. Otherwise U-factors may be averaged by area, and so may the SHGC of products that are at least half glass; 5 % of the whole area is exempt. A product with no NFRC rating takes the worst values that fit it in tables 4 and 10 of the 2013 ASHRAE Fundamentals, chapter 15.';
const COMMON_DOORS = 'Opaque doors have a U-factor of at most 0.70, or 0.50 in zones 7 and 8.';
const INSULATION = [
  'What counts: Ceilings of any slope take the values for roofs, unless they are adiabatic. Walls count where they face outdoors, a garage or another building. Where fixings or service openings interrupt continuous insulation, weight the U-factor by area and give it no credit there; thermally broken shelf angles are exempt.',
  'Trade-offs: Either the R-value or the U-factor table may be used, or a total UA no higher than the tables give, with framing counted (steel by the zone method). Items 1.5, 1.6 and 3.1 to 3.7 of the field checklist cannot be traded off.',
  'Without a UA trade-off: Under an attic, R-30 counts as R-38 and R-38 as R-49 if its full depth covers the top plate; and R-30 will do for up to 20 % of the ceiling area where there is no attic, no room for more, and the insulation is not above the deck.',
  `Slabs: ${SLAB_EDGE}`,
].join('\n');

const VENTILATION = [
  'On the Prescriptive Path, the dwelling’s ventilation is below 150 % of the ASHRAE 62.2-2013 rate',
  'The limit comes from the checklist’s table, by floor area and bedrooms. A studio is read as one bedroom. Beyond the table, enter the standard’s rate.',
] as const;
const OCCUPANTS =
  'A dwelling has one occupant more than it has bedrooms. A bedroom has at least 70 ft², a closet and an escape window, so a den or study may be one. An escape window opens from inside without tools, to at least 5.7 ft², 24 in high and 20 in wide, with its sill at most 44 in above the floor.';
const OTHER_GAINS = 'Internal gains other than from occupants are below 3,600 Btu/h';
const SIZING = 'The cooling capacity lies within the sizing limit that the designer chose';

export const designReviewTexts = defineTexts('phius-rater-design', {
  'rater-design': 'Rater design review',
  ...under('rater-design', {
    citation: `${MULTIFAMILY_EDITION}, National Rater Design Review Checklist`,
    help: SCOPE,
    'column.rater': 'Rater',

    'section.partners': '1. Partnership',
    '1.1': [
      'The builder or the developer is an ENERGY STAR partner, and this is on record',
      'Look the partner up in EPA’s partner locator, and name at least one of the two.',
    ],
    '1.2': ['On the ASHRAE path, the modeller is in EPA’s online directory', 'Projects in California are exempt.'],

    'section.windows': '2. Windows, doors and skylights',
    '2.1': 'In dwellings',
    '2.1.1': [
      'On the Prescriptive Path, those specified are at least as good as the Multifamily Reference Design',
      `Class AW windows and doors take its values for that class, and skylights those of 2012 IECC table 402.3. ${GLAZING}`,
    ],
    '2.1.2': [
      'On the ERI and ASHRAE paths, those specified meet the residential values of the 2009 IECC',
      `Use table 402.1.1, or table 502.3 for skylights and Class AW products. ${GLAZING}`,
    ],
    '2.2': 'In common spaces',
    '2.2.1': [
      'On the ERI and Prescriptive paths, those specified are at least as good as the Multifamily Reference Design',
      `Use its values for Class AW. ${COMMON_DOORS} ${GLAZING}`,
    ],
    '2.2.2': [
      'On the ASHRAE path, those specified meet the commercial values of the 2009 IECC',
      `Use table 502.3. ${COMMON_DOORS} ${GLAZING}`,
    ],

    'section.insulation': '3. Insulation of ceilings, walls, floors and slabs',
    '3.1': 'In dwellings',
    '3.1.1': ['On the Prescriptive Path, the levels specified reach the Multifamily Reference Design', INSULATION],
    '3.1.2': [
      'On the ERI and ASHRAE paths, the levels specified reach the Group R column of the 2009 IECC commercial chapter',
      `Wood-framed walls may have U-0.089 in zone 4, and U-0.064 in zones 4C and 5.\n${INSULATION}`,
    ],
    '3.2': 'In common spaces',
    '3.2.1': [
      'On the ERI and Prescriptive paths, the levels specified reach the Multifamily Reference Design',
      `Use the All Other column of the IECC edition that it names, in the row that fits the assembly, wood-framed or not.\n${INSULATION}`,
    ],
    '3.2.2': [
      'On the ASHRAE path, the levels specified reach the All Other column of the 2009 IECC commercial chapter',
      INSULATION,
    ],

    'section.track-a': [
      '4a. Track A: the Standard 310 design report',
      'Track A is open only once the certifying organisation has set a schedule for ANSI/RESNET/ACCA 310. Its addenda and normative appendices apply by that schedule.',
    ],
    '4a.1':
      'Design reports to ANSI/RESNET/ACCA 310, with the ENERGY STAR multifamily supplement, are on file for every system that needs one, with nothing left blank',
    '4a.2': 'The design review checklist of Standard 310 is done for this kind of housing, each item rater-verified',
    'section.track-a-plans': '4a. Track A: each unit plan',
    '4a.3': VENTILATION,
    '4a.4': ['Gains from occupants are at most 645 Btu/h each, for a number within 2 of the dwelling’s', OCCUPANTS],
    '4a.5': OTHER_GAINS,
    'section.track-a-sizing': '4a. Track A: cooling equipment',
    '4a.6': [SIZING, 'Every system is judged as entered in the HVAC design supplement for dwellings.'],

    'section.track-b': [
      '4b. Track B: the National HVAC Design Report',
      'The tolerances hold whether the design is for one unit, a group or the worst case, and also where the single-family report was used. The rater checks these figures and that nothing is blank, not the truth of every input.',
    ],
    '4b.1': 'The building’s National HVAC Design Reports are on file, with nothing left blank',
    '4b.2': 'The rater has checked these figures of the report',
    'section.track-b-ventilation': '4b. Track B: ventilation of each unit plan',
    '4b.2.1': VENTILATION,
    'section.track-b-climate': '4b. Track B: design temperatures',
    '4b.2.2': [
      'The outdoor design temperatures of the loads (report item 3.4) keep to EPA’s limits for the county',
      'EPA publishes the limits; reports made after 1 July 2020 use the 2019 edition. Where EPA has allowed the designer other values, enter those as the limits. A report made for another county will do if it keeps to this one’s limits.',
    ],
    'section.track-b-plans': [
      '4b. Track B: loads of each unit plan',
      'Each of the plan’s load calculations is judged as entered in the HVAC design report.',
    ],
    '4b.2.3': [
      'The loads assume a number of occupants (3.6) within 2 of the dwelling’s, and gains (3.7) of at most 645 Btu/h each',
      OCCUPANTS,
    ],
    '4b.2.4': [
      'The floor area of the loads (3.8) is from 100 ft² below to 300 ft² above the dwelling’s',
      'This is the conditioned floor area of ANSI/RESNET/ICC 301-2019, not the iCFA.',
    ],
    '4b.2.5': [
      'The window area of the loads (3.9) is from 15 ft² below to 60 ft² above the dwelling’s',
      'With more than 500 ft² of windows, the range is from 3 % below to 12 % above. Measure by appendix B of ANSI/RESNET/ICC 301-2019.',
    ],
    '4b.2.6': [
      'The main SHGC of the loads (3.10) is within 0.1 of the dwelling’s',
      'The main SHGC is the one that covers the most window area.',
    ],
    '4b.2.7': 'The loads assume the same ventilation (3.12) as is designed for this plan (2.7)',
    '4b.2.8': OTHER_GAINS,
    '4b.2.9': [
      'Sensible and total heat gains (3.15, 3.17) are given for the way that the dwelling faces',
      'It faces the way its front door does. Directions in which the plan will not be built may be left out.',
    ],
    'section.track-b-sizing': '4b. Track B: cooling equipment',
    '4b.2.10': [
      SIZING,
      'Every system is judged as entered in the HVAC design report. The limits are for ducted equipment of one dwelling, up to 65 kBtu/h.',
    ],

    'section.sign-off': 'Sign-off',
    'rater-sign-off': 'The rater who reviewed the design',
  }),

  ...under('review', {
    builder: 'Builder',
    developer: 'Developer',
    modeller: 'Modeller',
    inCalifornia: 'In California',
    coolingTemperatureLimit: 'Cooling, highest allowed',
    heatingTemperatureLimit: 'Heating, lowest allowed',
    raterName: 'Rater',
    raterCompany: 'Company',
    reviewDate: 'Date of review',
  }),
  ...under('phius-epa-plan', {
    planWindowArea: 'Window area of the dwelling',
    planShgc: 'SHGC of the dwelling',
    standardVentilation: 'ASHRAE 62.2-2013 rate',
    loadOccupants: 'Occupants in the loads',
    occupantGains: 'Gains from all occupants',
    otherGains: 'Other internal gains',
  }),

  'sizing.none': 'No air conditioner or heat pump is graded.',
  'loads.none': 'A load calculation for this plan, in the HVAC design report',
});
