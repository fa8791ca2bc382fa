import type { Change } from '../../review/changes.ts';
import type { Model } from '../../review/model.ts';
import { isPresent, type Project } from '../../review/project.ts';
import { allChanges } from '../change-log.ts';
import type { ProjectContents } from './contents.ts';

function fileSetBy(model: Model, { thingId, kind, key, to }: Change): string[] {
  const cell = typeof to === 'string' ? model.cell({ id: thingId, kind }, key) : undefined;
  const holdsFile = cell?.role === 'field' && cell.field.type === 'text' && cell.field.format === 'file';
  return holdsFile ? [to as string] : [];
}

/** The SHA-256 of every file that the project has ever held, since undo can bring any of them back. */
export function filesInLog(model: Model, log: ProjectContents['log']): string[] {
  return [...new Set(allChanges(log).flatMap((change) => fileSetBy(model, change)))];
}

/** The things, not removed, that hold any of these files now. */
export function holdersOf(model: Model, project: Project, files: ReadonlySet<string>) {
  return [...project.things.values()].filter((thing) => {
    const cells = Object.entries(thing.values).map(([key, to]) => ({ thingId: thing.id, kind: thing.kind, key, to }));
    return cells.flatMap((cell) => fileSetBy(model, cell)).some((file) => files.has(file)) && isPresent(project, thing);
  });
}
