import { layOut, slotOf } from './calendar.ts';
import type { WasteHeat } from './result.ts';
import type { Model, Run } from './run.ts';
import { addTo, extreme, kWh } from './summary.ts';

/** Below this an hour is rounding, not heat that is taken from outdoors. */
const SLACK_W = 1e-3;

/**
 * After Ihara (2003), from runs of the empty building, of the building with gains, and of it with gains and plant.
 * Stored heat counts only as a difference between two runs, in which the outdoor temperature cancels.
 */
export function wasteHeatOf({ input, calendar, hours }: Model, empty: Run, withGains: Run, actual: Run): WasteHeat {
  const zeros = () => new Float64Array(hours);
  const releasedW = (one: Run, other: Run) => {
    const extraJ = one.storedJ.map((joules, hour) => joules - (other.storedJ[hour] ?? 0));
    return zeros().map((_, hour) => ((extraJ[hour] ?? 0) - (extraJ[hour + 1] ?? 0)) / 3600);
  };
  const direct = layOut(calendar, input.wasteHeat?.directW);
  const directW = zeros().map((_, hour) => direct[slotOf(calendar, hour)] ?? 0);
  const fromGainsW = releasedW(withGains, empty);
  const throughEnvelopeW = releasedW(actual, withGains);
  const fromPlantW = zeros();
  const energyUseW = directW.slice();
  for (const { gainsW } of withGains.rooms) {
    addTo(fromGainsW, gainsW);
    addTo(throughEnvelopeW, gainsW, -1);
  }
  for (const [room, { gainsW, heatingW, coolingW }] of actual.rooms.entries()) {
    const perHeat = 1 / (input.rooms[room]?.heating?.cop ?? Infinity);
    const perCold = 1 / (input.rooms[room]?.cooling?.cop ?? Infinity);
    addTo(throughEnvelopeW, gainsW);
    addTo(throughEnvelopeW, heatingW);
    addTo(throughEnvelopeW, coolingW, -1);
    addTo(fromPlantW, heatingW, perHeat - 1);
    addTo(fromPlantW, coolingW, perCold + 1);
    addTo(energyUseW, gainsW);
    addTo(energyUseW, heatingW, perHeat);
    addTo(energyUseW, coolingW, perCold);
  }
  const totalW = zeros();
  for (const part of [fromGainsW, throughEnvelopeW, fromPlantW, directW]) addTo(totalW, part);
  const summary = {
    fromGainsKWh: kWh(fromGainsW),
    throughEnvelopeKWh: kWh(throughEnvelopeW),
    fromPlantKWh: kWh(fromPlantW),
    directKWh: kWh(directW),
    totalKWh: kWh(totalW),
    energyUseKWh: kWh(energyUseW),
    highestW: extreme(totalW, 1),
    lowestW: extreme(totalW, -1),
    negativeHours: totalW.filter((watts) => watts < -SLACK_W).length,
  };
  return { fromGainsW, throughEnvelopeW, fromPlantW, directW, totalW, energyUseW, summary };
}
