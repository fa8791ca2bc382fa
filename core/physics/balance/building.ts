import { COOLING_SET_POINT_C, HEATING_SET_POINT_C, HOURS_IN_YEAR } from './constants.ts';
import type { Envelope } from './envelope.ts';
import { waveOf, type Wave } from './ground.ts';
import type { BalanceInput } from './input.ts';
import { sum } from './series.ts';

const DEFAULT_GAINS_W_M2 = 2.1;
const PERSON = { bodyW: 44, evaporationW: 25, coldWaterWK: 0.483 };

/** The input with its defaults, and what both seasons need of it. */
export interface Building {
  input: BalanceInput;
  envelope: Envelope;
  wave: Wave;
  heatingC: number;
  coolingC: number;
  coldWaterC: number;
  gainsW: { heating: number; cooling: number };
}

function internalGainsW({ internalGains: gains, floorAreaM2, occupants = 0 }: BalanceInput, waterWarmsByK: number) {
  if (gains.kind === 'given') return { heating: gains.heatingW, cooling: gains.coolingW ?? gains.heatingW };
  if (gains.kind === 'default')
    return { heating: DEFAULT_GAINS_W_M2 * floorAreaM2, cooling: DEFAULT_GAINS_W_M2 * floorAreaM2 };
  const peopleW = occupants * (PERSON.bodyW - PERSON.evaporationW - PERSON.coldWaterWK * waterWarmsByK);
  const heating = peopleW + (1000 * sum(gains.appliances.map(({ kwh, heatShare }) => kwh * heatShare))) / HOURS_IN_YEAR;
  return { heating, cooling: heating + (gains.summerExtraW ?? 0) };
}

export function buildingOf(input: BalanceInput, envelope: Envelope): Building {
  const wave = waveOf(
    envelope.months.map(({ airC }) => airC),
    input.climate.hemisphere,
  );
  const { heatingSetPointC: heatingC = HEATING_SET_POINT_C, coolingSetPointC: coolingC = COOLING_SET_POINT_C } = input;
  const coldWaterC = input.coldWaterC ?? wave.meanC;
  return {
    input,
    envelope,
    wave,
    heatingC,
    coolingC,
    coldWaterC,
    gainsW: internalGainsW(input, heatingC - coldWaterC),
  };
}
