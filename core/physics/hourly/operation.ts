import { firstHourOf, layOut, type Calendar } from './calendar.ts';
import type { HourlyInput, Room } from './input.ts';
import { refuse, when } from './refuse.ts';
import { addTo } from './summary.ts';

/** Flows that were typed to three digits still balance. */
const BALANCE_SHARE = 0.005;

/** Each array has a value for each slot of the calendar. A set point that is off is infinite. */
export interface RoomUse {
  convectiveW: Float64Array;
  radiantW: Float64Array;
  convectiveWK: Float64Array;
  radiantWK: Float64Array;
  outdoorAirWK: Float64Array;
  lowestC: Float64Array;
  highestC: Float64Array;
  heatingCapacityW: number;
  coolingCapacityW: number;
}

/** How the building is used, slot by slot. */
export interface Operation {
  rooms: RoomUse[];
  /** Between rooms, one way. */
  flows: { from: number; to: number; conductanceWK: Float64Array }[];
  /** Slots with the same number have the same matrix. */
  matrixOfSlot: Int32Array;
}

function useOf(calendar: Calendar, { gains = [], heating, cooling }: Room): RoomUse {
  const zeros = () => new Float64Array(calendar.slots);
  const use = {
    convectiveW: zeros(),
    radiantW: zeros(),
    convectiveWK: zeros(),
    radiantWK: zeros(),
    outdoorAirWK: zeros(),
    lowestC: layOut(calendar, heating?.setPointC, -Infinity),
    highestC: layOut(calendar, cooling?.setPointC, Infinity),
    heatingCapacityW: heating?.capacityW ?? Infinity,
    coolingCapacityW: cooling?.capacityW ?? Infinity,
  };
  for (const gain of gains) {
    const watts = layOut(calendar, gain.watts);
    const wattsPerK = layOut(calendar, gain.wattsPerK);
    addTo(use.convectiveW, watts, 1 - gain.radiantShare);
    addTo(use.radiantW, watts, gain.radiantShare);
    addTo(use.convectiveWK, wattsPerK, 1 - gain.radiantShare);
    addTo(use.radiantWK, wattsPerK, gain.radiantShare);
  }
  return use;
}

function connect(input: HourlyInput, calendar: Calendar, rooms: RoomUse[]): Operation['flows'] {
  const perM3h = (input.air.density * input.air.specificHeat) / 3600;
  const totals = rooms.map(() => ({ into: layOut(calendar, 0), out: layOut(calendar, 0) }));
  const flows: Operation['flows'] = [];
  const send = (from: number | 'outdoors', to: number | 'outdoors', m3h: Float64Array) => {
    if (from !== 'outdoors') addTo(totals[from]?.out, m3h, 1);
    if (to === 'outdoors') return;
    addTo(totals[to]?.into, m3h, 1);
    if (from === 'outdoors') addTo(rooms[to]?.outdoorAirWK, m3h, perM3h);
    else flows.push({ from, to, conductanceWK: m3h.map((flow) => flow * perM3h) });
  };
  for (const { from, to, m3h, bothWays } of input.airFlows ?? []) {
    const values = layOut(calendar, m3h);
    send(from, to, values);
    if (bothWays) send(to, from, values);
  }
  for (const [room, { into, out }] of totals.entries()) {
    const slot = into.findIndex((m3h, at) => Math.abs(m3h - (out[at] ?? 0)) > BALANCE_SHARE * m3h);
    if (slot < 0) continue;
    const params = { when: when(firstHourOf(calendar, slot)), inM3h: into[slot] ?? 0, outM3h: out[slot] ?? 0 };
    refuse(input, ['rooms', room], 'unbalanced', params);
  }
  return flows;
}

function numberMatrices(slots: number, terms: Float64Array[]): Int32Array {
  const varying = terms.filter((values) => values.some((value) => value !== values[0]));
  const numbers = new Map<string, number>();
  return new Int32Array(slots).map((_, slot) => {
    const key = varying.map((values) => values[slot]).join();
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    return number;
  });
}

export function operationOf(input: HourlyInput, calendar: Calendar): Operation {
  const rooms = input.rooms.map((room) => useOf(calendar, room));
  for (const [room, { lowestC, highestC }] of rooms.entries()) {
    const slot = lowestC.findIndex((lowest, at) => lowest > (highestC[at] ?? Infinity));
    if (slot >= 0) refuse(input, ['rooms', room, 'heating'], 'crossed', { when: when(firstHourOf(calendar, slot)) });
  }
  const flows = connect(input, calendar, rooms);
  const terms = [
    ...rooms.flatMap((use) => [use.convectiveWK, use.radiantWK, use.outdoorAirWK]),
    ...flows.map(({ conductanceWK }) => conductanceWK),
  ];
  return { rooms, flows, matrixOfSlot: numberMatrices(calendar.slots, terms) };
}
