import { canonicalJson } from '../../base/fingerprint.ts';
import { conflicts, conflict, readDispute, type Dispute, type Version } from '../../review/conflicts/fields.ts';
import { resolveBox } from '../../review/items/boxes.ts';
import type { Model } from '../../review/model.ts';
import { PLACE, type Answer, type Value } from '../../review/project.ts';
import { knew, type Placed } from './history.ts';

/** What one edit made of one cell. Undoing a choice between versions leaves it with several again. */
export interface Write {
  placed: Placed;
  versions: Version[];
  from: Value | null;
}

export interface CellHistory extends Omit<Dispute, 'versions'> {
  writes: Write[];
}

export const cellId = ({ thingId, key }: { thingId: string; key: string }) => `${thingId} ${key}`;

/** Each cell's writes, every one after those that it knew. */
export function cellHistories(history: readonly Placed[]): Map<string, CellHistory> {
  const cells = new Map<string, CellHistory>();
  for (const placed of history) {
    const { by, at, changes } = placed.edit;
    const made = new Map<string, Dispute & Pick<Write, 'from'>>();
    for (const { thingId, kind, key, from, to } of changes) {
      if (kind !== conflicts.kind)
        made.set(cellId({ thingId, key }), { thingId, kind, key, from, versions: [{ value: to, by, at }] });
    }
    // Choosing the version that is already in the cell changes only the conflict, and is a write all the same.
    for (const { kind, key, to } of changes) {
      const dispute = kind === conflicts.kind && key === conflict.dispute.key ? readDispute(to) : undefined;
      if (dispute) made.set(cellId(dispute), { from: made.get(cellId(dispute))?.from ?? null, ...dispute });
    }
    for (const [id, { versions, from, ...address }] of made) {
      const cell = cells.get(id) ?? { ...address, writes: [] };
      cell.writes.push({ placed, versions, from });
      cells.set(id, cell);
    }
  }
  return cells;
}

/** Those that no other write has replaced. */
export function standingWrites(writes: readonly Write[]): Write[] {
  return writes.reduce<Write[]>(
    (standing, write) => [...standing.filter((other) => !knew(write.placed, other.placed)), write],
    [],
  );
}

const valuesOf = (writes: readonly Write[]) => writes.flatMap(({ versions }) => versions.map(({ value }) => value));

/** Leaves out a side that ended where all of them began, as by an edit and its undo. */
function withoutRoundTrips(standing: readonly Write[], writes: readonly Write[]): readonly Write[] {
  const shared = standingWrites(writes.filter((write) => standing.every((one) => knew(one.placed, write.placed))));
  const began = canonicalJson(shared.length > 0 ? valuesOf(shared) : [null]);
  const moved = standing.filter((write) => canonicalJson(valuesOf([write])) !== began);
  return moved.length > 0 ? moved : standing;
}

/** Versions that say the same are one version. No reviewer is asked about the app's own bookkeeping. */
function meaningOf(model: Model, { thingId, kind, key }: CellHistory, value: Value | null): string {
  const cell = model.cell({ id: thingId, kind }, key);
  const isOurs = key === PLACE || (cell?.role === 'field' && cell.field.type === 'text' && cell.field.format);
  if (model.list(kind)?.bookkeeping || (value !== null && isOurs)) return '';
  return canonicalJson(cell?.role === 'answer' && value !== null ? resolveBox(cell.item, value as Answer) : value);
}

const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

/** A value before an empty cell, then the later before the earlier: the same order on every laptop. */
export function byPrecedence(a: Version, b: Version): number {
  return (
    Number(a.value === null) - Number(b.value === null) ||
    compare(b.at, a.at) ||
    compare(canonicalJson(a), canonicalJson(b))
  );
}

/** The versions of a cell that nobody has yet chosen between. The first stands in the cell meanwhile. */
export function versionsOf(model: Model, cell: CellHistory): Version[] {
  const standing = standingWrites(cell.writes);
  const [only] = standing;
  if (only && standing.length === 1) return only.versions;
  const versions = withoutRoundTrips(standing, cell.writes).flatMap((write) => write.versions);
  const meanings = Map.groupBy(versions.sort(byPrecedence), ({ value }) => meaningOf(model, cell, value));
  return [...meanings.values()].flatMap((same) => same.slice(0, 1));
}
