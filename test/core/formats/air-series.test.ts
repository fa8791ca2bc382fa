import { expect, test } from 'vitest';
import { createTranslator } from '../../../core/base/translator.ts';
import { readSeriesFile, readSeriesText } from '../../../core/formats/air-series.ts';
import { attempt } from '../../../core/physics/airtightness/attempt.ts';
import { CORE_TEXTS } from '../../../core/product.ts';
import { hourlyYear, OUTDOOR_C, OUTDOOR_RH } from '../physics/hygrothermal/cases.ts';

const { text: say } = createTranslator(CORE_TEXTS);
const YEAR = { temperatureC: OUTDOOR_C.map((one) => one + 0.5), rh: OUTDOOR_RH };
const NAMES = 'Gen Feb Mar Apr Mag Giu Lug Ago Set Ott Nov Dic'.split(' ');
const months = (line, heading = []) =>
  [...heading, ...YEAR.rh.map((rh, at) => line(YEAR.temperatureC[at], rh, at))].join('\n');
const comma = (value) => String(value).replace('.', ',');

test.each([
  ['two bare columns', months((c, rh) => `${c}\t${rh}`)],
  ['units in the cells', months((c, rh) => `${c} °C\t${rh} %`)],
  ['month names', months((c, rh, at) => `${NAMES[at]};${comma(c)};${rh}`)],
  [
    'humidity first',
    months((c, rh, at) => `${at + 1},${rh},${c},1`, ['Valley', '', 'Month,RH %,Temperature,Dew point °C']),
  ],
  [
    'units in a second row',
    months((c, rh, at) => `15.${at + 1}.2020;${comma(c)};${rh}`, ['Datum;Temperatur;Feuchte', ';°C;%']),
  ],
  [
    'American dates and °F',
    months((c, rh, at) => `${at + 1}/1/2020,${(c * 1.8 + 32).toFixed(1)},${rh}`, ['Date,T (°F),RH']),
  ],
])('%s', (_name, text) => {
  expect(readSeriesText(text).series).toEqual(YEAR);
});

test('a temperature without a unit is in the usual one', () => {
  expect(
    readSeriesText(
      months(() => '50\t80'),
      'fahrenheit',
    ).series.temperatureC[0],
  ).toBe(10);
});

test('an EPW file gives its dry-bulb temperature and humidity', async () => {
  const year = hourlyYear();
  const rows = year.rh.map((rh, at) => `2005,1,1,${at % 24},60,?9?9,${year.temperatureC[at]},-5.0,${rh},98000,0`);
  const text = ['LOCATION,Valley,-,ITA,made up,1,46.5,11.3,1.0,241', ...Array(7).fill('COMMENTS,0'), ...rows].join(
    '\r\n',
  );
  expect((await readSeriesFile(Buffer.from(text), 'valley.epw', 'fahrenheit')).series).toEqual(year);
});

test.each([
  ['hello', 'No rows'],
  ['1\t80\n2\t80', '2 values are no whole year'],
  [months((c, rh, at) => `${at}\t${c}\t${rh}`), 'not clear which columns'],
  [months((c, rh) => `${c}\t20\t${rh}\t50`, ['T out\tT in\tRH out\tRH in']), 'not clear which columns'],
  [months((c, rh, at) => `${c}\t${at === 4 ? 'n/a' : rh}`), 'Line 5: “n/a” is not a number'],
  [months((c, rh, at) => `${at === 11 ? '' : c}\t${rh}`), 'Line 12 lacks'],
  [months((c, rh, at) => `${at === 2 ? -999 : c}\t${rh}`), 'Line 3: -999 is not between'],
  [months((c, rh) => `${c}\t${rh / 100}`), 'Give it in percent'],
  [months((c, rh) => `${comma(c + 4)},${rh}`, ['Temperature,Humidity']), 'Line 2 has 3 columns'],
  [months((c, rh, at) => `${NAMES[(at + 9) % 12]}\t${c}\t${rh}`), '“Ott” is not the start of the year'],
  [months((c, rh, at) => `01.${((at + 9) % 12) + 1}.2020\t${c}\t${rh}`), 'is not the start of the year'],
  [months((c, rh, at) => `2020-${at === 5 ? 2 : at + 1}-01\t${c}\t${rh}`), 'Line 6'],
])('refusal %#', (text, message) => {
  expect(say(attempt(() => readSeriesText(text)).reason)).toContain(message);
});
