import type { LoggedEdit, SharedEdit } from '../../review/changes.ts';

/** An edit with its place in the history of all laptops. */
export interface Placed {
  edit: SharedEdit;
  /** A run of edits of which each follows the last, and this one's number in it. */
  run: number;
  step: number;
  /** For each run, how many of its edits were known where this one was made. */
  known: readonly number[];
}

/** Whether `earlier` was known where `later` was made. */
export function knew(later: Placed, earlier: Placed): boolean {
  return later !== earlier && (later.known[earlier.run] ?? 0) >= earlier.step;
}

/**
 * Every edit that anyone made, each after those that it follows. A merge is not one of them: it only carries edits,
 * and any laptop works out the same merged project from those.
 */
export function editsOf(log: readonly LoggedEdit[]): SharedEdit[] {
  const edits: SharedEdit[] = [];
  let newest = new Set<string>();
  for (const { brings, action, ...entry } of log) {
    if (action === 'merge') {
      for (const edit of brings ?? []) {
        for (const id of edit.follows) newest.delete(id);
        newest.add(edit.id);
        edits.push(edit);
      }
    } else {
      edits.push({ ...entry, action, follows: [...newest].sort() });
      newest = new Set([entry.id]);
    }
  }
  return edits;
}

/** Undefined if an edit comes twice, or follows one that does not come before it. */
export function placeEdits(edits: readonly SharedEdit[]): Placed[] | undefined {
  const byId = new Map<string, Placed>();
  const runLengths: number[] = [];
  for (const edit of edits) {
    const parents = edit.follows.flatMap((id) => byId.get(id) ?? []);
    const isRootless = parents.length === 0 && byId.size > 0;
    if (byId.has(edit.id) || parents.length < edit.follows.length || isRootless) return undefined;
    const run = parents.find((parent) => runLengths[parent.run] === parent.step)?.run ?? runLengths.length;
    const step = (runLengths[run] = (runLengths[run] ?? 0) + 1);
    const known = runLengths.map((_length, other) =>
      other === run ? step : Math.max(0, ...parents.map((parent) => parent.known[other] ?? 0)),
    );
    byId.set(edit.id, { edit, run, step, known });
  }
  return [...byId.values()];
}
