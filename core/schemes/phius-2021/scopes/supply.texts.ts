import { defineTexts } from '../../../base/messages.ts';

export const supplyTexts = defineTexts('phius-supply', {
  'phius-renewable.contractYears': 'Contract',
  'phius-renewable.contractYears.help': 'How long the contract for an off-site source runs.',
  'phius-renewable.recYears': 'RECs assigned',
  'phius-renewable.recYears.help': 'How long its certificates belong to the building’s owner alone.',
  'phius-renewable.part': 'Credited to',
  'phius-renewable.part.help': 'Enter a source that serves several parts as one line for each.',

  offGrid: 'Off-grid allowance',
  'offGrid.perPerson': 'Off-grid allowance per person',
  'offGrid.perWater': 'Off-grid allowance: water use × 14 kWh/kgal, or half of it for one service',

  contracts: 'Terms of off-site supply',
  'contracts.shorter': 'The shorter of the contract and the assignment of its RECs',

  phiusPath: 'ENERGY STAR’s Phius path',
  'phiusPath.limit': '90 % of the limit on source energy',
  'phiusPath.open': 'The Phius model may stand in for the ASHRAE 90.1 model.',
  'phiusPath.closed':
    'Source energy is not 10 % below its limit, so ENERGY STAR’s ASHRAE path needs an ASHRAE 90.1 model.',

  chp: 'Co-generation',
  'chp.help':
    'The plant’s factors replace those of the grid and the fuel. Under site energy, enter the whole demand for electricity without backup heat, and only the fuel that is burnt elsewhere than in the plant and its backup.',
  'chp.form': 'Plant',
  'chp.output': 'Electricity from the plant (Ec)',
  'chp.usedHeat': 'Heat used from the plant',
  'chp.heatOfPlant': 'Factor of the plant’s heat (Fc)',
  'chp.electricityFactor': 'Adjusted factor of electricity (Fe)',
  'chp.heatFactor': 'Adjusted factor of heat (Fh)',
  'chp.heatPart': 'Heat demand × Fh',
  'chp.noDemand': 'Demands for electricity and for heat above zero, for the co-generation plant',
  'chp.defaultReading':
    'The guidebook breaks off before its formula for Fc. We take 0 when electricity-led, and otherwise the fuel’s factor ÷ the thermal efficiency.',
  'chp.factorsReading':
    'Appendix J names factors of 3.16 for the grid and 1.07 for gas. We use those of the rest of the guidebook.',
  'chp.needsFactor':
    'With electric backup the printed formulas do not close the fuel balance. Enter Fc from Phius’s calculator.',
  'chp.surplusElectricity': 'The plant makes more electricity than the building uses. That needs a ruling by Phius.',
  'chp.surplusHeat': 'The plant’s usable heat exceeds the demand for heat. That needs a ruling by Phius.',
  'chp.overUnity': 'The two efficiencies add up to more than 100 %. Check them, or decide whether to accept them.',
  'chp.calculation': 'Phius 2021 source energy with co-generation',
});
