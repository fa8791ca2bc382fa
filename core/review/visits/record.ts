import type { Change } from '../changes.ts';
import type { Project, Stamp, Thing } from '../project.ts';

/** The visit that this reviewer has started and not yet ended. */
export function runningVisit(_project: Project, _reviewerName: string): Thing | undefined {
  return undefined;
}

/** The changes, and with them the record of what they did during the running visit. */
export function withVisitRecord(_project: Project, changes: readonly Change[], _stamp: Stamp): readonly Change[] {
  return changes;
}
