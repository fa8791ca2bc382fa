import { measure, type Measure } from '../base/quantity.ts';
import { applyChanges, nextPosition, setCell, type Change } from './changes.ts';
import type { ChecklistItem } from './checklist.ts';
import { sourceKey, type Field, type Fields, type ValueOf } from './fields.ts';
import type { List } from './lists.ts';
import {
  BUILDING,
  PLACE,
  REVIEW,
  type AnswerState,
  type Project,
  type Stamp,
  type ThingRef,
  type Value,
} from './project.ts';

/** A number is in the field's own unit; a `Measure` brings its unit and keeps its trailing zeros. Null empties. */
export type Entries<Own extends Fields> = {
  [Name in keyof Own]?: ValueOf<Own[Name]> | (ValueOf<Own[Name]> extends number ? Measure : never) | null;
};

/** Builds up the changes of one edit: a new project, a sample, an import. */
export class Draft {
  readonly changes: Change[] = [];
  readonly building: ThingRef = { id: BUILDING, kind: BUILDING };
  readonly #newId: () => string;
  readonly #stamp: Stamp;
  readonly #nextPositions = new Map<string, number>();
  #project: Project;
  #applied = 0;

  constructor(project: Project, newId: () => string, stamp: Stamp) {
    this.#project = project;
    this.#newId = newId;
    this.#stamp = stamp;
  }

  /** The project with the changes so far. */
  get project(): Project {
    if (this.#applied < this.changes.length) {
      this.#project = applyChanges(this.#project, this.changes.slice(this.#applied));
      this.#applied = this.changes.length;
    }
    return this.#project;
  }

  addReview(schemeId: string): ThingRef {
    return this.#place({ id: schemeId, kind: REVIEW }, BUILDING);
  }

  add<Own extends Fields>(
    list: List<Own>,
    entries: Entries<Own> = {},
    parent: ThingRef = this.building,
    id = this.#newId(),
  ): ThingRef {
    const thing = this.#place({ id, kind: list.kind }, parent.id);
    this.set(thing, list.fields, entries);
    return thing;
  }

  /** `source` is noted beside each of these fields that takes one. */
  set<Own extends Fields>(thing: ThingRef, fields: Own, entries: Entries<Own>, source?: string): void {
    for (const [name, holder] of Object.entries<Field>(fields)) {
      const entry = entries[name] as Value | number | null | undefined;
      if (entry === undefined) continue;
      const value = typeof entry === 'number' ? measure(entry, holder.type === 'number' ? holder.unit : 'none') : entry;
      this.changes.push(setCell(thing, holder.key, value));
      if (source !== undefined && holder.sourced) this.changes.push(setCell(thing, sourceKey(holder), source));
    }
  }

  answer(holder: ThingRef, item: ChecklistItem, state: AnswerState, note?: string, column?: string): void {
    this.changes.push(setCell(holder, item.answerKey, { state, ...(column ? { column } : {}), ...this.#stamp }));
    if (note !== undefined) this.changes.push(setCell(holder, item.noteKey, note));
  }

  #place(thing: ThingRef, parentId: string): ThingRef {
    const listId = `${thing.kind} ${parentId}`;
    const position = this.#nextPositions.get(listId) ?? nextPosition(this.#project, thing.kind, parentId);
    this.#nextPositions.set(listId, position + 1);
    this.changes.push(setCell(thing, PLACE, { parentId, position }));
    return thing;
  }
}
