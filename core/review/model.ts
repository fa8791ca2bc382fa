import type { Message } from '../base/messages.ts';
import { building, dwellings } from './building.ts';
import { blanksOf, type Checklist, type ChecklistItem } from './checklist.ts';
import type { Feature } from './feature.ts';
import { SOURCE_SUFFIX, type Field } from './fields.ts';
import { labelThing, within, type List } from './lists.ts';
import { entriesOf } from './office-tables/table.ts';
import { BUILDING, listOf, parentOf, PLACE, REVIEW, type Project, type Thing } from './project.ts';
import { DECISION_PREFIX } from './result.ts';
import type { Rule } from './rule.ts';
import type { Scheme } from './scheme.ts';

/** What a cell is for. */
export type Cell =
  | { role: 'place' }
  | { role: 'field' | 'source'; field: Field }
  | { role: 'answer' | 'note'; scheme: Scheme; checklist: Checklist; item: ChecklistItem }
  | { role: 'decision'; rule: Rule };

/** Everything that a project can hold, gathered from the schemes and the lists that they share. */
export interface Model {
  schemes: readonly Scheme[];
  features: readonly Feature[];
  scheme(id: string): Scheme | undefined;
  list(kind: string): List | undefined;
  cell(thing: { id: string; kind: string }, key: string): Cell | undefined;
  /** The schemes that a project is reviewed under. */
  schemesOf(project: Project): Scheme[];
  /** "Final test, Depressurisation 1, Point 3". The building needs no label. */
  label(project: Project, thing: Thing): Message | undefined;
}

function gatherCells(
  schemes: readonly Scheme[],
  lists: readonly List[],
  features: readonly Feature[],
): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  const fields = [
    ...Object.values(building),
    ...features.flatMap((feature) => feature.fields ?? []),
    ...lists.flatMap((list) => Object.values(list.fields)),
    ...schemes.flatMap(({ officeTables = [] }) => officeTables.flatMap(entriesOf)).map((entry) => entry.field),
    ...schemes.flatMap(({ stage, setup, forms, lists: uses, checklists }) => [
      stage,
      ...setup,
      ...[...forms, ...uses].flatMap((group) => group.fields),
      ...checklists.flatMap(({ sections }) => sections.flatMap(({ items }) => items.flatMap(blanksOf))),
    ]),
  ];
  for (const field of fields) {
    const known = cells.get(`${field.on} ${field.key}`);
    if (known?.role === 'field' && known.field !== field) throw new Error(`Two fields are named ${field.key}`);
    cells.set(`${field.on} ${field.key}`, { role: 'field', field });
    if (field.sourced) cells.set(`${field.on} ${field.key}${SOURCE_SUFFIX}`, { role: 'source', field });
  }
  for (const scheme of schemes) {
    for (const checklist of scheme.checklists) {
      for (const { per, items } of checklist.sections) {
        for (const item of items) {
          const kind = per?.kind ?? REVIEW;
          const known = cells.get(`${kind} ${item.answerKey}`);
          // Schemes may share a checklist, since each review holds its own answers.
          if (known?.role === 'answer' && known.item.text.id === item.text.id && kind === REVIEW) continue;
          if (known) throw new Error(`Two items are named ${item.answerKey}`);
          cells.set(`${kind} ${item.answerKey}`, { role: 'answer', scheme, checklist, item });
          cells.set(`${kind} ${item.noteKey}`, { role: 'note', scheme, checklist, item });
        }
      }
    }
  }
  return cells;
}

export function createModel(schemes: readonly Scheme[], features: readonly Feature[] = []): Model {
  const sharedLists = features.flatMap((feature) => feature.lists);
  const schemeLists = schemes.flatMap(({ lists: uses, checklists }) => [
    ...uses.map(({ list }) => list),
    ...checklists.flatMap(({ sections }) => sections.flatMap(({ per }) => per ?? [])),
  ]);
  const allLists = [dwellings, ...sharedLists, ...schemeLists];
  const lists = new Map(allLists.map((list) => [list.kind, list]));
  const cells = gatherCells(schemes, [...lists.values()], features);
  const scheme = (id: string) => schemes.find((one) => one.id === id);

  function label(project: Project, thing: Thing): Message | undefined {
    if (thing.kind === REVIEW) return scheme(thing.id)?.name;
    const list = lists.get(thing.kind);
    if (!list) return undefined;
    const parent = parentOf(project, thing);
    const outer = parent && parent.kind !== REVIEW ? label(project, parent) : undefined;
    return within(outer, labelThing(project, list, thing));
  }

  return {
    schemes,
    features,
    scheme,
    label,
    list: (kind) => lists.get(kind),
    schemesOf: (project) => listOf(project, REVIEW).flatMap(({ id }) => scheme(id) ?? []),
    cell({ id, kind }, key) {
      if (kind === REVIEW ? !scheme(id) : kind === BUILDING ? id !== BUILDING : !lists.has(kind)) return undefined;
      if (key === PLACE) return kind === BUILDING ? undefined : { role: 'place' };
      if (kind !== REVIEW || !key.startsWith(DECISION_PREFIX)) return cells.get(`${kind} ${key}`);
      const [ruleId] = key.slice(DECISION_PREFIX.length).split('@');
      const rule = scheme(id)?.rules.find((one) => one.id === ruleId);
      return rule && { role: 'decision', rule };
    },
  };
}
