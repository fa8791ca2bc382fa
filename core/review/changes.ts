import { listOf, PLACE, placeOf, type Project, type Stamp, type ThingRef, type Value } from './project.ts';

/** Sets one cell. Null empties it. */
export interface Change {
  thingId: string;
  kind: string;
  key: string;
  to: Value | null;
}

export interface LoggedChange extends Change {
  from: Value | null;
}

/** One user action: stored whole or not at all, and undone as one. Its id makes sending it twice harmless. */
export interface Edit {
  id: string;
  changes: Change[];
}

/** An entry of the change log, which only ever grows: undo and redo are entries too. */
export interface LoggedEdit extends Stamp {
  id: string;
  action: 'create' | 'edit' | 'undo' | 'redo' | 'merge';
  /** For undo and redo, the entry that this one reverses. */
  reverses?: string;
  changes: LoggedChange[];
  /** For a merge, the other laptops' edits that it took in. Its own changes are what they came to here. */
  brings?: SharedEdit[];
}

/** An edit as it travels between laptops. */
export interface SharedEdit extends Omit<LoggedEdit, 'action' | 'brings'> {
  action: Exclude<LoggedEdit['action'], 'merge'>;
  /** The newest edits that were known where it was made. */
  follows: string[];
}

export function setCell(thing: ThingRef, key: string, to: Value | null): Change {
  return { thingId: thing.id, kind: thing.kind, key, to };
}

/** The position at the end of a list. */
export function nextPosition(project: Project, kind: string, parentId: string): number {
  const last = listOf(project, kind, parentId).at(-1);
  return ((last && placeOf(last)?.position) ?? 0) + 1;
}

export function removeThing(thing: ThingRef): Change {
  return setCell(thing, PLACE, null);
}

export function applyChanges(project: Project, changes: readonly Change[]): Project {
  const things = new Map(project.things);
  for (const [id, own] of Map.groupBy(changes, (change) => change.thingId)) {
    const before = things.get(id);
    const values: Record<string, Value> = { ...before?.values };
    let kind = before?.kind ?? '';
    for (const change of own) {
      kind ||= change.kind;
      if (change.to === null) Reflect.deleteProperty(values, change.key);
      else values[change.key] = change.to;
    }
    things.set(id, { id, kind, values });
  }
  return { ...project, things };
}

function isSameValue(a: Value | null, b: Value | null): boolean {
  if (a === null || b === null || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([key, part]) => Reflect.get(b, key) === part);
}

/** Each cell's last change with what it replaces, leaving out those that change nothing. */
export function logChanges(project: Project, changes: readonly Change[]): LoggedChange[] {
  const lastByCell = new Map(changes.map((change) => [`${change.thingId} ${change.key}`, change]));
  return [...lastByCell.values()]
    .map((change) => ({ ...change, from: project.things.get(change.thingId)?.values[change.key] ?? null }))
    .filter((change) => !isSameValue(change.from, change.to));
}

export function reverseChanges(changes: readonly LoggedChange[]): Change[] {
  return changes.map(({ thingId, kind, key, from }) => ({ thingId, kind, key, to: from }));
}
