import type { Face, Surface } from '../../physics/hourly/input.ts';
import type { NumberField } from '../fields.ts';
import type { Thing } from '../project.ts';
import { construction, surface, surfaces } from './fields.ts';
import { readLayers } from './read-layers.ts';
import { readTemperatures } from './read-schedules.ts';
import { once, type ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

export function readSunShare(reader: ModelReader, thing: Thing, wanted: NumberField): number | undefined {
  const percent = reader.get(thing, wanted);
  return percent === undefined ? undefined : percent / 100;
}

function readBeyond(reader: ModelReader, thing: Thing, type: Thing, room: number): Surface['beyond'] {
  const kind = reader.need(type, construction.beyond) ?? 'adiabatic';
  if (kind === 'adiabatic') return { kind };
  const emittance = reader.figure(type, construction.farEmittance);
  if (kind === 'ground') {
    const scheduled = readTemperatures(reader, type, construction.groundSchedule);
    return { kind, temperatureC: scheduled ?? reader.figure(type, construction.groundTemperature) };
  }
  if (kind === 'room') {
    const other = reader.roomIndex(thing, surface.otherRoom);
    const sunShare = readSunShare(reader, thing, surface.otherSunShare);
    if (room >= 0 && other === room) reader.refuse(thing, surface.otherRoom, texts.say('problem.sameRoom'));
    return {
      kind,
      room: other,
      face: { convection: reader.figure(type, construction.farConvection), emittance, sunShare },
    };
  }
  return {
    kind,
    tiltDeg: reader.figure(thing, surface.tilt),
    azimuthDeg: reader.need(thing, surface.azimuth) ?? 0,
    coefficient: reader.figure(type, construction.outerCoefficient),
    emittance,
    absorptance: reader.figure(type, construction.absorptance),
  };
}

/** One for each row. Only the constructions in use are asked for anything. */
export function readSurfaces(reader: ModelReader): Surface[] {
  const layersOf = once((owner) => readLayers(reader, owner));
  return reader.rows(surfaces).map((thing) => {
    const room = reader.roomIndex(thing, surface.room);
    const type = reader.follow(thing, surface.construction);
    const areaM2 = reader.figure(thing, surface.area);
    const owner = type && reader.follow(type, construction.assembly);
    const face: Face = {
      convection: type ? reader.figure(type, construction.convection) : NaN,
      emittance: type ? reader.figure(type, construction.emittance) : NaN,
      sunShare: readSunShare(reader, thing, surface.sunShare),
    };
    const beyond = type ? readBeyond(reader, thing, type, room) : { kind: 'adiabatic' as const };
    return { room, areaM2, layers: owner ? layersOf(owner) : [], face, beyond };
  });
}
