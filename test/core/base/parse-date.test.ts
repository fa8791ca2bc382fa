import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateTexts } from '../../../core/base/date.texts.ts';
import { spellWithEra } from '../../../core/base/eras.ts';
import { parseDate, spellDay } from '../../../core/base/parse-date.ts';
import { createTranslator } from '../../../core/base/translator.ts';

const LANGUAGES = ['en', 'de', 'it', 'ja', 'ko'] as const;
const english = createTranslator([dateTexts]);

test.each([
  ['2026-04-01', '2026/4/1', '2026.4.1', '20260401', '２０２６／０４／０１', '２０２６ー４ー１', '２０２６・４・１'],
  ['2026-04-01', '2026年4月1日', '2026年　4月　1日（水）', '西暦2026年4月1日', '2026년 4월 1일', '2026. 4. 1.'],
  [
    '2026-04-01',
    '令和8年4月1日',
    '令和 ８ 年４月１日',
    'R8.4.1',
    'r08/04/01',
    'Ｒ８。４。１',
    '令8.4.1',
    '㋿8年4月1日',
  ],
  ['2026-04-01', '1 Apr 2026', 'April 1st, 2026', '1. April 2026', '1° aprile 2026', '01-Apr-2026'],
  ['2019-05-01', '令和元年5月1日', 'R1.5.1', 'R元.5.1'],
  ['2019-04-30', '平成31年4月30日', 'H31.4.30', '平成三十一年四月三十日', '30/4/2019'],
  ['1989-01-07', '昭和64年1月7日', 'S64.1.7'],
  ['2028-10-12', '令和十年十月十二日', '二〇二八年十月十二日'],
])('%s in every language', (day, ...forms) => {
  for (const language of LANGUAGES) {
    for (const form of forms) expect(parseDate(form, language), form).toEqual({ kind: 'day', day });
  }
});

test('the year comes last in the language’s own order, and is asked about where it has none', () => {
  expect(parseDate('03/11/2026', 'it').day).toBe('2026-11-03');
  expect(parseDate('3.11.2026', 'de').day).toBe('2026-11-03');
  expect(parseDate('11/13/2026', 'it').kind).toBe('problem');
  expect(parseDate('11/13/2026', 'en').day).toBe('2026-11-13');
  expect(parseDate('04/04/2026', 'en').day).toBe('2026-04-04');
  for (const language of ['en', 'ja']) {
    expect(parseDate('03/04/2026', language)).toMatchObject({ kind: 'problem', days: ['2026-03-04', '2026-04-03'] });
  }
});

test.each([
  ['令和0年4月1日', '令和0年4月1日 does not exist: 令和 began on May 1, 2019'],
  ['令和元年4月30日', '令和元年4月30日 does not exist'],
  ['平成31年5月1日', '平成 ended on Apr 30, 2019'],
  ['H32.4.1', '平成32年4月1日 does not exist'],
  ['2025年（令和8年）4月1日', '令和8年 is 2026'],
  ['2026-02-29', 'no day 29 in month 2 of 2026'],
  ['2026/13/1', 'no month 13'],
  ['8.4.1', 'four digits'],
  ['26年4月1日', 'four digits'],
  ['令和8年4月', 'whole date'],
  ['令和元年', 'whole date'],
  ['X8.4.1', 'whole date'],
  ['46113', 'whole date'],
])('%s is refused', (typed, reason) => {
  expect(english.text(parseDate(typed, 'en').problem)).toContain(reason);
});

test('whatever is shown or printed reads back', () => {
  const days = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const readsBack = fc.property(days, fc.constantFrom(...LANGUAGES), (date, language) => {
    const day = date.toISOString().slice(0, 10);
    for (const text of [spellDay(language, day), spellWithEra(day)]) expect(parseDate(text, language).day).toBe(day);
  });
  fc.assert(readsBack, { seed: 7, numRuns: 600 });
});

test('only a Japanese certificate is dated with the era', () => {
  const japanese = createTranslator([], { language: 'ja' });
  expect(japanese.formalDate('2026-04-01')).toBe('2026年（令和8年）4月1日');
  expect(japanese.formalDate('2019-05-01')).toBe('2019年（令和元年）5月1日');
  expect(japanese.formalDate('2019-04-30')).toBe('2019年（平成31年）4月30日');
  expect(english.formalDate('2026-04-01')).toBe('Apr 1, 2026');
});
