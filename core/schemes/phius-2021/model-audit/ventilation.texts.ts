import { defineTexts } from '../../../base/messages.ts';

export const ventilationTexts = defineTexts('phius-audit-ventilation', {
  section: 'Ventilation, thermal bridges and attached zones',

  flows: 'Balanced air flows and air change',
  'flows.unbalanced': 'Supply and extract air are out of balance',
  'flows.unbalanced.expected':
    'within {limit} of each other, or the difference as an exhaust appliance that runs all year',
  'flows.unbalanced.ask': 'Please balance the flows, or add the difference as an exhaust appliance running {minutes}.',
  'flows.value': '{supply} supply and {extract} extract, {gap} apart',
  'flows.low': 'The ventilation rate is below the recommended one',
  'flows.low.expected': 'at least {limit}, as a recommendation',
  'flows.low.ask': 'Consider modelling the higher rate at design stage. No change is required.',

  airing: 'Summer ventilation through windows',
  'airing.cooledDay': 'Window ventilation by day is counted although the building is cooled',
  'airing.cooledDay.expected': 'none',
  'airing.cooledDay.ask': 'Please set the natural ventilation by day to 0.',
  'airing.cooledNight': 'Window ventilation by night is counted although the building is cooled',
  'airing.cooledNight.expected': 'none',
  'airing.cooledNight.ask': 'Please set the natural ventilation by night to 0.',
  'airing.day': 'Too much window ventilation is counted by day',
  'airing.day.expected': 'at most {limit}',
  'airing.day.ask': 'Please lower the air change.',
  'airing.night': 'Much window ventilation is counted by night',
  'airing.night.expected': 'at most {limit}, or a calculation',
  'airing.night.ask': 'Please send the calculation by the Building America protocol, or lower the air change.',

  'summer-recovery': 'Heat recovery in summer',
  'summer-recovery.none': 'No heat recovery is counted in summer',
  'summer-recovery.none.expected': '“Always”, or the unit’s kind of bypass',
  'summer-recovery.none.ask':
    'Please confirm that the unit is shut off in summer and say how the rooms are then aired, or change the setting.',
  'summer-recovery.value': '“None”',

  exhausts: 'Exhaust dryers and bathroom fans',
  'exhausts.dryer': 'An exhaust dryer has no exhaust air',
  'exhausts.dryer.expected': 'a dryer among the exhaust appliances',
  'exhausts.dryer.ask': 'Please add the dryer’s exhaust air, or change the kind of dryer.',
  'exhausts.dryer.value': 'an exhaust dryer without an exhaust appliance',
  'exhausts.time': 'An exhaust fan’s run time is not a standard one',
  'exhausts.time.expected': 'for bathroom fans, {fixed} or 30 minutes per person and day',
  'exhausts.time.ask':
    'Please use one of the two run times, or say what the fan serves and how its run time was found.',
  'exhausts.none': 'The model has neither an exhaust dryer nor an exhaust fan.',

  bridges: 'Negative thermal bridges',
  'bridges.negative': 'A negative thermal bridge is counted',
  'bridges.negative.expected': 'no negative bridge, unless every bridge in the project is calculated',
  'bridges.negative.ask':
    'Please send calculations for all thermal bridges, however small, or take the negative ones out.',
  'bridges.none': 'The model has no thermal bridges.',

  attached: 'Reduction factor of attached zones',
  'attached.low': 'An attached zone’s reduction factor is too low',
  'attached.low.expected': 'at least {limit}',
  'attached.low.ask':
    'Please raise the factor. A wall to an occupied, conditioned neighbour may be entered as adiabatic instead.',
  'attached.none': 'The model has no attached zone.',
});
