import { defineTexts } from '../../../../base/messages.ts';

export const fanTexts = defineTexts('jp-cec-fans', {
  title: 'Mechanical ventilation',
  'review.route': 'Judged by',
  'review.route.ratio': 'CEC/V',
  'review.route.points': 'Points',
  'review.route.none': 'No fan above 0.2 kW',
  'review.control': 'Controls',
  'review.control.help':
    'Car parks count if controlled by CO or CO₂. Other rooms count if controlled by occupancy, temperature, the lights or a timer.',
  'review.control.most': 'All car parks, or 2/3 of the other rooms',
  'review.control.some': 'Half the car parks’ area, or 1/3 of the other rooms',
  'review.control.none': 'Less',
  'review.paired': 'Supply and exhaust fans together',
  'review.paired.limited': 'In no room, or in at most half the car parks’ area',
  'review.paired.more': 'More widely',
  'list.jp-cec-fan': 'Fans',
  'list.jp-cec-fan.one': 'Fan',
  'list.jp-cec-fan.add': 'Add fan',
  'jp-cec-fan.name': 'Name',
  'list.jp-cec-fan.help':
    'One row for each motor, leaving out air conditioning. Consumption is rated output × hours unless it is typed.',
  'jp-cec-fan.power': 'Rated output',
  'jp-cec-fan.flow': 'Design flow',
  'jp-cec-fan.hours': 'Hours a year',
  'jp-cec-fan.annual': 'Consumption',
  'jp-cec-fan.isEfficient': 'JIS C 4212 motor',
  counted: 'Output of fans above 0.2 kW',
  small: 'The fans above 0.2 kW total less than 5.5 kW.',
  motors: 'High-efficiency motors',
});
