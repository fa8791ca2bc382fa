import { defineTexts } from '../../../../base/messages.ts';

const AS_PRINTED = 'From the model’s report, with just the digits that it prints.';

export const coolingTexts = defineTexts('phius-cooling', {
  section: 'Cooling and supply air',
  'worksheet.help': 'Advice and an optional badge. Neither stands in the way of a certificate.',

  'form.adaptive': 'Doing without cooling',
  'review.airSpeed': 'Air speed from fans',
  'review.airSpeed.help': 'Any ceiling fans earn the lowest of the three speeds.',
  'review.airSpeed.none': 'No fans',
  'review.airSpeed.118': '118 fpm (0.6 m/s)',
  'review.airSpeed.177': '177 fpm (0.9 m/s)',
  'review.airSpeed.236': '236 fpm (1.2 m/s)',
  'review.occupantsAdapt': 'Occupants are at ease and dress as they like',
  'review.occupantsAdapt.help': 'Activity of 1.0 to 1.3 met, and freedom to wear 0.5 to 1.0 clo.',
  'review.noCoolingLoad': 'The model shows no cooling load at that set point',
  'review.noCoolingLoad.help': 'With no more summer airing than the Building America protocol allows.',
  upperLimit: 'Highest comfortable operative temperature',
  setPoint: 'Cooling set point for the model',
  advice: 'A cooling system may be left out',
  'advice.met': 'The conditions for doing without cooling are met.',
  'advice.climate': 'The method holds only where the warmest month is between {low} and {high}.',
  'advice.occupants': 'The occupants cannot adapt enough, so a cooling system is advised.',
  'advice.load': 'There is a cooling load at {setPoint}, so a cooling system is advised.',

  'form.badge': 'Badge: Supply Air Heating and Cooling Sufficient',
  'form.badge.help': 'Leave these empty unless the badge is of interest.',
  'review.heatingCarried': 'Heating that the supply air can carry',
  'review.heatingCarried.help': AS_PRINTED,
  'review.coolingCarried': 'Cooling that the supply air can carry',
  'review.coolingCarried.help': AS_PRINTED,
  'review.meanAirChange': 'Average ventilation rate',
  badge: 'Badge: supply air is sufficient',
  'badge.heatingLoad': 'Peak heating load per floor area',
  'badge.coolingLoad': 'Peak cooling load per floor area',
  'badge.heatingLoad.over': 'The supply air cannot carry the heating load.',
  'badge.coolingLoad.over': 'The supply air cannot carry the cooling load.',
  'badge.heatingLoad.level':
    'The heating load and what the supply air can carry print alike, so this cannot be decided. Ask for more digits.',
  'badge.coolingLoad.level':
    'The cooling load and what the supply air can carry print alike, so this cannot be decided. Ask for more digits.',
  'badge.airChange': 'The ventilation rate is too high for the badge.',
});
