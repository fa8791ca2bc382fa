import type { Message } from '../../base/messages.ts';
import type { Checklist, ChecklistItem } from '../checklist.ts';
import { allowsAnswer, answerOf, type ItemState } from '../item-state.ts';
import { within } from '../lists.ts';
import type { Answer, Thing } from '../project.ts';
import type { Outcome } from '../result.ts';
import { reviewTexts as texts } from '../texts.ts';

/** One of the boxes on a line of a form. */
export type Box = Pick<Answer, 'state' | 'column'>;

/** The mark that each state is shown with. */
export const STATE_OUTCOMES: Readonly<Record<ItemState, Outcome>> = {
  verified: 'pass',
  'must-correct': 'fail',
  'not-applicable': 'not-applicable',
  open: 'incomplete',
};

/** "Verified" with no column stands for the item's usual one. */
export function resolveBox(item: ChecklistItem, { state, column = item.columns?.[0] }: Box): Box {
  return state === 'verified' && column !== undefined ? { state, column } : { state };
}

export const isSameBox = (a: Box | undefined, b: Box | undefined) => a?.state === b?.state && a?.column === b?.column;

/** Whether a line has a box under one of its form's heads. */
export function hasBox(item: ChecklistItem, box: Box): boolean {
  return allowsAnswer(item, box) && isSameBox(resolveBox(item, box), box);
}

/** The heads of a form's boxes, from left to right: those that any of these lines has. */
export function boxesOf({ columnLabels }: Checklist, items: readonly ChecklistItem[]): Box[] {
  const verified = [undefined, ...Object.keys(columnLabels)].map((column): Box => ({ state: 'verified', column }));
  const all: Box[] = [{ state: 'must-correct' }, ...verified, { state: 'not-applicable' }];
  return all.filter((box) => items.some((item) => hasBox(item, box)));
}

export const itemsOf = ({ sections }: Checklist): ChecklistItem[] => sections.flatMap(({ items }) => items);

/** "Foundation inspection, item 3". A line that has no number on its form goes by its wording. */
export function labelItem({ title }: Checklist, { number, text }: ChecklistItem): Message {
  return number === '' ? within(title, text) : texts.say('cell.answer', { checklist: title, number });
}

export function tickedBox(holder: Thing, item: ChecklistItem): Box | undefined {
  const answer = answerOf(holder, item);
  return answer && resolveBox(item, answer);
}

/** "Must correct", or with its column, "Builder verified". */
export function nameBox(
  { columnLabels }: Checklist,
  { state, column }: { state: ItemState; column?: string },
): Message {
  const party = state === 'verified' && column !== undefined && columnLabels[column];
  return party ? texts.say('item.verifiedBy', { party }) : texts.say(`state.${state}`);
}

/** An item's assessed state in words, with the column in which it was verified. */
export function nameState(checklist: Checklist, holder: Thing, item: ChecklistItem, state: ItemState): Message {
  if (item.kind === 'data' && state === 'verified') return texts.say('item.entered');
  return nameBox(checklist, { state, column: tickedBox(holder, item)?.column });
}

/**
 * A sign for each box, as a key or on paper: an initial of its column that is still free, or else a digit.
 * `taken` holds the letters that mean something else there.
 */
export function signBoxes(boxes: readonly Box[], name: (box: Box) => string, taken = ''): string[] {
  const FIXED = { verified: 'V', 'must-correct': 'C', 'not-applicable': 'N' };
  const used = new Set([...Object.values(FIXED), ...taken.split('')]);
  return boxes.map((box) => {
    if (box.column === undefined) return FIXED[box.state];
    const initials =
      name(box)
        .toUpperCase()
        .match(/\b[A-Z]/g) ?? [];
    const sign = [...initials, ...'456789'.split('')].find((one) => !used.has(one)) ?? '';
    used.add(sign);
    return sign;
  });
}
