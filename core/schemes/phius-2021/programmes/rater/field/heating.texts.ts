import { TESTING_AGENT, under } from '../wording.ts';

const EXHIBIT = [
  'The minima of Exhibit X, with sizes in kBtu/h.',
  'Room units and ductless mini-splits: ENERGY STAR certified.',
  'Air-cooled air conditioners: 13 SEER below 13; 11.5 EER and 12.0 IEER from 65; 10.0 and 10.5 from 240 to 760.',
  'Air-source heat pumps: 11.1 EER, 11.6 IEER and COP 3.3 at 47 °F from 65; 9.6, 9.6 and 3.2 from 240.',
  'Water-source heat pumps below 135: 14.0 EER with water at 86 °F, COP 4.2 at 68 °F.',
  'Packaged terminal units: EER 14.0 − 0.3 × size, and for heat pumps COP 3.7 − 0.052 × size, with the size held between 7 and 15.',
  'Furnaces below 225: 78 % AFUE or 80 % Et in common spaces, 80 % Et in a terminal unit; larger, 80 % Et on gas and 81 % on oil.',
  'Boilers from 300: 86 % Et, or 89 % with heat pumps.',
  'As the Reference Design: air conditioners and heat pumps from 13 to 65, smaller boilers and dwellings’ furnaces.',
  'Air-cooled chillers: 10.0 EER and 12.5 IPLV.',
  'Water-cooled chillers, in kW/ton at full load and IPLV: positive displacement 0.780 and 0.630 below 75 tons, 0.775 and 0.615 to 150, 0.680 and 0.580 to 300, 0.620 and 0.540 above; centrifugal 0.634 and 0.596 below 300 tons, 0.576 and 0.549 below 600, 0.570 and 0.539 from there.',
  'Absorption chillers: single effect COP 0.6 if air-cooled and 0.7 if water-cooled; double effect 1.0, with IPLV 1.05 if fired indirectly and 1.00 if directly.',
  'Cooling towers, in gpm/hp: axial above 40 if open and 15 if closed, centrifugal above 22 and 8, rated at 75 °F wet bulb with water from 95 to 85 °F if open and 102 to 90 °F if closed; their fans have drives controlled by the condenser water’s temperature.',
  'VRF and all else: ASHRAE 90.1-2010, for VRF its tables 6.8.1I and J.',
  'Electric resistance heat in common spaces: a thermostat, and at most 12 kBtu/h (3.5 kW) to a room.',
].join('\n');

export const SUBSTITUTES =
  'If it differs from the report, get the designer’s written word, before certification, that it meets the design. Equipment that is no longer of an exempt type sends you back to section 4b of the design review. A condenser fitted after your visit may be shown by photographs.';

const DUCT_TEST =
  'Each system is judged by itself. With no ducted return, the air handler’s space also stays within 5 Pa of the dwelling at high speed, plus 1 Pa for each half ton above one ton. A building cavity is no ducted return.';

export const HEATING_TEXTS = {
  ...under('rater-field', {
    'section.grading': [
      '5. Heating and cooling, Track A: common and non-residential spaces',
      'Graded systems are unitary air conditioners and heat pumps up to 65 kBtu/h and furnaces up to 125 kBtu/h. A functional testing agent verifies central and commercial ones.',
    ],
    'section.grading-dwellings': [
      '5. Heating and cooling, Track A: each dwelling',
      'For unitary air conditioners and heat pumps up to 65 kBtu/h and furnaces up to 125 kBtu/h. Track A is open only once the certifying organisation has set a schedule for Standard 310.',
    ],
    '5a.1': 'The blower’s airflow earns Grade I or II under ANSI/RESNET/ACCA 310',
    '5a.2': 'The blower’s power draw earns Grade I or II under ANSI/RESNET/ACCA 310',
    '5a.3': [
      'The refrigerant charge earns Grade I under ANSI/RESNET/ACCA 310',
      'If the equipment or the weather rules out the non-invasive method at the final inspection, the default Grade III is accepted. Weighing in can still earn Grade I.',
    ],
    'section.models': '5. Heating and cooling, Track B',
    '5b.1': [
      'The makes and models installed are those of the HVAC design report (4.6 to 4.9, 4.25, 4.26), or approved by the designer',
      SUBSTITUTES,
    ],
    'section.static': [
      '5. Static pressure, Track B: common and non-residential spaces',
      'With several systems, enter one and list the others in the note.',
    ],
    'section.static-dwellings': '5. Static pressure, Track B: each dwelling',
    '5b.2': [
      'The rater has measured the external static pressure on both sides, at the contractor’s test holes',
      'It is recorded, and has no limit. Ductless and multi-split systems are exempt, as are those with at most 10 ft of supply duct.',
    ],
    'section.equipment': '5. Heating and cooling: efficiency and testing',
    '5.4': [
      'On the Prescriptive Path, all heating and cooling equipment meets Exhibit X, and no dwelling has electric resistance heat',
      EXHIBIT,
    ],
    '5.5': ['On the ERI path, equipment that serves only common spaces meets Exhibit X', EXHIBIT],
    '5.6': [
      'Before certification, functional testing checklists are on file that cover every HVAC system in full',
      'They need not be collected for systems that a credentialed HVAC contractor verified.',
    ],
    '5.7': [
      'The functional testing agents hold a required credential, and have done the orientation where it applies',
      `A record of their entry in a directory is proof enough. ${TESTING_AGENT}`,
    ],
    'section.thermostats': '5. Controls: each dwelling',
    '5.8': 'Each heating and cooling system has a thermostat inside the dwelling, and not on an outside wall',
    '5.8.1': 'On the Prescriptive Path, the thermostats are programmable',
    'section.controls': '5. Controls: the building',
    '5.9':
      'Vents of stair and lift shafts have motorised dampers that close in normal use, open on a fire or smoke alarm, and were seen closed',
    '5.10': [
      'Frost protection was seen to switch itself off once the pipe wall, garage or plenum is above 40 °F',
      'This covers heat tracing of pipes and heat exchangers, even if self-regulating, and garage and plenum heaters.',
    ],
    '5.10.1': 'Heat tracing against frost is controlled by the pipe wall’s temperature, and the pipe has at least R-3',
    '5.11': [
      'Snow and ice melting was seen to switch itself off when the pavement is above 50 °F in dry weather',
      'A further control, automatic or manual, was seen to switch it off when the air is above 40 °F.',
    ],
    'section.hydronic': '5. Hydronic distribution',
    '5.12':
      'A control valve or its own pump parts each terminal unit from the riser or loop, so that nothing flows until the thermostat calls',
    '5.13': 'Terminal units have pressure-independent balancing or control valves',
    '5.14':
      'Heating and cooling pipes are insulated as item 4.41 of the HVAC design report says, also through floors and other penetrations',
    '5.15':
      'Three-phase circulating pumps of 1 hp or more have motors of NEMA Premium efficiency, and from 5 hp a variable-frequency drive',

    'section.ducts': [
      '6. Ducts',
      'Heating, cooling, ventilation, exhaust and pressure-balancing ducts, unless an item says otherwise.',
    ],
    '6.1': [
      'Ducts are not kinked, sharply bent or squashed, and flexible ones are not needlessly coiled',
      'A bend is sharp if its radius is less than the duct’s diameter. A flexible duct is squashed in a cavity smaller than its outer diameter, or in conditioned space its inner one. Loops are allowed only to damp noise.',
    ],
    'section.bedrooms': '6. Ducts: bedroom pressures in each dwelling',
    '6.2': [
      'Bedrooms designed for 150 cfm or more of supply air stay within ±5 Pa of the rest of the dwelling',
      'Run all air handlers at their highest design speed, with the bedroom’s door shut and the doors of its own closet or bathroom open. Round to the nearest pascal. Ventilation and exhaust ducts and ductless systems are not meant. Phius has tighter limits of its own.',
    ],
    'section.duct-insulation': '6. Ducts: insulation and leakage',
    '6.3': [
      'Supply and return ducts in unconditioned space have at least R-6, up to and over their joints with the trunk',
      'Ducts for local exhaust or exhaust-only ventilation are exempt. EPA recommends insulating other metal ducts and boots too, against condensation.',
    ],
    '6.3.1': 'On the Prescriptive Path, the dwellings’ ducts are placed and insulated as the Reference Design asks',
    '6.4': [
      'The dwellings’ total duct leakage is tested to ANSI/RESNET/ICC 380, at rough-in or when finished',
      'Enter the tests under Site tests, “Duct leakage”; the option that was used then shows here. An inspection will do for ventilation that is separate from heating and cooling; for a system wholly in conditioned space with at most 10 ft of supply duct; and for one that serves several dwellings. On Track A, a passed test also earns Grade I for duct leakage.',
    ],
    'untested-ducts':
      'In systems that need no test, seams and joints are sealed with mastic or metal tape, and boots to the floor, wall or ceiling with caulk, foam or mastic tape',
    'section.duct-leakage': '6. Ducts: leakage in each dwelling',
    '6.4.1': [
      'At rough-in, leakage is at most 3, 4 or 6 cfm25 per 100 ft², with no, one or two, or more ducted returns',
      `At least 30, 40 or 60 cfm25 is allowed. The air handler, ducts, cavities used as ducts and boots are in place; cabinets and toe-kick ducts need not be. At the final inspection, see that each boot is sealed to the finished surface. ${DUCT_TEST}`,
    ],
    '6.4.2': [
      'When finished, leakage is at most 6, 8 or 12 cfm25 per 100 ft², with no, one or two, or more ducted returns',
      `At least 60, 80 or 120 cfm25 is allowed. Everything is in place, grilles too. A register on carpet may be lifted and its boot masked, if you see that the boot is durably sealed to the subfloor. ${DUCT_TEST}`,
    ],
    '6.5': [
      'In a townhome, leakage to outdoors is at most 4 cfm25 per 100 ft², or 40 cfm25 if that is more',
      'The test may be waived if the total leakage already meets this limit, or by the second or third alternative of ANSI/RESNET/ICC 301, table 4.2.2(1), note w. Systems that need no test under 6.4 need none here.',
    ],
    'section.shared-ducts': '6. Ducts: common spaces and central exhaust',
    '6.6':
      'Ducts and plenums that serve common spaces are sealed at every joint, seam and penetration, with mastic, mastic tape or an aerosol sealant',
    '6.7': [
      'A central exhaust system for four dwellings or more is tested for leakage, at rough-in or when finished',
      'Enter the tests under Site tests, “Duct leakage”. Test at least half the duct length, not only trunks, with every way of sealing represented; each failure adds 10 %. A part is judged on the design flow of the dwellings that it serves. Follow RESNET’s multifamily guidelines, at the design or mean working pressure; if 50 Pa has to be used, multiply the allowance by (50 ÷ design pressure) to the power 0.65. Dryer exhaust is exempt.',
    ],
    '6.7.1': [
      'At rough-in, with all branches and take-offs but no grilles, leakage is at most 25 % of the fan’s flow',
      'Take the rated or measured flow, but no more than 133 % of the dwellings’ summed design exhaust.',
    ],
    '6.7.2': [
      'When finished, from the fan to the grilles, leakage is at most 30 % of the fan’s flow',
      'Take the rated or measured flow, but no more than 143 % of the dwellings’ summed design exhaust.',
    ],
  }),
  ...under('review', {
    heatingModels: 'They match',
    'heatingModels.report': 'The HVAC design report',
    'heatingModels.approval': 'The designer’s written approval',
    agentNames: 'Testing agents',
    agentCredentials: 'Credentials',
    frostCutOut: 'Switches off above',
    pavementCutOut: 'Off with the pavement above',
    airCutOut: 'Off with the air above',
  }),
  ...under(['review', 'dwelling'], { returnPressure: 'Return side', supplyPressure: 'Supply side' }),
};
