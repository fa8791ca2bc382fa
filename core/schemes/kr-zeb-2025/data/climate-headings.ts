// What the headings of a climate table say, in Korean and English. A heading is taken only if all of it is understood:
// "남(30°)" is no south wall, and "최고기온" no monthly mean.

import type { Unit } from '../../../base/units.ts';
import type { TableCell } from '../../../review/lists.ts';
import { MONTHS, type Month } from '../common/month-rows.ts';
import type { Orientation } from './climate.ts';
import { nameTexts } from './names.texts.ts';

export type Series = Orientation | 'outdoorC' | 'humidity' | 'wind';

const fold = (cell: TableCell | undefined) =>
  String(cell ?? '')
    .normalize('NFKC')
    .trim()
    .toLowerCase();

const MONTH_SPELLINGS = MONTHS.map((month) => {
  const name = nameTexts.patterns.en[`month.${month}`].toLowerCase();
  const english = `(${name}|${name.slice(0, 3)}${month === '9' ? 't?' : ''})\\.?([ -]\\d{2,4})?`;
  return new RegExp(`^(${english}|(\\d{4}(년 ?|[-./]))?0?${month}( ?월|[.,]0+)?)$`);
});

export const monthNamed = (cell: TableCell | undefined): Month | undefined => {
  const text = fold(cell);
  return MONTHS.find((_, index) => MONTH_SPELLINGS[index]?.test(text));
};

/** `foreign` cannot be converted without a guess, such as whether a sum is a day's or a month's. */
const UNITS: readonly (readonly [Unit | 'foreign', RegExp])[] = [
  ['foreign', /(mj|k?wh|kw|k?cal|kbtu) ?\/ ?\(?(c?m\^?2|ft2)[·./ ]?(day|month|mth|d|일|월)?|km\/h|knots?|%|[([]k[)\]]/],
  ['W/m2', /w ?\/ ?m\^?2/],
  ['Btu/h/ft2', /btu ?\/ ?\(?h[·./ ]?ft2/],
  ['celsius', /[°º]c|deg ?c/],
  ['fahrenheit', /[°º]f|deg ?f/],
  ['kg/kg', /kg ?\/ ?kg/],
  ['g/kg', /g ?\/ ?kg/],
  ['m/s', /m ?\/ ?s/],
  ['mph', /mph/],
];

export function unitNamed(text: string): Unit | 'foreign' | undefined {
  const folded = fold(text);
  return UNITS.find(([, spelling]) => spelling.test(folded))?.[0];
}

const FILLERS =
  /월별|월평균|평균|전?천?일사량?|수직면?|90[°º도]|at10m|10m|monthly|mean|average|irradiance|radiation|solar|vertical|global/g;

const NAMES: readonly (readonly [readonly Series[], RegExp])[] = [
  [['outdoorC'], /^(외기온도?|기온|온도|건구온도|θe|(outdoor|outside|air|drybulb)?temp(erature)?)$/],
  [['humidity'], /^((외기)?절대습도|humidityratio|absolutehumidity)$/],
  [['wind'], /^(풍속|wind(speed)?)$/],
  [['horizontal'], /^(수평면?|horizontal|hor|ghi)$/],
  [['NE', 'NW'], /^(북동향?(및|과)?북서향?|ne(and)?nw)$/],
  [['SE'], /^((남동|동남)[향측면]?|southeast|se)$/],
  [['SW'], /^((남서|서남)[향측면]?|southwest|sw)$/],
  [['NE'], /^((북동|동북)[향측면]?|northeast|ne)$/],
  [['NW'], /^((북서|서북)[향측면]?|northwest|nw)$/],
  [['S'], /^(남[향측면]?|south|s)$/],
  [['E'], /^(동[향측면]?|east|e)$/],
  [['W'], /^(서[향측면]?|west|w)$/],
  [['N'], /^(북[향측면]?|north|n)$/],
];

export function seriesNamed(cell: TableCell | undefined): readonly Series[] {
  const withoutUnit = UNITS.reduce((text, [, spelling]) => text.replace(spelling, ''), fold(cell));
  const name = withoutUnit.replace(/[\s()[\],_·/&:'’-]/g, '').replace(FILLERS, '');
  return NAMES.find(([, spelling]) => spelling.test(name))?.[0] ?? [];
}
