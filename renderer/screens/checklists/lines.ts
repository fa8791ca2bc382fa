import { model } from '../../../core/product.ts';
import {
  itemGroups,
  type Checklist,
  type ChecklistItem,
  type ChecklistSection,
  type ItemGroup,
} from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { assessItem } from '../../../core/review/item-state.ts';
import { maySectionApply } from '../../../core/review/items/listing.ts';
import { isKeptOnChecklists } from '../../../core/review/items/places.ts';
import type { List } from '../../../core/review/lists.ts';
import { resolveScope, type Scopes } from './scopes.ts';

interface Common {
  id: string;
  section: ChecklistSection;
  /** The section's groups that are on show; for a line of an item, those that have the item. */
  groups: readonly ItemGroup[];
}

/** One item for one holder. A part stands under its item's tally, among its `peers`. */
export type ItemLine = Common & {
  kind: 'item';
  item: ChecklistItem;
  group: ItemGroup;
  isPart: boolean;
  peers: readonly ItemGroup[];
};
/** One item for several holders. */
export type TallyLine = Common & { kind: 'tally'; item: ChecklistItem };
/** Leads the neighbouring `sections` that repeat for one list. */
export type ThingsLine = Common & { kind: 'things'; list: List; sections: ChecklistSection[] };
export type Line =
  | ItemLine
  | TallyLine
  | ThingsLine
  | (Common & { kind: 'section' })
  | (Common & { kind: 'heading'; item: ChecklistItem });

export interface View {
  scopes: Scopes;
  /** The answer keys of the tallies that show each of their holders. */
  unfolded: ReadonlySet<string>;
}

export const takesAnswer = (line: Line | undefined): line is ItemLine | TallyLine =>
  line?.kind === 'item' || line?.kind === 'tally';
export const takesCursor = (line: Line) => takesAnswer(line) || line.kind === 'things';
export const lineId = (holderId: string, item: ChecklistItem) => `${holderId} ${item.answerKey}`;

function sectionLines(section: ChecklistSection, shown: readonly ItemGroup[], isTally: boolean, view: View): Line[] {
  const lines = section.items.flatMap((item): Line[] => {
    const groups = shown.filter(({ items }) => items.includes(item));
    const each = () =>
      groups.map((group): Line => ({
        kind: 'item',
        id: lineId(group.holder.id, item),
        section,
        item,
        group,
        groups: [group],
        isPart: isTally,
        peers: groups,
      }));
    if (groups.length === 0) return [];
    if (item.kind === 'heading') return [{ kind: 'heading', id: item.answerKey, section, item, groups }];
    if (!isTally) return each();
    const tally: Line = { kind: 'tally', id: item.answerKey, section, item, groups };
    return [tally, ...(view.unfolded.has(item.answerKey) ? each() : [])];
  });
  const hasHead = lines.length > 0 && (section.title ?? section.help);
  return hasHead ? [{ kind: 'section', id: section.id, section, groups: shown }, ...lines] : lines;
}

export function linesOf(checklist: Checklist, facts: Facts, view: View): Line[] {
  const bySection = Map.groupBy(itemGroups(checklist, facts), ({ section }) => section);
  let lead: ThingsLine | undefined;
  return checklist.sections.flatMap((section) => {
    const groups = bySection.get(section) ?? [];
    const list = section.per;
    if (!list) {
      if (groups.length > 0) lead = undefined;
      return sectionLines(section, groups, false, view);
    }
    const all = facts.list(list);
    const mayGainItems = (all.length === 0 || isKeptOnChecklists(model, list)) && maySectionApply(section, facts);
    if (groups.length === 0 && !mayGainItems) return [];
    const things = new Set(resolveScope(list, all, view.scopes).things);
    const lines = sectionLines(
      section,
      groups.filter(({ holder }) => things.has(holder)),
      things.size > 1,
      view,
    );
    if (lead?.list === list) {
      lead.sections.push(section);
      return lines;
    }
    lead = { kind: 'things', id: `things ${section.id}`, section, groups, list, sections: [section] };
    return [lead, ...lines];
  });
}

/** Open, or to be corrected. */
export function isUnsettled(line: Line, states: readonly string[] = ['open', 'must-correct']): boolean {
  return takesAnswer(line) && line.groups.some((group) => states.includes(assessItem(group, line.item).state));
}

/** The lines that `keeps` wants, under their own headings. */
export function filterLines(lines: readonly Line[], keeps: (line: Line) => boolean): Line[] {
  const kept = lines.filter((line) => !takesAnswer(line) || keeps(line));
  const leads = (line: Line, next: Line | undefined) => next?.section === line.section && next.kind !== line.kind;
  const headed = kept.filter((line, index) => line.kind !== 'heading' || leads(line, kept[index + 1]));
  return headed.filter((line, index) => line.kind !== 'section' || leads(line, headed[index + 1]));
}

/** The first open line after `from`, going round to the top; or -1. */
export function nextOpen(lines: readonly Line[], from: number): number {
  const isOpen = (line: Line) => isUnsettled(line, ['open']);
  const later = lines.findIndex((line, index) => index > from && isOpen(line));
  return later >= 0 ? later : lines.findIndex(isOpen);
}
