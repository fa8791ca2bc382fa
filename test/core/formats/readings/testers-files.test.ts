import { expect, test } from 'vitest';
import { brief, read, shown } from './read.ts';

const HEAD = 'Pressure (Pa);Flow (m3/h)\n';
const ROWS = '50;900\n40;800\n';

test.each(['Pressione', 'Prova in pressione'])('the title %s ends a depressurisation', async (title) => {
  const text = `Depressione\n${HEAD}${ROWS}${title}\n${HEAD}50;950\n40;850`;
  expect(brief(await read(text))).toEqual(['dep: 50/900 40/800', 'pre: 50/950 40/850']);
});

test.each([
  ['Test type;Depressurization;Tester;J. Smith', 'dep'],
  ['Messung;Unterdruck;Datum;12.03.2026', 'dep'],
  ['測定方法;減圧法;測定日;2026/3/12', 'dep'],
  ['시험 방법;감압;시험일;2026-03-12', 'dep'],
  ['Method;Depressurization;Pressurization', 'pre'],
  ['Remark;negative result last year;see file', 'pre'],
])('the particulars %s give %s', async (particulars, direction) => {
  expect(brief(await read(`${particulars}\n${HEAD}${ROWS}`))).toEqual([`${direction}: 50/900 40/800`]);
});

test.each([
  ['1回目', '2回目'],
  ['Run 1', 'Run 2'],
  ['Messreihe 1', 'Messreihe 2'],
  ['1회차', '2회차'],
])('%s and %s are two series, though the second turns back', async (first, second) => {
  const text = `${first}\n${HEAD}-40;800\n${first}\n-50;900\n${second}\n${HEAD}-50;910\n-40;810`;
  expect(brief(await read(text))).toEqual(['dep: -40/800 -50/900', 'dep: -50/910 -40/810']);
});

test.each(['室内外気圧差', '기압차', 'Luftdruckdifferenz'])('%s is not the barometer', async (heading) => {
  const text = `気圧 (hPa);${heading} (Pa);Flow (m3/h)\n1013;-50;900\n1013;-40;800`;
  expect(brief(await read(text))).toEqual(['dep: -50/900 -40/800']);
});

test.each(['Bruttovolumen', 'Volume lordo', 'Attic volume', '吹抜け容積'])('%s is not the volume', async (label) => {
  const volumeOf = async (above) => shown((await read(`${above}\n${HEAD}${ROWS}`)).test.volume);
  expect(await volumeOf(`${label} (m3);520`)).toBeUndefined();
  expect(await volumeOf(`${label} (m3);520\nInnenvolumen (m3);400`)).toBe('400 m3');
});

test('a room temperature is the indoor one', async () => {
  const { test: imported } = await read(`Raumtemperatur [°C];21\n${HEAD}${ROWS}`);
  expect(shown(imported.series[0].indoorC)).toBe('21 celsius');
});

test.each(['Fan 1 (cfm);Fan 2', 'Flow 1 (cfm);Flow 2'])('a second fan under %s is not dropped', async (fans) => {
  const { test: imported, questions } = await read(`Pressure (Pa);${fans}\n-50;200;171\n-40;160;160`);
  expect([imported, questions[0]?.answer]).toEqual([undefined, 'columns']);
});

test.each(['Dwelling', 'Unit', 'Wohnung Nr.'])('one point for each %s is not one series', async (heading) => {
  const { tests } = await read(`${heading};${HEAD}101;-50.2;310\n102;-49.1;280\n103;-51;330`);
  expect(tests).toEqual(['101', '102', '103']);
});
