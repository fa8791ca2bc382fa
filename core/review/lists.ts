import { sayIfDefined, sayRequired, type Catalogue, type Message } from '../base/messages.ts';
import { baseTexts, verbatim } from '../base/texts.ts';
import type { Unit } from '../base/units.ts';
import { readField, type Field, type Fields, type TextField } from './fields.ts';
import { listOf, placeOf, type Project, type Thing } from './project.ts';
import { reviewTexts } from './texts.ts';

export type TableCell = string | number;

/** Rows to lay over a list from its first row on, and the headings of what was left out. */
export interface WholeTable {
  columns: { field: Field; unit?: Unit }[];
  rows: TableCell[][];
  skipped: string[];
}

/** A kind of thing that a project holds several of. */
export interface List<Own extends Fields = Fields> {
  kind: string;
  /** The kind of thing that these stand in. */
  parent: string;
  fields: Own;
  /** The field that names one; without a name it goes by its number. */
  name: TextField | undefined;
  /** Kept by the app, not the reviewer, and so left out of the history. */
  bookkeeping?: boolean;
  /** For a list whose tables come in shapes of their own. It may refuse one; if it gives nothing, the paste is a plain one. */
  readTable?(cells: readonly (readonly TableCell[])[], existing: readonly Thing[]): WholeTable | undefined;
  title: Message;
  one: Message;
  add: Message;
  help: Message | undefined;
}

/** Texts are `list.kind` (plural), `list.kind.one`, `list.kind.add` and `list.kind.help`. */
export function defineList<Own extends Fields>(
  texts: Catalogue,
  list: { kind: string; parent: string; fields: Own; name?: TextField; bookkeeping?: boolean },
): List<Own> {
  const text = `list.${list.kind}`;
  return {
    name: undefined,
    ...list,
    title: sayRequired(texts, text),
    one: sayRequired(texts, `${text}.one`),
    add: sayRequired(texts, `${text}.add`),
    help: sayIfDefined(texts, `${text}.help`),
  };
}

/** "Flat 2B", or else "Dwelling 7". */
export function labelThing(project: Project, list: List, thing: Thing): Message {
  const name = list.name && readField(thing, list.name);
  if (name !== undefined) return verbatim(name);
  const place = placeOf(thing);
  const number = place ? listOf(project, list.kind, place.parentId).indexOf(thing) + 1 : 0;
  return number > 0 ? reviewTexts.say('thing.numbered', { kind: list.one, number }) : list.one;
}

export function within(outer: Message | undefined, inner: Message): Message {
  return outer ? baseTexts.say('within', { outer, inner }) : inner;
}
