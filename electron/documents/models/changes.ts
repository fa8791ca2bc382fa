import type { Param } from '../../../core/base/messages.ts';
import { reviewChanges, type ReviewedItem } from '../../../core/review/energy-models/changes/review.ts';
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

function itemRows({ title, fate, changes }: ReviewedItem, words: Wording): Row[] {
  const text = (value: Param | undefined) => words.text(value ?? '–');
  const rows = changes.map(({ label, from, to, askedBy, isUnasked }) => {
    const asked = askedBy.length > 0 ? text(texts.say('asked', { numbers: askedBy.map(numberOf) })) : undefined;
    const unasked = paragraph(text(texts.say('unasked')), coloured(strong(TYPE.body), COLOUR.incomplete));
    return { cells: [text(label), text(from), text(to), isUnasked ? unasked : asked] };
  });
  return [
    { isHeading: true, cells: [text(fate ? texts.say('withFate', { title, fate: texts.say(fate) }) : title)] },
    ...rows,
  ];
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
  const columns = HEADS.map(([head, share]) => ({ title: words.text(texts.say(head)), share }));
  return [
    ...heading(words.text(texts.say('title'))),
    spaced(SPACE.m, [
      keepWithNext(paragraph(words.text(between), TYPE.small)),
      paragraph((problem ? [problem] : remarks).map((one) => words.text(one)).join(' ')),
      moved.length > 0 && factGrid(moved),
      items.length > 0 &&
        table(
          columns,
          items.flatMap((item) => itemRows(item, words)),
        ),
    ]),
  ];
}
