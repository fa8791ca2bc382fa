import { setCell, type Change } from '../changes.ts';
import { blanksOf, type ChecklistItem, type ItemGroup } from '../checklist.ts';
import { allowsAnswer, answerOf, assessUnanswered } from '../item-state.ts';
import type { Stamp } from '../project.ts';
import { isNewToVisit } from '../visits/record.ts';
import { isSameBox, resolveBox, tickedBox, type Box } from './boxes.ts';

export interface BulkAnswer {
  groups: readonly ItemGroup[];
  items: readonly ChecklistItem[];
  /** Without one, the answers are cleared. */
  box: Box | undefined;
  /** Whether an earlier "verified" or "not applicable" gives way. */
  replacesSettled?: boolean;
  replacesMustCorrect?: boolean;
}

/** What a bulk answer would do. Each count is of items, once for each holder. */
export interface BulkPlan {
  changes: Change[];
  /** Of those answered, how many stay open for want of a value or a document. */
  stillOpen: number;
  /** Other answers that are in the way, whether or not they give way. */
  settled: number;
  mustCorrect: number;
  /** Left alone, since their figures fail whatever is ticked. */
  failing: number;
  withoutBox: number;
}

export function planBulk(request: BulkAnswer, stamp: Stamp): BulkPlan {
  const { groups, items, box, replacesSettled, replacesMustCorrect } = request;
  const plan: BulkPlan = { changes: [], stillOpen: 0, settled: 0, mustCorrect: 0, failing: 0, withoutBox: 0 };
  const wanted = new Set(items.filter(({ kind }) => kind !== 'heading'));

  function planOne(group: ItemGroup, item: ChecklistItem): void {
    const { holder, facts } = group;
    const [was, to] = [tickedBox(holder, item), box && resolveBox(item, box)];
    const { verdict, lacks } = assessUnanswered(group, item);
    const give = () => plan.changes.push(setCell(holder, item.answerKey, to ? { ...to, ...stamp } : null));
    if (to && !allowsAnswer(item, to)) plan.withoutBox += 1;
    else if (to && to.state !== 'must-correct' && verdict?.outcome === 'fail') plan.failing += 1;
    else if (isSameBox(was, to)) {
      // The same answer again keeps its name and date, unless a new visit has seen it anew.
      const anchor = { thingId: holder.id, key: item.answerKey };
      if (!to || !isNewToVisit(facts.project, stamp.by, anchor)) return;
      plan.settled += 1;
      if (replacesSettled) give();
    } else {
      const isDefect = was?.state === 'must-correct';
      // A tick that still waits for its value has settled nothing, so "not applicable" may take its place.
      const isInTheWay = was && !(was.state === 'verified' && lacks && to?.state === 'not-applicable');
      if (isInTheWay) plan[isDefect ? 'mustCorrect' : 'settled'] += 1;
      if (isInTheWay && !(isDefect ? replacesMustCorrect : replacesSettled)) return;
      give();
      if (to?.state === 'verified' && lacks) plan.stillOpen += 1;
    }
  }

  for (const group of groups) for (const item of group.items) if (wanted.has(item)) planOne(group, item);
  return plan;
}

/**
 * One holder's entries in an item's blanks, for each of the others that has none. Numbers stay behind, since a
 * measurement belongs to the dwelling in which it was made.
 */
export function spreadBlanks(from: ItemGroup, item: ChecklistItem, groups: readonly ItemGroup[]): Change[] {
  const blanks = blanksOf(item).filter(({ on }) => on === from.holder.kind);
  const entered = blanks.filter(
    (blank) => blank.type !== 'number' && from.facts.shows(blank) && blank.key in from.holder.values,
  );
  return groups
    .filter(({ holder }) => answerOf(holder, item)?.state !== 'not-applicable')
    .filter(({ holder }) => blanks.every(({ key }) => !(key in holder.values)))
    .flatMap(({ holder }) => entered.map(({ key }) => setCell(holder, key, from.holder.values[key] ?? null)));
}
