import { stackBoxes, type Block, type Blocks, type Box } from './box.ts';
import { gap, keepWithNext, stack } from './layout.ts';
import { widthOf, type Run } from './runs.ts';
import { SPACE, strong, TYPE, type TextStyle } from './theme.ts';
import { cutShort, wrap, type Span } from './wrap.ts';

export type Align = 'left' | 'centre' | 'right';

interface TextOptions {
  align?: Align;
  /** Ends in an ellipsis after this many lines. Only for text that the document also prints in full. */
  mostLines?: number;
}

/** The share of the spare width that goes to the left. */
export const ALIGN_SHARE: Record<Align, number> = { left: 0, centre: 0.5, right: 1 };
/** Half the height of a capital, which centres a line of text in its leading. */
const HALF_CAP_EM = 0.357;

function lineBox(runs: readonly Run[], style: TextStyle, width: number, align: Align): Box {
  const inkWidth = widthOf(runs);
  const baseline = style.leading / 2 + style.size * HALF_CAP_EM;
  return {
    height: style.leading,
    inkWidth,
    draw: (pen, x, y) => pen.runs(runs, x + (width - inkWidth) * ALIGN_SHARE[align], y + baseline),
  };
}

/** Wrapped text, which leaves no single line on either side of a page end. */
export function paragraph(
  content: string | readonly (string | Span)[],
  style: TextStyle = TYPE.body,
  { align = 'left', mostLines = Infinity }: TextOptions = {},
): Block {
  const spans = [content].flat().map((part) => (typeof part === 'string' ? { text: part, style } : part));
  return (width) => {
    const all = wrap(spans, width);
    const lines = all.slice(0, mostLines);
    return stackBoxes(
      lines.map((line, index) => {
        const isLast = index === lines.length - 1;
        const box = lineBox(
          isLast && all.length > mostLines ? cutShort(line, style, width) : line,
          style,
          width,
          align,
        );
        box.keepWithNext = !isLast && (index === 0 || index === lines.length - 2);
        return box;
      }),
    );
  };
}

/** "Label: text", with the label strong. */
export function labelled(label: string, text: string, style: TextStyle = TYPE.body): Block {
  return paragraph([{ text: `${label} `, style: strong(style) }, text], style);
}

export function bookmarked(title: string, level: 1 | 2, block: Block): Block {
  const mark: Box = { height: 0, keepWithNext: true, draw: (pen) => pen.bookmark(title, level) };
  return (width) => stackBoxes([mark, block(width)]);
}

/** A bookmarked heading that stays with what follows, and the space above it. Spread it into the document's blocks. */
export function heading(title: string): Blocks {
  const block = keepWithNext(bookmarked(title, 1, paragraph(title, TYPE.heading)));
  return [gap(SPACE.xl), block, gap(SPACE.s)];
}

export function subheading(title: string, caption?: string): Blocks {
  const lines = stack([paragraph(title, strong(TYPE.lead)), caption !== undefined && paragraph(caption, TYPE.small)]);
  return [gap(SPACE.l), keepWithNext(bookmarked(title, 2, lines)), gap(caption === undefined ? SPACE.xs : SPACE.s)];
}
