import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { hot2000, hpxml, PLAIN } from '../../../fixtures/readings.ts';
import { workbookOf } from '../../../fixtures/workbook.ts';
import { brief, read, refusalOf, say, shown } from './read.ts';

test('a HOT2000 file gives its readings, conditions, fan, volume and own result', async () => {
  const proposal = await read(hot2000());
  const {
    series: [one],
    volume,
    reportedN50,
    fan,
    method,
  } = proposal.test;
  expect(brief(proposal)).toEqual(['dep: -50/120B -40/90B -30/62B -20/36.5B']);
  expect(
    [volume, reportedN50, one.indoorC, one.outdoorC, one.baselineBeforePa, one.baselineAfterPa].map(shown),
  ).toEqual(['410.50 m3', '2.65 1/h', '21 celsius', '-5 celsius', '-0.5 Pa', '-0.7 Pa']);
  expect([fan, method]).toEqual(['minneapolis-3', 'hot2000']);
  expect(proposal.rows.at(-1)).toMatchObject({ line: 10, use: 'skipped' });
});

test('HOT2000’s flows are in L/s, and need no fan', async () => {
  const { test: found } = await read(
    hot2000({ fan: 'Other', points: '<DataPoint housePressure="-50" measuredFlow="86"/>' }),
  );
  expect(shown(found.series[0].points[0].flow)).toBe('86 L/s');
});

test('a fan without coefficients is asked about', async () => {
  expect(brief(await read(hot2000({ fan: 'Minneapolis Model 4' })))).toEqual([expect.stringContaining('Model 4')]);
});

test('an HPXML result becomes the reported figure, and an estimate beside it is listed', async () => {
  const { test: found, rows } = await read(hpxml({ type: 'estimate' }, {}));
  expect([shown(found.reportedQ50), shown(found.volume), found.date, found.series]).toEqual([
    '311.0 cfm',
    '12000 ft3',
    '2026-03-01',
    [],
  ]);
  expect(say(rows[0].why)).toMatch(/estimate/);
});

test('of two HPXML results one is chosen', async () => {
  const text = hpxml({}, { unit: 'ACH' });
  expect(brief(await read(text))).toEqual([expect.stringContaining('m1 and m2')]);
  expect(shown((await read(text, { test: 'm2' })).test.reportedN50)).toBe('311.0 1/h');
});

test.each([
  [/a duplex/, 'a.h2k', hot2000({ type: '2' })],
  [/a triplex/, 'a.h2k', hot2000({ type: '3' })],
  [/no blower-door test/, 'a.h2k', hot2000({ points: '', code: 'B' })],
  [/Line 6.*“12,5”/, 'a.h2k', hot2000({ points: '<DataPoint housePressure="-50" fanPressure="12,5"/>' })],
  [/cut short at line/, 'a.h2k', hot2000().slice(0, -30)],
  [/ACHnatural/, 'a.xml', hpxml({ unit: 'ACHnatural' })],
  [/At 25 Pa/, 'a.xml', hpxml({ pressure: 25 })],
  [/entities/, 'a.xml', '<!DOCTYPE HPXML [<!ENTITY a "b">]><HPXML>&a;</HPXML>'],
  [/TECTITE files.*CSV/, 'a.BLD', PLAIN],
  [/FanTestic files/, 'a.xml', '<Test program="FanTestic"/>'],
  [/TECLOG files/, 'a.txt', `TECLOG4 data\n${PLAIN}`],
  [/not a table/, 'a.xml', '<Other/>'],
  [/PDF.*paste/, 'a.pdf', '%PDF-1.7'],
])('refuses with %s', async (why, name, text) => expect(await refusalOf(Buffer.from(text), {}, name)).toMatch(why));

test('damaged input is read or refused, in words, and never crashes', async () => {
  const sheet = await workbookOf({
    One: [
      ['Pa', 'cfm'],
      [50, 900],
    ],
  });
  const spaced = 'Innentemperatur: 21 °C\nDruck (Pa) Gebläse (Pa) Ring\n-50,1 120 Blende A\n-40 90 Blende B';
  const originals = [sheet, ...[PLAIN, spaced, hot2000(), hpxml({})].map((text) => Buffer.from(text))];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\n,;"<>-.0e9 \t')));
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.array(byte, { maxLength: 6 })), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.asyncProperty(fc.constantFrom(...originals), damage, async (original, edits) => {
    const bytes = [...original];
    for (const [at, cut, put] of edits) bytes.splice(at % (bytes.length + 1), cut, ...put);
    const outcome = await read(Uint8Array.from(bytes)).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(Refusal);
    const messages = outcome.reason
      ? [outcome.reason]
      : [...outcome.notes, ...outcome.questions.map(({ text }) => text)];
    expect(messages.map(say).join() + JSON.stringify(outcome.test ?? '')).not.toMatch(/NaN|Infinity|∞|undefined/);
    if (!outcome.reason) expect(outcome.test === undefined).toBe(outcome.questions.length > 0);
  });
  await fc.assert(property, { seed: 9972, numRuns: 1000 });
}, 60_000);
