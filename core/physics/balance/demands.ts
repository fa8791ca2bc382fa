import { remainingNeed } from '../utilisation.ts';
import { summerAiring, winterAiring } from './air.ts';
import type { Building } from './building.ts';
import { HUMIDITY_LIMIT_G_KG } from './constants.ts';
import type { SunnySpell } from './envelope.ts';
import { lossesW, timeConstantH, type Conditions } from './flows.ts';
import { degreeHoursKKh, groundSeriesC, shiftedTo } from './ground.ts';
import { GAIN_TERMS, LOSS_TERMS, type BalanceResult, type Period } from './result.ts';
import { byMonth, inMonth, recordOf, sum } from './series.ts';

const REFERENCE_TIME_H = 16;
const LEAST_SHARE_IN_PERIOD = 0.001;
const EVAPORATION_WH_G = 0.708;
const AIR_KG_M3 = 1.18;
const MOISTURE_SOURCE_G_M2H = 2;
/** Shifting the ground can move the heating period, over which the shift is measured. */
const OVERRIDE_PASSES = 3;

type Mode = 'heating' | 'cooling';

function balanceOf(building: Building, mode: Mode, conditions: Conditions): Period {
  const { spell, airing } = conditions;
  const losses = lossesW(building, conditions);
  const gains = { windowSolar: spell.windowSolarW, opaqueSolar: spell.opaqueSolarW, internal: building.gainsW[mode] };
  const lossesKwh = recordOf(LOSS_TERMS, (term) => (losses[term] * spell.hours) / 1000);
  const gainsKwh = recordOf(GAIN_TERMS, (term) => (gains[term] * spell.hours) / 1000);
  const lossKwh = sum(Object.values(lossesKwh));
  const gainKwh = sum(Object.values(gainsKwh));
  const exponent = 1 + timeConstantH(building, airing) / REFERENCE_TIME_H;
  const { utilisation, remaining } =
    mode === 'heating' ? remainingNeed(lossKwh, gainKwh, exponent) : remainingNeed(gainKwh, lossKwh, exponent);
  return { lossesKwh, gainsKwh, lossKwh, gainKwh, utilisation, demandKwh: remaining };
}

const demandOf = (periods: readonly Period[]) => sum(periods.map(({ demandKwh }) => demandKwh));

function added(periods: readonly Period[], mode: Mode, demandKwh = demandOf(periods)): Period {
  const lossKwh = sum(periods.map((period) => period.lossKwh));
  const gainKwh = sum(periods.map((period) => period.gainKwh));
  const [need, offset] = mode === 'heating' ? [lossKwh, gainKwh] : [gainKwh, lossKwh];
  return {
    lossesKwh: recordOf(LOSS_TERMS, (term) => sum(periods.map(({ lossesKwh }) => lossesKwh[term]))),
    gainsKwh: recordOf(GAIN_TERMS, (term) => sum(periods.map(({ gainsKwh }) => gainsKwh[term]))),
    lossKwh,
    gainKwh,
    utilisation: offset === 0 ? 1 : (need - demandKwh) / offset,
    demandKwh,
  };
}

function meanShading(spells: readonly SunnySpell[]): number | undefined {
  const unshaded = sum(spells.map(({ unshadedSolarW, hours }) => unshadedSolarW * hours));
  return unshaded > 0 ? sum(spells.map(({ windowSolarW, hours }) => windowSolarW * hours)) / unshaded : undefined;
}

function heatingOn(building: Building, groundC: readonly number[]) {
  const shared = { airing: winterAiring(building.input), indoorC: building.heatingC };
  const months = building.envelope.months.map((spell) =>
    balanceOf(building, 'heating', { ...shared, spell, groundC: inMonth(groundC, spell.month) }),
  );
  const leastKwh = LEAST_SHARE_IN_PERIOD * demandOf(months);
  return { months, inPeriod: months.map(({ demandKwh }) => demandKwh > leastKwh) };
}

/** The winter series in the heating period, and the summer series outside it. */
export function splicedGroundC(building: Building): number[] {
  const { input, wave, envelope } = building;
  if (input.ground.temperatureC) return input.ground.temperatureC;
  const winterC = groundSeriesC(input.ground, wave, building.heatingC, envelope.perimeterBridges);
  const summerC = groundSeriesC(input.ground, wave, building.coolingC, envelope.perimeterBridges);
  return heatingOn(building, winterC).inPeriod.map((isHeated, month) => inMonth(isHeated ? winterC : summerC, month));
}

export function heatingSeason(building: Building, splicedC: number[]): BalanceResult['heating'] {
  const { input, envelope, heatingC } = building;
  const wantedKKh = input.ground.heatingDegreeHoursKKh;
  let groundC = splicedC;
  let { months, inPeriod } = heatingOn(building, groundC);
  for (let pass = 0; wantedKKh !== undefined && pass < OVERRIDE_PASSES; pass++) {
    groundC = shiftedTo(wantedKKh, splicedC, heatingC, inPeriod);
    ({ months, inPeriod } = heatingOn(building, groundC));
  }
  const heated = <Item>(items: readonly Item[]) => items.filter((_item, month) => inPeriod[month]);
  const airC = envelope.months.map((month) => month.airC);
  return {
    months,
    inPeriod,
    total: added(heated(months), 'heating', demandOf(months)),
    airDegreeHoursKKh: degreeHoursKKh(airC, heatingC, inPeriod),
    groundDegreeHoursKKh: degreeHoursKKh(groundC, heatingC, inPeriod),
    groundC,
    internalGainsW: building.gainsW.heating,
    meanShading: meanShading(heated(envelope.months)),
  };
}

function latentKwhOf({ input }: Building, { spell, airing }: Conditions): number {
  const { humidityLimitGKg = HUMIDITY_LIMIT_G_KG, moistureSourceGM2h = MOISTURE_SOURCE_G_M2H } = input;
  const excessGKg = (spell.humidityGKg ?? Number.NaN) - humidityLimitGKg;
  const moistureGH =
    AIR_KG_M3 * (airing.leakM3h + airing.moistM3h) * excessGKg + moistureSourceGM2h * input.floorAreaM2;
  return (EVAPORATION_WH_G * spell.hours * Math.max(0, moistureGH)) / 1000;
}

export function coolingSeason(building: Building, splicedC: number[]): BalanceResult['cooling'] {
  const { input, envelope, coolingC: indoorC } = building;
  const wantedKKh = input.ground.coolingDegreeHoursKKh;
  const groundC = wantedKKh === undefined ? splicedC : shiftedTo(wantedKKh, splicedC, indoorC);
  const parts = byMonth((month) =>
    envelope.coolingSpells
      .filter((spell) => spell.month === month)
      .map((spell) => ({ spell, indoorC, airing: summerAiring(input, spell), groundC: inMonth(groundC, month) })),
  );
  const months = parts.map((spells) =>
    added(
      spells.map((conditions) => balanceOf(building, 'cooling', conditions)),
      'cooling',
    ),
  );
  const latentMonthsKwh =
    input.climate.dewPointC &&
    parts.map((spells) => sum(spells.map((conditions) => latentKwhOf(building, conditions))));
  const airC = envelope.months.map((month) => month.airC);
  return {
    months,
    total: added(months, 'cooling'),
    airDegreeHoursKKh: degreeHoursKKh(airC, indoorC),
    groundDegreeHoursKKh: degreeHoursKKh(groundC, indoorC),
    groundC,
    internalGainsW: building.gainsW.cooling,
    meanShading: meanShading(envelope.coolingSpells),
    latentMonthsKwh,
    latentKwh: latentMonthsKwh && sum(latentMonthsKwh),
  };
}
