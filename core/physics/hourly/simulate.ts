import type { HourlyInput, Room } from './input.ts';
import { operationOf } from './operation.ts';
import type { HourlyResult } from './result.ts';
import { emptyRoomRun, modelOf, run, type Model, type Run } from './run.ts';
import { SparseStepper, type StepperKind } from './stepper.ts';
import { addTo, summarise, type RoomRun } from './summary.ts';
import { wasteHeatOf } from './waste-heat.ts';

function wholeBuilding({ input, hours }: Model, { rooms }: Run): RoomRun {
  const whole = emptyRoomRun(hours);
  const volumeM3 = input.rooms.reduce((sum, room) => sum + room.volumeM3, 0);
  for (const [index, room] of rooms.entries()) {
    addTo(whole.airC, room.airC, (input.rooms[index]?.volumeM3 ?? 0) / volumeM3);
    for (const name of ['heatingW', 'coolingW', 'gainsW', 'transmittedSunW'] as const) addTo(whole[name], room[name]);
    for (let hour = 0; hour < hours; hour++) if (room.isUnmet[hour]) whole.isUnmet[hour] = 1;
  }
  return whole;
}

/** Takes an input that fits `hourlyInput`. Throws a `Refusal`, whose words name the part, if it cannot be solved. */
export function simulate(
  input: HourlyInput,
  onProgress: (share: number) => void = () => {},
  Solver: StepperKind = SparseStepper,
): HourlyResult {
  const model = modelOf(input);
  const { network, calendar, stepSeconds, hours } = model;
  const runs = input.wasteHeat ? 3 : 1;
  const runWith = (rooms: Room[], runsBefore: number) => {
    const operation = operationOf({ ...input, rooms }, calendar);
    const stepper = new Solver(network, operation, stepSeconds);
    return run(model, operation, stepper, (share) => onProgress((runsBefore + share) / runs));
  };
  const actual = runWith(input.rooms, 0);
  const withGains = input.rooms.map(({ volumeM3, gains }) => ({ volumeM3, gains }));
  const empty = input.rooms.map(({ volumeM3 }) => ({ volumeM3 }));
  return {
    hours,
    outdoorC: Float64Array.from(input.weather.airC.slice(0, hours)),
    rooms: actual.rooms.map((room) => summarise(room, input.thresholdC)),
    building: summarise(wholeBuilding(model, actual), input.thresholdC),
    incidentSunKWhM2: model.sources.incidentSunKWhM2(hours),
    ...(input.wasteHeat && { wasteHeat: wasteHeatOf(model, runWith(empty, 1), runWith(withGains, 2), actual) }),
    stepSeconds,
    nodes: network.capacityJK.length,
  };
}
