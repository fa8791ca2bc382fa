import { setCell } from '../../changes.ts';
import type { Draft } from '../../draft.ts';
import { readField } from '../../fields.ts';
import type { Project, ThingRef } from '../../project.ts';
import { submission } from '../fields.ts';
import type { EnergyModel } from '../model/index.ts';
import { submissionsOf, type Submission } from '../read.ts';
import type { Plan, Row } from './rows.ts';
import { cellId, writtenBy, type Written } from './written.ts';

/** Makes the changes of the rows that were ticked, and notes them on the submission that they come from. */
export function takeRows(draft: Draft, from: ThingRef, plan: Plan, ticked: readonly Row[]): void {
  const changes = ticked.flatMap((row) => row.changes);
  for (const change of changes) draft.changes.push(change);
  const { things } = draft.project;
  const submitted = things.get(from.id);
  const before = submitted && writtenBy(submitted);
  // A row that was left as it is keeps its former name, so that the new one is offered again.
  const isLeft = (id: string) => plan.rows.some((row) => row.id.split(' ')[0] === id && !ticked.includes(row));
  const isTaken = (id: string) => changes.some(({ thingId }) => thingId === id);
  const identities = [...plan.identities].filter(([id]) => things.has(id) && (isTaken(id) || !isLeft(id)));
  const written: Written = {
    cells: { ...before?.cells, ...Object.fromEntries(changes.map((one) => [cellId(one.thingId, one.key), one.to])) },
    things: { ...before?.things, ...Object.fromEntries(identities) },
  };
  draft.changes.push(setCell(from, submission.written.key, JSON.stringify(written)));
}

/** The latest submission of this very file and case, by the SHA-256 of the file. */
export function findSameFile(project: Project, original: string, model: EnergyModel): Submission | undefined {
  return submissionsOf(project).findLast(
    (one) => readField(one.thing, submission.original) === original && one.model?.source.caseId === model.source.caseId,
  );
}
