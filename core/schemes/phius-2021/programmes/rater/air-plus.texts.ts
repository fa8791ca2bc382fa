import { defineTexts } from '../../../../base/messages.ts';
import { under } from './wording.ts';

const LOW_EMISSION = 'Section 6 of the Indoor airPLUS Construction Specifications lists the labels that count.';
const EXCEPTION = 'Exception applied';
const DRY = 'Dry climate';

export const airPlusTexts = defineTexts('phius-airplus', {
  'air-plus': 'Indoor airPLUS verification',
  ...under('air-plus', {
    citation: 'EPA Indoor airPLUS, version 1, Rev. 04, Verification Checklist',
    help: 'It holds only what Indoor airPLUS adds to ENERGY STAR, hence the gaps in its numbers. The Construction Specifications give each requirement and exception in full, and the app does not hold them. Verify on site, or from photographs or documents. Only the rater may sample: what the builder verifies is verified in every dwelling. The rater keeps the records for two years.',
    'column.rater': 'Rater',
    'column.builder': 'Builder',

    'section.basis': 'Basis',
    coverage: [
      'Whether one checklist covers all the dwellings',
      'One will do if they have the same kind of HVAC system, the same combustion appliances and controls, and the same low-emission labels. The labels may differ if the builder keeps the certificates for inspection.',
    ],
    'energy-star': [
      'The building meets the ENERGY STAR programme (version 3, 3.1 or 3.2 for homes) and is certified under it too',
      'Phius asks a building that cannot earn the label to meet its checklists all the same.',
    ],

    'section.moisture': '1. Moisture',
    '1.1': 'Basements and crawl spaces have a drain or a sump pump, with a check valve in radon zone 1',
    '1.2': 'Slabs lie on 4 in of aggregate, or of sand with geotextile matting, with radon measures in radon zone 1',
    '1.4': 'Basements and crawl spaces are sealed, insulated and conditioned',
    '1.7': 'Where there are no gutters, the building is protected from splashing water',
    '1.11': 'Water supply pipes in outside walls are wrapped in insulation',
    'section.floors': '1. Moisture: floors',
    'section.floors-dwellings': '1. Moisture: floors of each dwelling',
    '1.14': 'Kitchens, bathrooms, entrances, laundries and utility rooms have hard floors',

    'section.radon': '2. Radon',
    '2.1': 'In radon zone 1, the building has the radon-resistant features of Construction Specification 2.1',

    'section.pests': '3. Pests',
    '3.2': [
      'Openings that cannot be sealed have corrosion-proof screens against rodents and birds',
      'Dryer vents need none.',
    ],

    'section.hvac': '4. HVAC',
    'section.hvac-dwellings': '4. HVAC: each dwelling',
    '4.1': [
      'In a warm-humid climate, the equipment is chosen to hold relative humidity below 60 %',
      'Zones 3B, 3C and 4 to 8 are exempt, and so are parts of 2B and 3A.',
    ],
    '4.2': 'Ducts were kept free of building debris, and no building cavity carries supply or return air',
    '4.3': 'The garage holds no air handler and no ducts',
    '4.6': 'Clothes dryers vent outdoors or are piped to a drain, as their maker directs',
    '4.7':
      'Central forced-air systems have a filter of MERV 8 or better and had a temporary one during the works, and there is no ozone generator',

    'section.combustion': '5. Combustion pollutants',
    'section.combustion-dwellings': '5. Combustion pollutants: each dwelling',
    '5.1': [
      'Fuel-burning and space-heating appliances meet the emission standards',
      'Construction Specification 5.1 names the standard for each type. List further appliances in the note.',
    ],
    '5.2': 'Each sleeping area has a carbon monoxide alarm to NFPA 720, such as in the hall outside the bedrooms',
    '5.3': 'In a multifamily building, smoking is restricted, and the paths by which smoke could spread are minimised',
    '5.4': 'Every door to an attached garage has a closer',
    '5.4-exhaust':
      'With an attached garage and exhaust-only ventilation, the garage has a 70 cfm exhaust fan, or a pressure test has proved the air barrier to it',

    'section.materials': '6. Materials',
    'section.materials-dwellings': '6. Materials: each dwelling',
    '6.1': ['All composite wood is certified as low-emission', LOW_EMISSION],
    '6.2': ['Paints and finishes indoors are certified as low-emission', LOW_EMISSION],
    '6.3': ['Carpets, their adhesives and their underlay are certified as low-emission', LOW_EMISSION],

    'section.handover': '7. Handover',
    'section.handover-dwellings': '7. Handover: each dwelling',
    '7.1': 'The HVAC system and its ducts are clean and dry, and have a new filter',
    '7.2': 'The rooms were aired before anyone moved in',
    '7.3': 'The owner or occupant has the equipment manuals, and the Indoor airPLUS label and certificate',

    'section.sign-off': 'Sign-off',
    'rater-sign-off': ['The rater who signs', 'Someone responsible at the rater’s company may sign instead.'],
    'builder-sign-off': [
      'The builder who signs',
      'By signing, the builder takes full responsibility for the items verified in the builder’s column.',
    ],
  }),

  ...under('review', {
    coverage: 'Checklist',
    'coverage.building': 'One for the whole building',
    'coverage.dwellings': 'One for each dwelling',
    drainException: EXCEPTION,
    'drainException.slab-on-grade': 'Slab on grade',
    'drainException.free-draining': 'Free-draining soil',
    slabException: EXCEPTION,
    'slabException.slab-on-grade': 'Slab on grade',
    'slabException.free-draining': 'Free-draining soil',
    'slabException.dry': DRY,
    basementException: EXCEPTION,
    'basementException.flood-zone': '100-year flood zone',
    'basementException.marine': 'Marine climate',
    'basementException.dry': DRY,
    'basementException.dehumidified': 'Sealed, dehumidified crawl space with a capillary break',
    'basementException.piers': 'Raised piers without walls',
    splashException: EXCEPTION,
    'splashException.harvesting': 'Rainwater harvesting',
    'splashException.dry': DRY,
    pipeException: EXCEPTION,
    'pipeException.dry-and-warm': 'Dry climate in zones 1 to 3',
    'pipeException.air-barrier': 'Cavity insulation that is an air barrier',
    radonException: EXCEPTION,
    'radonException.dry': 'Dry climate, with a perimeter pipe loop instead of aggregate',
    'radonException.manufactured': 'Manufactured home on raised piers',
    raterName: 'Rater',
    raterCompany: 'Company',
    raterDate: 'Signed on',
    builderName: 'Builder’s employee',
    builderCompany: 'Company',
    builderDate: 'Signed on',
  }),
  ...under(['review', 'dwelling'], {
    humidityException: EXCEPTION,
    'humidityException.not-humid': 'A part of zone 2B or 3A that is not warm-humid',
    applianceType: 'Appliance',
    'applianceType.masonry-heater': 'Masonry heater',
    'applianceType.wood-fireplace': 'Factory-built wood fireplace',
    'applianceType.wood-stove': 'Wood stove',
    'applianceType.pellet-stove': 'Pellet stove',
    'applianceType.gas-fireplace': 'Natural gas or propane fireplace',
    applianceModel: 'Model',
    garageMeasure: 'Met by',
    'garageMeasure.fan': 'Exhaust fan of 70 cfm',
    'garageMeasure.pressure-test': 'Pressure test',
  }),

  'exception.open': 'The exception is open in zone {zone}.',
  'exception.closed': 'This exception is not open in zone {zone}.',
});
