import { widthInEm, type Position, type Role, type Text } from '../drawing.ts';

export const TEXT_SIZE = 11;
/** From the middle of a line of figures down to its baseline. */
export const BASELINE_DROP = 0.35 * TEXT_SIZE;

export function textAt(role: Role, text: string, at: Position, anchor: Text['anchor'], rotation = 0): Text {
  return { kind: 'text', role, text, ...at, size: TEXT_SIZE, anchor, rotation };
}

export const textWidth = (text: string): number => TEXT_SIZE * widthInEm(text);
