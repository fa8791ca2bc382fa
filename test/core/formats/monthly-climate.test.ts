import { expect, test } from 'vitest';
import { readClimateFile, readClimateText } from '../../../core/formats/monthly-climate.ts';
import { climateInput } from '../../../core/physics/balance/climate-input.ts';
import { climateOfTable } from '../../../core/review/balances/climate.ts';
import { asText, CLIMATE, say } from '../review/balances/support.ts';

const read = (text, usual?) => climateInput.parse(climateOfTable(readClimateText(text, usual).table));
const changed = (row, column, to) => CLIMATE.with(row, CLIMATE[row].with(column, to));
const turned = CLIMATE[0].map((_, at) => CLIMATE.map((row) => row[at]));
const GERMAN = ['Monat', 'Außentemperatur', 'Taupunkt', 'Nord', 'Ost', 'Süd', 'West', 'Global'];
const expected = read(asText(CLIMATE));

test('months and design days are read', () => {
  expect(expected.airC).toEqual(CLIMATE.slice(1, 13).map((row) => row[1]));
  expect(expected.radiationKwhM2.south[9]).toBe(103);
  expect(expected.skyC).toBeUndefined();
  expect(expected.heatingDays.map(({ airC }) => airC)).toEqual([-12, -4]);
  expect(expected.coolingDays[0].radiationWM2.global).toBe(330);
});

test.each([
  ['months across', asText(turned)],
  ['months across, named on the right', asText(turned.map((row) => row.toReversed()))],
  ['commas and a title', `Climate of a town\n\n${asText(CLIMATE, ',')}`],
  ['German, with decimal commas', asText(CLIMATE.with(0, GERMAN), ';').replaceAll('.', ',').replace('Mar', 'März')],
  ['numbered months', asText(CLIMATE.map((row, at) => (at > 0 && at < 13 ? row.with(0, at) : row)))],
  ['another order', asText([CLIMATE[0], ...CLIMATE.slice(1).toReversed()].map((row) => row.toReversed()))],
  ['a row of totals', asText([...CLIMATE, ['Year', 11, 6, 348, 782, 1031, 778, 1386]])],
])('%s', async (_, text) => {
  const { table } = await readClimateFile(new TextEncoder().encode(text), 'climate.csv');
  expect(climateOfTable(table)).toEqual(expected);
});

test('stated units win, and the usual ones hold only where none is stated', () => {
  expect(read(asText(CLIMATE), 'us')).toEqual(expected);
  const us = read(
    asText(CLIMATE.with(0, GERMAN))
      .replace('\t190\n', '\t100\n')
      .replace(/\t1[4-8]\d\n/g, '\t100\n'),
    'us',
  );
  expect(us.airC[0]).toBeCloseTo((-2.5 - 32) / 1.8, 9);
  expect(us.radiationKwhM2.north[0]).toBeCloseTo(12 * 3.1547, 2);
  expect(us.heatingDays[0].radiationWM2.north).toBeCloseTo(25 * 3.1547, 2);
});

test.each([
  [asText(CLIMATE.toSpliced(4, 1)), 'no figures for April'],
  [asText(changed(4, 0, 'Mar')), 'Line 5: “Mar” is there twice'],
  [asText(changed(2, 3, 'abc')), 'Line 3, North, Feb: “abc” is not a number'],
  [asText(changed(2, 1, '')), 'Line 3, Air temperature, Feb: the figure is missing'],
  [asText(changed(7, 1, 76)), 'Line 8, Air temperature, Jul: 76'],
  [asText(changed(1, 2, 5)), 'In Jan the dew point is above'],
  [asText(changed(0, 3, 'North (MJ/m²)')), 'unit that cannot be read'],
  [asText(changed(0, 4, 'South')), 'name the same series'],
  [asText(changed(0, 4, 'Notes')), 'these series: East'],
  [asText(CLIMATE, ',').replaceAll('.', ','), 'Line 2 has 10 columns'],
  ['', 'No twelve months'],
])('refusal %#', (text, message) => {
  expect.assertions(1);
  try {
    readClimateText(text);
  } catch (error) {
    expect(say(error.reason)).toContain(message);
  }
});
