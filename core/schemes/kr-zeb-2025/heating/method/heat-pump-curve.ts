// What a heat pump can do at one source temperature.

import { interpolate } from '../../common/arithmetic.ts';
import { AIR_MACHINES, type HeatPump, type HeatPumpHeating, type Machine } from './generators.ts';
import { lookUp, type Conditions } from './heat-pump-tables.ts';
import { refusal } from './shared.ts';

export const LEAST_LOAD = 0.2;

export type Heater = Pick<HeatPump, 'machine' | 'drive'> & Pick<HeatPumpHeating, 'rating' | 'hasInverter' | 'supplyC'>;

export const drawsOnAir = (machine: Machine) => AIR_MACHINES.some((one) => one === machine);

export const carnotCop = ({ sourceC, supplyC }: Conditions) => (supplyC + 273.15) / (supplyC - sourceC);

export function groundSourceC(machine: Machine, outdoorC: number): number {
  if (machine === 'groundwater') return 0.134 * outdoorC + 9.32;
  return 0.15 * outdoorC + (machine === 'borehole' ? 1.5 : -0.5);
}

/** Both are near 1 at a source of 10 °C and a supply of 50 °C. */
export function gasEngineCurves({ sourceC, supplyC }: Conditions) {
  return {
    output: 0.00056 * sourceC ** 2 + 0.0165 * sourceC - 0.00536 * supplyC + 1.04,
    cop:
      (6.94e-4 - 8.61e-6 * supplyC) * sourceC ** 2 + (0.0132 - 9.84e-5 * supplyC) * sourceC - 0.0156 * supplyC + 1.67,
  };
}

export function performance({ machine, drive, rating, hasInverter, supplyC }: Heater, sourceC: number) {
  const now = { sourceC, supplyC };
  const relativeOutput = (conditions: Conditions) => lookUp(machine, hasInverter, 'output', conditions);
  if (rating.basis === 'two') {
    if (!drawsOnAir(machine)) throw refusal('refuse.twoRatings', 'generator', 'heating', 'rating');
    const along = (key: 'outputKw' | 'inputKw') =>
      interpolate([-15, 7], [rating.atMinus15C[key], rating.at7C[key]], sourceC);
    return { outputKw: along('outputKw'), cop: along('outputKw') / along('inputKw') };
  }
  if (rating.basis === 'table') {
    const cop = lookUp(machine, hasInverter, rating.age, now);
    if (drive === 'gas' || Number.isNaN(cop)) throw refusal('refuse.table', 'generator', 'heating', 'rating');
    return { outputKw: rating.outputKw * relativeOutput(now), cop };
  }
  const scales = (conditions: Conditions) =>
    drive === 'gas' ? gasEngineCurves(conditions) : { output: relativeOutput(conditions), cop: carnotCop(conditions) };
  const [actual, rated] = [scales(now), scales(rating)];
  return {
    outputKw: (rating.outputKw * actual.output) / rated.output,
    cop: ((rating.outputKw / rating.inputKw) * actual.cop) / rated.cop,
  };
}

function mostKwOf(heater: Heater, sourceC: number): number {
  if (!heater.hasInverter) return performance(heater, sourceC).outputKw;
  if (drawsOnAir(heater.machine)) return ((1 + 0.035 * (sourceC + 7)) * performance(heater, -7).outputKw) / 0.9;
  return performance(heater, heater.machine === 'groundwater' ? 10 : 0).outputKw / 0.8;
}

/** The range of output, and the three points of the part-load curve. */
export function operatingRange(heater: Heater, sourceC: number) {
  const { outputKw, cop } = performance(heater, sourceC);
  const mostKw = mostKwOf(heater, sourceC);
  const ratedLoad = Math.min(1, outputKw / mostKw);
  const isRatedNearMost = ratedLoad >= 0.8;
  const copAtMost = isRatedNearMost ? cop : cop - 0.4;
  if (!(copAtMost > 0.1)) throw refusal('refuse.cop', 'generator', 'heating', 'rating');
  const bestCop = isRatedNearMost ? cop + 0.2 : cop;
  return {
    ...{ outputKw, cop, mostKw, copAtMost, bestCop },
    leastKw: heater.hasInverter ? LEAST_LOAD * mostKw : mostKw,
    copAtLeast: heater.hasInverter ? bestCop - 0.2 : copAtMost,
    bestLoad: isRatedNearMost ? 0.6 : ratedLoad,
  };
}
export type OperatingRange = ReturnType<typeof operatingRange>;

export function copAtLoad({ bestLoad, copAtLeast, bestCop, copAtMost }: OperatingRange, load: number): number {
  return interpolate([LEAST_LOAD, bestLoad, 1], [copAtLeast, bestCop, copAtMost], load);
}
