import { defineTexts } from '../../base/messages.ts';

const series = <Kind extends string>(kind: Kind) =>
  ({
    [`${kind}.air`]: 'Air',
    [`${kind}.north`]: 'North',
    [`${kind}.east`]: 'East',
    [`${kind}.south`]: 'South',
    [`${kind}.west`]: 'West',
    [`${kind}.global`]: 'Global',
  }) as Record<`${Kind}.${'air' | 'north' | 'east' | 'south' | 'west' | 'global'}`, string>;

export const balanceClimateTexts = defineTexts('balance-climate', {
  title: 'Climate',
  'building.name': 'Climate data set',
  'building.stationAboveSite': 'Weather station above the site',
  'building.stationAboveSite.help': 'Negative where the site is higher. Left blank, no correction is made.',
  'building.summerSwing': 'Daily temperature swing in summer',
  'building.summerSwing.help': 'Only for night ventilation.',
  'list.balance-month': 'Monthly climate',
  'list.balance-month.one': 'Month',
  'list.balance-month.add': 'Add month',
  'list.balance-month.help': 'Temperatures, and the month’s radiation on four upright faces and on the horizontal.',
  'balance-month.month': 'Month',
  'balance-month.dew': 'Dew point',
  'balance-month.sky': 'Sky',
  ...series('balance-month'),
  'list.balance-day': 'Design days',
  'list.balance-day.one': 'Design day',
  'list.balance-day.add': 'Add design day',
  'list.balance-day.help': 'Daily means, for the peak loads. Heating 1 is cold and clear, heating 2 mild and overcast.',
  'balance-day.day': 'Day',
  'balance-day.day.heating1': 'Heating 1',
  'balance-day.day.heating2': 'Heating 2',
  'balance-day.day.cooling1': 'Cooling 1',
  'balance-day.day.cooling2': 'Cooling 2',
  ...series('balance-day'),
  addMonths: 'Add the twelve months',
  lacksMonths: 'Monthly climate: {months}',
  twice: '{period} only once in the climate',
});
