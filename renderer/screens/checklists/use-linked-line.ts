import { watch, type Ref } from 'vue';
import { blanksOf, type ChecklistItem } from '../../../core/review/checklist.ts';
import { sourceKey } from '../../../core/review/fields.ts';
import type { Target } from '../../../core/review/project.ts';
import { focusTarget, useLinkedTarget, useQuery } from '../../links.ts';
import { lineId } from './lines.ts';
import type { Lines, LinesProps } from './use-lines.ts';

const isOwnCell = (item: ChecklistItem, key: string | undefined) => key === item.answerKey || key === item.noteKey;
const isBlank = (item: ChecklistItem, key: string | undefined) =>
  blanksOf(item).some((blank) => key === blank.key || key === sourceKey(blank));

/**
 * Takes the cursor to what the last link names: an item, one of its blanks, a listed thing or its list.
 * `?item=` names an item for whichever things are on show.
 */
export function useLinkedLine(props: LinesProps, list: Lines, element: Readonly<Ref<unknown>>, show: () => void): void {
  function reveal(wanted: (item: ChecklistItem) => boolean, thingId?: string): boolean {
    const { checklist, facts } = props;
    for (const section of checklist.sections) {
      const holders = section.per ? facts.list(section.per) : [];
      const named = holders.filter(({ id }) => id === thingId);
      for (const item of section.items.filter(wanted)) {
        const applies = (at: typeof facts) => at.shows(section) && at.shows(item);
        const isOnShow = () => list.reveal(item.answerKey) || holders.some(({ id }) => list.reveal(lineId(id, item)));
        if (!section.per && (list.reveal(item.answerKey) || list.reveal(lineId(facts.reviewId ?? '', item))))
          return true;
        const holder = (named.length > 0 ? named : holders).find((one) => applies(facts.at(one)));
        if (!section.per || !holder) continue;
        if (named.length === 0 && isOnShow()) return true;
        list.setScope(section.per, holder.id);
        return list.reveal(lineId(holder.id, item)) || list.reveal(item.answerKey);
      }
    }
    return false;
  }

  function revealThings({ thingId, list: kind }: Target): void {
    const thing = props.facts.project.things.get(thingId);
    const line = list.lines.value.find((one) => one.kind === 'things' && one.list.kind === (kind ?? thing?.kind));
    if (line?.kind !== 'things') return;
    if (kind === undefined) list.setScope(line.list, thingId);
    list.reveal(line.id);
  }

  watch(
    [useLinkedTarget(), useQuery('item'), element],
    ([target, itemKey]) => {
      if (itemKey) reveal((item) => item.answerKey === itemKey);
      const isItem = target && reveal((item) => isOwnCell(item, target.key), target.thingId);
      if (target && !isItem && !reveal((item) => isBlank(item, target.key), target.thingId)) revealThings(target);
      show();
      if (target && !isItem) focusTarget(target);
    },
    { flush: 'post' },
  );
}
