import { splitAtBreaks, splitLongWord } from './breaks.ts';
import { cleanText, toRuns, widthOf, type Run } from './runs.ts';
import type { TextStyle } from './theme.ts';

/** Part of a paragraph that has a style of its own. */
export interface Span {
  text: string;
  style: TextStyle;
}

/** Widths are sums of fractions, and a column may be exactly as wide as its text. */
const ROUNDING = 0.01;

class Lines {
  readonly done: Run[][] = [];
  readonly #width: number;
  #line: Run[] = [];
  #used = 0;
  #space: Run[] = [];

  constructor(width: number) {
    this.#width = width + ROUNDING;
  }

  addWord(word: string, style: TextStyle, source: string): void {
    const ink = word.replace(/ +$/, '');
    const runs = toRuns(ink, style, source);
    if (widthOf(runs) <= this.#width) this.#place(runs);
    else for (const piece of splitLongWord(ink)) this.#placePiece(piece, style, source);
    if (ink !== word && this.#line.length > 0) this.#space = toRuns(' ', style);
  }

  end(): void {
    this.done.push(this.#line);
    this.#line = [];
    this.#space = [];
    this.#used = 0;
  }

  #placePiece(piece: string, style: TextStyle, source: string): void {
    const runs = toRuns(piece, style, source);
    if (widthOf(runs) <= this.#width) this.#place(runs);
    else for (const cluster of piece.match(/.\p{M}*/gsu) ?? []) this.#place(toRuns(cluster, style, source));
  }

  #place(runs: readonly Run[]): void {
    if (runs.length === 0) return;
    if (this.#line.length > 0 && this.#used + widthOf(this.#space) + widthOf(runs) > this.#width) this.end();
    for (const run of [...this.#space, ...runs]) {
      const last = this.#line.at(-1);
      if (last?.face === run.face && last.style === run.style) {
        last.text += run.text;
        last.width += run.width;
      } else this.#line.push({ ...run });
      this.#used += run.width;
    }
    this.#space = [];
  }
}

/** Breaks text into lines. A word that is wider than the line is broken wherever it has to be. */
export function wrap(spans: readonly Span[], width: number): Run[][] {
  const lines = new Lines(width);
  for (const { text, style } of spans) {
    const clean = cleanText(text).replace(/\n\s*\n/g, '\n\n');
    for (const word of splitAtBreaks(clean)) {
      if (word === '\n') lines.end();
      else lines.addWord(word, style, text);
    }
  }
  lines.end();
  const hasInk = (line: readonly Run[]) => line.length > 0;
  return lines.done.slice(lines.done.findIndex(hasInk), lines.done.findLastIndex(hasInk) + 1);
}

/** Ends a line in an ellipsis, within the width. */
export function cutShort(line: readonly Run[], style: TextStyle, width: number): Run[] {
  const ellipsis = toRuns('…', style);
  let room = width - widthOf(ellipsis);
  const kept: Run[] = [];
  for (const run of line) {
    const characters = Array.from(run.text);
    const measure = () => run.face.widthEm(characters.join('')) * run.style.size;
    while (characters.length > 0 && measure() > room) characters.pop();
    kept.push({ ...run, text: characters.join(''), width: measure() });
    room -= run.width;
  }
  return [...kept, ...ellipsis];
}
