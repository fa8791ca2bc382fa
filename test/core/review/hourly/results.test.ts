import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { hourLabel } from '../../../../core/review/hourly/results/calendar.ts';
import { hourlyCsv } from '../../../../core/review/hourly/results/csv.ts';
import { timeAbove } from '../../../../core/review/hourly/results/run.ts';
import { hourlyResultTexts } from '../../../../core/review/hourly/results/texts.ts';

const year = (value) => new Float64Array(8760).fill(value);
const zone = (airC) => ({
  airC: year(airC),
  heatingW: year(100),
  coolingW: year(-0.001),
  gainsW: year(1234.5),
  transmittedSunW: year(0),
});
const wasteHeat = {
  fromGainsW: year(90.909),
  throughEnvelopeW: year(0),
  fromPlantW: year(-666.667),
  directW: year(0),
  totalW: year(-575.758),
  energyUseW: year(333.333),
};

function exported(roomNames, options = {}) {
  const rooms = roomNames.map((_, at) => zone(20 + at));
  const result = { hours: 8760, outdoorC: year(-2.5), rooms, building: zone(20.5), wasteHeat };
  return hourlyCsv({ result, roomNames }, createTranslator([hourlyResultTexts], options));
}

test.each([
  [24.999, 0],
  [25, 0],
  [25 + 1e-12, 0],
  [25.001, 876],
])('876 hours at %f °C are %i above 25 °C', (airC, hours) => {
  expect(timeAbove(year(20).fill(airC, 0, 876), 25)).toEqual({ hours, percent: hours / 87.6 });
});

test('the last hour ends at 24:00 on 31 December', () => {
  expect(hourLabel('en', 8759)).toBe('Dec 31, 23:00–24:00');
});

test('the CSV has every hour and room, and keeps negative hours', () => {
  const rows = parse(exported(['居間', 'Hall']), { bom: true, columns: true });
  expect(rows).toHaveLength(8760);
  expect(rows[1416]).toMatchObject({
    'Hour of the year': '1417',
    Month: '3',
    Day: '1',
    'From hour': '0',
    'Air temperature: Outdoors (°C)': '-2.5',
    'Air temperature: Whole building (°C)': '20.5',
    'Air temperature: 居間 (°C)': '20',
    'Air temperature: Hall (°C)': '21',
    'Cooling: Hall (W)': '0',
    'Internal gains: Hall (W)': '1234.5',
    'Waste heat: From plant (W)': '-666.67',
    'Waste heat (W)': '-575.76',
  });
});

test('it follows the reader’s units and decimal mark', () => {
  const [us] = parse(exported(['Hall'], { units: 'us' }), { bom: true, columns: true, to: 1 });
  expect(us).toMatchObject({ 'Air temperature: Hall (°F)': '68', 'Heating: Hall (Btu/h)': '341.2' });
  expect(exported(['Hall'], { language: 'de' }).split('\r\n')[1]).toMatch(/^1;1;1;0;-2,5;20;100;0;1234,5;/);
});

test('no name begins a formula, at whichever separator a spreadsheet splits', () => {
  const csv = exported(['=1+1', 'a;=2', 'b,"+3', 'c\r\n@d\t-4']);
  const [heads] = parse(csv, { bom: true, to: 1 });
  expect(heads).toEqual(expect.arrayContaining(['Heating: =1+1 (W)', 'Heating: c  @d -4 (W)']));
  const pieces = csv.slice(0, csv.indexOf('\r\n')).split(/[,;\t]/);
  expect(pieces.filter((piece) => /^[\s"]*[=+\-@]/.test(piece))).toEqual([]);
});
