import { sayIfDefined, sayRequired, type Catalogue, type Message } from '../base/messages.ts';
import type { Facts } from './facts.ts';
import type { List } from './lists.ts';
import { REVIEW, type Answer, type AnswerState, type Target, type Thing } from './project.ts';

export const ANSWER_PREFIX = 'answer:';
export const NOTE_PREFIX = 'note:';

interface ItemSpec {
  /** Stable: answers are stored under it. */
  id: string;
  /** The source's own number. Without one, items are counted through their checklist. */
  number?: string;
  /** Hides the item only when the facts rule it out: a fact that is missing must leave it showing. */
  when?: (facts: Facts) => boolean;
  /** Some buildings have nothing that it could apply to, so the reviewer may answer "not applicable". */
  mayNotApply?: boolean;
}

interface SectionSpec {
  id: string;
  /** Answered once for each thing in this list. */
  per?: List;
  when?: (facts: Facts) => boolean;
  items: readonly ItemSpec[];
}

interface ChecklistSpec {
  id: string;
  /** The stage from which it binds. */
  stage: string;
  when?: (facts: Facts) => boolean;
  sections: readonly SectionSpec[];
}

export interface ChecklistItem extends ItemSpec {
  number: string;
  text: Message;
  help: Message | undefined;
  answerKey: string;
  noteKey: string;
}

export interface ChecklistSection extends SectionSpec {
  title: Message | undefined;
  items: readonly ChecklistItem[];
}

export interface Checklist extends ChecklistSpec {
  title: Message;
  citation: Message;
  help: Message | undefined;
  sections: readonly ChecklistSection[];
}

/**
 * Texts are `list`, `list.citation`, `list.help`, `list.section.id`, `list.item` and `list.item.help`,
 * where `list` and `item` are the ids.
 */
export function defineChecklist(texts: Catalogue, schemeId: string, spec: ChecklistSpec): Checklist {
  let count = 0;
  const defineItem = (item: ItemSpec): ChecklistItem => ({
    number: String((count += 1)),
    ...item,
    text: sayRequired(texts, `${spec.id}.${item.id}`),
    help: sayIfDefined(texts, `${spec.id}.${item.id}.help`),
    answerKey: `${ANSWER_PREFIX}${schemeId}/${spec.id}/${item.id}`,
    noteKey: `${NOTE_PREFIX}${schemeId}/${spec.id}/${item.id}`,
  });
  return {
    ...spec,
    title: sayRequired(texts, spec.id),
    citation: sayRequired(texts, `${spec.id}.citation`),
    help: sayIfDefined(texts, `${spec.id}.help`),
    sections: spec.sections.map((section) => ({
      ...section,
      title: sayIfDefined(texts, `${spec.id}.section.${section.id}`),
      items: section.items.map(defineItem),
    })),
  };
}

/** The items of one section that apply, with the thing that holds their answers: the review, or a listed thing. */
export interface ItemGroup {
  section: ChecklistSection;
  holder: Thing;
  items: readonly ChecklistItem[];
}

export function itemGroups(checklist: Checklist, facts: Facts): ItemGroup[] {
  const review = facts.holder(REVIEW);
  if (!review || !facts.shows(checklist)) return [];
  return checklist.sections.flatMap((section) =>
    (section.per ? facts.list(section.per) : [review]).flatMap((holder) => {
      const here = facts.at(holder);
      const items = here.shows(section) ? section.items.filter((item) => here.shows(item)) : [];
      return items.length > 0 ? [{ section, holder, items }] : [];
    }),
  );
}

export function answerOf(holder: Thing, item: ChecklistItem): Answer | undefined {
  const answer = holder.values[item.answerKey] as Answer | undefined;
  return answer?.state === 'not-applicable' && !item.mayNotApply ? undefined : answer;
}

export function noteOf(holder: Thing, item: ChecklistItem): string | undefined {
  return holder.values[item.noteKey] as string | undefined;
}

export type ItemState = AnswerState | 'open';

export interface Progress {
  total: number;
  /** Verified, or not applicable. */
  settled: number;
  open: number;
  mustCorrect: number;
  firstOpen?: Target;
  firstMustCorrect?: Target;
}

export function progressOf(groups: readonly ItemGroup[]): Progress {
  const progress: Progress = { total: 0, settled: 0, open: 0, mustCorrect: 0 };
  for (const { holder, items } of groups) {
    progress.total += items.length;
    for (const item of items) {
      const state = answerOf(holder, item)?.state;
      if (state === undefined) {
        progress.open += 1;
        progress.firstOpen ??= { thingId: holder.id, key: item.answerKey };
      } else if (state === 'must-correct') {
        progress.mustCorrect += 1;
        progress.firstMustCorrect ??= { thingId: holder.id, key: item.answerKey };
      } else progress.settled += 1;
    }
  }
  return progress;
}
