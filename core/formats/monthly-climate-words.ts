// What the headings of a climate table say, in English, German, Italian, Japanese and Korean.

import type { DesignDayId } from '../review/balances/climate-fields.ts';
import type { Cell } from './workbook.ts';

export const SERIES = ['air', 'dew', 'sky', 'north', 'east', 'south', 'west', 'global'] as const;
export type Series = (typeof SERIES)[number];

const MONTH_NAMES = [
  'jan(uary|uar)?|jan(ner)?|gen(naio)?',
  'feb(ruary|ruar|braio)?',
  'mar(ch|z|zo)?|mrz|maerz',
  'apr(il|ile)?',
  'may|mai|mag(gio)?',
  'jun[ei]?|giu(gno)?',
  'jul[yi]?|lug(lio)?',
  'aug(ust)?|ago(sto)?',
  'sep(t|tember)?|set(tembre)?',
  'o[ck]t(ober)?|ott(obre)?',
  'nov(ember|embre)?',
  'de[cz](ember)?|dic(embre)?',
].map((names, at) => new RegExp(`^(?:(?:${names})\\.?(?:[ -]\\d{2,4})?|0?${at + 1}(?:[.,]0*|月| ?월)?)$`));

/** The first that fits names the series. */
const SERIES_WORDS: readonly (readonly [Series | undefined, RegExp])[] = [
  [undefined, /ground|boden|erdreich|terreno|地中|swing|amplitud|schwank|wet.?bulb|\b(min|max)|[ns](orth|outh).?[ew]/],
  [undefined, /diffus|direct|direkt|dirett|humid|feucht|umidit|湿度|water|wasser|indoor|interior|innen|[北南][東西]/],
  [undefined, /지중|지면|교차|습구|최[저고대소]|산란|확산|직달|법선|습도|수온|급수|실내|[북남][동서]|[동서][북남]/],
  ['dew', /dew|taupunkt|rugiada|露点|이슬점|노점/],
  ['sky', /sky|himmel|cielo|天空|천공/],
  ['north', /\bnor(th|d)|^n\b|北|(?<![가-힣])북(?:[향측쪽면]|(?![가-힣]))/],
  ['south', /\b(south|sud|sued)|^s\b|南|(?<![가-힣])남(?:[향측쪽면]|(?![가-힣]))/],
  ['west', /\b(west|ovest)|^w\b|西|(?<![가-힣])서(?:[향측쪽면]|(?![가-힣]))/],
  ['east', /\b(east|ost|est\b)|^e\b|東|(?<![가-힣])동(?:[향측쪽면]|(?![가-힣]))/],
  ['global', /global|horizontal|orizzontal|\bghi\b|^g\b|水平|全天|수평|전일사|전천/],
  ['air', /temp|\bair\b|ambient|outdoor|luft|aria|dry.?bulb|気温|温度|기온|온도/],
];

export const fold = (cell: Cell | undefined) =>
  String(cell ?? '')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[_\s]+/g, ' ')
    .trim()
    .toLowerCase();

/** From 1. */
export function monthNamed(cell: Cell | undefined): number | undefined {
  const text = fold(cell);
  return MONTH_NAMES.findIndex((name) => name.test(text)) + 1 || undefined;
}

export function dayNamed(cell: Cell | undefined): DesignDayId | undefined {
  const text = fold(cell);
  const number = /2|\bii\b/.test(text.replace(/m2|ft2/g, '')) ? 2 : 1;
  if (/heat|heiz|riscald|暖房|난방/.test(text)) return `heating${number}`;
  return /cool|kue?hl|raffresc|冷房|냉방/.test(text) ? `cooling${number}` : undefined;
}

export function seriesNamed(heading: string): Series | undefined {
  const text = fold(heading);
  return SERIES_WORDS.find(([, words]) => words.test(text))?.[0];
}

export const isTemperature = (series: Series) => series === 'air' || series === 'dew' || series === 'sky';

/** `unknown`: it states a unit that is neither system's, such as MJ/m² or kWh/m² a day. */
export function systemNamed(heading: string, series: Series): 'si' | 'us' | 'unknown' | undefined {
  const text = fold(heading);
  if (isTemperature(series)) {
    if (/(°|º|deg) ?f|fahrenheit|\bf[)\]]?$/.test(text)) return 'us';
    if (/(°|º|deg) ?c|celsius|\bc[)\]]?$/.test(text)) return 'si';
    return /kelvin|\bk[)\]]?$/.test(text) ? 'unknown' : undefined;
  }
  if (/\b(day|daily|tag|giorno)\b|[/·* ]d\b|m2d|[日일][)\]]/.test(text)) return 'unknown';
  if (/kbtu/.test(text)) return 'us';
  if (/\bk ?wh/.test(text)) return /ft/.test(text) ? 'unknown' : 'si';
  return /\b(mj|wh|w ?\/|btu)/.test(text) ? 'unknown' : undefined;
}
