import { quantity } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import type { HourlyInput, Schedule } from '../../../physics/hourly/input.ts';
import { roomsOf, type NamedRun } from './run.ts';
import type { Figure, ResultTable } from './tables.ts';
import { hourlyResultTexts as texts } from './texts.ts';

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const figure = (value: number, unit: Unit): Figure => ({ value: quantity(value, unit) });

function rangeOf(schedule: Schedule | undefined, unit: Unit): Figure | undefined {
  const given = typeof schedule === 'number' ? [schedule] : (schedule ?? []).flatMap(({ value }) => value);
  const values = given.filter((value) => value !== null);
  if (values.length === 0) return undefined;
  const [from, to] = [quantity(Math.min(...values), unit), quantity(Math.max(...values), unit)];
  return { value: from.value === to.value ? from : texts.say('range', { from, to }) };
}

/** What each room was calculated with, in brief. */
export function inputTable(run: NamedRun, { rooms, surfaces, windows = [] }: HourlyInput): ResultTable {
  const outer = surfaces.filter(({ beyond }) => beyond.kind === 'outdoors' || beyond.kind === 'ground');
  const area = (parts: readonly { room: number; areaM2: number }[], room: number) =>
    figure(sum(parts.filter((part) => part.room === room).map(({ areaM2 }) => areaM2)), 'm2');
  return {
    title: texts.say('rooms'),
    heads: (['room', 'volume', 'opaque', 'glass', 'gains', 'heatTo', 'coolTo'] as const).map((key) => texts.say(key)),
    rows: roomsOf(run).map(({ name, summary }, at) => ({
      name,
      figures: [
        figure(rooms[at]?.volumeM3 ?? 0, 'm3'),
        area(outer, at),
        area(windows, at),
        figure(summary.gainsKWh, 'kWh-heat/yr'),
        rangeOf(rooms[at]?.heating?.setPointC, 'celsius'),
        rangeOf(rooms[at]?.cooling?.setPointC, 'celsius'),
      ],
    })),
  };
}

export function airFlowTable(run: NamedRun, { airFlows = [] }: HourlyInput): ResultTable {
  const end = (at: number | 'outdoors') => (at === 'outdoors' ? texts.say('outdoors') : (run.roomNames[at] ?? at + 1));
  return {
    title: texts.say('air'),
    heads: [texts.say('path'), texts.say('flow')],
    rows: airFlows.map(({ from, to, bothWays, m3h }) => ({
      name: texts.say(bothWays ? 'path.both' : 'path.one', { from: end(from), to: end(to) }),
      figures: [rangeOf(m3h, 'm3/h')],
    })),
  };
}
