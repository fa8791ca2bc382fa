import { canonicalJson } from '../base/fingerprint.ts';
import { logChanges, reverseChanges, type Change, type LoggedChange, type LoggedEdit } from '../review/changes.ts';
import { checkChanges } from '../review/check-changes.ts';
import type { Model } from '../review/model.ts';
import type { Project, Value } from '../review/project.ts';

interface Stack {
  entryId: string;
  below: Stack | undefined;
}

/** The entries that undo and redo would reverse, the next one on top. They follow from the log alone. */
export interface UndoStacks {
  undo: Stack | undefined;
  redo: Stack | undefined;
}

export const NOTHING_TO_UNDO: UndoStacks = { undo: undefined, redo: undefined };

export function stacksAfter(stacks: UndoStacks, { id, action }: Pick<LoggedEdit, 'id' | 'action'>): UndoStacks {
  const { undo, redo } = stacks;
  switch (action) {
    case 'create':
    case 'merge':
      return NOTHING_TO_UNDO;
    case 'edit':
      return { undo: { entryId: id, below: undo }, redo: undefined };
    case 'undo':
      return { undo: undo?.below, redo: { entryId: id, below: redo } };
    case 'redo':
      return { undo: { entryId: id, below: undo }, redo: redo?.below };
  }
}

/** What the log keeps of these changes. Throws a `Refusal` if any of them cannot be stored. */
export function changesToLog(model: Model, project: Project, changes: readonly Change[]): LoggedChange[] {
  checkChanges(model, project, changes);
  const logged = logChanges(project, changes);
  // A change that was left out may have been all that brought another's parent into being.
  if (logged.length < changes.length) checkChanges(model, project, logged);
  return logged;
}

const isSameData = (a: unknown, b: unknown) => a === b || canonicalJson(a) === canonicalJson(b);

/** The revision of the first entry that does not follow from those before it, if there is one. */
export function firstBrokenRevision(log: readonly LoggedEdit[]): number | undefined {
  const cells = new Map<string, Value | null>();
  const earlier = new Map<string, LoggedEdit>();
  let stacks = NOTHING_TO_UNDO;

  function isInTurn({ action, reverses, changes, brings }: LoggedEdit): boolean {
    if ((action === 'create') !== (earlier.size === 0)) return false;
    if ((action === 'merge') !== (brings !== undefined)) return false;
    if (action !== 'undo' && action !== 'redo') return reverses === undefined;
    const reversed = reverses === stacks[action]?.entryId ? earlier.get(reverses ?? '') : undefined;
    const made = changes.map(({ thingId, kind, key, to }) => ({ thingId, kind, key, to }));
    return reversed !== undefined && isSameData(made, reverseChanges(reversed.changes));
  }

  for (const entry of log) {
    const startsFromCells = entry.changes.every(({ thingId, key, from }) =>
      isSameData(from, cells.get(`${thingId} ${key}`) ?? null),
    );
    if (earlier.has(entry.id) || !startsFromCells || !isInTurn(entry)) return earlier.size + 1;
    for (const { thingId, key, to } of entry.changes) cells.set(`${thingId} ${key}`, to);
    earlier.set(entry.id, entry);
    stacks = stacksAfter(stacks, entry);
  }
  return undefined;
}

/** Every change that was ever made, here or on a laptop whose work was merged in. */
export function allChanges(log: readonly LoggedEdit[]): LoggedChange[] {
  return log.flatMap((entry) => [...(entry.brings ?? []), entry].flatMap(({ changes }) => changes));
}
