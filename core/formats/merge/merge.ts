import { canonicalJson } from '../../base/fingerprint.ts';
import {
  applyChanges,
  type Change,
  type LoggedChange,
  type LoggedEdit,
  type SharedEdit,
} from '../../review/changes.ts';
import { conflictChanges, conflicts } from '../../review/conflicts/fields.ts';
import type { Model } from '../../review/model.ts';
import { listOf, PLACE, type Project } from '../../review/project.ts';
import { changesToLog } from '../change-log.ts';
import { cellHistories, versionsOf } from './cells.ts';
import { doubledThings } from './doubles.ts';
import { editsOf, placeEdits, type Placed } from './history.ts';
import { contestedRemovals } from './removals.ts';

export interface Merge {
  /** Their edits that we did not have. */
  brings: SharedEdit[];
  /** What takes our project to the merged one. */
  changes: LoggedChange[];
}

/** Every cell as all these edits leave it, and a conflict for each that they leave in two minds. */
function mergedCells(model: Model, history: readonly Placed[]): Change[] {
  const cells = cellHistories(history);
  const versions = new Map([...cells].map(([id, cell]) => [id, versionsOf(model, cell)]));
  const contested = contestedRemovals(model, cells, versions);
  const doubled = doubledThings(model, cells, versions);
  return [...cells].flatMap(([id, { thingId, kind, key }]) => {
    const own = contested.get(id) ?? doubled.get(id) ?? versions.get(id) ?? [];
    const change = { thingId, kind, key, to: own[0]?.value ?? null };
    return own.length > 1 ? [change, ...conflictChanges({ thingId, kind, key, versions: own })] : [change];
  });
}

/**
 * The result depends only on which edits are known, so merging twice changes nothing and the order does not matter.
 * Undefined where the two logs are not of one project, or tell one edit differently.
 */
export function mergeLogs(
  model: Model,
  project: Project,
  ourLog: readonly LoggedEdit[],
  theirLog: readonly LoggedEdit[],
): Merge | undefined {
  const [ours, theirs] = [editsOf(ourLog), editsOf(theirLog)];
  const known = new Map(ours.map((edit) => [edit.id, edit]));
  const brings = theirs.filter(({ id }) => !known.has(id));
  const isRetold = theirs.some(
    (edit) => known.has(edit.id) && canonicalJson(edit) !== canonicalJson(known.get(edit.id)),
  );
  const history = isRetold ? undefined : placeEdits([...ours, ...brings]);
  if (!history) return undefined;
  if (brings.length === 0) return { brings, changes: [] };
  const earlierConflicts = listOf(project, conflicts.kind).map(({ id, kind }) => ({
    thingId: id,
    kind,
    key: PLACE,
    to: null,
  }));
  const cells = [...earlierConflicts, ...mergedCells(model, history)];
  const merged = applyChanges(project, cells);
  const mended = model.features.flatMap((feature) => feature.afterMerge?.(merged) ?? []);
  return { brings, changes: changesToLog(model, project, [...cells, ...mended]) };
}
