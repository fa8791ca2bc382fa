import type { ChecklistItem, ItemGroup, ItemState } from '../../../core/review/checklist.ts';
import { assessItem } from '../../../core/review/item-state.ts';

const WORST_FIRST: readonly ItemState[] = ['must-correct', 'open', 'verified', 'not-applicable'];

/** The state that stands for some items of some holders together. */
export function worstState(groups: readonly ItemGroup[], wanted: readonly ChecklistItem[]): ItemState {
  const states = groups.flatMap((group) =>
    wanted
      .filter((item) => item.kind !== 'heading' && group.items.includes(item))
      .map((item) => assessItem(group, item).state),
  );
  return WORST_FIRST.find((state) => states.includes(state)) ?? 'not-applicable';
}
