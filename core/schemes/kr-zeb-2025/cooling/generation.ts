// Chapter D.2, and C.3's simpler generators: from output to delivered energy.

import { quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import { clamp, ratio } from '../common/arithmetic.ts';
import { at, byMonth, NO_MONTHS, scaleMonths, type Monthly } from '../common/months.ts';
import type { Carrier } from '../common/types.ts';
import type { CoolingSystem } from './input.ts';
import { storeFactor } from './losses.ts';
import { ratedOf, temperatureFactor, type Electric } from './rated.ts';
import * as tables from './tables.ts';
import { coolingTexts as texts } from './texts.ts';

/** What is asked of a generator, and under which conditions. */
export interface Duty {
  outputKwh: Monthly;
  hours: Monthly;
  indoorC: Monthly;
  outdoorC: Monthly;
}

export interface Generation {
  carrier: Carrier;
  ratedEer: number;
  deliveredKwh: Monthly;
  /** The heat that leaves at the condenser. */
  rejectedKwh: Monthly;
}

const GAS_ENGINE_EER = 1.05;
const THERMAL_PLV = 0.95;
/** Keeps a load that is on a column's edge, but for floating-point noise, in the upper column. */
const NOISE = 1e-9;

/** The nearest tenth. Below 5 % it is 0, where the part-load factor is 1. */
export const loadStep = (load: number) => Math.min(10, Math.round(load * 10 + NOISE));

/** The tenth whose outdoor temperature is nearest. */
export function roomLoadStep(outdoorC: number): number {
  const columns = tables.ROOM_LOAD_C;
  return 1 + columns.slice(1).filter((upper, index) => outdoorC + NOISE >= (upper + at(columns, index)) / 2).length;
}

export function onCurve({ a2, a1, a0, leastC, mostC }: tables.Curve, celsius: number): number {
  const valid = clamp(celsius, leastC, mostC);
  return a2 * valid ** 2 + a1 * valid + a0;
}

function rowsOf(generator: Electric): { partLoad: readonly number[]; staging: number; curve?: tables.Curve } {
  if (generator.kind === 'room-unit')
    return { partLoad: tables.ROOM_PART_LOAD[generator.control], staging: tables.AIR_STAGING.screw[generator.staging] };
  const { compressor } = generator;
  const family = tables.FAMILY[compressor];
  if (generator.kind === 'air-cooled')
    return {
      partLoad: tables.AIR_PART_LOAD[compressor],
      staging: tables.AIR_STAGING[family][generator.staging],
      curve: family === 'piston' ? tables.AIR_PISTON_CURVE : tables.AIR_SCREW_CURVE,
    };
  const control = compressor.endsWith('on-off') ? 'onOff' : 'staged';
  const dryCurve = family === 'screw' ? tables.DRY_SCREW_CURVE : tables.DRY_CURVE;
  return {
    partLoad: tables.WATER_PART_LOAD[compressor] ?? [],
    staging: tables.WATER_STAGING[family === 'piston' ? control : 'inverter'][generator.staging],
    curve: generator.tower.kind === 'dry' ? dryCurve : tables.WET_CURVE,
  };
}

function towerInletC({ tower }: Extract<Electric, { tower: unknown }>, rejectedKwh: Monthly, hours: Monthly): Monthly {
  const spreadK = tables.TOWER_SPREAD_K[tower.kind === 'dry' ? 'dry' : 'wet'];
  const lowestC = tower.control === 'none' ? tower.outletC : (tower.lowestInletC ?? tower.outletC);
  return byMonth((month) =>
    Math.max(lowestC, tower.outletC + spreadK * ratio(at(rejectedKwh, month), at(hours, month) * tower.capacityKw)),
  );
}

function electric(system: CoolingSystem, generator: Electric, duty: Duty, steps?: Steps): Generation {
  const { outputKwh, hours, outdoorC } = duty;
  const { chilledWaterC } = system;
  const rated = ratedOf(generator, system);
  const rows = rowsOf(generator);
  const isWaterCooled = generator.kind === 'water-cooled';
  const approach = { evaporatorK: chilledWaterC === undefined ? 20 : 6, condenserK: isWaterCooled ? 4 : 10 };
  // In colder air the lift would vanish, and the efficiency grow without bound.
  const hotC = byMonth((month) =>
    isWaterCooled
      ? generator.tower.outletC
      : Math.max(tables.AIR_RANGE.leastC, at(outdoorC, month) + tables.LOCATION_K[generator.location]),
  );
  const eer = byMonth(
    (month) =>
      rated.eer * temperatureFactor(rated, chilledWaterC ?? at(duty.indoorC, month), at(hotC, month), approach),
  );
  const tenths = byMonth((month) =>
    generator.kind === 'room-unit'
      ? roomLoadStep(at(outdoorC, month))
      : loadStep(ratio(at(outputKwh, month), at(hours, month) * system.capacityKw)),
  );
  const partLoad = tenths.map((tenth) => (tenth === 0 ? 1 : at(rows.partLoad, tenth - 1)));
  const rejectedKwh = byMonth((month) => at(outputKwh, month) * (1 + 1 / (at(eer, month) * at(partLoad, month))));
  const curveC = isWaterCooled ? towerInletC(generator, rejectedKwh, hours) : outdoorC;
  const { curve } = rows;
  const rejection = curveC.map((celsius) => (curve ? onCurve(curve, celsius) : 1));
  const plv = byMonth((month) => at(partLoad, month) * at(rejection, month) * rows.staging);
  const store = storeFactor(system);

  if (steps) {
    const { rating } = generator;
    steps.add(texts.say('ratedEer'), quantity(rated.eer, 'none', 2), 'powerKw' in rating ? 'computed' : 'table');
    steps.add(texts.say('evaporator'), quantity(approach.evaporatorK, 'K'), 'table');
    steps.add(texts.say('condenser'), quantity(approach.condenserK, 'K'), 'table');
    steps.add(texts.say('staging'), quantity(rows.staging, 'none', 2), 'table');
    if (system.store) steps.add(texts.say('storeFactor'), quantity(store, 'none', 2), 'table');
    steps.levels(texts.say('hot'), 'celsius', hotC);
    steps.levels(texts.say('eer'), 'none', eer, 2);
    steps.levels(texts.say('load'), 'none', scaleMonths(tenths, 0.1), 1);
    steps.levels(texts.say('partLoad'), 'none', partLoad, 2);
    if (isWaterCooled) steps.levels(texts.say('towerInlet'), 'celsius', curveC);
    if (curve) steps.levels(texts.say('rejection'), 'none', rejection, 2);
    steps.levels(texts.say('plv'), 'none', plv, 2);
    const inUse = (isSo: (month: number) => boolean) => outputKwh.some((kwh, month) => kwh > 0 && isSo(month));
    if (!isWaterCooled && inUse((month) => at(hotC, month) === tables.AIR_RANGE.leastC))
      steps.note('own-reading', texts.say('note.cold'));
    if (curve && inUse((month) => at(curveC, month) < curve.leastC || at(curveC, month) > curve.mostC))
      steps.note('own-reading', texts.say('note.range'));
    if ('units' in rating) steps.note('own-reading', texts.say('note.defaultEer'));
    if (generator.kind === 'room-unit') steps.note('own-reading', texts.say('note.nearest'));
    if (generator.kind === 'air-cooled') steps.note('own-reading', texts.say('note.twice'));
    if (curve === tables.DRY_SCREW_CURVE) steps.note('own-reading', texts.say('note.screw'));
  }
  const deliveredKwh = byMonth((month) => at(outputKwh, month) / (at(eer, month) * at(plv, month) * store));
  return { carrier: 'electricity', ratedEer: rated.eer, deliveredKwh, rejectedKwh };
}

export function generationOf(system: CoolingSystem, duty: Duty, steps?: Steps): Generation {
  const { generator } = system;
  if ('rating' in generator) return electric(system, generator, duty, steps);
  if (generator.kind === 'district') {
    steps?.note('own-reading', texts.say('note.district'));
    const deliveredKwh = scaleMonths(duty.outputKwh, 1 / generator.efficiency);
    return { carrier: 'district-cooling', ratedEer: generator.efficiency, deliveredKwh, rejectedKwh: NO_MONTHS };
  }
  const isAbsorption = generator.kind === 'absorption';
  const ratedEer = isAbsorption ? generator.heatRatio : GAS_ENGINE_EER;
  steps?.add(texts.say('ratedEer'), quantity(ratedEer, 'none', 2), isAbsorption ? 'computed' : 'table');
  steps?.add(texts.say('plv'), quantity(THERMAL_PLV, 'none', 2), 'table');
  const deliveredKwh = scaleMonths(duty.outputKwh, 1 / (ratedEer * THERMAL_PLV));
  const rejectedKwh = byMonth((month) => at(duty.outputKwh, month) + at(deliveredKwh, month));
  return { carrier: isAbsorption ? generator.carrier : 'fuel', ratedEer, deliveredKwh, rejectedKwh };
}
