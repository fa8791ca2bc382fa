import type { ClimateInput, DesignDay, Radiation } from './climate-input.ts';
import { byMonth, hoursIn, inMonth, recordOf, sum } from './series.ts';

const LAPSE_K_M = 0.006;
const MOST_SKY_DEPRESSION_K = 25;
const DESIGN_DEW_RISE_K = 3;
const DIRECTIONS = ['north', 'east', 'south', 'west', 'global'] as const;
/** The hot days of the warmest month, and the share of the design day's excess that they take. */
const HOT_SPELLS = [
  { days: 1, share: 1 },
  { days: 4, share: 1 / 2 },
  { days: 12, share: 1 / 4 },
];

/** A month, a part of one, or a design day. */
export interface Spell {
  month: number;
  hours: number;
  airC: number;
  skyC: number;
  humidityGKg?: number;
  radiationWM2: Radiation;
}

export interface Weather {
  months: Spell[];
  /** The months, with the warmest in four parts where there is a cooling design day. */
  coolingSpells: Spell[];
  heatingDays: Spell[];
  coolingDays: Spell[];
  /** Without it, the opaque surfaces exchange no radiation. */
  hasSky: boolean;
}

export function humidityRatioGKg(dewPointC: number): number {
  const t = dewPointC;
  const pressurePa =
    611 * Math.exp(1.91275e-4 + 0.07258 * t - 2.939e-4 * t ** 2 + 9.841e-7 * t ** 3 - 1.92e-9 * t ** 4);
  return (622.2 * pressurePa) / (101_300 - pressurePa);
}

export function estimatedSkyC(airC: number, dewPointC: number): number {
  const skyC = -9.16 + (358.82 * dewPointC) / (241.2 + dewPointC);
  return Math.min(airC, Math.max(airC - MOST_SKY_DEPRESSION_K, skyC));
}

/** A month's mean hides its hot days, which is when a building in a mild climate needs cooling. */
function split(month: Spell, day: Spell): Spell[] {
  const towards = (share: number, hours: number): Spell => {
    const between = (from: number, to: number) => from + share * (to - from);
    return {
      ...month,
      hours,
      airC: between(month.airC, day.airC),
      skyC: between(month.skyC, day.skyC),
      humidityGKg: share === 1 ? day.humidityGKg : month.humidityGKg,
      radiationWM2: recordOf(DIRECTIONS, (to) => Math.max(0, between(month.radiationWM2[to], day.radiationWM2[to]))),
    };
  };
  const restHours = month.hours - 24 * sum(HOT_SPELLS.map(({ days }) => days));
  const restShare = (-24 * sum(HOT_SPELLS.map(({ days, share }) => days * share))) / restHours;
  return [...HOT_SPELLS.map(({ days, share }) => towards(share, 24 * days)), towards(restShare, restHours)];
}

export function weatherOf(climate: ClimateInput): Weather {
  const riseK = LAPSE_K_M * (climate.stationAboveSiteM ?? 0);
  const spell = (month: number, hours: number, airC: number, radiationWM2: Radiation, dewC?: number): Spell => ({
    month,
    hours,
    airC,
    skyC: dewC === undefined ? airC : estimatedSkyC(airC, dewC),
    humidityGKg: dewC === undefined ? undefined : humidityRatioGKg(dewC),
    radiationWM2,
  });
  const months = byMonth((month) => {
    const hours = hoursIn(month);
    const radiation = recordOf(DIRECTIONS, (to) => (1000 * inMonth(climate.radiationKwhM2[to], month)) / hours);
    const one = spell(month, hours, inMonth(climate.airC, month) + riseK, radiation, climate.dewPointC?.[month]);
    return { ...one, skyC: climate.skyC?.[month] ?? one.skyC };
  });
  const coldest = climate.airC.indexOf(Math.min(...climate.airC));
  const warmest = climate.airC.indexOf(Math.max(...climate.airC));
  const hotDewC = climate.dewPointC && Math.max(...climate.dewPointC) + DESIGN_DEW_RISE_K;
  const daysOf = (days: readonly DesignDay[] | undefined, month: number, dewC?: number) =>
    (days ?? []).map((day) => spell(month, 24, day.airC + riseK, day.radiationWM2, dewC));
  const coolingDays = daysOf(climate.coolingDays, warmest, hotDewC);
  const [hotDay] = coolingDays;
  const partsOf = (month: Spell) => {
    if (!hotDay || month.month !== warmest) return [month];
    // With no dew point to estimate it from, the day's sky lies as far below its air as the month's does.
    return split(month, hotDewC === undefined ? { ...hotDay, skyC: hotDay.airC + month.skyC - month.airC } : hotDay);
  };
  return {
    months,
    coolingSpells: months.flatMap(partsOf),
    heatingDays: daysOf(climate.heatingDays, coldest),
    coolingDays,
    hasSky: climate.skyC !== undefined || climate.dewPointC !== undefined,
  };
}
