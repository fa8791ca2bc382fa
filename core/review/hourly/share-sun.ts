import type { Message } from '../../base/messages.ts';
import { meets, quantity } from '../../base/quantity.ts';
import type { Face, Surface, Window } from '../../physics/hourly/input.ts';
import { assembly } from '../assemblies/fields.ts';
import { readField } from '../fields.ts';
import { labelThing } from '../lists.ts';
import type { Thing } from '../project.ts';
import { construction, opening, openings, room, rooms, surface, surfaces, type Reference } from './fields.ts';
import type { ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

interface RoomFace {
  room: number;
  face: Face;
  areaM2: number;
  isFloor: boolean;
  thing: Thing;
  field: typeof surface.sunShare;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function facesOf(reader: ModelReader, opaque: readonly Surface[], windows: readonly Window[]): RoomFace[] {
  const named = (thing: Thing | undefined, field: Reference) => thing && reader.follow(thing, field);
  const ofSurfaces = reader.rows(surfaces).flatMap((thing, at) => {
    const one = opaque[at];
    if (!one) return [];
    const { areaM2, beyond } = one;
    const kind = readField(named(named(thing, surface.construction), construction.assembly), assembly.kind);
    const near = { room: one.room, face: one.face, areaM2, isFloor: kind === 'floor', thing, field: surface.sunShare };
    if (beyond.kind !== 'room') return [near];
    return [
      near,
      { ...near, room: beyond.room, face: beyond.face, isFloor: kind === 'ceiling', field: surface.otherSunShare },
    ];
  });
  const ofWindows = reader.rows(openings).flatMap((thing, at) => {
    const one = windows[at];
    return one
      ? { room: one.room, face: one.face, areaM2: one.areaM2, isFloor: false, thing, field: opening.sunShare }
      : [];
  });
  return [...ofSurfaces, ...ofWindows];
}

/** Checks each room's shares of sun. Where none is typed, it gives them to the floors by area, as Ihara does. */
export function shareSun(reader: ModelReader, opaque: readonly Surface[], windows: readonly Window[]): void {
  const byRoom = Map.groupBy(facesOf(reader, opaque, windows), (one) => one.room);
  const onFloors: Message[] = [];
  for (const [index, thing] of reader.rows(rooms).entries()) {
    const name = labelThing(reader.project, rooms, thing);
    const faces = byRoom.get(index) ?? [];
    const typed = faces.filter(({ face }) => face.sunShare !== undefined);
    const total = sum(typed.map(({ face }) => face.sunShare ?? 0));
    const [first] = [...typed, ...faces];
    if (!first) reader.add(thing, room.name, texts.say('problem.noSurfaces'));
    else if (meets(total, '>', 1)) {
      const shown = { ...quantity(100 * total, 'percent'), apartFrom: 100 };
      reader.refuse(first.thing, first.field, texts.say('problem.tooMuchSun', { room: name, total: shown }));
    }
    if (!first || !windows.some((one) => one.room === index)) continue;
    const floors = faces.filter(({ isFloor }) => isFloor);
    if (typed.length > 0) {
      const share = quantity(100 * (1 - total), 'percent');
      if (share.value < 0.05) continue;
      // An empty floor is a share still to be typed. Taken as 0, it would lose most of the sun and hide overheating.
      const untyped = floors.filter(({ face }) => face.sunShare === undefined);
      for (const one of untyped) reader.add(one.thing, one.field);
      if (untyped.length === 0) reader.remark('information', texts.say('remark.sunLost', { room: name, share }));
    } else if (floors.length === 0) reader.add(first.thing, first.field, texts.say('problem.noFloor', { room: name }));
    else {
      const floorM2 = sum(floors.map(({ areaM2 }) => areaM2));
      for (const { face, areaM2 } of floors) face.sunShare = areaM2 / floorM2;
      onFloors.push(name);
    }
  }
  if (onFloors.length > 0) reader.remark('information', texts.say('remark.sunOnFloor', { rooms: onFloors }));
}
