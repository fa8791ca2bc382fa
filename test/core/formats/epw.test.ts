import { expect, test } from 'vitest';
import { hourlyCalculation } from '../../../core/formats/epw/calculation.ts';
import { readEpw } from '../../../core/formats/epw/read.ts';
import { simulate } from '../../../core/physics/hourly/simulate.ts';
import { bestest } from '../../support/hourly/bestest.ts';
import { refusalOf } from '../../support/hourly/refusal.ts';
import { changingWeather, epwLines } from '../../support/hourly/weather.ts';

const weather = changingWeather();
const lines = epwLines(weather);
const text = lines.join('\n');
const read = (some: string[]) => readEpw(Buffer.from(some.join('\n')));
const withField = (line: number, field: number, value: string, some = lines) =>
  some.with(
    line - 1,
    some[line - 1]
      .split(',')
      .with(field - 1, value)
      .join(),
  );

test.each([
  ['plain', Buffer.from(text)],
  ['with a byte-order mark, CRLF and blank lines', Buffer.from(`\ufeff${lines.join('\r\n')}\r\n\r\n\u001a`)],
  ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['with a comment in Latin-1', Buffer.from(text.replace('for tests', 'für Tests'), 'latin1')],
  ['with semicolons and decimal commas', Buffer.from(text.replaceAll(',', ';').replaceAll('.', ','))],
  ['quoted and padded', Buffer.from(lines.map((line) => `"${line.replaceAll(',', '","')}",,`).join('\n'))],
])('reads a file %s', (_, bytes) => {
  expect(readEpw(bytes)).toEqual({ weather: { ...weather, place: 'Nowhere, XYZ', elevationM: 12.5 }, remarks: [] });
});

test('a place’s name may hold a comma', () => {
  expect(read(withField(1, 2, '"Here, There"')).weather).toMatchObject({ place: 'Here, There, XYZ', latitudeDeg: 40 });
});

test('leaves out 29 February, and says so', () => {
  const march = 8 + 59 * 24;
  const leapDay = lines.slice(march - 24, march).map((line) => line.replace(',2,28,', ',2,29,'));
  const file = read(lines.toSpliced(march, 0, ...leapDay));
  expect([file.weather.airC, file.remarks]).toEqual([weather.airC, [{ id: 'hourly-epw:leapDay' }]]);
});

test('estimates missing infrared radiation, and says so', () => {
  // The example of the EnergyPlus weather format, from general knowledge: a clear sky at 20 °C with a dew point of 10 °C.
  const changes = [
    [7, '20'],
    [8, '10'],
    [13, '9999'],
    [24, '0'],
  ] as const;
  const file = read(changes.reduce((some, [field, value]) => withField(9, field, value, some), lines));
  expect(file.weather.skyInfraredWM2[0]).toBe(341);
  expect(file.remarks).toEqual([{ id: 'hourly-epw:infrared', params: { count: 1 } }]);
});

test.each([
  ['Line 100, field 7 (air temperature): The value is missing', withField(100, 7, '99.9')],
  ['Line 100, field 7 (air temperature): “0x10” is not a number.', withField(100, 7, '0x10')],
  ['Line 20, field 15 (direct normal radiation): The value is missing', withField(20, 15, '9999')],
  ['Line 20, field 16 (diffuse radiation): The value is missing', withField(20, 16, '')],
  ['Line 20, field 14 (global radiation): -1 is not between 0 and 1600.', withField(20, 14, '-1')],
  ['Line 9, field 13 (infrared radiation from the sky): The value', withField(9, 24, '99', withField(9, 13, '9999'))],
  ['Line 1, field 7 (latitude): 91 is not between', withField(1, 7, '91')],
  ['Line 1 has 11 fields', withField(1, 7, '39,8')],
  ['Line 30 has 36 fields, and should have 35.', withField(30, 7, '1,5')],
  ['Line 8: the file has more than one row an hour', withField(8, 3, '4')],
  ['Line 8: “Montag” is not', withField(8, 5, 'Montag')],
  ['Line 11 should be month 1, day 1, hour 3.', lines.toSpliced(10, 1)],
  ['Line 9: the hours begin after 1 January', lines.toSpliced(8, 24)],
  ['holds 8,759 of a year’s 8,760 hours', lines.slice(0, -1)],
  ['Line 8769 comes after', [...lines, lines[8]]],
  ['DATA PERIODS', lines.toSpliced(7, 1)],
  ['not an EPW weather file', ['']],
  ['an archive', ['PK\u0003\u0004']],
])('refuses: %s', (words, some) => {
  expect(refusalOf(() => read(some))).toContain(words);
});

test('calc takes a weather file or the figures, and gives the hours when asked', () => {
  const input = { ...bestest('600', weather), days: 2 };
  const calc = (given: object) => hourlyCalculation.run(hourlyCalculation.input.parse(given));
  const { summary, airC } = simulate(input).building;
  expect(calc(input)).toHaveProperty('building', summary);
  expect(calc({ ...input, weather: undefined, epw: text, hourly: true })).toHaveProperty('building.hourly.airC', [
    ...airC,
  ]);
  expect(refusalOf(() => calc({ ...input, epw: text }))).toBe('Give either weather or epw.');
});
