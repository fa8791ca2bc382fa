import { surroundBox, type Block } from './box.ts';
import { paragraph } from './text.ts';
import { COLOUR, coloured, strong, TYPE, type TextStyle } from './theme.ts';

const DISC = 'M0.5 5A4.5 4.5 0 1 1 9.5 5A4.5 4.5 0 1 1 0.5 5Z';
const SQUARE = 'M0.7 0.7H9.3V9.3H0.7Z';

/** On a grid of ten. Each has an outline and a sign of its own, so none depends on its colour. */
const ICONS = {
  pass: { colour: COLOUR.pass, shape: DISC, isSolid: true, sign: 'M2.9 5.2L4.4 6.7L7.2 3.6' },
  fail: { colour: COLOUR.fail, shape: SQUARE, isSolid: true, sign: 'M3.2 3.2L6.8 6.8M6.8 3.2L3.2 6.8' },
  incomplete: { colour: COLOUR.incomplete, shape: DISC, isSolid: false, sign: 'M5 2.8V5.2L6.6 6.2' },
  'needs-decision': {
    colour: COLOUR.decision,
    shape: 'M5 0L10 5L5 10L0 5Z',
    isSolid: true,
    sign: 'M5 2.8V5.3M5 7.1V7.2',
  },
  'not-applicable': { colour: COLOUR.muted, shape: DISC, isSolid: false, sign: 'M3.1 5H6.9' },
};
const GRID = 10;

export type MarkKind = keyof typeof ICONS;

export function markColour(kind: MarkKind): string {
  return ICONS[kind].colour;
}

/** An outcome as an icon and a word. */
export function mark(kind: MarkKind, word: string, style: TextStyle = TYPE.body): Block {
  const { colour, shape, isSolid, sign } = ICONS[kind];
  const iconSize = style.size * 0.95;
  const left = style.size * 1.4;
  return (width) => {
    const text = paragraph(word, coloured(strong(style), colour))(width - left);
    const box = surroundBox(text, {
      left,
      paint: (pen, x, y) =>
        pen.within(x, y + (style.leading - iconSize) / 2, iconSize / GRID, () => {
          pen.pdf.lineCap('round').lineJoin('round').lineWidth(1).path(shape);
          pen.pdf.fillAndStroke(isSolid ? colour : COLOUR.paper, colour);
          pen.pdf.lineWidth(1.25).path(sign);
          pen.pdf.stroke(isSolid ? COLOUR.paper : colour);
        }),
    });
    return { ...box, inkWidth: left + (text.inkWidth ?? 0) };
  };
}
