import { anchorFields } from '../../review/anchor.ts';
import type { Version } from '../../review/conflicts/fields.ts';
import type { Model } from '../../review/model.ts';
import { PLACE, type Place } from '../../review/project.ts';
import { byPrecedence, cellId, standingWrites, type CellHistory, type Write } from './cells.ts';
import { knew } from './history.ts';

const ABOUT_THING = anchorFields('').aboutThing.key;

/** Where a thing stood before it was removed. A thing never changes its parent. */
function lastPlace(cell: CellHistory | undefined): Version | undefined {
  const versions = cell?.writes.flatMap((write) => write.versions) ?? [];
  return versions.filter(({ value }) => value !== null).sort(byPrecedence)[0];
}

/** A cell's writes by the thing that they are work on: its own, and any that they name, as a test names its dwelling. */
function workByThing(model: Model, { thingId, kind, key, writes }: CellHistory): [string, readonly Write[]][] {
  const cell = model.cell({ id: thingId, kind }, key);
  const namesThing = cell?.role === 'field' && (cell.field.type === 'reference' || key === ABOUT_THING);
  const named = namesThing ? Map.groupBy(writes, ({ versions }) => (versions[0]?.value as string | null) ?? '') : [];
  return [[thingId, writes], ...named];
}

/**
 * One reviewer removed a thing while another went on working in it or on it. That work must not vanish with it, so the
 * thing stays, and its removal is one of two versions. Gives those versions by the cell of the thing's place.
 */
export function contestedRemovals(
  model: Model,
  cells: ReadonlyMap<string, CellHistory>,
  versions: ReadonlyMap<string, readonly Version[]>,
): Map<string, Version[]> {
  const placeId = (thingId: string) => cellId({ thingId, key: PLACE });
  const unseenWork = new Map<string, Version[]>();
  for (const [thingId, writes] of [...cells.values()].flatMap((cell) => workByThing(model, cell))) {
    const visited = new Set<string>();
    for (let id = placeId(thingId); cells.has(id) && !visited.has(id);) {
      visited.add(id);
      const place = cells.get(id);
      const isRemoved = versions.get(id)?.[0]?.value === null;
      if (place && place.writes !== writes && isRemoved && !model.list(place.kind)?.bookkeeping) {
        const removals = standingWrites(place.writes);
        const unseen = writes.filter(({ placed }) =>
          removals.every(
            (removal) => removal.placed !== placed && !knew(removal.placed, placed) && !knew(placed, removal.placed),
          ),
        );
        const work = unseen.flatMap((write) => write.versions).filter(({ value }) => value !== null);
        if (work.length > 0) unseenWork.set(id, [...(unseenWork.get(id) ?? []), ...work]);
      }
      id = placeId((lastPlace(place)?.value as Place | undefined)?.parentId ?? '');
    }
  }
  return new Map(
    [...unseenWork].flatMap(([id, work]) => {
      const [kept, first] = [lastPlace(cells.get(id)), work.sort(byPrecedence).at(-1)];
      return kept && first ? [[id, [{ ...first, value: kept.value }, ...(versions.get(id) ?? [])]] as const] : [];
    }),
  );
}
