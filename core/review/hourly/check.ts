import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import { calendarOf, firstHourOf, layOut } from '../../physics/hourly/calendar.ts';
import { hourlyInput, type HourlyInput } from '../../physics/hourly/input.ts';
import { operationOf } from '../../physics/hourly/operation.ts';
import { when } from '../../physics/hourly/refuse.ts';
import { hourlyMethodTexts } from '../../physics/hourly/texts.ts';
import { validate } from '../../physics/hourly/validate.ts';
import { readField } from '../fields.ts';
import { labelThing, type List } from '../lists.ts';
import type { Thing } from '../project.ts';
import { construction, flow, flows, holidays, openings, room, rooms, surface, surfaces } from './fields.ts';
import type { ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

const withoutWeather = hourlyInput.omit({ weather: true });
const LISTS: Record<string, List> = { rooms, surfaces, windows: openings, airFlows: flows, holidays };

function placeUnbalanced(reader: ModelReader, thing: Thing, problem: Message): void {
  const joins = (one: Thing) => [flow.room, flow.otherRoom].some((end) => reader.get(one, end) === thing.id);
  const row = reader.rows(flows).findLast(joins);
  const reason = texts.say('problem.ofRoom', { room: labelThing(reader.project, rooms, thing), problem });
  reader.refuse(row ?? reader.model, row ? flow.flow : flows, reason);
}

/** Puts what the method refuses at the row that it is about. */
function place(reader: ModelReader, [name, index, member]: readonly PropertyKey[], problem: Message): void {
  const list = LISTS[String(name)] ?? rooms;
  const thing = reader.rows(list)[Number(index)];
  if (!thing) reader.refuse(reader.model, list, problem);
  else if (problem.id === hourlyMethodTexts.say('unbalanced').id) placeUnbalanced(reader, thing, problem);
  else if (member === 'heating')
    reader.refuse(thing, readField(thing, room.heatingSchedule) ? room.heatingSchedule : room.heatingSetPoint, problem);
  else if (member === 'layers') reader.refuse(thing, surface.construction, problem);
  else reader.refuse(thing, list.name ?? list, problem);
}

function checkHours(reader: ModelReader, input: HourlyInput): void {
  validate(input);
  const calendar = calendarOf(input);
  for (const [index, thing] of reader.rows(surfaces).entries()) {
    const beyond = input.surfaces[index]?.beyond;
    const slot = beyond?.kind === 'ground' ? layOut(calendar, beyond.temperatureC, NaN).findIndex(Number.isNaN) : -1;
    const type = slot >= 0 && reader.follow(thing, surface.construction);
    if (!type) continue;
    const reason = hourlyMethodTexts.say('noGround', { when: when(firstHourOf(calendar, slot)) });
    reader.refuse(type, construction.groundSchedule, reason);
  }
  operationOf(input, calendar);
}

/** The method's own checks, before any run, so that each becomes a link. None reads the weather's hours. */
export function checkInput(reader: ModelReader, input: HourlyInput): void {
  const building = Object.fromEntries(Object.entries(input).filter(([name]) => name !== 'weather'));
  const issues = withoutWeather.safeParse(building).error?.issues ?? [];
  for (const { path } of issues) place(reader, path, texts.say('problem.outOfRange'));
  const refusal = issues.length === 0 && attempt(() => checkHours(reader, input));
  if (!(refusal instanceof Refusal)) return;
  // The method puts the part's number before its words. Ours have names.
  place(reader, refusal.path, (refusal.reason.params?.problem as Message | undefined) ?? refusal.reason);
}
