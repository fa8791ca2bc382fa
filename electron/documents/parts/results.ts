import type { Shown } from '../../../core/base/format-number.ts';
import type { Message } from '../../../core/base/messages.ts';
import { RELATION_SIGNS } from '../../../core/base/quantity.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import {
  describeOutcome,
  isHeadline,
  type Comparison,
  type Note,
  type Outcome,
  type Result,
} from '../../../core/review/result.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { stack } from '../kit/layout.ts';
import { mark } from '../kit/mark.ts';
import { table, type Cell, type Column, type Row } from '../kit/table.ts';
import { labelled, paragraph } from '../kit/text.ts';
import { TYPE, type TextStyle } from '../kit/theme.ts';
import { documentTexts } from '../texts.ts';
import type { Wording } from '../wording.ts';

export function outcomeMark(outcome: Outcome, words: Wording, isFigureOnly?: true): Block {
  return mark(outcome, words.text(describeOutcome({ outcome, isFigureOnly })));
}

export function headlinesOf({ results }: Evaluation): Result[] {
  return results.filter(isHeadline);
}

export function bySection(results: readonly Result[], words: Wording): [string, Result[]][] {
  return [...Map.groupBy(results, ({ section }) => words.text(section))];
}

export function showLimit({ relation, limit }: Pick<Comparison, 'relation' | 'limit'>, words: Wording): Shown {
  const { number, unit } = words.show(limit);
  return { number: `${RELATION_SIGNS[relation]}\u00a0${number}`, unit };
}

function whyNotBinding({ bindsFrom: stage, ifMissed }: Result, words: Wording): string {
  if (ifMissed) return words.text(ifMissed);
  return stage ? words.say('result.bindsFrom', { stage }) : words.say('result.advice');
}

/** All that a result says in words: why, what it lacks, who decided it, and its notes. */
export function remarksOn(result: Result, notes: readonly Note[], words: Wording, style: TextStyle): Blocks {
  const { summary, missing, decision, binding } = result;
  const line = (label: Message, text: string) => labelled(words.label(label), text, style);
  return [
    summary && paragraph(words.text(summary), style),
    !binding && paragraph(whyNotBinding(result, words), style),
    missing.length > 0 &&
      line(documentTexts.say('result.missing'), missing.map(({ label }) => words.text(label)).join('; ')),
    decision &&
      line(
        documentTexts.say('result.decision'),
        words.say('result.decided', {
          outcome: reviewTexts.say(`outcome.${decision.outcome}`),
          by: decision.by,
          day: { day: decision.at },
          reason: decision.reason,
        }),
      ),
    ...notes.map(({ kind, text }) => line(reviewTexts.say(`note.${kind}`), words.text(text))),
  ];
}

interface ResultsOptions {
  /** Off for a calculation statement, which shows neither limits nor outcomes. */
  hasVerdict: boolean;
  /** Adds sections, codes, citations and remarks. */
  isDetailed?: boolean;
}

function valueCell({ comparison, figure, rating }: Result, words: Wording): Cell {
  const value = comparison?.value ?? figure;
  return value ? words.show(value) : rating && words.text(rating);
}

/** What a result's line needs beside its figures so that it does not mislead. */
function captionsOf(result: Result, words: Wording, isDetailed: boolean): Blocks {
  const { rating, comparison, figure, decision, binding, notes } = result;
  const small = (text: string) => paragraph(text, TYPE.small);
  return [
    rating && (comparison ?? figure) && paragraph(words.text(rating)),
    ...notes.map(({ kind, text }) => !isDetailed && kind === 'unconfirmed' && small(words.text(text))),
    !isDetailed && decision && small(words.say('result.byDecision')),
    !isDetailed && !binding && small(whyNotBinding(result, words)),
  ];
}

/** Results against their limits, one to a row. */
export function resultsTable(results: readonly Result[], words: Wording, options: ResultsOptions): Block {
  const { hasVerdict, isDetailed = false } = options;
  const columns: Column[] = [
    ...(isDetailed ? [{ title: words.say('column.code') }] : []),
    { title: words.say(hasVerdict ? 'column.requirement' : 'column.figure'), share: 1 },
    { title: words.say('column.value') },
    ...(hasVerdict ? [{ title: words.say('column.limit') }, { title: words.say('column.outcome') }] : []),
  ];
  const rowOf = (result: Result): Row => {
    const { code, title, comparison, outcome, citation, notes } = result;
    const isUnknown = !hasVerdict && outcome === 'incomplete';
    const cells = [
      ...(isDetailed ? [code] : []),
      stack([paragraph(words.text(title)), ...captionsOf(result, words, isDetailed)]),
      isUnknown ? words.text(reviewTexts.say('outcome.incomplete')) : valueCell(result, words),
      ...(hasVerdict
        ? [comparison && showLimit(comparison, words), outcomeMark(outcome, words, result.isFigureOnly)]
        : []),
    ];
    if (!isDetailed) return { cells };
    const caveats = notes.filter(({ kind }) => kind !== 'information');
    const block = stack([
      paragraph(words.text(citation), TYPE.small),
      ...remarksOn(result, caveats, words, TYPE.small),
    ]);
    return { cells, detail: { from: 1, block } };
  };
  const rows = isDetailed
    ? bySection(results, words).flatMap(([title, own]) => [{ cells: [title], isHeading: true }, ...own.map(rowOf)])
    : results.map(rowOf);
  return table(columns, rows);
}
