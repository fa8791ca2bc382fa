import { defineTexts } from '../../../base/messages.ts';

export const estimateTexts = defineTexts('phius-estimate', {
  title: 'Estimate of the targets',
  help: 'An estimate only: it decides nothing, and is no substitute for Phius’s calculator. It uses the main regression fits, second-hand from NREL’s openstudio-standards, without the allowances that Phius adds to all but the heating demand. We read one sign in that code as a slip. It is offered only above 1,000 ft².',
  'form.climate': 'Climate and price',
  'form.estimate': 'Estimate beside the typed targets',
  'form.estimate.help': 'It shows once the climate below, the areas and the occupancy are entered.',
  heatingDemand: 'Heating demand, estimate',
  coolingDemand: 'Cooling demand, estimate',
  heatingLoad: 'Heating load, estimate',
  coolingLoad: 'Cooling load, estimate',
  beside: '{estimate}, typed {typed}',
  calculation: 'Estimate of the Phius 2021 targets for heating and cooling, which decides nothing',

  'building.coolingDegreeDays': 'Cooling degree days, base 50 °F',
  'building.irradiation': 'Annual global irradiation',
  'building.dehumidification': 'Dehumidification degree days',
  'building.dehumidification.help': 'In lb/lb × days, base 0.010.',
  'building.price': 'Marginal price of electricity',
  'building.heatingDesign': 'Heating design temperature',
  'building.heatingDesign.help': 'The colder of the model’s two design days.',
  'building.coolingDesign': 'Cooling design temperature',
  'building.heatingIrradiance': 'Global irradiance on the heating design day',
  'building.coolingIrradiance': 'Global irradiance on the cooling design day',
});
