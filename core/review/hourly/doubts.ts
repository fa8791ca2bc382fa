// What can be calculated, but is more often forgotten or mistaken than meant.

import type { HourlyInput } from '../../physics/hourly/input.ts';
import { assembly } from '../assemblies/fields.ts';
import { readField } from '../fields.ts';
import { labelThing, type List } from '../lists.ts';
import type { Thing } from '../project.ts';
import { construction, room, rooms, surface, surfaces } from './fields.ts';
import type { ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

const WALL_TILT_DEG = 90;

/** For a model without gaps, whose rooms and surfaces are in the order of their rows. */
export function remarkOnDoubts(reader: ModelReader, input: HourlyInput): void {
  const named = (list: List, isDoubted: (thing: Thing, at: number) => boolean) =>
    reader
      .rows(list)
      .filter(isDoubted)
      .map((thing) => labelThing(reader.project, list, thing));

  const unfurnished = named(rooms, (thing) => readField(thing, room.furniture) === undefined);
  if (unfurnished.length > 0) reader.remark('information', texts.say('remark.noFurniture', { rooms: unfurnished }));

  const aired = new Set(input.airFlows?.flatMap(({ from, to }) => [from, to]));
  const sealed = named(rooms, (_, at) => !aired.has(at));
  if (sealed.length > 0) reader.remark('warning', texts.say('remark.noAir', { rooms: sealed }));

  if (input.rooms.every(({ gains }) => !gains?.length)) reader.remark('warning', texts.say('remark.noGains'));

  const upturned = named(surfaces, (thing, at) => {
    const beyond = input.surfaces[at]?.beyond;
    const type = reader.follow(thing, surface.construction);
    if (!type || beyond?.kind !== 'outdoors') return false;
    const kind = readField(reader.follow(type, construction.assembly), assembly.kind);
    if (kind === 'floor') return beyond.tiltDeg < WALL_TILT_DEG;
    return (kind === 'roof' || kind === 'ceiling') && beyond.tiltDeg > WALL_TILT_DEG;
  });
  if (upturned.length > 0) reader.remark('warning', texts.say('remark.upturned', { surfaces: upturned }));
}
