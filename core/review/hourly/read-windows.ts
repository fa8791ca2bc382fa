import { meets } from '../../base/quantity.ts';
import type { Window } from '../../physics/hourly/input.ts';
import type { NumberField } from '../fields.ts';
import type { Thing } from '../project.ts';
import { glass, opening, openings, optics, opticsRows } from './fields.ts';
import { readGlazedGlass, type Glass } from './read-glazing.ts';
import { readShares } from './read-schedules.ts';
import { readSunShare } from './read-surfaces.ts';
import { once, type ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

const shown = (reader: ModelReader, thing: Thing, fields: NumberField[]) =>
  fields.filter((one) => reader.shows(thing, one)).map((one) => reader.figure(thing, one));

function readOptics(reader: ModelReader, row: Thing): Window['diffuse'] {
  const transmitted = reader.figure(row, optics.transmitted);
  const absorbed = shown(reader, row, [optics.absorbed1, optics.absorbed2, optics.absorbed3, optics.absorbed4]);
  const total = absorbed.reduce((sum, share) => sum + share, transmitted);
  if (meets(total, '>', 1)) reader.refuse(row, optics.transmitted, texts.say('problem.overOne'));
  return { transmitted, absorbed };
}

function readTypedGlass(reader: ModelReader, thing: Thing): Glass | undefined {
  if (reader.need(thing, glass.panes) === undefined) return undefined;
  const own = {
    emittance: reader.figure(thing, glass.emittance),
    outerEmittance: reader.figure(thing, glass.outerEmittance),
    gaps: shown(reader, thing, [glass.gap1, glass.gap2, glass.gap3]),
  };
  const rows = reader.rows(opticsRows, thing);
  const direct = rows.filter((row) => reader.shows(row, optics.angle));
  const [diffuse, second] = rows.filter((row) => !direct.includes(row));
  if (direct.length === 0) reader.add(thing, opticsRows);
  if (!diffuse || second) reader.add(thing, opticsRows, texts.say('problem.diffuse'));
  let before: number | undefined;
  const byAngle = direct.map((row) => {
    const angleDeg = reader.figure(row, optics.angle);
    if (before === undefined ? angleDeg > 0 : angleDeg <= before)
      reader.refuse(row, optics.angle, texts.say('problem.angles'));
    before = angleDeg;
    return { angleDeg, ...readOptics(reader, row) };
  });
  return diffuse && { ...own, byAngle, diffuse: readOptics(reader, diffuse) };
}

/** One for each row, unless a gap has been named. */
export function readWindows(reader: ModelReader): Window[] {
  const glassOf = once((thing) => (reader.shows(thing, glass.panes) ? readTypedGlass : readGlazedGlass)(reader, thing));
  return reader.rows(openings).flatMap((thing) => {
    const room = reader.roomIndex(thing, opening.room);
    const type = reader.follow(thing, opening.glass);
    const areaM2 = reader.figure(thing, opening.area);
    const bearing = { tiltDeg: reader.figure(thing, opening.tilt), azimuthDeg: reader.figure(thing, opening.azimuth) };
    const shaded = readShares(reader, thing, opening.shading, 1);
    if (!type) return [];
    const [convection, coefficient] = [
      reader.figure(type, glass.convection),
      reader.figure(type, glass.outerCoefficient),
    ];
    const read = glassOf(type);
    if (!read) return [];
    const { emittance, outerEmittance, ...panes } = read;
    const face = { convection, emittance, sunShare: readSunShare(reader, thing, opening.sunShare) };
    return { room, areaM2, ...panes, face, outside: { ...bearing, coefficient, emittance: outerEmittance }, shaded };
  });
}
