import { meets, quantity } from '../../../../../base/quantity.ts';
import type { Verdict } from '../../../../../review/result.ts';
import { compare, fail, incomplete } from '../../../../../review/verdicts.ts';
import { between } from '../judges.ts';
import { hvacTexts as texts } from '../texts.ts';

// Loads and capacities are in kBtu/h throughout.

export const SPEEDS = ['single', 'two', 'variable'] as const;
export const COOLING_LIMITS = ['condition-a', 'condition-b', 'low-single', 'low-staged'] as const;
export const FURNACE_LIMITS = ['low-load', 'heating-only', 'with-cooling'] as const;

/** The largest equipment that the forms treat as residential. */
export const LARGEST_COOLING_KBTUH = 65;
export const LARGEST_FURNACE_KBTUH = 225;

export const LOW_LOAD = {
  'low-single': { load: 15, capacity: 20 },
  'low-staged': { load: 18, capacity: 25 },
  furnace: { load: 10, capacity: 40 },
};

const LEAST_COOLING_PERCENT = 90;
const MOST_COOLING_PERCENT = {
  single: { recommended: 115, allowed: 130 },
  two: { recommended: 120, allowed: 140 },
  variable: { recommended: 130, allowed: 160 },
};
const CONDITION_B = { sensiblePercent: 95, degreeDayRatio: 2, extraKbtuh: 15 };
export const FURNACE_PERCENT = { least: 100, recommended: 140, allowed: 400 };

/** The design report allows a furnace without cooling 400 %, and the supplement for dwellings only 140 %. */
export const HEATING_ONLY_PERCENT = { report: 400, supplement: 140 };

export const kbtuh = (value: number) => quantity(value, 'kBtu/h');

export const isMostlySensible = (percent: number) => meets(percent, '>=', CONDITION_B.sensiblePercent);

interface Sized {
  capacity: number;
  load: number;
}

interface Cooling extends Sized {
  coolingLimit: (typeof COOLING_LIMITS)[number];
  compressor: (typeof SPEEDS)[number];
  /** These three are asked for only where they decide the climate condition. */
  isHeatPump: () => boolean | undefined;
  sensiblePercent: () => number | undefined;
  degreeDayRatio: () => number | undefined;
}

function judgeLowLoad({ capacity, load }: Sized, most: Sized): Verdict {
  if (!meets(load, '<=', most.load)) {
    return fail(
      texts.say('says.notLowLoad', { load: { ...kbtuh(load), apartFrom: most.load }, most: kbtuh(most.load) }),
    );
  }
  return compare(kbtuh(capacity), '<=', kbtuh(most.capacity));
}

function judgePercent({ capacity, load }: Sized, least: number, recommended: number, allowed: number): Verdict {
  const percent = (100 * capacity) / load;
  const verdict = between(percent, least, allowed, 'percent');
  if (verdict.outcome === 'fail' || meets(percent, '<=', recommended)) return verdict;
  return { ...verdict, summary: texts.say('says.aboveRecommended', { most: quantity(recommended, 'percent', 0) }) };
}

function isConditionB({ isHeatPump, sensiblePercent, degreeDayRatio }: Cooling): boolean | undefined {
  const heats = isHeatPump();
  if (!heats) return heats;
  const percent = sensiblePercent();
  if (percent === undefined) return undefined;
  if (!isMostlySensible(percent)) return false;
  const ratio = degreeDayRatio();
  return ratio === undefined ? undefined : meets(ratio, '>=', CONDITION_B.degreeDayRatio);
}

/** The limit that the designer chose has to be open to the equipment, and then to be met. */
export function judgeCoolingSize(cooling: Cooling): Verdict {
  const { coolingLimit, compressor, capacity, load } = cooling;
  if (coolingLimit === 'low-single' || coolingLimit === 'low-staged') {
    const suits = (compressor === 'single') === (coolingLimit === 'low-single');
    return suits ? judgeLowLoad(cooling, LOW_LOAD[coolingLimit]) : fail(texts.say('says.wrongCompressor'));
  }
  const isB = isConditionB(cooling);
  if (isB === undefined) return incomplete();
  if (coolingLimit === 'condition-b') {
    if (!isB) return fail(texts.say('says.notConditionB'));
    return between(capacity, (load * LEAST_COOLING_PERCENT) / 100, load + CONDITION_B.extraKbtuh, 'kBtu/h');
  }
  if (isB) return fail(texts.say('says.notConditionA'));
  const { recommended, allowed } = MOST_COOLING_PERCENT[compressor];
  return judgePercent(cooling, LEAST_COOLING_PERCENT, recommended, allowed);
}

export function judgeFurnaceSize(
  furnace: Sized & { furnaceLimit: (typeof FURNACE_LIMITS)[number] },
  heatingOnlyPercent: number,
): Verdict {
  const { least, recommended, allowed } = FURNACE_PERCENT;
  if (furnace.furnaceLimit === 'low-load') return judgeLowLoad(furnace, LOW_LOAD.furnace);
  if (furnace.furnaceLimit === 'with-cooling') return judgePercent(furnace, least, recommended, allowed);
  return judgePercent(furnace, least, heatingOnlyPercent, heatingOnlyPercent);
}
