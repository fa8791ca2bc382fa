import type { Message } from '../../../core/base/messages.ts';
import { itemGroups, type Checklist, type ChecklistItem, type ItemGroup } from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';

export interface Findable {
  checklist: Checklist;
  item: ChecklistItem;
  groups: ItemGroup[];
  /** Its own wording, then all that stands around it. */
  text: string;
  context: string;
}

const plain = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();

export function findables(
  checklists: readonly Checklist[],
  facts: Facts,
  say: (message: Message | undefined) => string,
): Findable[] {
  return checklists.flatMap((checklist) =>
    [...Map.groupBy(itemGroups(checklist, facts), ({ section }) => section)].flatMap(([section, all]) =>
      section.items.flatMap((item) => {
        const groups = all.filter(({ items }) => items.includes(item));
        const blanks = (item.fields ?? []).map(({ label }) => label);
        const context = [item.help, ...blanks, section.title, checklist.title, checklist.family].map(say).join(' ');
        return groups.length > 0
          ? { checklist, item, groups, text: plain(say(item.text)), context: plain(context) }
          : [];
      }),
    ),
  );
}

/** Items that have every word, or it as their number: first by number, then by their own wording, then by what is around. */
export function searchItems(all: readonly Findable[], query: string): Findable[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  const distance = ({ item, text, context }: Findable, word: string) => {
    const number = item.number.toLowerCase();
    const isUnder = number.startsWith(word) && !/^\d/.test(number.slice(word.length));
    const found = [number === word, isUnder && /\d/.test(word), text.includes(word), context.includes(word)].indexOf(
      true,
    );
    return found < 0 ? Infinity : found;
  };
  return all
    .map((one) => ({ one, rank: words.reduce((sum, word) => sum + distance(one, word), 0) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ one }) => one);
}
