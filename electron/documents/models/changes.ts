import type { Param } from '../../../core/base/messages.ts';
import {
  reviewChanges,
  type ReviewedChange,
  type ReviewedItem,
} from '../../../core/review/energy-models/changes/review.ts';
import { modelChangeTexts as texts } from '../../../core/review/energy-models/changes/texts.ts';
import { currentSubmission } from '../../../core/review/energy-models/read.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { numberOf } from '../../../core/review/findings/thread.ts';
import type { Blocks } from '../kit/box.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { keepWithNext, spaced } from '../kit/layout.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, paragraph } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

const HEADS = [
  ['input', 3],
  ['before', 2],
  ['after', 2],
  ['model-change-link.finding', 1.4],
] as const;

const MOST_ROWS = 300;

function itemRows({ title, fate, changes }: ReviewedItem, words: Wording): Row[] {
  const text = (value: Param | undefined) => words.text(value ?? '–');
  const askers = (some: readonly ReviewedChange[]) => {
    const numbers = [...new Set(some.flatMap(({ askedBy }) => askedBy))].map(numberOf);
    if (!some.some(({ isUnasked }) => isUnasked)) return numbers[0] && text(texts.say('asked', { numbers }));
    return paragraph(text(texts.say('unasked')), coloured(strong(TYPE.body), COLOUR.incomplete));
  };
  // An item that came or went is one line.
  const rows = fate
    ? [{ cells: [text(texts.say(fate)), undefined, undefined, askers(changes)] }]
    : changes.map((one) => ({ cells: [text(one.label), text(one.from), text(one.to), askers([one])] }));
  return [{ isHeading: true, cells: [text(title)] }, ...rows];
}

/** The table's rows, without a heading left alone at the end, and how many changes did not fit. */
function fitted(rows: readonly Row[]): { shown: Row[]; leftOut: number } {
  const shown = rows.slice(0, rows[MOST_ROWS - 1]?.isHeading ? MOST_ROWS - 1 : MOST_ROWS);
  return { shown, leftOut: rows.slice(shown.length).filter(({ isHeading }) => !isHeading).length };
}

export function changesPart({ facts: { project } }: Evaluation, words: Wording): Blocks {
  const latest = currentSubmission(project);
  const review = latest && reviewChanges(project, latest);
  if (!review) return [];
  const { between, problem, remarks, figures, items } = review;
  const moved = figures.map(({ label, from, to }) => ({
    label: words.text(label),
    value: words.text(texts.say('step', { from, to })),
  }));
  const { shown, leftOut } = fitted(items.flatMap((item) => itemRows(item, words)));
  const columns = HEADS.map(([head, share]) => ({ title: words.text(texts.say(head)), share }));
  return [
    ...heading(words.text(texts.say('title'))),
    spaced(SPACE.m, [
      keepWithNext(paragraph(words.text(between), TYPE.small)),
      paragraph((problem ? [problem] : remarks).map((one) => words.text(one)).join(' ')),
      moved.length > 0 && factGrid(moved),
      shown.length > 0 && table(columns, shown),
      leftOut > 0 && paragraph(words.text(texts.say('leftOut', { count: leftOut })), TYPE.small),
    ]),
  ];
}
