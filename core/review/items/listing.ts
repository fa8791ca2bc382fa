import type { ChecklistProgress } from '../blockers.ts';
import { itemGroups, progressOf, type Checklist, type ChecklistSection } from '../checklist.ts';
import type { Evaluation } from '../evaluate.ts';
import type { Facts } from '../facts.ts';

export interface ListedChecklist extends ChecklistProgress {
  /** It binds only after the letter or certificate that the review is heading for. */
  isLater: boolean;
  /** It has sections for a list that is still empty. */
  isWaiting: boolean;
}

/** Whether a section applies as far as can be told without any of the things that it repeats for. */
export function maySectionApply(section: ChecklistSection, facts: Facts): boolean {
  return facts.shows(section) && section.items.some((item) => facts.shows(item));
}

/** The sections that would have items if their lists had entries. */
export function waitingSections(checklist: Checklist, facts: Facts): ChecklistSection[] {
  if (!facts.shows(checklist)) return [];
  return checklist.sections.filter((one) => one.per && facts.list(one.per).length === 0 && maySectionApply(one, facts));
}

/** Every checklist that applies: those that bind, those of later stages, and those with nothing to count. */
export function listChecklists({ scheme, facts, checklists }: Evaluation): ListedChecklist[] {
  const stages = scheme.stage.options;
  const now = Math.max(0, stages.indexOf(facts.get(scheme.stage) ?? ''));
  return scheme.checklists.flatMap((checklist) => {
    const counted = checklists.find((one) => one.checklist === checklist);
    const isWaiting = waitingSections(checklist, facts).length > 0;
    if (counted) return { ...counted, isLater: false, isWaiting };
    const groups = itemGroups(checklist, facts);
    if (groups.length === 0 && !isWaiting) return [];
    const isLater = stages.slice(now, stages.indexOf(checklist.stage)).some((stage) => stage in scheme.issues);
    return { checklist, ...progressOf(groups), isLater, isWaiting };
  });
}
