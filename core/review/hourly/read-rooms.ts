import type { AirFlow, Gain, Plant, Room } from '../../physics/hourly/input.ts';
import type { Thing } from '../project.ts';
import { flow, flows, gain, gains, hourlyModel, room, rooms, type Mode } from './fields.ts';
import { readScaled, readTemperatures } from './read-schedules.ts';
import type { ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

function readPlant(reader: ModelReader, thing: Thing, mode: Mode): Plant | undefined {
  const [steady, cop] = [room[`${mode}SetPoint`], room[`${mode}Cop`]];
  const setPointC = readTemperatures(reader, thing, room[`${mode}Schedule`]) ?? reader.get(thing, steady);
  const capacityW = reader.get(thing, room[`${mode}Capacity`]);
  if (setPointC === undefined) {
    // A capacity alone is a plant that was begun, and running without it would pass for a result.
    if (capacityW !== undefined) reader.need(thing, steady);
    return undefined;
  }
  const wantsWasteHeat = reader.get(reader.model, hourlyModel.wasteHeat);
  return { setPointC, capacityW, cop: wantsWasteHeat ? reader.need(thing, cop) : reader.get(thing, cop) };
}

function readGain(reader: ModelReader, thing: Thing): Gain {
  const slope = reader.get(thing, gain.slope);
  return {
    watts: readScaled(reader, thing, gain.schedule, reader.figure(thing, gain.power)),
    radiantShare: reader.figure(thing, gain.radiantShare) / 100,
    wattsPerK: slope ? readScaled(reader, thing, gain.schedule, slope) : undefined,
  };
}

/** Without names, so that renaming starts no run. */
export function readRooms(reader: ModelReader): Room[] {
  const things = reader.rows(rooms);
  if (things.length === 0) reader.add(reader.model, rooms);
  const all = reader.rows(gains).map((one) => ({ at: reader.roomIndex(one, gain.room), read: readGain(reader, one) }));
  return things.map((thing, index) => {
    const volumeM3 = reader.figure(thing, room.volume);
    return {
      volumeM3,
      furnitureJK: 1000 * volumeM3 * (reader.get(thing, room.furniture) ?? 0),
      gains: all.filter(({ at }) => at === index).map(({ read }) => read),
      heating: readPlant(reader, thing, 'heating'),
      cooling: readPlant(reader, thing, 'cooling'),
    };
  });
}

export function readAirFlows(reader: ModelReader): AirFlow[] {
  return reader.rows(flows).map((thing) => {
    const own = reader.roomIndex(thing, flow.room);
    const kind = reader.need(thing, flow.kind);
    const other = kind && reader.shows(thing, flow.otherRoom) ? reader.roomIndex(thing, flow.otherRoom) : 'outdoors';
    if (own >= 0 && other === own) reader.refuse(thing, flow.otherRoom, texts.say('problem.sameRoom'));
    const isInward = kind === 'infiltration' || kind === 'supply';
    return {
      from: isInward ? other : own,
      to: isInward ? own : other,
      m3h: readScaled(reader, thing, flow.schedule, reader.figure(thing, flow.flow)),
      bothWays: kind === 'infiltration' || kind === 'exchange',
    };
  });
}
