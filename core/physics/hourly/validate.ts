import { Refusal } from '../../base/refusal.ts';
import { schedulesOf } from './calendar.ts';
import type { HourlyInput, Window } from './input.ts';
import { refuse, type Path } from './refuse.ts';
import { hourlyMethodTexts as texts } from './texts.ts';
import { DAYS_IN_MONTH } from './weather.ts';

/** Shares that were rounded to three places may add up to a little more than 1. */
const WHOLE = 1.002;

const isNoDate = ({ month, day }: { month: number; day: number }) => day > (DAYS_IN_MONTH[month - 1] ?? 0);

function checkDates(input: HourlyInput): void {
  for (const [index, date] of (input.holidays ?? []).entries()) {
    if (isNoDate(date)) throw new Refusal(texts.say('noDate', date), { path: ['holidays', index] });
  }
  for (const { schedule, path } of schedulesOf(input)) {
    if (typeof schedule !== 'object') continue;
    for (const [index, { season, hours }] of schedule.entries()) {
      const date = season && [season.from, season.to].find(isNoDate);
      if (!date && (!hours || hours.from !== hours.to)) continue;
      const key = date ? 'noDate' : 'noHours';
      if (path) refuse(input, [...path, index], key, date);
      throw new Refusal(texts.say(key, date), { path: ['wasteHeat', 'directW', index] });
    }
  }
}

function checkOptics(input: HourlyInput, { gaps, byAngle, diffuse }: Window, index: number): void {
  for (const [row, { angleDeg }] of byAngle.entries()) {
    const before = byAngle[row - 1];
    if (before ? angleDeg <= before.angleDeg : angleDeg !== 0)
      refuse(input, ['windows', index, 'byAngle', row], 'angles');
  }
  for (const [row, { transmitted, absorbed }] of [...byAngle, diffuse].entries()) {
    const path: Path = row < byAngle.length ? ['windows', index, 'byAngle', row] : ['windows', index, 'diffuse'];
    if (absorbed.length !== gaps.length + 1) refuse(input, path, 'panes', { count: gaps.length + 1 });
    if (absorbed.reduce((sum, share) => sum + share, transmitted) > WHOLE) refuse(input, path, 'optics');
  }
}

function checkRooms(input: HourlyInput): void {
  const { surfaces, windows = [] } = input;
  const sides = [
    ...surfaces,
    ...windows,
    ...surfaces.flatMap(({ beyond }) => (beyond.kind === 'room' ? [beyond] : [])),
  ];
  const sidesByRoom = Map.groupBy(sides, ({ room }) => room);
  const glazed = new Set(windows.map(({ room }) => room));
  for (const [index, room] of input.rooms.entries()) {
    const path: Path = ['rooms', index];
    const own = sidesByRoom.get(index) ?? [];
    const sunShare = own.reduce((sum, { face }) => sum + (face.sunShare ?? 0), 0);
    if (own.length === 0 && room.gains?.some(({ radiantShare }) => radiantShare > 0)) refuse(input, path, 'noFaces');
    if (glazed.has(index) && sunShare === 0) refuse(input, path, 'noSunShares');
    if (sunShare > WHOLE) refuse(input, path, 'sunShares');
    for (const plant of ['heating', 'cooling'] as const) {
      if (input.wasteHeat && room[plant] && !room[plant].cop) refuse(input, [...path, plant, 'cop'], 'noCop');
    }
  }
}

/** What the schema cannot see. What depends on the hour is checked as the schedules are laid out. */
export function validate(input: HourlyInput): void {
  const checkRoom = (room: number | 'outdoors', path: Path) => {
    if (room !== 'outdoors' && !input.rooms[room]) refuse(input, path, 'noRoom');
  };
  for (const [index, { room, beyond }] of input.surfaces.entries()) {
    checkRoom(room, ['surfaces', index, 'room']);
    if (beyond.kind === 'room') checkRoom(beyond.room, ['surfaces', index, 'beyond', 'room']);
  }
  for (const [index, window] of (input.windows ?? []).entries()) {
    checkRoom(window.room, ['windows', index, 'room']);
    checkOptics(input, window, index);
  }
  for (const [index, { from, to }] of (input.airFlows ?? []).entries()) {
    checkRoom(from, ['airFlows', index, 'from']);
    checkRoom(to, ['airFlows', index, 'to']);
    if (from === to) refuse(input, ['airFlows', index, 'to'], 'sameEnds');
  }
  checkRooms(input);
  checkDates(input);
}
