import { Refusal } from '../../base/refusal.ts';
import { saturationPressurePa } from '../vapour.ts';
import { needed } from './needed.ts';
import { interpolate, type Point } from './numbers.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { ClimateInput, IndoorModel, MonthClimate } from './types.ts';

export const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const;
/** The vapour excess indoors at 0 °C outdoors and below, for classes 1 to 5. */
export const WINTER_EXCESS_PA = [270, 540, 810, 1080, 1360] as const;
export const DEFAULT_SUMMER_EXCESS_PA = 100;

const CONTINENTAL_C: Point[] = [
  [10, 20],
  [20, 25],
];
const CONTINENTAL_RH: Point[] = [
  [-10, 35],
  [20, 65],
];
const HIGH_OCCUPANCY_RH = 5;

const UNUSED: Record<IndoorModel, (keyof ClimateInput)[]> = {
  entered: ['highOccupancy', 'humidityClass', 'summerExcessPa'],
  continental: ['indoorC', 'indoorRh', 'humidityClass', 'summerExcessPa'],
  'humidity-class': ['indoorRh', 'highOccupancy'],
};

type Outdoors = Pick<MonthClimate, 'month' | 'outdoorC' | 'outdoorPa'>;

const vapourPa = (celsius: number, percent: number) => (percent / 100) * saturationPressurePa(celsius);

function valueIn(climate: ClimateInput, name: 'outdoorC' | 'outdoorRh' | 'indoorC' | 'indoorRh', month: number) {
  return needed(needed(climate[name], 'climate', name)[month - 1], 'climate', name, month - 1);
}

function indoorsIn(climate: ClimateInput, { month, outdoorC, outdoorPa }: Outdoors) {
  if (climate.indoor === 'continental') {
    const indoorRh = interpolate(CONTINENTAL_RH, outdoorC) + (climate.highOccupancy ? HIGH_OCCUPANCY_RH : 0);
    return { indoorC: interpolate(CONTINENTAL_C, outdoorC), indoorRh };
  }
  const indoorC = valueIn(climate, 'indoorC', month);
  if (climate.indoor !== 'humidity-class') return { indoorC, indoorRh: valueIn(climate, 'indoorRh', month) };
  const winterPa = needed(WINTER_EXCESS_PA[(climate.humidityClass ?? 0) - 1], 'climate', 'humidityClass');
  const excessPa = interpolate(
    [
      [0, winterPa],
      [20, climate.summerExcessPa ?? DEFAULT_SUMMER_EXCESS_PA],
    ],
    outdoorC,
  );
  // Air holds no more than saturation, whatever the class adds.
  return { indoorC, indoorRh: Math.min(100, (100 * (outdoorPa + excessPa)) / saturationPressurePa(indoorC)) };
}

/** The air on both sides in each month, under one of the indoor climates of ISO 13788. */
export function monthlyClimate(climate: ClimateInput): MonthClimate[] {
  const unused = UNUSED[climate.indoor ?? 'entered'].find((name) => climate[name] !== undefined);
  if (unused) throw new Refusal(texts.say('refusal.notForModel'), { path: ['climate', unused] });
  return MONTHS.map((month) => {
    const [outdoorC, outdoorRh] = [valueIn(climate, 'outdoorC', month), valueIn(climate, 'outdoorRh', month)];
    const outdoors = { month, outdoorC, outdoorRh, outdoorPa: vapourPa(outdoorC, outdoorRh) };
    const { indoorC, indoorRh } = indoorsIn(climate, outdoors);
    return { ...outdoors, indoorC, indoorRh, indoorPa: vapourPa(indoorC, indoorRh) };
  });
}
