import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { ratio, sum } from '../../common/arithmetic.ts';
import { at, DAYS, scaleMonths, yearOf, type Monthly } from '../../common/months.ts';
import type { Coefficients, Collector, Solar } from './generators.ts';
import { stepTexts as texts } from './texts.ts';

/** From the collector to the pipes, and from the pipes to the tank. */
const TRANSFER_FACTOR = 1.03 ** 2;

const row = (conversion: number, linearWm2K: number, quadraticWm2K2: number, incidence: number): Coefficients => ({
  conversion,
  linearWm2K,
  quadraticWm2K2,
  incidence,
});

export const COEFFICIENTS = {
  'flat-new': row(0.77, 3.5, 0.02, 0.9),
  'flat-1990s': row(0.75, 4, 0.02, 0.9),
  'flat-old': row(0.72, 4.5, 0.02, 0.9),
  'tube-new': row(0.71, 1, 0.009, 0.99),
  'tube-1990s': row(0.7, 1.2, 0.01, 0.99),
  'tube-old': row(0.65, 1.5, 0.01, 0.99),
};

const ABOVE_OUTDOORS_K: Record<Collector['facing'], Monthly> = {
  s: [22.2, 25.1, 30.9, 34.8, 35.8, 35.1, 33.9, 32.9, 29.0, 23.2, 18.6, 17.0],
  sw: [19.1, 21.6, 29.2, 33.3, 37.2, 37.3, 35.4, 32.6, 26.1, 19.1, 16.0, 14.4],
  w: [13.3, 16.3, 23.8, 28.6, 35.9, 37.6, 35.0, 28.5, 18.8, 12.1, 10.6, 10.8],
  nw: [17.7, 16.1, 17.9, 21.3, 27.1, 30.7, 27.9, 18.2, 10.4, 7.5, 12.5, 14.1],
  n: [0, 0, 14.0, 17.4, 26.7, 30.4, 26.8, 15.7, 7.6, 5.1, 0, 0],
  ne: [12.7, 13.3, 17.5, 24.4, 31.7, 32.1, 30.2, 23.1, 12.9, 7.6, 9.2, 9.7],
  e: [19.9, 24.5, 27.4, 33.6, 38.9, 35.0, 35.0, 30.3, 24.2, 19.4, 17.1, 17.2],
  se: [20.1, 23.5, 29.0, 35.4, 37.7, 35.8, 34.8, 33.4, 28.0, 21.1, 16.2, 15.6],
};

export function collectorEfficiency(collector: Coefficients, riseK: number, irradianceWm2: number): number {
  if (irradianceWm2 <= 0) return 0;
  const lossWm2 = collector.linearWm2K * riseK + collector.quadraticWm2K2 * riseK ** 2;
  return Math.max(0, collector.conversion * collector.incidence - lossWm2 / irradianceWm2);
}

function collectorYieldKwhM2({ type, facing, irradianceWm2 }: Collector, steps?: Steps): Monthly {
  const collector = typeof type === 'string' ? COEFFICIENTS[type] : type;
  if (steps) {
    const shown = [collector.conversion * collector.incidence, collector.linearWm2K, collector.quadraticWm2K2];
    const origin = typeof type === 'string' ? 'table' : 'computed';
    steps.add(
      texts.say('collector'),
      shown.map((figure) => quantity(figure, 'none')),
      origin,
    );
    steps.levels(texts.say('collectorRise'), 'K', ABOVE_OUTDOORS_K[facing]);
    steps.note('own-reading', texts.say('note.collector'));
  }
  return ABOVE_OUTDOORS_K[facing].map((riseK, month) => {
    const hourlyWh = irradianceWm2.map(
      (hour) => at(hour, month) * collectorEfficiency(collector, riseK, at(hour, month)),
    );
    return (sum(hourlyWh) * at(DAYS, month)) / 1000;
  });
}

export interface HotWaterLoad {
  outputKwh: Monthly;
  useDays: Monthly;
}

export function solarHeat(solar: Solar, { outputKwh, useDays }: HotWaterLoad, steps?: Steps) {
  const yieldKwhM2 = 'facing' in solar.yieldKwhM2 ? collectorYieldKwhM2(solar.yieldKwhM2, steps) : solar.yieldKwhM2;
  const bestDayKwhM2 = Math.max(...yieldKwhM2.map((kwh, month) => kwh / at(DAYS, month)));
  const usefulAreaM2 = ratio(2 * ratio(yearOf(outputKwh), yearOf(useDays)) * TRANSFER_FACTOR, bestDayKwhM2);
  const areaM2 = Math.min(solar.areaM2, usefulAreaM2);
  const availableKwh = scaleMonths(yieldKwhM2, areaM2 / TRANSFER_FACTOR);
  const usedKwh = availableKwh.map((kwh, month) => Math.min(kwh, at(outputKwh, month)));
  const pumpKwh = scaleMonths(usedKwh, ratio(solar.pumpKwhPerYear, yearOf(usedKwh)));
  if (steps) {
    steps.add(texts.say('usefulArea'), quantity(usefulAreaM2, 'm2'));
    steps.add(texts.say('countedArea'), quantity(areaM2, 'm2'));
    steps.sums(texts.say('yield'), 'kWh-solar/m2', yieldKwhM2);
    steps.sums(texts.say('solarHeat'), 'kWh-heat', availableKwh);
    steps.sums(texts.say('solarUsed'), 'kWh-heat', usedKwh);
    steps.note('own-reading', texts.say('note.usefulArea'));
    steps.note('own-reading', texts.say('note.solarCredit'));
  }
  return { yieldKwhM2, usefulAreaM2, availableKwh, usedKwh, pumpKwh };
}
