import { Refusal } from '../../base/refusal.ts';
import type { Change, SharedEdit } from '../../review/changes.ts';
import { checkChanges } from '../../review/check-changes.ts';
import { conflict, conflicts, readDispute } from '../../review/conflicts/fields.ts';
import type { Model } from '../../review/model.ts';
import { emptyProject } from '../../review/project.ts';
import { allChanges } from '../change-log.ts';
import { jsonExcess } from '../json-extent.ts';
import { MOST_JSON_VALUES } from '../limits.ts';
import { editsOf, placeEdits } from '../merge/history.ts';
import { formatTexts as texts } from '../texts.ts';
import { damaged } from './archive.ts';
import type { ProjectContents } from './contents.ts';
import { MOST_BRANCHES, oversized } from './limits.ts';

/** Each time that an edit is followed once more, the history branches. */
function countBranches(edits: readonly SharedEdit[]): number {
  const followed = edits.flatMap(({ follows }) => follows);
  return followed.length - new Set(followed).size;
}

/** The changes that choosing each version would make. */
function choicesIn({ kind, key, to }: Change): Change[] {
  if (kind !== conflicts.kind || key !== conflict.dispute.key || typeof to !== 'string') return [];
  const dispute = jsonExcess(to, MOST_JSON_VALUES) ? undefined : readDispute(to);
  if (!dispute || dispute.kind === conflicts.kind) throw new Refusal(texts.say('damage.conflict'));
  const { versions, ...cell } = dispute;
  return versions.map(({ value }) => ({ ...cell, to: value }));
}

/** What merging and the list of conflicts take on trust. Throws a `Refusal` that names the file. */
export function checkMerges(model: Model, { project, log }: ProjectContents, file: string): void {
  const edits = editsOf(log);
  if (countBranches(edits) > MOST_BRANCHES) {
    throw oversized(file, texts.say('project.tooManyBranches', { branches: MOST_BRANCHES }));
  }
  if (!placeEdits(edits)) throw damaged(file, texts.say('damage.mergedEdits'));
  const changes = allChanges(log);
  function checkBeside(fault: 'damage.mergedEdits' | 'damage.conflict', findMore: () => Change[]): void {
    try {
      const more = findMore();
      if (more.length > 0) checkChanges(model, emptyProject(project.id), [...changes, ...more]);
    } catch (error) {
      throw error instanceof Refusal ? damaged(file, texts.say(fault)) : error;
    }
  }
  // The history shows what a merged edit replaced, which replaying the log never comes to.
  const brought = log.flatMap(({ brings = [] }) => brings).flatMap((edit) => edit.changes);
  checkBeside('damage.mergedEdits', () => brought.map((change) => ({ ...change, to: change.from })));
  checkBeside('damage.conflict', () => changes.flatMap(choicesIn));
}
