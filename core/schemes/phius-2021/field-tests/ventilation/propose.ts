import { setCell } from '../../../../review/changes.ts';
import { dwelling } from '../../../../review/building.ts';
import type { Draft } from '../../../../review/draft.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField, type Field } from '../../../../review/fields.ts';
import type { Thing, ThingRef } from '../../../../review/project.ts';
import { homesOf, rowsOf } from '../by-dwelling.ts';
import { homesToEnter } from '../sampling/survey.ts';
import { room, rooms, ventilator, ventilators, ventilatorTypes } from './fields.ts';
import type { RoomKindName } from './method.ts';
import { designTest, flowTest } from './room-rules.ts';
import { gapsOf, roomsOf } from './rooms.ts';
import { homesWithoutOwn } from './ventilators.ts';

const bedroomsOf = (home: Thing) => readField(home, dwelling.bedrooms);

/** Finds the first dwelling with as many bedrooms that can serve as a pattern. */
function patterns(facts: Facts, suits: (home: Thing) => boolean): (home: Thing) => Thing | undefined {
  const alike = Map.groupBy(homesOf(facts).filter(suits), bedroomsOf);
  return (home) => (bedroomsOf(home) === undefined ? undefined : alike.get(bedroomsOf(home))?.[0]);
}

function copyCells(draft: Draft, from: Thing, to: ThingRef, fields: readonly Field[]): void {
  for (const { key } of fields) {
    const value = from.values[key];
    if (value !== undefined) draft.changes.push(setCell(to, key, value));
  }
}

/** "Bedroom 1", "Bedroom 2" and so on, leaving out the names that are taken. */
export function freeBedroomNames(count: number, taken: readonly string[]): string[] {
  const names = Array.from({ length: count + taken.length }, (_, index) => `Bedroom ${index + 1}`);
  return names.filter((name) => !taken.includes(name.toLowerCase())).slice(0, count);
}

function missingRooms(facts: Facts, home: Thing): { name: string; kind: RoomKindName }[] {
  const { kitchen, bathroom, bedrooms, studioSupply } = gapsOf(facts, home);
  const taken = roomsOf(facts, home).map(({ name }) => name);
  return [
    ...(kitchen ? [{ name: 'Kitchen', kind: 'kitchen' as const }] : []),
    ...(bathroom ? [{ name: 'Bathroom', kind: 'bathroom' as const }] : []),
    ...freeBedroomNames(bedrooms, taken).map((name) => ({ name, kind: 'bedroom' as const })),
    ...(studioSupply ? [{ name: 'Living room', kind: 'supply' as const }] : []),
  ];
}

export function hasRoomsToAdd(facts: Facts): boolean {
  return homesToEnter(facts, designTest, flowTest).some((home) => missingRooms(facts, home).length > 0);
}

/** Design figures are copied from a like dwelling. Measurements never are. */
export function proposeRooms(draft: Draft, facts: Facts): void {
  const patternOf = patterns(facts, (home) => roomsOf(facts, home).length > 0 && !missingRooms(facts, home).length);
  for (const home of homesToEnter(facts, designTest, flowTest)) {
    const pattern = roomsOf(facts, home).length === 0 ? rowsOf(facts, rooms, patternOf(home)) : [];
    for (const row of pattern) {
      copyCells(draft, row, draft.add(rooms, { dwelling: home.id }), [room.name, room.kind, room.design, room.volume]);
    }
    if (pattern.length > 0) continue;
    for (const missing of missingRooms(facts, home)) draft.add(rooms, { dwelling: home.id, ...missing });
  }
}

export function proposeVentilators(draft: Draft, facts: Facts): void {
  const patternOf = patterns(facts, (home) => rowsOf(facts, ventilators, home).length === 1);
  const types = facts.list(ventilatorTypes);
  for (const home of homesWithoutOwn(facts)) {
    const added = draft.add(ventilators, { dwelling: home.id, type: types.length === 1 ? types[0]?.id : undefined });
    const [pattern] = rowsOf(facts, ventilators, patternOf(home));
    if (pattern) copyCells(draft, pattern, added, [ventilator.type, ventilator.designSupply, ventilator.designExhaust]);
  }
}
