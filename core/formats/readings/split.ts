import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { Refusal } from '../../base/refusal.ts';
import { countFigures, readFigure, readLabel, unitNamed } from './figures.ts';
import { readingsTexts as texts } from './texts.ts';
import { SEPARATORS, type Row, type Separator } from './types.ts';
import { isRingWord } from './words.ts';

export const MOST_ROWS = 5000;
export const MOST_COLUMNS = 100;
const SAMPLE_LINES = 200;
const LONGEST_LINE = 5000;
const DELIMITERS = { tab: '\t', semicolon: ';', comma: ',' };
/** A no-break space between thousands is part of its number. */
const SPACES = /(?:[^\S\u00a0\u202f]|(?<!\d)[\u00a0\u202f]|[\u00a0\u202f](?!\d{3}(?!\d)))+/;
const UNITLESS = /^(% ?error|error|fehler|abweichung|point|no\.?|nr\.?|#|messpunkt|punto|測定点|측정점)$/i;

const tidy = (cell: string) => cell.replace(/[\s\p{Cc}]*\p{Cc}[\s\p{Cc}]*/gu, ' ').trim();

function joinWords(words: string[], belongsToLast: (word: string, last: string) => boolean): string[] {
  const cells: string[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    if (last !== undefined && belongsToLast(word, last)) cells[cells.length - 1] = `${last} ${word}`;
    else cells.push(word);
  }
  return cells;
}

/** With single spaces only, a heading ends at its unit, or is a word that needs none. */
function isWholeHeading(text: string): boolean {
  const { role, unit } = readLabel(text);
  return unit !== undefined || /[)\]]$/.test(text) || UNITLESS.test(text) || /^(ring|direction|series)$/.test(role);
}

/** A line as a PDF's table gives it: "−50,1 Pa" and "Blende B" are one cell each. */
function splitAtSpaces(line: string): string[] {
  const words = line.trim().split(SPACES);
  if (countFigures(words) > 0) {
    return joinWords(words, (word, last) => {
      if (readFigure(last)) return unitNamed(word) !== undefined || word === '%';
      return isRingWord(last) || /^[-−–]$/.test(last) || (!readFigure(word) && !isRingWord(word));
    });
  }
  const wide = line.trim().split(/\s{2,}|\t/);
  return wide.length > 1 ? wide : joinWords(words, (word, last) => /^[([]/.test(word) || !isWholeHeading(last));
}

function splitAt(lines: string[], separator: Separator): Row[] {
  if (separator === 'spaces') return lines.map((text, index) => ({ line: index + 1, cells: splitAtSpaces(text) }));
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(lines.join('\n'), {
      delimiter: DELIMITERS[separator],
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: separator !== 'tab',
      on_record(cells: string[], { lines: lastLine }) {
        rows.push({ line, cells: cells.map(tidy) });
        line = lastLine + 1;
        return null;
      },
    });
  } catch (error) {
    throw error instanceof CsvError ? new Refusal(texts.say('refuse.quotes', { line })) : error;
  }
  return rows;
}

/** "3,6;248,3" splits into numbers at its commas too, so the first that does about as well as any is taken. */
function detectSeparator(lines: string[]): Separator {
  const sample = lines.filter((line) => /[\d０-９]/.test(line)).slice(0, SAMPLE_LINES);
  const scores = SEPARATORS.map((separator) => {
    const cellsOf = (line: string) =>
      separator === 'spaces' ? splitAtSpaces(line) : line.replaceAll('"', '').split(DELIMITERS[separator]).map(tidy);
    return sample.filter((line) => countFigures(cellsOf(line)) >= 2).length;
  });
  const best = Math.max(...scores);
  return SEPARATORS.find((_separator, index) => (scores[index] ?? 0) * 2 > best) ?? 'comma';
}

export function splitText(
  text: string,
  chosen: Separator | undefined,
  mostRows = MOST_ROWS,
): { rows: Row[]; separator: Separator } {
  const lines = text
    .replace(/^\ufeff/, '')
    .trimEnd()
    .split(/\r\n?|\n/);
  if (lines.length > mostRows || lines.some((line) => line.length > LONGEST_LINE)) {
    throw new Refusal(texts.say('refuse.tooLarge', { rows: mostRows, columns: MOST_COLUMNS }));
  }
  const stated = /^"?sep=([\t;,])/i.exec(lines[0] ?? '')?.[1];
  if (stated) lines[0] = '';
  const byLine = SEPARATORS.find((name) => name !== 'spaces' && DELIMITERS[name] === stated);
  const separator = chosen ?? byLine ?? detectSeparator(lines);
  return { rows: splitAt(lines, separator), separator };
}
