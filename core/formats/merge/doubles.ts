import { airtightnessTests, testPoints } from '../../review/airtightness/fields.ts';
import type { Version } from '../../review/conflicts/fields.ts';
import { attachments } from '../../review/evidence/fields.ts';
import { findings } from '../../review/findings/fields.ts';
import { instruments } from '../../review/instruments/fields.ts';
import type { Model } from '../../review/model.ts';
import { PLACE, type Place, type Value } from '../../review/project.ts';
import { signatures, visits } from '../../review/visits/fields.ts';
import { byPrecedence, cellId, standingWrites, type CellHistory } from './cells.ts';
import { knew, type Placed } from './history.ts';

interface Addition {
  placed: Placed;
  place: CellHistory;
  /** Left out for a reading, which doubles any other of its series. */
  name?: CellHistory;
}

const plainName = (value: Value | null) => (typeof value === 'string' ? value.trim().toLowerCase() : undefined);

/** Two of these under one name are two records, and neither counts twice. */
const RECORDS = [airtightnessTests, attachments, findings, instruments, signatures, visits].map(({ kind }) => kind);

/** Things that may be one and the same: they stand in one list, and at some time bore one name. */
function lookAlikes(model: Model, cells: ReadonlyMap<string, CellHistory>): Addition[][] {
  const keyed = [...cells.values()].flatMap((place): { key: string; addition: Addition }[] => {
    const [first] = place.writes;
    const list = place.key === PLACE ? model.list(place.kind) : undefined;
    if (!first || !list || RECORDS.includes(list.kind)) return [];
    const where = `${list.kind} ${(first.versions[0]?.value as Place | null)?.parentId ?? ''}`;
    const addition = { placed: first.placed, place };
    // Laptops that made a thing under one id made one thing.
    if (!place.writes.every(({ placed }) => placed === first.placed || knew(placed, first.placed))) return [];
    if (list.kind === testPoints.kind) return [{ key: where, addition }];
    const name = list.name && cells.get(cellId({ thingId: place.thingId, key: list.name.key }));
    if (!name) return [];
    const names = new Set(
      name.writes.flatMap(({ versions }) => versions.flatMap(({ value }) => plainName(value) ?? [])),
    );
    return [...names].map((one) => ({ key: `${where} ${one}`, addition: { ...addition, name } }));
  });
  return [...Map.groupBy(keyed, ({ key }) => key).values()].map((group) => group.map(({ addition }) => addition));
}

/** A cell as those left it who had not heard of the other thing. No later edit changes that. */
function valueWithout(cell: CellHistory, other: Addition): Value | null {
  const unaware = cell.writes.filter(({ placed }) => !knew(placed, other.placed));
  const versions = standingWrites(unaware).flatMap((write) => write.versions);
  return versions.sort(byPrecedence)[0]?.value ?? null;
}

function isOpenDouble(one: Addition, other: Addition): boolean {
  if (one.placed === other.placed || knew(other.placed, one.placed)) return false;
  if (one.place.writes.some(({ placed }) => knew(placed, other.placed))) return false;
  if (valueWithout(one.place, other) === null || valueWithout(other.place, one) === null) return false;
  if (!one.name || !other.name) return true;
  const name = plainName(valueWithout(one.name, other));
  return name !== undefined && name === plainName(valueWithout(other.name, one));
}

/**
 * Two reviewers each added the same dwelling, or readings to the same series. Merged without a word, it would count
 * twice, or two runs would be fitted as one. So each stays, and going without it is a second version. Gives those
 * versions by the cell of the thing's place.
 */
export function doubledThings(
  model: Model,
  cells: ReadonlyMap<string, CellHistory>,
  versions: ReadonlyMap<string, readonly Version[]>,
): Map<string, Version[]> {
  const doubled = new Map<string, Version[]>();
  for (const group of lookAlikes(model, cells)) {
    // Within one run, each edit knew the last.
    if (new Set(group.map(({ placed }) => placed.run)).size < 2) continue;
    for (const one of group) {
      const id = cellId(one.place);
      const [kept, ...disputed] = versions.get(id) ?? [];
      if (!kept?.value || disputed.length > 0) continue;
      const rivals = group
        .filter((other) => isOpenDouble(one, other))
        .map(({ placed: { edit } }): Version => ({ value: null, by: edit.by, at: edit.at, isDouble: true }));
      const [without] = [...rivals, ...(doubled.get(id)?.slice(1) ?? [])].sort(byPrecedence);
      if (without) doubled.set(id, [kept, without]);
    }
  }
  return doubled;
}
