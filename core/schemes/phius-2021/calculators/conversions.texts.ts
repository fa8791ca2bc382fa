import { defineTexts } from '../../../base/messages.ts';

export const conversionTexts = defineTexts('phius-convert', {
  envelope: 'Thermal mass and blinds',
  equipment: 'Equipment ratings',
  help: 'Turns what a data sheet states into what the model asks for. It decides nothing.',
  performanceRatio: 'Performance ratio',

  mass: 'Thermal mass',
  'review.heavySurfaces': 'Heavy surfaces per room',
  'review.heavySurfaces.help':
    'On average, from 0 to 6. Concrete of 2 in or more counts 1; tile and double drywall 0.5; drywall of 5/8 in 0.34.',
  'mass.result': 'Specific heat capacity',

  blind: 'Blinds',
  'review.blindPosition': 'Position',
  'review.blindPosition.exterior': 'Exterior',
  'review.blindPosition.interior': 'Interior',
  'review.blindClosed': 'Solar transmittance when closed',
  'review.blindClosed.help': 'From 0 to 1.',
  'blind.result': 'Effective reduction factor',

  cooling: 'Cooling COP',
  'review.eer': 'EER',
  'review.seer': 'SEER',
  'review.seer.help': 'Leave empty to estimate it from the EER.',
  'cooling.seer': 'SEER from the EER',
  'cooling.cop': 'COP from SEER and EER',
  'cooling.eerTooHigh': 'The formula ends at an EER of {limit}. Enter the rated SEER.',

  commercial: 'Commercial cooling units',
  'review.ieer': 'Rated IEER',
  'review.ieer.help': 'Leave empty to work it out from the four part loads.',
  'review.eer100': 'EER at full load',
  'review.eer75': 'EER at 75 % load',
  'review.eer50': 'EER at 50 % load',
  'review.eer25': 'EER at 25 % load',
  'commercial.ieer': 'IEER from the part loads',
  'commercial.cop': 'COP from the IEER',

  dehumidifier: 'Dehumidifier',
  'review.litresPerKwh': 'Litres removed per kWh',
  'dehumidifier.cop': 'Dehumidification COP',

  heating: 'Heat pump',
  'review.hspf': 'HSPF',
  'review.deratedCop': 'COP from the Phius derating calculator',
  'review.deratedCop.help': 'From climate zone 4 on, the HSPF may not be converted directly.',
  'heating.cop': 'Heating COP',
  'heating.needsZone': 'Enter the building’s climate zone.',
  'heating.derate': 'From climate zone 4 on, the COP has to come from the Phius derating calculator.',

  boiler: 'Boiler or furnace',
  'review.boilerFactor': 'Energy factor',
  'boiler.efficiency': 'Derated efficiency',

  waterHeater: 'Water heater',
  'review.waterHeater': 'Kind',
  'review.waterHeater.heat-pump': 'Heat pump, indoor compressor',
  'review.waterHeater.electric-tank': 'Electric, with tank',
  'review.waterHeater.gas-tank': 'Gas, with tank',
  'review.waterHeater.tankless': 'Tankless',
  'review.uef': 'Uniform energy factor (UEF)',
  'waterHeater.factor': 'Energy factor (EF)',
  'waterHeater.tooLow': 'This UEF is too low for that kind of water heater.',

  tank: 'Storage tank',
  'tank.help': 'The formulas and their units are the guidebook’s, for the AHRI standby loss.',
  'review.tankVolume': 'Tank size',
  'review.standbyLoss': 'Standby loss in one hour',
  'review.storedTemperature': 'Storage temperature',
  'tank.specific': 'Specific total losses',
  'tank.total': 'Total losses',
});
