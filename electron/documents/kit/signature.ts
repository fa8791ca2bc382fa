import { blankBox, type Block } from './box.ts';
import { gap, rule, stack, together } from './layout.ts';
import { paragraph } from './text.ts';
import { COLOUR, SPACE, strong, TYPE } from './theme.ts';

export const ROOM_TO_SIGN = 38;

/** Room to sign, a line, and under it who signs. Empty details are left out. */
export function signatureBlock(name: string, details: readonly string[], mostLines?: number): Block {
  return together(
    stack([
      () => blankBox(ROOM_TO_SIGN),
      rule(COLOUR.ink),
      gap(SPACE.s),
      paragraph(name, strong(TYPE.body), { mostLines }),
      ...details.map((detail) => paragraph(detail, TYPE.small, { mostLines })),
    ]),
  );
}
