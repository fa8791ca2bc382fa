import { zoneNumber, type ClimateZone } from '../method/climate-zones.ts';

// The guidebook's Appendix N-7, in US customary units.

const BOX = { aspect: 3, wallsFt: 2, storeyFt: 12 };
const DUCT_PLAN_ASPECT = 1.6;
const SUPPLY_F = 60;
const INDOOR_F = 68;

export const MOST_GLAZING_PERCENT = 15;
export const MOST_PEAK_PERCENT = 130;
export const MOST_SUMMER_SCORE = 100;
export const COMFORT_HEIGHT_FT = 10;
export const MOST_FAN_W_PER_CFM = 0.83;
export const LEAST_LUMENS_PER_WATT = 83;

export const HEAT_PUMP_MINIMA = {
  mild: { hspf: 9.6, seer: 18 },
  cold: { copAt5F: 1.75, seer: 15 },
  ground: { cop: 3.1, eer: 16.1 },
};

/** The box whose surface the envelope may not exceed. */
export function notionalBox(icfaFt2: number, levels: number) {
  const planFt2 = icfaFt2 / levels;
  const insideWidthFt = Math.sqrt(BOX.aspect * planFt2);
  const widthFt = insideWidthFt + BOX.wallsFt;
  const depthFt = planFt2 / insideWidthFt + BOX.wallsFt;
  const heightFt = BOX.storeyFt * levels;
  return { widthFt, depthFt, heightFt, areaFt2: 2 * (widthFt * depthFt + depthFt * heightFt + widthFt * heightFt) };
}

export const hasWinterScore = (zone: ClimateZone) =>
  zoneNumber(zone) >= 4 && zoneNumber(zone) <= 7 && !zone.endsWith('C');

export const isMildForHeatPumps = (zone: ClimateZone) => zoneNumber(zone) <= 3 || zone.endsWith('C');

/** What it takes to warm the coldest month's air to the supply temperature. */
export function leastSensiblePercent(coldestMonthF: number): number {
  return coldestMonthF >= SUPPLY_F ? 0 : (100 * (SUPPLY_F - coldestMonthF)) / (INDOOR_F - coldestMonthF);
}

/** The table's "0A - 3A" may or may not take these in. */
export const isDryAndHot = (zone: ClimateZone) => zoneNumber(zone) <= 2 && zone.endsWith('B');

export function leastTotalPercent(zone: ClimateZone): number | undefined {
  if (zoneNumber(zone) <= 2 || zone === '3A') return 60;
  return zone === '4A' ? 50 : undefined;
}

/** Half the short side of a rectangular plan. */
export function longestDuctFt(icfaFt2: number, levels: number): number {
  return Math.sqrt(icfaFt2 / levels / DUCT_PLAN_ASPECT) / 2;
}
