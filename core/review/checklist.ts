import { sayIfDefined, sayRequired, type Catalogue, type Message } from '../base/messages.ts';
import type { Facts } from './facts.ts';
import type { Field } from './fields.ts';
import type { List } from './lists.ts';
import { REVIEW, type Thing } from './project.ts';
import type { Verdict } from './result.ts';
import type { Trace } from './trace.ts';

export { allowsAnswer, answerOf, noteOf, progressOf, type ItemState, type Progress } from './item-state.ts';

export const ANSWER_PREFIX = 'answer:';
export const NOTE_PREFIX = 'note:';

/** What a checklist or a section may set for all its items, and an item for itself. */
interface Inherited {
  /** Who may verify it, by the ids of the form's columns. The first is the usual one. */
  columns?: readonly string[];
  /** The form has no "must correct" box here. */
  noMustCorrect?: boolean;
  /** Recommended, not required: it never blocks. */
  advice?: boolean;
}

export interface ItemSpec extends Inherited {
  /** Stable: answers are stored under it. */
  id: string;
  /** `checklist/item`, for an item that has moved and takes its answers along. */
  storedAs?: string;
  /** The source's own number. Without one, items are counted through their checklist. */
  number?: string;
  /** A `box` is ticked. `data` is settled by filling in its fields. A `heading` only leads the lines under it. */
  kind?: 'box' | 'data' | 'heading';
  /** Hides the item only when the facts rule it out: a fact that is missing must leave it showing. */
  when?: (facts: Facts) => boolean;
  /** Some buildings have nothing that it could apply to, so the reviewer may answer "not applicable". */
  mayNotApply?: boolean;
  /** Blanks on the form. The item stays open until each one that shows is filled in. */
  fields?: readonly Field[];
  /** Blanks that may stay empty, such as the exception that was applied. */
  optionalFields?: readonly Field[];
  /** Judges or derives its figures. A fail must be corrected whatever is ticked; a gap leaves the item open. */
  judge?: (trace: Trace) => Verdict;
  /** The ids of rules that compute it. Their results show beside it, and block on their own. */
  ruleIds?: readonly string[];
  /** A required document or photo: verified only with a file attached, or a note of where it is kept. */
  document?: boolean;
}

export interface SectionSpec extends Inherited {
  id: string;
  /** Answered once for each thing in this list. */
  per?: List;
  when?: (facts: Facts) => boolean;
  items: readonly ItemSpec[];
}

interface ChecklistSpec extends Inherited {
  id: string;
  /** The stage from which it binds. */
  stage: string;
  /** The programme that it belongs to, where a scheme has checklists of several. */
  family?: Message;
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
  help: Message | undefined;
  items: readonly ChecklistItem[];
}

export interface Checklist extends ChecklistSpec {
  title: Message;
  citation: Message;
  help: Message | undefined;
  /** Every column that an item names, in the order in which they first appear. */
  columnLabels: Readonly<Record<string, Message>>;
  sections: readonly ChecklistSection[];
}

/**
 * Texts are `list`, `list.citation`, `list.help`, `list.column.id`, `list.section.id`, `list.section.id.help`,
 * `list.item` and `list.item.help`, where `list` and `item` are the ids.
 */
export function defineChecklist(texts: Catalogue, schemeId: string, spec: ChecklistSpec): Checklist {
  let count = 0;
  const defineItem = (section: SectionSpec, item: ItemSpec): ChecklistItem => {
    const path = `${schemeId}/${item.storedAs ?? `${spec.id}/${item.id}`}`;
    return {
      number: String((count += 1)),
      columns: section.columns ?? spec.columns,
      noMustCorrect: section.noMustCorrect ?? spec.noMustCorrect,
      advice: section.advice ?? spec.advice,
      ...item,
      text: sayRequired(texts, `${spec.id}.${item.id}`),
      help: sayIfDefined(texts, `${spec.id}.${item.id}.help`),
      answerKey: ANSWER_PREFIX + path,
      noteKey: NOTE_PREFIX + path,
    };
  };
  const sections = spec.sections.map((section) => ({
    ...section,
    title: sayIfDefined(texts, `${spec.id}.section.${section.id}`),
    help: sayIfDefined(texts, `${spec.id}.section.${section.id}.help`),
    items: section.items.map((item) => defineItem(section, item)),
  }));
  const columns = sections.flatMap(({ items }) => items.flatMap((item) => item.columns ?? []));
  return {
    ...spec,
    title: sayRequired(texts, spec.id),
    citation: sayRequired(texts, `${spec.id}.citation`),
    help: sayIfDefined(texts, `${spec.id}.help`),
    columnLabels: Object.fromEntries(columns.map((id) => [id, sayRequired(texts, `${spec.id}.column.${id}`)])),
    sections,
  };
}

export const blanksOf = ({ fields = [], optionalFields = [] }: ItemSpec): Field[] => [...fields, ...optionalFields];

/** The items of one section that apply, with the thing that holds their answers: the review, or a listed thing. */
export interface ItemGroup {
  section: ChecklistSection;
  holder: Thing;
  /** As seen from the holder. */
  facts: Facts;
  items: readonly ChecklistItem[];
}

export function itemGroups(checklist: Checklist, facts: Facts): ItemGroup[] {
  const review = facts.holder(REVIEW);
  if (!review || !facts.shows(checklist)) return [];
  return checklist.sections.flatMap((section) =>
    (section.per ? facts.list(section.per) : [review]).flatMap((holder) => {
      const here = facts.at(holder);
      const items = here.shows(section) ? section.items.filter((item) => here.shows(item)) : [];
      return items.length > 0 ? [{ section, holder, facts: here, items }] : [];
    }),
  );
}
