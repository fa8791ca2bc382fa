import type { Position, Role, Text } from './drawing.ts';

export const TEXT_SIZE = 11;
/** From the middle of a line of figures down to its baseline. */
export const BASELINE_DROP = 0.35 * TEXT_SIZE;

const FULL_WIDTH = /[\u1100-\u11ff\u2e80-\ud7af\uff00-\uff60]/g;
const LATIN_WIDTH = 0.58;

export function textAt(role: Role, text: string, at: Position, anchor: Text['anchor'], rotation = 0): Text {
  return { kind: 'text', role, text, ...at, size: TEXT_SIZE, anchor, rotation };
}

/** A generous guess, since a drawing knows no font. */
export function textWidth(text: string): number {
  const fullWidth = text.match(FULL_WIDTH)?.length ?? 0;
  return TEXT_SIZE * (fullWidth + LATIN_WIDTH * (text.length - fullWidth));
}
