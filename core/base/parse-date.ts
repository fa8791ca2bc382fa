import { dateTexts as texts } from './date.texts.ts';
import { ERAS, spellEraYear, westernYear, type Era } from './eras.ts';
import type { Language, Message } from './messages.ts';

export type ParsedDate =
  | { kind: 'day'; day: string }
  /** `days` are the readings to choose from, where there are two. */
  | { kind: 'problem'; problem: Message; days?: string[] };

const DAY_FIRST: readonly Language[] = ['de', 'it'];
const MONTHS = [
  'january januar jänner gennaio',
  'february februar febbraio',
  'march märz maerz mrz marzo',
  'april aprile',
  'may mai maggio',
  'june juni giugno',
  'july juli luglio',
  'august agosto',
  'september settembre',
  'october oktober ottobre',
  'november novembre',
  'december dezember dicembre',
].map((names) => names.split(' '));
const KANJI_DIGITS = '〇一二三四五六七八九';

const MONTH_AND_DAY = String.raw` ?(\d{1,2}) ?[-/.月월 ] ?(\d{1,2}) ?[日일.]?$`;
const ERA_YEAR = String.raw`(\p{L}{1,2}?)[. ]?(\d{1,2})`;
const YEAR_FIRST = new RegExp(String.raw`^(?:西暦 ?)?(\d{4}) ?[-/.年년 ]${MONTH_AND_DAY}`, 'u');
const ERA_FIRST = new RegExp(String.raw`^${ERA_YEAR} ?[-/.年 ]${MONTH_AND_DAY}`, 'u');
const BOTH_YEARS = new RegExp(String.raw`^(\d{4})年? ?\(${ERA_YEAR}年?\)年?${MONTH_AND_DAY}`, 'u');
const YEAR_LAST = /^(\d{1,2}) ?[-/. ] ?(\d{1,2}) ?[-/. ] ?(\d{4})$/;
const NAME_FIRST = /^(\p{L}{3,})[-/. ]*(\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\d{4})$/u;
const NAME_SECOND = /^(\d{1,2})(?:st|nd|rd|th|°|o(?= ))?[-/. ]*(\p{L}{3,})[-/., ]*(\d{4})$/u;
const SHORT_YEAR = /^\d{1,2} ?[-/.年년] ?[\d\p{L}]+ ?[-/.月월] ?\d{1,2}[日일.]?$/u;

const dayFormats = new Map<Language, Intl.DateTimeFormat>();

/** A calendar day with its month in words, so that nobody can take it for another. `parseDate` reads it back. */
export function spellDay(language: Language, day: string): string {
  const format =
    dayFormats.get(language) ?? new Intl.DateTimeFormat(language, { year: 'numeric', month: 'short', day: 'numeric' });
  dayFormats.set(language, format);
  return format.format(new Date(`${day}T12:00`));
}

function fromKanji(numeral: string): string {
  const digits = numeral.replace(/[^十]/g, (digit) => String(KANJI_DIGITS.indexOf(digit)));
  return digits.replace(/^十/, '1十').replace(/十$/, '0').replace('十', '');
}

/** With an input method switched on, the keys for "-", "." and "/" give "ー", "。" and "・". */
function plainForm(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\([月火水木金土日](曜日?)?\)\s*$/, '')
    .replace(/(\([월화수목금토일](요일)?\)|[월화수목금토일]요일)\s*$/, '')
    .replace(/[\u2010-\u2015\u2212ー]/g, '-')
    .replaceAll('。', '.')
    .replaceAll('・', '/')
    .replace('元', '1')
    .replace(/[〇一二三四五六七八九十]+/g, fromKanji)
    .replace(/\s+/g, ' ')
    .trim();
}

const refuse = (problem: Message): ParsedDate => ({ kind: 'problem', problem });
const eraNamed = (word = '') => ERAS.find(({ name, letter }) => [name, name[0], letter].includes(word));
const monthNamed = (word = '') => MONTHS.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;

function calendarDay(...parts: (string | number | undefined)[]): ParsedDate {
  const [year = 0, month = 0, day = 0] = parts.map(Number);
  if (month < 1 || month > 12) return refuse(texts.say('noSuchMonth', { month }));
  const lastDay = new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (day < 1 || day > lastDay) return refuse(texts.say('noSuchDay', { day, month, year: String(year) }));
  const padded = (value: number, width: number) => String(value).padStart(width, '0');
  return { kind: 'day', day: `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}` };
}

function eraDay(era: Era, year: number, month = '', day = ''): ParsedDate {
  const read = calendarDay(westernYear(era, year), month, day);
  if (read.kind !== 'day') return read;
  const named = { typed: `${spellEraYear(era, year)}${Number(month)}月${Number(day)}日`, era: era.name };
  if (read.day < era.from) return refuse(texts.say('beforeEra', { ...named, from: { day: era.from } }));
  if (era.until && read.day > era.until) return refuse(texts.say('afterEra', { ...named, until: { day: era.until } }));
  return read;
}

function withEra(plain: string): ParsedDate | undefined {
  const [, western, ...beside] = BOTH_YEARS.exec(plain) ?? [];
  const [word, yearDigits, month, day] = western ? beside : (ERA_FIRST.exec(plain)?.slice(1) ?? []);
  const era = eraNamed(word);
  if (!era) return undefined;
  const year = Number(yearDigits);
  const meant = String(westernYear(era, year));
  if (western === undefined || western === meant) return eraDay(era, year, month, day);
  return refuse(texts.say('twoYears', { eraYear: spellEraYear(era, year), year: meant }));
}

function withMonthName(plain: string): ParsedDate | undefined {
  const [, name, day, year] = NAME_FIRST.exec(plain) ?? [];
  if (name && monthNamed(name) > 0) return calendarDay(year, monthNamed(name), day);
  const second = NAME_SECOND.exec(plain);
  return second && monthNamed(second[2]) > 0 ? calendarDay(second[3], monthNamed(second[2]), second[1]) : undefined;
}

/** English has both orders, and Japanese and Korean have neither. */
function withYearLast(plain: string, language: Language): ParsedDate | undefined {
  const [, first, second, year] = YEAR_LAST.exec(plain) ?? [];
  if (year === undefined) return undefined;
  const dayFirst = calendarDay(year, second, first);
  if (DAY_FIRST.includes(language)) return dayFirst;
  const monthFirst = calendarDay(year, first, second);
  if (monthFirst.kind !== 'day') return Number(first) > 12 ? dayFirst : monthFirst;
  if (dayFirst.kind !== 'day' || dayFirst.day === monthFirst.day) return monthFirst;
  const problem = texts.say('ambiguous', { first: { day: monthFirst.day }, second: { day: dayFirst.day } });
  return { kind: 'problem', problem, days: [monthFirst.day, dayFirst.day] };
}

/** Reads a date as people type it, Japanese eras included. Neither a century nor an order is ever guessed. */
export function parseDate(text: string, language: Language): ParsedDate {
  const plain = plainForm(text);
  const yearFirst = YEAR_FIRST.exec(plain) ?? /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(plain);
  if (yearFirst) return calendarDay(...yearFirst.slice(1));
  const read = withEra(plain) ?? withMonthName(plain) ?? withYearLast(plain, language);
  if (read) return read;
  if (SHORT_YEAR.test(plain)) return refuse(texts.say('shortYear'));
  return refuse(texts.say('unreadable', { example: spellDay(language, '2026-03-31') }));
}
