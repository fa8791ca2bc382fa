// Window energy performance: the monthly method of ISO 18292, as BRI Data No. 161 quotes it in 6.3.3.

import { z } from 'zod';
import { RANGES, within } from './ranges.ts';
import { seasonal } from './seasons.ts';
import { sumOf } from './whole.ts';

const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const KJ_PER_WH = 3.6;

const share = within(RANGES.share);
const month = z.strictObject({
  outdoorC: within(RANGES.temperatureC),
  irradianceWM2: within(RANGES.irradianceWM2).describe('On the window: the mean over all hours.'),
  heatingShare: share.describe('Of the month that lies in the heating season.'),
  coolingShare: share,
  gainUtilisation: share.describe('For heating.'),
  lossUtilisation: share.describe('For cooling.'),
});
const leakage = z.strictObject({
  flowM3h: within(RANGES.leakageM3h).describe('Of the whole window, at referencePa.'),
  referencePa: within(RANGES.pressurePa),
  meanPa: within(RANGES.pressurePa),
  airCapacityKjM3K: within(RANGES.airCapacityKjM3K),
});

export const windowEnergyInput = z.strictObject({
  areaM2: within(RANGES.areaM2),
  u: within(RANGES.u),
  solarGain: seasonal(share).describe('Winter’s counts for heating, summer’s for cooling.'),
  shadeFactor: share,
  heatingSetC: within(RANGES.temperatureC),
  coolingSetC: within(RANGES.temperatureC),
  leakage: leakage.optional(),
  months: z.array(month).length(MONTH_DAYS.length).describe('From January.'),
});
export type WindowEnergyInput = z.infer<typeof windowEnergyInput>;

export interface SeasonEnergy {
  /** For each month, before the season's share and the utilisation. */
  lossKwh: number[];
  gainKwh: number[];
  /** Negative where the window saves more than it costs. */
  netKwhM2: number[];
  yearKwhM2: number;
}

export function computeWindowEnergy(input: WindowEnergyInput) {
  const { areaM2, leakage: air, months } = input;
  const leakageWK = air
    ? ((air.meanPa / air.referencePa) ** (2 / 3) * air.airCapacityKjM3K * air.flowM3h) / KJ_PER_WH
    : 0;
  const season = (isHeating: boolean): SeasonEnergy => {
    const setC = isHeating ? input.heatingSetC : input.coolingSetC;
    const apertureM2 = input.shadeFactor * input.solarGain[isHeating ? 'winter' : 'summer'] * areaM2;
    const rows = months.map((one, index) => {
      const kilohours = ((MONTH_DAYS[index] ?? NaN) * 24) / 1000;
      const loss = (input.u * areaM2 + leakageWK) * (setC - one.outdoorC) * kilohours;
      const gain = apertureM2 * one.irradianceWM2 * kilohours;
      const net = isHeating
        ? one.heatingShare * (loss - one.gainUtilisation * gain)
        : one.coolingShare * (gain - one.lossUtilisation * loss);
      return { loss, gain, net: net / areaM2 };
    });
    return {
      lossKwh: rows.map(({ loss }) => loss),
      gainKwh: rows.map(({ gain }) => gain),
      netKwhM2: rows.map(({ net }) => net),
      yearKwhM2: sumOf(rows, ({ net }) => net),
    };
  };
  return { leakageWK, heating: season(true), cooling: season(false) };
}
