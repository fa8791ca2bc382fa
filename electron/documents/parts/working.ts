import { monthHeads, monthRow, MOST_GAPS_NAMED } from '../../../core/review/month-table.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { workingTexts as texts } from '../../../core/review/working.texts.ts';
import type { MonthlyStep, Working } from '../../../core/review/working.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { columns, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { labelled, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, coloured, muted, SPACE, strong, TYPE, type TextStyle } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { entriesTable } from './inputs.ts';

const FIGURE = { ...TYPE.small, colour: TYPE.body.colour };
/** The year's sum is the longest figure. */
const SHARES = [...Array<number>(12).fill(1), 1.25];
const TALLEST_WHOLE = 300;

const line = (cells: readonly string[], style: TextStyle) =>
  columns(
    cells.map((cell) => paragraph(cell, style, { align: 'right' })),
    SHARES,
    1,
  );

function monthsBlock(months: readonly MonthlyStep[], words: Wording): Block {
  const rows = months.map((step) => {
    const { label, cells } = monthRow(step, words);
    return together(stack([rule(), paragraph(label, muted(TYPE.small)), line(cells, FIGURE)]));
  });
  return together(spaced(2, [keepWithNext(line(monthHeads(words), strong(TYPE.small))), ...rows]), TALLEST_WHOLE);
}

export function workingSection({ title, citation, figures, months, missing, notes }: Working, words: Wording): Blocks {
  const count = missing.length - MOST_GAPS_NAMED;
  const named = missing.slice(0, MOST_GAPS_NAMED).map(({ label }) => label);
  const gaps = (count > 0 ? [...named, texts.say('more', { count })] : named).map((gap) => words.text(gap));
  const remarks = notes.map(({ kind, text }) =>
    labelled(words.label(reviewTexts.say(`note.${kind}`)), words.text(text), TYPE.small),
  );
  return [
    ...subheading(words.text(title)),
    spaced(SPACE.s, [
      gaps.length > 0 &&
        labelled(words.label(texts.say('lacks')), gaps.join('; '), coloured(TYPE.body, COLOUR.incomplete)),
      figures.length > 0 && entriesTable(figures, words),
      months.length > 0 && monthsBlock(months, words),
      stack([...remarks, citation && paragraph(words.text(citation), TYPE.small)]),
    ]),
  ];
}
