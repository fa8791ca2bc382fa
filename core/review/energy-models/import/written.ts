import { z } from 'zod';
import { canonicalJson } from '../../../base/fingerprint.ts';
import { readField } from '../../fields.ts';
import { placeOf, type Project, type Thing } from '../../project.ts';
import { parseCell } from '../cell.ts';
import { submission, submissions } from '../fields.ts';

const identityShape = z.object({ program: z.string(), key: z.string(), name: z.string() });
const writtenShape = z.object({
  /** By `cellId`. Null where the import emptied the cell. */
  cells: z.record(z.string(), z.unknown()),
  /** By a thing's id: what it stands for in the model. */
  things: z.record(z.string(), identityShape),
});

export type Identity = z.infer<typeof identityShape>;
export type Written = z.infer<typeof writtenShape>;

export const cellId = (thingId: string, key: string) => `${thingId} ${key}`;

const records = new WeakMap<Thing, Written>();

/** A record that cannot be read counts as empty, so that its values are guarded like typed ones. */
export function writtenBy(submitted: Thing): Written {
  const record =
    records.get(submitted) ?? writtenShape.safeParse(parseCell(readField(submitted, submission.written))).data;
  const known = record ?? { cells: {}, things: {} };
  records.set(submitted, known);
  return known;
}

const orders = new WeakMap<Project, Thing[]>();
const instantOf = (submitted: Thing) => readField(submitted, submission.importedAt) ?? '';
const positionOf = (submitted: Thing) => placeOf(submitted)?.position ?? 0;

/** Removed submissions count too: what they wrote stays in the project. */
function latestFirst(project: Project): Thing[] {
  const known =
    orders.get(project) ??
    [...project.things.values()]
      .filter(({ kind }) => kind === submissions.kind)
      .sort((a, b) => instantOf(b).localeCompare(instantOf(a)) || positionOf(b) - positionOf(a));
  orders.set(project, known);
  return known;
}

export function lastWritten(project: Project, thing: Thing, key: string): { by: Thing; value: unknown } | undefined {
  const id = cellId(thing.id, key);
  const by = latestFirst(project).find((one) => Object.hasOwn(writtenBy(one).cells, id));
  return by && { by, value: writtenBy(by).cells[id] };
}

/** The submission that last wrote a cell, as long as the cell still holds what it wrote. */
export function originOf(project: Project, thing: Thing, key: string): Thing | undefined {
  const last = lastWritten(project, thing, key);
  return last && canonicalJson(last.value) === canonicalJson(thing.values[key] ?? null) ? last.by : undefined;
}

/** Whether somebody, and no import, put the cell's value there. */
export function isTyped(project: Project, thing: Thing | undefined, key: string): boolean {
  return thing?.values[key] !== undefined && !originOf(project, thing, key);
}

/** What each thing that an import has made or filled stood for, by its id. */
export function identitiesOf(project: Project): Map<string, Identity> {
  return new Map(
    latestFirst(project)
      .toReversed()
      .flatMap((one) => Object.entries(writtenBy(one).things)),
  );
}
