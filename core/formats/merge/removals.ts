import type { Version } from '../../review/conflicts/fields.ts';
import type { Model } from '../../review/model.ts';
import { PLACE, type Place } from '../../review/project.ts';
import { byPrecedence, cellId, standingWrites, type CellHistory } from './cells.ts';
import { knew } from './history.ts';

/** Where a thing stood before it was removed. A thing never changes its parent. */
function lastPlace(cell: CellHistory | undefined): Version | undefined {
  const versions = cell?.writes.flatMap((write) => write.versions) ?? [];
  return versions.filter(({ value }) => value !== null).sort(byPrecedence)[0];
}

/**
 * One reviewer removed a thing while another went on working in it. That work must not vanish with it, so the thing
 * stays, and its removal is one of two versions. Gives those versions by the cell of the thing's place.
 */
export function contestedRemovals(
  model: Model,
  cells: ReadonlyMap<string, CellHistory>,
  versions: ReadonlyMap<string, readonly Version[]>,
): Map<string, Version[]> {
  const placeId = (thingId: string) => cellId({ thingId, key: PLACE });
  const unseenWork = new Map<string, Version[]>();
  for (const cell of cells.values()) {
    const visited = new Set<string>();
    for (let id = placeId(cell.thingId); cells.has(id) && !visited.has(id);) {
      visited.add(id);
      const place = cells.get(id);
      if (place && place !== cell && versions.get(id)?.[0]?.value === null && !model.list(place.kind)?.bookkeeping) {
        const removals = standingWrites(place.writes);
        const unseen = cell.writes.filter(({ placed }) =>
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
