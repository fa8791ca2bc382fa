import { under } from '../wording.ts';

const HEATERS =
  'Equipment with no EF or UEF rating has a thermal efficiency of at least 85 %. A UEF may be turned into an EF with RESNET’s 2017 calculator.';
const SENSORS = 'Shared garages count. Spaces where switching off would be dangerous are exempt.';
const ALLOWANCES =
  'Garages are left out. By building area the allowance is 0.7 W/ft². By space, in W/ft²: workshops 1.9; plant rooms 1.5; lobbies, lifts and laundries 1.3; lounges, community and computer rooms 1.2; offices 1.1; gyms and toilets 0.9; stores in use, such as refuse rooms, 0.8; stairs 0.6; corridors 0.5; tenants’ stores 0.3; others from section 9 of the standard. Housing for seniors or the visually impaired that is lit to ANSI/IES RP-28 may use the allowances for such facilities in ASHRAE 90.1-2016 table G3.7, such as 1.15 for corridors.';
const LAMPS =
  'Outdoors, only fittings on the building count, not those of the grounds or car park. Outside dwellings, Tier I or II lighting by ANSI/RESNET/ICC 301 may stand in for ENERGY STAR certification.';

export const SERVICE_TEXTS = {
  ...under('rater-field', {
    'section.water-heaters': '11. Hot water',
    '11.1': ['On the Prescriptive Path, water heaters are as efficient as the Reference Design asks', HEATERS],
    '11.2': [
      'On the ERI path, water heaters that serve common spaces, but no dwelling or shared laundry, are as efficient as the Reference Design asks',
      HEATERS,
    ],
    'section.dwelling-water': '11. Hot water: each dwelling',
    '11.3': 'The AHRI certificate of a storage water heater in the dwelling shows that it has a heat trap',
    '11.4': [
      'Hot water pipes in the dwelling have at least R-3',
      'That means recirculating pipes, both flow and return; pipes heated from outside; the first 8 ft of a branch from either; and, on a tank without recirculation, the first 8 ft of the outlet and the inlet as far as the heat trap.',
    ],
    'section.delivery': '11. Hot water: temperature in non-residential spaces',
    '11.5': [
      'The rater measures at most 125 °F at taps and showers',
      'Open the hot tap fully, hold a digital thermometer in the stream, and read it once it has not risen for 10 seconds.',
    ],

    'section.lighting': '12. Lighting',
    '12.1': 'Controls in common spaces',
    '12.1.1': [
      'On the ERI and Prescriptive paths, all but the lobby have occupancy sensors or automatic two-level lighting, seen to work',
      SENSORS,
    ],
    '12.1.2': [
      'On the ASHRAE path, all but the lobby, corridors and stairs have occupancy sensors or automatic two-level lighting, seen to work',
      SENSORS,
    ],
    '12.2': 'Lighting power of all common spaces together',
    '12.2.1': ['On the ERI and Prescriptive paths, it is within the allowance of ASHRAE 90.1-2007', ALLOWANCES],
    '12.2.2': ['On the ASHRAE path, it is at most 20 % above the allowance of ASHRAE 90.1-2007', ALLOWANCES],
    '12.3': 'Shared garages have at most 0.24 W/ft² of lighting',
    '12.4': [
      'Outdoor lights, in car parks too, are switched by a timer or a photocell',
      'Lights that are meant to burn day and night, are needed for security, or are on a dwelling’s balcony are exempt.',
    ],
    '12.5': [
      'On the ERI path, lights outdoors and in common spaces are as efficient as the Reference Design asks',
      `Those on dwellings’ balconies are exempt. ${LAMPS}`,
    ],
    '12.6': [
      'On the Prescriptive Path, all lights, in dwellings, in common spaces and outdoors, are as efficient as the Reference Design asks',
      `Dwellings need ENERGY STAR fittings or lamps, but the rater only checks that they are Tier I or II. ${LAMPS}`,
    ],
    '12.7': [
      'On the Prescriptive Path, the dwellings have at most 0.75 W/ft² of lighting overall',
      'Count 1.1 W/ft² where none is installed. Housing for seniors or the visually impaired that is lit to ANSI/IES RP-28 may have 1.3 W/ft², counting 1.65 where none is installed.',
    ],

    'section.appliances': '13. Appliances and plumbing fixtures',
    '13.1': [
      'On the Prescriptive Path, appliances are ENERGY STAR certified, and bathroom taps, aerators and shower heads carry the WaterSense label',
      'The appliances are refrigerators, dishwashers, washing machines and dryers. Kinds that cannot earn the label, such as commercial dryers and public taps, are exempt.',
    ],
    '13.2':
      'On the ERI path, refrigerators and dishwashers in common spaces are ENERGY STAR certified, and shower heads there carry the WaterSense label',
    '13.3':
      'On the Prescriptive Path, a shower with several outlets can run only one at a time, or they total at most 1.75 gpm at 80 psi',

    'section.energy-data': '14. Energy data',
    '14.1': [
      'A building of 50,000 ft² or more has a confirmed way to collect its whole use of every fuel, by the month or the year',
      'With a monitor, the builder gives the operator its documents and manual. EPA recommends the same from 25,000 ft².',
    ],
  }),
  ...under('review', {
    deliveryTemperature: 'Hottest reading',
    commonLighting: 'Installed',
    lightingAllowance: 'Allowance',
    garageLighting: 'Lighting power density',
    dwellingLighting: 'Lighting power density',
    seniorHousing: 'Lit for seniors or the visually impaired',
    energyData: 'Collected by',
    'energyData.utilities': 'Agreement with the utilities',
    'energyData.leases': 'A data release in every lease',
    'energyData.monitor': 'A monitor or meter for the building',
  }),
};
