import { describe, expect, test } from 'vitest';
import { PLAIN } from '../../../fixtures/readings.ts';
import { workbookOf } from '../../../fixtures/workbook.ts';
import { brief, read, refusalOf, say, shown } from './read.ts';

const HEAD = 'pressure (Pa),flow (m3/h)\n';
const TWO = ['dep: -50.1/1174.6 -40/1010'];
const hex = (digits: string) => Buffer.from(digits, 'hex');
const ascii = (text: string) => Buffer.from(text, 'latin1');

test.each([
  ['commas', `${HEAD}-50.1,1174.6\n-40,1010`],
  ['quoted thousands', `${HEAD}-50.1,"1,174.6"\r-40,"1,010"`],
  ['German, under a title', 'Messung 3;;\n;;\nNr.;Gebäudedruck [Pa];Volumenstrom [m³/h]\n1;-50,1;1.174,6\n2;-40;1.010'],
  ['Italian, reversed', 'Portata (mc/h)\tPressione (Pa)\n1\u00a0174,6\t−50,1\n1\u00a0010\t−40'],
  ['Japanese, full width', '通気量（㎥／ｈ）,圧力差（㎩）\n１１７４．６,－５０．１\n１０１０,ー４０'],
  ['Korean', '압력차 [Pa],풍량 [CMH]\n-50.1,1174.6\n-40,1010'],
  ['a sep line', 'sep=;\ndp_pa;q_m3h\n-50.1;1174.6\n-40;1010'],
  ['a row of units', 'Pressure,Flow\nPa,m3/h\n-50.1,1174.6\n-40,1010'],
  [
    'other columns with like names',
    'Wind direction,Pressure (Pa),Flow exponent,補正前 風量 (m3/h),補正後 風量 (m3/h)\nNW,-50.1,0.6,1174.6,1\nN,-40,0.6,1010,1',
  ],
  ['units alone', 'Pa;m³/h\n-50,1;1174,6\n-40;1010'],
  ['units in the cells', '-50.1 Pa\t1174.6 m³/h\n-40Pa\t1010m3/h'],
  ['exponents', `${HEAD}-5.01E+01,1.1746e3\n-4e1,1.010E+03`],
  ['single spaces', 'Point Building pressure (Pa) Flow (m³/h)\n1 -50,1 1.174,6\n2 -40 1.010\nPage 1 of 2'],
  ['runs of spaces', 'Druck Pa     Volumenstrom m³/h\n  -50,1    1174,6\n  -40      1010'],
  ['repeated headings and a footer', `${HEAD}-50.1,1174.6\n${HEAD}-40,1010\nMean,45,1090\n\nSerial,4711`],
  [
    'raw beside target and corrected',
    'Target (Pa),Pressure (Pa),Adjusted pressure (Pa),Fan pressure (Pa),Flow (m3/h),Corrected flow (m3/h)\n-50,-50.1,-49,80,1174.6,1180\n-40,-40,-39,60,1010,1020',
  ],
])('reads %s', async (_form, text) => {
  const proposal = await read(text);
  expect(brief(proposal)).toEqual(TWO);
  expect(proposal.test.series[0].points[0].flow.unit).toBe('m3/h');
});

const BODY = '\n-50.1,1174.6\n-40,1010';
test.each([
  ['utf-8', Buffer.from(`\ufeffDruck (Pa),Volumenstrom (m³/h)${BODY}`)],
  ['utf-16le', Buffer.from(`圧力差(Pa),通気量(m3/h)${BODY}`, 'utf16le')],
  ['utf-16be', Buffer.from(`\ufeffp (Pa),q (m3/h)${BODY}`, 'utf16le').swap16()],
  ['windows-1252', ascii('Gebäudedruck (Pa),Volumenstrom (m³/h)\n\x9650.1,1174.6\n-40,1010')],
  ['shift-jis', Buffer.concat([hex('88b397cd'), ascii('(Pa),'), hex('959797ca'), ascii(`(m3/h)${BODY}`)])],
  ['cp949', Buffer.concat([hex('bed0b7c2'), ascii('(Pa),'), hex('c7b3b7ae28a7a92f6829'), ascii(BODY)])],
])('detects %s', async (encoding, bytes) => {
  const proposal = await read(bytes);
  expect([proposal.encoding, brief(proposal)]).toEqual([encoding, TWO]);
});

describe('series', () => {
  test.each([
    ['Depressurization', 'Pressurization'],
    ['Unterdruck', 'ÜBERDRUCK'],
    ['depressione', 'sovrapressione'],
    ['depressurizzazione', 'pressurizzazione'],
    ['減圧', '加圧法'],
    ['감압', '가압'],
  ])('take their direction from %s and %s, in a column or a title', async (under, over) => {
    const expected = ['dep: 50/900 40/800', 'pre: 50/950 40/850'];
    expect(brief(await read(`,${HEAD}${under},50,900\n,40,800\n${over},50,950\n${over},40,850`))).toEqual(expected);
    expect(brief(await read(`${under}\n${HEAD}50,900\n40,800\n\n${over}\n${HEAD}50,950\n40,850`))).toEqual(expected);
    const titled = `Mode,${under}\n${HEAD}50,900\n40,800\n${over}\n50,950\n40,850`;
    expect(brief(await read(titled, { direction: 'depressurisation' }))).toEqual(expected);
    const sideBySide = `${under},,${over},\n${HEAD.trim()},${HEAD}50,900,50,950\n40,800,40,850`;
    expect(brief(await read(sideBySide))).toEqual(expected);
  });

  test('follow the sign, and say so where there is none', async () => {
    expect(brief(await read(`${HEAD}50,900\n-50,950`))).toEqual(['pre: 50/900', 'dep: -50/950']);
    expect((await read(`${HEAD}50,900`)).notes.map(say)).toEqual([expect.stringContaining('read as pressurisation')]);
    expect(brief(await read(`${HEAD}50,900`, { direction: 'depressurisation' }))).toEqual(['dep: 50/900']);
  });

  test('end where a run starts again after a gap, or its label changes', async () => {
    const run = '-10,300\n-20,500\n-30,650\n';
    expect(brief(await read(`${HEAD}${run}\n${run}\n${run}`))).toHaveLength(3);
    expect(brief(await read(`${HEAD}${run}\n-40,800\n-50,900\n-60,990`))).toHaveLength(1);
    expect((await read(HEAD + run + run)).notes.map(say)).toEqual([expect.stringContaining('again at line 5')]);
    expect(brief(await read(`run,${HEAD}1,-10,300\n1,-20,500\n2,-30,600\n2,-40,700`))).toHaveLength(2);
  });

  test('of several tests are pointed out, and one can be chosen', async () => {
    const text = `test,${HEAD}A,-10,300\nA,-20,500\nB,-10,310\nB,-20,510`;
    expect((await read(text)).notes.map(say)).toEqual([expect.stringContaining('(A and B)')]);
    expect(brief(await read(text, { test: 'B' }))).toEqual(['dep: -10/310 -20/510']);
    expect(await refusalOf(text, { test: 'C' })).toMatch(/no test “C”/);
  });
});

test.each([
  ['pressure (Pa),flow\n-50,900', /Line 2.*unit of “Flow”/, { flowUnit: 'cfm' }, 'dep: -50/900'],
  ['pressure (Pa),flow (m3/h or cfm)\n-50,900', /unit of “Flow”/, { flowUnit: 'cfm' }, 'dep: -50/900'],
  ['pressure (Pa),flow (m3/h/m2)\n-50,9', /unit of “Flow”/, { flowUnit: 'cfm' }, 'dep: -50/9'],
  ['pressure,flow (cfm)\n-0.5,900', /unit of “Building pressure”/, { pressureUnit: 'hPa' }, 'dep: -50/900'],
  ['Pa;m3/h\n-50;1.174', /Line 2: “1.174” reads two ways/, { decimal: 'comma' }, 'dep: -50/1174'],
  ['Pa;m3/h\n-50,5;1.174\n-40.5;900', /reads two ways/, { decimal: 'point' }, 'dep: -50.5/1.174 -40.5/900'],
  [
    'Pa,m3/h,cfm\n-50,850,500',
    /Which column is “Flow”.*2.*3/,
    { columns: ['pressure', 'ignore', 'flow'] },
    'dep: -50/500',
  ],
  ['p (Pa),Fan (Pa),Ring\n-50,-120,B\n-40,90,', /Which fan/, { fan: 'minneapolis-3' }, 'dep: -50/120B -40/90B'],
  [`${HEAD}n/a,900\n-40,800`, /Line 2: .*“n\/a”, which is not a number/, { skipLines: [2] }, 'dep: -40/800'],
  [`${HEAD}-50,900\n-40,`, /Line 3: “Flow” is empty/, { skipLines: [3] }, 'dep: -50/900'],
  [`${HEAD}-50,900\n-40,0`, /Line 3: “Flow” is “0”/, { skipLines: [3] }, 'dep: -50/900'],
  [`${HEAD}-60,1,174.6\n-50,900\n-40,800`, /Line 2: Its 3 cells/, { skipLines: [2] }, 'dep: -50/900 -40/800'],
  [
    `no,${HEAD}1,-50,900\n2,-40,800\nMoyenne,-45,850`,
    /Line 4: It begins with/,
    { skipLines: [4] },
    'dep: -50/900 -40/800',
  ],
  [`mode,${HEAD}up,50,900\n+,40,800`, /Line 2: “up” is not a direction/, { skipLines: [2] }, 'pre: 40/800'],
  [
    '-50,1 -49,8 120,4 1.174,6 0,3 Blende A\n-40,0 -39,7 90,2 1.010,0 -0,2 Blende A',
    /Line 1: Which column is “Building pressure”/,
    { columns: ['pressure', 'ignore', 'ignore', 'flow'], pressureUnit: 'Pa', flowUnit: 'm3/h' },
    'dep: -50.1/1174.6 -40.0/1010.0',
  ],
])('asks about %j', async (text, question, answers, series) => {
  const open = await read(text);
  expect(open.test).toBeUndefined();
  expect(say(open.questions[0].text)).toMatch(question);
  expect(brief(await read(text, answers))).toEqual([series]);
});

test('never reads decimal commas between commas as other numbers', async () => {
  expect((await read(`${HEAD}50,1,1174,6\n40,2,1010,5`)).test).toBeUndefined();
});

test('prefers a stated unit to a general answer, but not to a correction of its column', async () => {
  const flowOf = async (answers) => shown((await read(PLAIN, answers)).test.series[0].points[0].flow);
  expect(await flowOf({ flowUnit: 'cfm' })).toBe('1174.6 m3/h');
  expect(await flowOf({ units: { 1: 'L/s' } })).toBe('1174.6 L/s');
  expect(await flowOf({ units: { 1: 'm3/min' } })).toBe('70476 m3/h');
});

test('accounts for every row', async () => {
  const { rows } = await read(`Report\nVolume: 200 m3\n${HEAD}-50,900\nfan stalled\n-40,800\nTotal,1700`);
  const uses = ['skipped', 'condition', 'heading', 'reading', 'skipped', 'reading', 'skipped'];
  expect(rows.map(({ use }) => use)).toEqual(uses);
  expect(rows.filter(({ why }) => why).map(({ line }) => line)).toEqual([1, 5, 7]);
});

test('marks readings that came corrected', async () => {
  const { test: found } = await read('Induced pressure (Pa),Corrected flow (cfm)\n-50,900');
  expect(found).toMatchObject({ pressures: 'corrected', flows: 'corrected' });
});

test('reads the headings that the Korean screens and reports use', async () => {
  const raw = await read('실내외 압력차 (Pa),풍량 (m³/h),측정 전 기저압력 (Pa),측정 후 기저압력 (Pa)\n-50,900,-1,-2');
  const [{ baselineBeforePa, baselineAfterPa }] = raw.test.series;
  expect([...brief(raw), shown(baselineBeforePa), shown(baselineAfterPa)]).toEqual(['dep: -50/900', '-1 Pa', '-2 Pa']);
  const { test: found } = await read('유도 압력차 (Pa),보정 풍량 (m³/h)\n-50,900');
  expect(found).toMatchObject({ pressures: 'corrected', flows: 'corrected' });
});

describe('conditions', () => {
  const conditionsOf = async (text) =>
    (await read(text)).test.series.map((one) =>
      [one.indoorC, one.outdoorC, one.baselineBeforePa, one.baselineAfterPa].map(shown).join(),
    );

  test.each([
    [
      `Innentemperatur;21,0;°C;Außentemperatur;-3;°C\nPa;m3/h\n-50;900\n50;950`,
      ['21.0 celsius,-3 celsius,,', '21.0 celsius,-3 celsius,,'],
    ],
    [
      `${HEAD}Baseline,-0.5\n-50,900\nBaseline,-0.7\nBaseline,0.1\n50,950\nBaseline,0.2`,
      [',,-0.5 Pa,-0.7 Pa', ',,0.1 Pa,0.2 Pa'],
    ],
    ['p (Pa),q (cfm),Inside (°F),Baseline before (Pa)\n-50,900,70,-1.0\n-40,800,71,', ['70.5 fahrenheit,,-1.0 Pa,']],
    [`Indoor temperature (°C),20,22\n${HEAD}-50,900`, [',,,']],
    [`Indoor temp. before: 20 °C\nIndoor temp. after: 22 °C\n${HEAD}-50,900\n50,950`, [',,,', ',,,']],
  ])('of %j', async (text, expected) => expect(await conditionsOf(text)).toEqual(expected));

  test('need their unit too', async () => {
    expect(brief(await read(`Outdoor temperature,41\n${PLAIN}`))).toEqual([expect.stringMatching(/Line 1: The unit/)]);
  });
});

describe('a workbook', () => {
  const table = [
    ['Pressure (Pa)', 'Flow (L/s)'],
    [50, 1.174],
    [40, 0.9],
  ];

  test('is read from its one sheet of readings, whose numbers are never in doubt', async () => {
    const proposal = await read(await workbookOf({ Cover: [['House']], Unterdruck: table }));
    expect(brief(proposal)).toEqual(['dep: 50/1.174 40/0.9']);
    expect(proposal.notes.map(say)).toEqual([expect.stringContaining('not Cover')]);
  });

  test('with two such sheets raises a question', async () => {
    const bytes = await workbookOf({ A: table, B: table.slice(0, 2) });
    expect(brief(await read(bytes))).toEqual([expect.stringContaining('A and B')]);
    expect(brief(await read(bytes, { sheet: 'B' }))).toEqual(['pre: 50/1.174']);
  });
});

test.each([
  ['', /empty/],
  [HEAD, /No readings/],
  [`${PLAIN}"-20,600`, /Line 5: A quotation mark/],
  [`${PLAIN}pressure (Pa),flow (cfm)\n50,500`, /Line 5: These headings/],
  [`${PLAIN}pressure,flow\nPa,cfm\n50,500`, /Line 6: These headings/],
  [HEAD + '-50,900\n'.repeat(5000), /too large/],
])('refuses a table (%#)', async (text, why) => expect(await refusalOf(text)).toMatch(why));
