import type { Message } from '../../../core/base/messages.ts';
import type { Figure, ResultTable } from '../../../core/review/hourly/results/tables.ts';
import type { Block } from '../kit/box.ts';
import { keepWithNext, spaced, stack, together } from '../kit/layout.ts';
import { table, type Cell } from '../kit/table.ts';
import { paragraph } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

const TALLEST_WHOLE = 360;

export const titled = (title: Message | string, block: Block, words: Wording): Block =>
  together(
    spaced(SPACE.xs, [keepWithNext(paragraph(words.text(title), coloured(strong(TYPE.body), COLOUR.accent))), block]),
    TALLEST_WHOLE,
  );

function cellOf(figure: Figure | undefined, words: Wording): Cell {
  if (figure?.note === undefined) return words.text(figure?.value ?? '–');
  return stack([
    paragraph(words.text(figure.value), TYPE.body, { align: 'right' }),
    paragraph(words.text(figure.note), TYPE.small, { align: 'right' }),
  ]);
}

export function tableBlock({ title, help, heads, rows }: ResultTable, words: Wording): Block | undefined {
  if (rows.length === 0) return undefined;
  const figures = table(
    heads.map((head, at) => ({
      title: words.text(head),
      share: at === 0 ? 1.3 : 1,
      align: at === 0 ? 'left' : 'right',
    })),
    rows.map(({ name, figures }) => ({ cells: [words.text(name), ...figures.map((one) => cellOf(one, words))] })),
  );
  return titled(title, spaced(SPACE.xs, [figures, help && paragraph(words.text(help), TYPE.small)]), words);
}
