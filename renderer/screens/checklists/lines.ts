import type { Message } from '../../../core/base/messages.ts';
import { answerOf, type ChecklistItem, type ItemGroup } from '../../../core/review/checklist.ts';
import { labelThing, within } from '../../../core/review/lists.ts';
import type { Project, Thing } from '../../../core/review/project.ts';

/** One item for one holder. The first of each group carries the group's heading. */
export interface Line {
  group: ItemGroup;
  holder: Thing;
  item: ChecklistItem;
  startsGroup: boolean;
}

export function linesOf(groups: readonly ItemGroup[]): Line[] {
  const lines: Line[] = [];
  for (const group of groups) {
    for (const item of group.items)
      lines.push({ group, holder: group.holder, item, startsGroup: item === group.items[0] });
  }
  return lines;
}

export function titleOf(project: Project, { section, holder }: ItemGroup): Message | undefined {
  const thing = section.per && labelThing(project, section.per, holder);
  return section.title ? within(thing, section.title) : thing;
}

/** The first unanswered line after `from`, going round to the top; or -1. */
export function nextOpen(lines: readonly Line[], from: number): number {
  const isOpen = ({ holder, item }: Line) => answerOf(holder, item) === undefined;
  const later = lines.findIndex((line, index) => index > from && isOpen(line));
  return later >= 0 ? later : lines.findIndex(isOpen);
}
