import { Refusal } from '../../base/refusal.ts';
import { calendarOf, slotOf, type Calendar } from './calendar.ts';
import { STEP_SECONDS, WARM_UP_DAYS, type HourlyInput } from './input.ts';
import { networkOf, type Network } from './network.ts';
import type { Operation } from './operation.ts';
import { when } from './refuse.ts';
import { Sources } from './sources.ts';
import type { Stepper } from './stepper.ts';
import type { RoomRun } from './summary.ts';
import { hourlyMethodTexts as texts } from './texts.ts';
import { validate } from './validate.ts';
import { HOURS_IN_YEAR } from './weather.ts';

/** What the runs of one building share. */
export interface Model {
  input: HourlyInput;
  network: Network;
  calendar: Calendar;
  sources: Sources;
  stepSeconds: number;
  hours: number;
}

export interface Run {
  rooms: RoomRun[];
  /** Σ C·θ at the start of each hour, and at the end of the last. Only for the waste heat. */
  storedJ: Float64Array;
}

export function modelOf(input: HourlyInput): Model {
  validate(input);
  const network = networkOf(input);
  const calendar = calendarOf(input);
  const sources = new Sources(input, network, calendar);
  const { stepSeconds = STEP_SECONDS, days = 365 } = input;
  return { input, network, calendar, sources, stepSeconds, hours: days * 24 };
}

export function emptyRoomRun(hours: number): RoomRun {
  const zeros = () => new Float64Array(hours);
  const isUnmet = new Uint8Array(hours);
  return { airC: zeros(), heatingW: zeros(), coolingW: zeros(), gainsW: zeros(), transmittedSunW: zeros(), isUnmet };
}

function storedIn({ capacityJK }: Network, temperaturesC: Float64Array): number {
  let joules = 0;
  for (let node = 0; node < capacityJK.length; node++) joules += (capacityJK[node] ?? 0) * (temperaturesC[node] ?? 0);
  return joules;
}

function addStep(rooms: RoomRun[], hour: number, weight: number, { temperaturesC, removedW, isUnmet }: Stepper): void {
  let room = 0;
  for (const series of rooms) {
    const watts = (removedW[room] ?? 0) * weight;
    series.airC[hour] = (series.airC[hour] ?? 0) + (temperaturesC[room] ?? 0) * weight;
    if (watts > 0) series.coolingW[hour] = (series.coolingW[hour] ?? 0) + watts;
    else if (watts < 0) series.heatingW[hour] = (series.heatingW[hour] ?? 0) - watts;
    if (isUnmet[room]) series.isUnmet[hour] = 1;
    room++;
  }
}

function closeHour(rooms: RoomRun[], hour: number, slot: number, operation: Operation, sources: Sources): void {
  let room = 0;
  for (const use of operation.rooms) {
    const series = rooms[room];
    if (!series) return;
    const perKelvin = (use.convectiveWK[slot] ?? 0) + (use.radiantWK[slot] ?? 0);
    series.gainsW[hour] =
      (use.convectiveW[slot] ?? 0) + (use.radiantW[slot] ?? 0) + perKelvin * (series.airC[hour] ?? 0);
    series.transmittedSunW[hour] = sources.transmittedSunW[room++] ?? 0;
  }
}

/** The warm-up and then the year, with each hour's weather held through its steps. */
export function run(model: Model, operation: Operation, stepper: Stepper, onProgress: (share: number) => void): Run {
  const { input, network, calendar, sources, hours } = model;
  const steps = 3600 / model.stepSeconds;
  const warmUpHours = (input.warmUpDays ?? WARM_UP_DAYS) * 24;
  const rooms = operation.rooms.map(() => emptyRoomRun(hours));
  const storedJ = new Float64Array(input.wasteHeat ? hours + 1 : 0);
  stepper.temperaturesC.fill(input.initialC ?? input.weather.airC.reduce((sum, one) => sum + one) / HOURS_IN_YEAR);
  for (let hour = -warmUpHours; hour < hours; hour++) {
    const hourOfYear = ((hour % HOURS_IN_YEAR) + HOURS_IN_YEAR) % HOURS_IN_YEAR;
    const slot = slotOf(calendar, hourOfYear);
    if (input.wasteHeat && hour >= 0) storedJ[hour] = storedIn(network, stepper.temperaturesC);
    sources.fill(hourOfYear, slot, operation);
    stepper.turnTo(slot);
    for (let step = 0; step < steps; step++) {
      if (!stepper.step(sources.watts)) throw new Refusal(texts.say('noSettling', { when: when(hourOfYear) }));
      if (hour >= 0) addStep(rooms, hour, 1 / steps, stepper);
    }
    if (hour >= 0) closeHour(rooms, hour, slot, operation, sources);
    if (hourOfYear % 24 === 23) onProgress((warmUpHours + hour + 1) / (warmUpHours + hours));
  }
  if (input.wasteHeat) storedJ[hours] = storedIn(network, stepper.temperaturesC);
  return { rooms, storedJ };
}
