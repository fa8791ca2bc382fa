import { defineTexts } from '../../../base/messages.ts';

export const energyTexts = defineTexts('phius-energy', {
  'section.conditioning': 'Space conditioning',
  'section.source': 'Source energy',

  heatingDemand: 'Heating demand',
  coolingDemand: 'Cooling demand',
  heatingLoad: 'Heating load',
  coolingLoad: 'Cooling load',
  perFloorArea: '{total} ÷ iCFA',
  unrounded: 'The guidebook has no rounding rule, so the unrounded figure is compared.',

  basis: 'Targets worked out for this building',
  'basis.current': 'The criteria calculator was given the building’s present figures.',
  'basis.inBuilding': '{input}: the building has',
  'basis.rounding':
    'Areas within 0.1 % of each other are taken as the same, to allow for rounding. Stations are compared by their letters and digits.',
  'basis.stale': 'The targets were worked out for other figures than the building’s.',
  'basis.differs': '{input} is {limit}, but the building has {value}.',
  'basis.redo': 'Targets worked out again for the building’s present figures',

  gross: 'Gross source energy',
  'gross.factor': '{carrier}: source energy factor',
  'gross.part': '{carrier}: site energy × factor',
  'gross.otherFossil':
    'The guidebook gives no factor for oil, LPG and coal. 1.1 is the one in the Phius table of the honeybee_ph library.',

  net: 'Net source energy',
  'net.adjustment': '{source}: share that counts',
  'net.offset': '{source}: production × share × grid factor',
  'net.offSite': '{source} is off site, which earns nothing under CORE.',
  'net.rec':
    'The guidebook also words Green-e products as all of the annual use for 20 years. We compute with its factor of 0.20.',
  'net.difference': 'Recomputed minus printed',
  'net.differs':
    'The model prints {limit}, but its site energy gives {value}. Check the model’s source energy factors, and that every fuel and renewable source is entered here.',
  'net.printedIsGross':
    'The model prints {limit}, which is the figure before renewables. With them, its site energy gives {value}.',

  perPerson: 'Source energy per person',
  'perPerson.only': 'This limit is for residential buildings under CORE.',
  'perPerson.step': 'Net source energy ÷ occupants',
  'perPerson.fromModel': 'The occupants cannot be counted from the dwellings yet, so the model’s figure is used.',

  perArea: 'Source energy per floor area',
  'perArea.only': 'This limit is for non-residential buildings under CORE.',
  'perArea.limit': 'Limit before any allowance',
  'perArea.allowance': 'Process allowance ÷ iCFA',
  'perArea.noAllowance': 'Offices and retail get no process allowance, so the one entered is left out.',

  netZero: 'Net zero source energy',
  'netZero.only': 'This limit is for ZERO.',
});
