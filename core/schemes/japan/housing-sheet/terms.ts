// Each term is in GJ a year. One that gives nothing has named what it lacks, or the house is outside the sheet.
import { sum, toNumber } from '../../../base/exact.ts';
import { meets, quantity } from '../../../base/quantity.ts';
import type { NumberField } from '../../../review/fields.ts';
import type { Trace } from '../../../review/trace.ts';
import { needCrossVentilation, type RoomGroup } from './cross-ventilation.ts';
import { cooling, hotWater, house, lighting, pv, typed, ventilation } from './fields.ts';
import * as sheet from './tables.ts';
import { sheetTexts as texts } from './texts.ts';

export type Term = (trace: Trace) => number | undefined;

export function addUp(terms: readonly (number | undefined)[]): number | undefined {
  return terms.every((term) => term !== undefined) ? toNumber(sum(...terms)) : undefined;
}

function needTyped(trace: Trace, wanted: NumberField): number | undefined {
  const gj = trace.need(wanted);
  if (gj !== undefined) trace.note('warning', texts.say('typed'));
  return gj;
}

function needColumn(trace: Trace): sheet.Column | undefined {
  const q = trace.need(house.q);
  if (q === undefined || !meets(q, '<=', sheet.HIGHEST_Q)) return undefined;
  if (!meets(q, '<=', sheet.GRADE_4_Q)) return 'ア';
  if ((trace.optional(house.mu) ?? Infinity) > sheet.SHADED_MU) return 'ウ';
  const hasShading = trace.need(house.hasShading);
  return hasShading === undefined ? undefined : hasShading ? 'オ' : 'ウ';
}

function needCooler(trace: Trace, group: RoomGroup): 'none' | 'ordinary' | 'efficient' | undefined {
  const [has, cop] =
    group === 'ldk' ? [cooling.hasLdkCooler, cooling.ldkCop] : [cooling.hasOtherCooler, cooling.otherCop];
  const hasCooler = trace.need(has);
  if (!hasCooler) return hasCooler === undefined ? undefined : 'none';
  const value = trace.need(cop);
  return value === undefined ? undefined : value >= sheet.EFFICIENT_COP[group] ? 'efficient' : 'ordinary';
}

function roomCooling(trace: Trace, group: RoomGroup, mode: 'none' | 'intermittent', column?: sheet.Column) {
  const cooler = mode === 'none' ? 'none' : needCooler(trace, group);
  if (group === 'other' && cooler === 'ordinary') return needTyped(trace, typed.typedOtherRooms);
  const isCrossed = needCrossVentilation(trace, group);
  if (!column || !cooler || isCrossed === undefined) return undefined;
  const gj = sheet.ROOM_COOLING[group][cooler === 'ordinary' ? 'none' : cooler][column][isCrossed ? 'with' : 'without'];
  trace.step(texts.say(`jp-sheet-room.group.${group}`), quantity(gj, 'GJ/yr'), 'table');
  return gj;
}

export const coolingTerm: Term = (trace) => {
  const [column, mode] = [needColumn(trace), trace.need(cooling.cooling)];
  if (column) trace.step(texts.say('column'), `(${column})`, 'table');
  if (mode === undefined) return undefined;
  if (mode !== 'central') {
    trace.note('own-reading', texts.say(mode === 'none' ? 'cooling.byGroup' : 'cooling.reading'));
    return addUp([roomCooling(trace, 'ldk', mode, column), roomCooling(trace, 'other', mode, column)]);
  }
  const cop = trace.need(cooling.centralCop);
  if (cop === undefined) return undefined;
  return cop < sheet.LEAST_CENTRAL_COP ? needTyped(trace, typed.typedCentral) : column && sheet.CENTRAL_COOLING[column];
};

function needSolar(trace: Trace): boolean | undefined {
  const hasSolar = trace.need(hotWater.hasSolar);
  if (!hasSolar) return hasSolar;
  const solar = trace.needAll({ areaM2: hotWater.solarArea, tilt: hotWater.solarTilt, azimuth: hotWater.solarAzimuth });
  if (!solar) return undefined;
  const { leastAreaM2, mostTilt, mostAzimuth } = sheet.SOLAR;
  const counts =
    meets(solar.areaM2, '>=', leastAreaM2) && solar.tilt <= mostTilt && Math.abs(solar.azimuth) <= mostAzimuth;
  if (!counts) trace.note('warning', texts.say('solar.notCounted'));
  return counts;
}

export const hotWaterTerm: Term = (trace) => {
  const heater = trace.need(hotWater.heater);
  if (heater === undefined) return undefined;
  if (heater === 'none') return sheet.NO_HEATER;
  if (heater === 'other') return needTyped(trace, typed.typedHotWater);
  const [savesWater, hasSolar] = [trace.need(hotWater.savesWater), needSolar(trace)];
  const pump = heater === 'heat-pump' && trace.needAll({ apf: hotWater.apf, heatsRooms: hotWater.heatsRooms });
  if (savesWater === undefined || hasSolar === undefined) return undefined;
  const fittings = savesWater ? 'saving' : 'plain';
  if (heater !== 'heat-pump') return sheet.HOT_WATER[heater][fittings][hasSolar ? 'with' : 'without'];
  if (!pump) return undefined;
  const isListed = !hasSolar && !pump.heatsRooms && pump.apf >= sheet.LEAST_APF;
  return isListed ? sheet.HEAT_PUMP[fittings] : needTyped(trace, typed.typedHotWater);
};

export const ventilationTerm: Term = (trace) => {
  const system = trace.need(ventilation.ventilation);
  const whPerM3 = system === 'wall' ? trace.optional(ventilation.fanPower) : undefined;
  const isEfficient = whPerM3 !== undefined && meets(whPerM3, '<=', sheet.EFFICIENT_WALL_FAN.mostWhPerM3);
  return isEfficient ? sheet.EFFICIENT_WALL_FAN.gj : system && sheet.VENTILATION[system];
};

export const lightingTerm: Term = (trace) =>
  addUp(
    (['ldkLights', 'roomLights', 'passageLights'] as const).map((place) => {
      const lights = trace.need(lighting[place]);
      const gj = lights && sheet.LIGHTING[place][lights];
      if (gj) trace.step(lighting[place].label, quantity(gj, 'GJ/yr'), 'table');
      return gj;
    }),
  );

export const pvTerm: Term = (trace) => {
  const hasPv = trace.need(pv.hasPv);
  if (!hasPv) return hasPv === undefined ? undefined : 0;
  const array = trace.needAll({ kw: pv.pvKw, tilt: pv.pvTilt, azimuth: pv.pvAzimuth, mode: cooling.cooling });
  if (!array) return undefined;
  const row = sheet.PV_BY_KW.get(array.kw);
  const isListed = row && array.tilt <= sheet.PV.mostTilt && Math.abs(array.azimuth) <= sheet.PV.mostAzimuth;
  if (!isListed) return needTyped(trace, typed.typedPv);
  trace.note('own-reading', texts.say('pv.reading'));
  return array.mode === 'central' ? row.central : row.otherwise;
};
