// One day's balance.

import { utilisationFactor } from '../../../physics/utilisation.ts';
import { at } from '../common/months.ts';
import { neighbourCounts, transmissionW } from '../envelope/links.ts';
import type { AirStreams, BalanceInput, Fabric } from './balance-input.ts';
import { supplyAirC } from './fans.ts';
import { nonUseDayC, useDayC } from './set-back.ts';

export type Mode = 'heating' | 'cooling';

/** Stands in for the endless time constant of a zone that loses nothing. */
const LONGEST_H = 10_000;
const NEGLIGIBLE = 0.01;
const COOLING_ALLOWANCE_K = 2;

export interface Day {
  indoorC: number;
  timeConstantH: number;
  transmissionSinkKwh: number;
  airSinkKwh: number;
  skySinkKwh: number;
  sinksKwh: number;
  transmissionSourceKwh: number;
  airSourceKwh: number;
  solarSourceKwh: number;
  internalSourceKwh: number;
  sourcesKwh: number;
  utilisation: number;
  needKwh: number;
}

export function timeConstantOf({ links, capacityWhK }: Fabric, airWK: number, mode: Mode, heldC: number): number {
  let lossWK = airWK;
  for (const link of links) {
    if (link.to !== 'neighbour' || neighbourCounts(heldC, mode === 'heating' ? link.heatingC : link.coolingC))
      lossWK += link.hWK;
  }
  return capacityWhK >= LONGEST_H * lossWK ? LONGEST_H : capacityWhK / lossWK;
}

export function utilisationOf(sinks: number, sources: number, timeConstantH: number): number {
  if (sinks === 0) return 0;
  const ratio = sources / sinks;
  const factor = utilisationFactor(ratio, 1 + timeConstantH / 16);
  // Where both limits apply, either alone could make a need negative.
  const isAtLimit = 1 - factor * ratio < NEGLIGIBLE || (1 - factor) * ratio < NEGLIGIBLE;
  return isAtLimit ? Math.min(1, 1 / ratio) : factor;
}

/** How much warmer the zone is than the air from its neighbour, where that counts. */
export function aboveNeighbourK(
  { neighbourC }: Pick<AirStreams, 'neighbourC'>,
  mode: Mode,
  indoorC: number,
  heldC = indoorC,
): number {
  return neighbourC && neighbourCounts(heldC, neighbourC[mode]) ? indoorC - neighbourC[mode] : 0;
}

const dailyKwh = (watts: number) => (watts * 24) / 1000;

export function dayOf(
  input: BalanceInput,
  { mode, setPointC, month, isUsed }: { mode: Mode; setPointC: number; month: number; isUsed: boolean },
  systemKwh: number,
): Day {
  const { air, heating } = input;
  const outdoorC = at(input.outdoorC, month);
  const { infiltrationWK, airingWK } = isUsed ? air.useDay : air.nonUseDay;
  const outdoorAirWK = infiltrationWK + airingWK * (air.seasonFactors ? at(air.seasonFactors, month) : 1);
  const mechanicalWK = isUsed ? (air.useDay.mechanicalWK ?? 0) : 0;
  const transferWK = isUsed ? (air.useDay.transferWK ?? 0) : 0;
  const heldC = mode === 'heating' ? setPointC : setPointC - COOLING_ALLOWANCE_K;
  const timeConstantH = timeConstantOf(input, outdoorAirWK + mechanicalWK + transferWK, mode, heldC);

  let indoorC = heldC;
  if (mode === 'heating' && heating) {
    const cooldown = { setPointC, outdoorC, timeConstantH };
    indoorC = isUsed ? useDayC(heating.control, heating.hoursPerDay, cooldown) : nonUseDayC(heating.control, cooldown);
  }

  const { sinkW, sourceW } = transmissionW(input.links, { mode, month, indoorC, outdoorC, heldC });
  const outdoorW = outdoorAirWK * (indoorC - outdoorC);
  // A room that drifts above its set point has no cooler air to give: recovery would invent a summer heating need.
  const extractC = Math.max(setPointC, indoorC);
  const mechanicalW = mechanicalWK * (indoorC - supplyAirC(air.recovery?.[mode] ?? 0, extractC, outdoorC));
  const transferW = transferWK * aboveNeighbourK(air, mode, indoorC, heldC);

  const transmissionSinkKwh = dailyKwh(sinkW);
  const airSinkKwh = dailyKwh(Math.max(0, outdoorW) + Math.max(0, mechanicalW) + Math.max(0, transferW));
  const skySinkKwh = input.skySinkW ? dailyKwh(at(input.skySinkW, month)) : 0;
  const transmissionSourceKwh = dailyKwh(sourceW);
  const airSourceKwh = dailyKwh(Math.max(0, -outdoorW) + Math.max(0, -mechanicalW) + Math.max(0, -transferW));
  const solarSourceKwh = dailyKwh(at(input.solarSourceW, month));
  const internalSourceKwh = (isUsed ? input.gainsWhPerDay / 1000 : 0) + systemKwh;

  const sinksKwh = transmissionSinkKwh + airSinkKwh + skySinkKwh;
  const sourcesKwh = transmissionSourceKwh + airSourceKwh + solarSourceKwh + internalSourceKwh;
  const utilisation = utilisationOf(sinksKwh, sourcesKwh, timeConstantH);
  const leftKwh = (mode === 'heating' ? sinksKwh : sourcesKwh) - utilisation * sourcesKwh;
  // What rounding leaves of a need that the gains cover would otherwise start the plant.
  const needKwh = leftKwh > 1e-12 * sinksKwh ? leftKwh : 0;
  return {
    indoorC,
    timeConstantH,
    transmissionSinkKwh,
    airSinkKwh,
    skySinkKwh,
    sinksKwh,
    transmissionSourceKwh,
    airSourceKwh,
    solarSourceKwh,
    internalSourceKwh,
    sourcesKwh,
    utilisation,
    needKwh,
  };
}
