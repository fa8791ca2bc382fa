import type { Direction } from '../../physics/airtightness/types.ts';
import type { Cell } from '../workbook.ts';
import type { Role } from './types.ts';

/** Longer text is prose, not a heading. */
const LONGEST_LABEL = 200;

/** Lower case, without accents or underscores; "㎥", "℃" and full-width letters become plain. */
export function fold(cell: Cell | undefined): string {
  return String(cell ?? '')
    .slice(0, LONGEST_LABEL)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
    .normalize('NFC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u2044\u2215]/g, '/')
    .replace(/[\s_\p{Cc}]+/gu, ' ')
    .toLowerCase()
    .trim();
}

// Each pattern is English, German, Italian, Japanese and Korean, as `fold` leaves them.
const DEPRESSURISATION =
  /de-?pressuri[sz]\w*|\bdepress(ione)?\b|\bnegativ[eao]?\b|unterdruck|sottopressione|減圧|負圧|감압|부압|음압/;
const PRESSURISATION =
  /pressuri[sz]\w*|\bpositiv[eao]?\b|ue?berdruck|sovrapp?ressione|\bin pressione|加圧|正圧|가압|양압/;
const PRESSURE = /press|druck|\b(d|delta ?)?p\b|圧|압/;
const FLOW = /flow|\bq(nom|env|m|r)?\b|leakage|strom|luftmenge|durchfluss|portata|flusso|[気風流]量|[풍유기]량/;
const FAN = /\bfan|flow press|\bfp\b|geblae?se|ventilator|ventola|blendendruck|ファン|送風機|팬|송풍기/;
const RING = /\b(ring|range|config\w*|anello|diaframma)\b|blende|リング|レンジ|링|레인지/;
const DIRECTION = /direction|\bmode\b|richtung|\bmodus|messart|direzione|\bverso|modalita|方向|モード|방향|모드/;
const SERIES = /\b(series?|run|set|lauf)\b|reihe|系列|回目|回数|회차|계열/;
const RUN_TITLE =
  /\b(series?|run|lauf|(mess)?reihe|messung|test|prova) ?(no\.?|nr\.?|n\.|#)? ?\d{1,2}(?![\d./-])|\d ?(回目|회차)/;
const METHOD = /method|test ?type|type of test|verfahren|messung|prue?f(ung|art)|metodo|tipo|方法|方式|방법|방식|구분/;
const TEST = /^(test|messung|prova|試験|시험) ?(id|name|名|명)?$/;
const DWELLING =
  /^(dwelling|apartment|apt\.?|flat|unit|zone|wohnung|wohneinheit|alloggio|appartamento|住戸|세대) ?(id|name|no\.?|nr\.?|number|#|名|番号|명|번호)?$/;
const TEMPERATURE = /temp|°|温|온도|기온|^t ?(i|e|a|o|in|out|int|ext)\b/;
const INDOOR = /indoor|inside|intern|interior|innen|\b(room|raum)|^t ?(i|in|int)\b|室内|屋内|室温|내부|실내/;
const OUTDOOR = /outdoor|outside|extern|exterior|au(ß|ss)en|estern|^t ?(e|a|o|out|ext)\b|外|외/;
const BASELINE =
  /baseline|zero.?flow|\bbias|\b(d|delta ?)?p ?0[12]\b|natue?rlich|null(druck|strom|punkt)|(flusso|portata) (null|zero)|ゼロ|自然|영유량|무풍량|기저|영점|자연|기준 ?압/;
const BEFORE = /before|\bpre\b|initial|start|p ?01\b|\bvor|anfang|prima|inizial|前|전/;
const AFTER = /after|\bpost\b|final|\bend|p ?02\b|\bnach|dopo|後|후/;
const VOLUME = /volumen?\b|[容体気]積|체적|부피|용적/;
/** n50 is not taken over a gross volume, nor over a part's. */
const OTHER_VOLUME =
  /gross|external|attic|void|garage|basement|crawl|brutto|au(ß|ss)en|umbaut|keller|dach|lordo|esterno|sottotetto|吹き?抜|小屋裏|床下|基礎|다락/;
const CORRECTED = /\bcorr(ect|ett|\b)|\badj|induced|\bkorr|bereinigt|indott|補正|보정|유도/;
const UNCORRECTED = /\b(not|non|nicht)[ -]|補正(前|なし)|未補正|미보정|보정 ?전/;
/** Beside the readings, and in their units, but not measured. */
const NOT_A_READING =
  /target|\bwind|\bvento\b|風[速向]|풍[속향]|\bsoll|zieldruck|obiettivo|目標|목표|baromet|atmos|luftdruck(?!diff)|気圧(?!差)|기압(?! ?차)|error|deviation|uncertain|fitted|fehler|abweich|scarto|誤差|오차|%/;
const SUMMARY =
  /^(total[ei]?|results?|ergebnis|risultato|min|max|sum|summe|gesamt|mean|average|mittel(wert)?|media|somma|page|seite|pagina|(q[ef]?|[nvw]|ach|cfm) ?50|exponent|r2)\b|^(合計|平均|結果|합계|평균|결과)/;

/** The direction that a text names, unless it names both. */
export function directionIn(cell: Cell | undefined): Direction | undefined {
  const text = fold(cell);
  const isUnder = DEPRESSURISATION.test(text);
  const isOver = PRESSURISATION.test(text.split(DEPRESSURISATION).join(' '));
  if (isUnder === isOver) return undefined;
  return isUnder ? 'depressurisation' : 'pressurisation';
}

/** As `directionIn`, and the short forms that only a column of directions can hold. */
export function directionOf(cell: Cell | undefined): Direction | undefined {
  const text = fold(cell).replace(/\.$/, '');
  if (/^(-|dep|depr|neg|under|unter)$/.test(text)) return 'depressurisation';
  return /^(\+|press?|pressione|pos|over|ue?ber)$/.test(text) ? 'pressurisation' : directionIn(cell);
}

/** The direction among other particulars, as in "Test type, Depressurisation, Tester, …". */
export function labelledDirection(cells: readonly Cell[]): Direction | undefined {
  const isLabel = (cell: Cell | undefined) => METHOD.test(fold(cell)) || DIRECTION.test(fold(cell));
  const named = cells.filter((cell, at) => isLabel(cell) || isLabel(cells[at - 1]));
  return directionIn(named.join(' ')) && directionIn(cells.join(' '));
}

/** "run 2", from a title that numbers the readings below it. */
export const runIn = (title: string) => RUN_TITLE.exec(fold(title))?.[0];
export const namesDwellings = (heading: string) => DWELLING.test(fold(heading));
export const isCorrected = (heading: string) => CORRECTED.test(fold(heading)) && !UNCORRECTED.test(fold(heading));
export const isSummary = (cell: Cell | undefined) => SUMMARY.test(fold(cell));
export const isRingWord = (word: string) => /^(ring|range|blende|anello)$/.test(fold(word));

function baselineRole(text: string): Role {
  if (BEFORE.test(text) === AFTER.test(text)) return 'baseline';
  return BEFORE.test(text) ? 'baseline-before' : 'baseline-after';
}

/** What a heading or a label stands for. `dimension`, that of its unit, says more than its words. */
export function roleOf(label: Cell | undefined, dimension: string | undefined): Role {
  const text = fold(label);
  if (dimension === 'temperature' || TEMPERATURE.test(text)) {
    if (INDOOR.test(text) !== OUTDOOR.test(text)) return INDOOR.test(text) ? 'indoor' : 'outdoor';
    if (dimension !== 'flow') return 'ignore';
  }
  if (NOT_A_READING.test(text)) return 'ignore';
  if (dimension === 'flow') return 'flow';
  if (BASELINE.test(text) && !CORRECTED.test(text)) return baselineRole(text);
  if (dimension === undefined && DIRECTION.test(text)) return 'direction';
  if (dimension === 'pressure' || PRESSURE.test(text)) {
    const isFlow = dimension === undefined && FLOW.test(text) && directionIn(label) !== undefined;
    if (!isFlow) return FAN.test(text) ? 'fan-pressure' : 'pressure';
  }
  if (RING.test(text)) return 'ring';
  if (FLOW.test(text)) return 'flow';
  if (VOLUME.test(text)) return OTHER_VOLUME.test(text) ? 'ignore' : 'volume';
  if (SERIES.test(text)) return 'series';
  return TEST.test(text) || DWELLING.test(text) ? 'test' : 'ignore';
}
