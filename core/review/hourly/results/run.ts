import type { Param } from '../../../base/messages.ts';
import { meets } from '../../../base/quantity.ts';
import type { HourlyResult, ZoneResult } from '../../../physics/hourly/result.ts';
import { hourlyResultTexts as texts } from './texts.ts';

/** A solved model, with all that its tables, charts and export need. */
export interface NamedRun {
  result: HourlyResult;
  /** In the order of the result's rooms. */
  roomNames: readonly Param[];
  thresholdC?: number | undefined;
}

export interface Zone extends ZoneResult {
  name: Param;
}

export const roomsOf = ({ result, roomNames }: NamedRun): Zone[] =>
  result.rooms.map((room, at) => ({ ...room, name: roomNames[at] ?? at + 1 }));

/** The whole building first, unless it is its one room. */
export function zonesOf(run: NamedRun): Zone[] {
  const rooms = roomsOf(run);
  return rooms.length === 1 ? rooms : [{ ...run.result.building, name: texts.say('building') }, ...rooms];
}

/** An hour at the threshold is not above it, so a room that is held there counts none. */
export function timeAbove(airC: Float64Array, thresholdC: number): { hours: number; percent: number } {
  const hours = airC.reduce((count, value) => count + Number(meets(value, '>', thresholdC, 1)), 0);
  return { hours, percent: (100 * hours) / airC.length };
}
