import { defineTexts } from '../base/messages.ts';

export const climateTableTexts = defineTexts('balance-climate-table', {
  noMonths: 'No twelve months were found. Name them, or number them 1 to 12, down the side or across the top.',
  lacksPeriod: 'The table has no figures for {period}.',
  periodTwice: 'Line {line}: “{text}” is there twice.',
  seriesTwice: '“{first}” and “{second}” name the same series. Leave one of them out.',
  lacksSeries: 'No heading names these series: {series}.',
  notNumber: 'Line {line}, {series}, {period}: “{text}” is not a number.',
  empty: 'Line {line}, {series}, {period}: the figure is missing.',
  range: 'Line {line}, {series}, {period}: {value} is not between {min} and {max}. Is the unit right?',
  ragged: 'Line {line} has {count} columns, and the table has {expected}. Are decimal commas unquoted?',
  unit: '“{text}” is in a unit that cannot be read. Give °C or °F, and kWh/m² or kBtu/ft² a month.',
  dewAboveAir: 'In {period} the dew point is above the air temperature. Are the two swapped?',
  'series.air': 'Air temperature',
  'series.dew': 'Dew point',
  'series.sky': 'Sky temperature',
  'series.north': 'North',
  'series.east': 'East',
  'series.south': 'South',
  'series.west': 'West',
  'series.global': 'Global',
});
