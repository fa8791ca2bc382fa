import type { Message } from '../../base/messages.ts';
import type { Weather } from '../../physics/hourly/weather.ts';
import { setCell } from '../changes.ts';
import { LONGEST_LINE } from '../check-value.ts';
import type { Draft, Entries } from '../draft.ts';
import type { Fields } from '../fields.ts';
import type { List } from '../lists.ts';
import { listOf, PLACE, type Thing, type ThingRef } from '../project.ts';
import { hourlyModel, hourlyModels, INNER_LISTS } from './fields.ts';
import { packWeather } from './weather.ts';

/** Its rooms, surfaces and so on are added with `draft.add(rooms, entries, model)`. */
export function addHourlyModel(draft: Draft, entries: Entries<typeof hourlyModel> = {}): ThingRef {
  return draft.add(hourlyModels, entries);
}

export function setWeather(
  draft: Draft,
  model: ThingRef,
  weather: Weather,
  fileName: string,
  remarks: readonly Message[] = [],
): void {
  const weatherFile = fileName.slice(0, LONGEST_LINE).toWellFormed().trim() || null;
  draft.set(model, hourlyModel, { weather: packWeather(weather, remarks), weatherFile });
}

/** For a variant. The copy's rows name the copy's rooms and schedules, and the same assemblies. */
export function copyHourlyModel(draft: Draft, original: Thing): ThingRef {
  const { project } = draft;
  const copies = new Map<string, { from: Thing; to: ThingRef }>();
  const copy = (list: List, from: Thing, parent?: ThingRef): ThingRef => {
    const to = draft.add<Fields>(list, {}, parent);
    copies.set(from.id, { from, to });
    for (const inner of INNER_LISTS) for (const row of listOf(project, inner.kind, from.id)) copy(inner, row, to);
    return to;
  };
  const made = copy(hourlyModels, original);
  const references = [hourlyModels, ...INNER_LISTS]
    .flatMap(({ fields }) => Object.values(fields))
    .filter(({ type }) => type === 'reference');
  for (const { from, to } of copies.values()) {
    for (const [key, value] of Object.entries(from.values)) {
      const isReference = references.some((one) => one.on === from.kind && one.key === key);
      const renamed = isReference && typeof value === 'string' ? copies.get(value)?.to.id : undefined;
      if (key !== PLACE) draft.changes.push(setCell(to, key, renamed ?? value));
    }
  }
  return made;
}
