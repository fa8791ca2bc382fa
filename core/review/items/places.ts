import { building, dwellings } from '../building.ts';
import { blanksOf, type Checklist, type ChecklistItem, type ChecklistSection } from '../checklist.ts';
import { Facts } from '../facts.ts';
import { SOURCE_SUFFIX, type Field } from '../fields.ts';
import type { List } from '../lists.ts';
import type { Model } from '../model.ts';
import { REVIEW, type Project, type Thing } from '../project.ts';
import type { Scheme } from '../scheme.ts';

interface Declared {
  scheme: Scheme;
  checklist: Checklist;
  section: ChecklistSection;
  item: ChecklistItem;
}

/** An item as one review or listed thing has it. */
export interface ItemPlace extends Declared {
  holder: Thing;
  facts: Facts;
}

const cellId = ({ on, key }: Pick<Field, 'on' | 'key'>) => `${on} ${key}`;
const indexes = new WeakMap<Model, Map<string, Declared[]>>();

/** A blank that also stands on a form or in a grid belongs there, and is only repeated on the checklist. */
function indexCells({ schemes, features }: Model): Map<string, Declared[]> {
  const index = new Map<string, Declared[]>();
  const shared = [
    ...[building, dwellings.fields].flatMap((fields) => Object.values<Field>(fields)),
    ...features.flatMap(({ fields = [] }) => fields),
  ];
  for (const scheme of schemes) {
    const own = [...scheme.forms, ...scheme.lists].flatMap(({ fields }) => fields);
    const elsewhere = new Set([...shared, scheme.stage, ...scheme.setup, ...own]);
    const all = scheme.checklists.flatMap((checklist) =>
      checklist.sections.flatMap((section) => section.items.map((item) => ({ scheme, checklist, section, item }))),
    );
    for (const declared of all) {
      const { section, item } = declared;
      const cells = [item.answerKey, item.noteKey].map((key) => ({ on: section.per?.kind ?? REVIEW, key }));
      for (const cell of [...cells, ...blanksOf(item).filter((blank) => !elsewhere.has(blank))]) {
        index.set(cellId(cell), [...(index.get(cellId(cell)) ?? []), declared]);
      }
    }
  }
  return index;
}

/** The item that a cell is the answer, the note or a blank of. Of several that share a blank, the first that applies. */
export function itemAt(model: Model, project: Project, thing: Thing, key = ''): ItemPlace | undefined {
  let index = indexes.get(model);
  if (!index) indexes.set(model, (index = indexCells(model)));
  const own = key.endsWith(SOURCE_SUFFIX) ? key.slice(0, -SOURCE_SUFFIX.length) : key;
  const places = (index.get(cellId({ on: thing.kind, key: own })) ?? []).flatMap((declared) => {
    const { per } = declared.section;
    const facts = new Facts(project, declared.scheme.id, thing);
    const holder = facts.holder(per?.kind ?? REVIEW) ?? (per && facts.list(per)[0]);
    return holder ? [{ ...declared, holder, facts: facts.at(holder) }] : [];
  });
  const applies = ({ facts, checklist, section, item }: ItemPlace) =>
    [checklist, section, item].every((part) => facts.shows(part));
  return places.find(applies) ?? places[0];
}

/** True of a list that no grid edits, whose things are added and named on the checklists that repeat for them. */
export function isKeptOnChecklists(model: Model, { kind }: List): boolean {
  const edited = [
    dwellings,
    ...model.features.flatMap(({ lists }) => lists),
    ...model.schemes.flatMap(({ lists }) => lists.map(({ list }) => list)),
  ];
  return !edited.some((list) => list.kind === kind);
}

/** The first checklist that applies and keeps things of this kind. */
export function checklistKeeping(model: Model, project: Project, kind: string): Checklist | undefined {
  const list = model.list(kind);
  if (!list || !isKeptOnChecklists(model, list)) return undefined;
  return model.schemesOf(project).flatMap((scheme) => {
    const facts = new Facts(project, scheme.id);
    return scheme.checklists.filter(
      (checklist) =>
        facts.shows(checklist) && checklist.sections.some((one) => one.per?.kind === kind && facts.shows(one)),
    );
  })[0];
}
