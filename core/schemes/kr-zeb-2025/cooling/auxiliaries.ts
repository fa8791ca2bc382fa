// Towers and pumps, after EN 16798-13:2017 and DIN V 18599-7:2018, annex D.

import { quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import { ratio } from '../common/arithmetic.ts';
import { at, byMonth, scaleMonths, type Monthly } from '../common/months.ts';
import type { Pump, Tower } from './input.ts';
import { coolingTexts as texts } from './texts.ts';

/** Table B.9. A dry tower with a centrifugal fan needs its power typed. */
const TOWER_KW_PER_KW = {
  axial: { open: 0.033, closed: 0.018, dry: 0.045 },
  centrifugal: { open: 0.04, closed: 0.021, dry: NaN },
};

export function towerKwh(tower: Tower, rejectedKwh: Monthly, steps?: Steps): Monthly {
  const { powerKw } = tower;
  const specific = powerKw === undefined ? TOWER_KW_PER_KW[tower.fan][tower.kind] : powerKw / tower.capacityKw;
  const control = { none: 1, constant: 0.1, variable: tower.kind === 'dry' ? 0.45 : 0.8 }[tower.control];
  const kwh = scaleMonths(rejectedKwh, specific * control);
  if (steps) {
    steps.add(texts.say('towerSpecific'), quantity(specific, 'none'), powerKw === undefined ? 'table' : 'computed');
    steps.add(texts.say('towerControl'), quantity(control, 'none', 2), 'table');
    steps.sums(texts.say('rejected'), 'kWh-heat', rejectedKwh);
    steps.sums(texts.say('tower'), 'kWh', kwh, 0);
    steps.note('own-reading', texts.say('note.freeCooling'));
    if (powerKw === undefined && tower.kind !== 'dry') steps.note('warning', texts.say('note.towerColumns'));
  }
  return kwh;
}

/** The circuit that a pump drives. */
export interface Pumped {
  capacityKw: number;
  outputKwh: Monthly;
  hours: Monthly;
  spreadK: number;
}

export function hydraulicsOf(capacityKw: number, spreadK: number, lengthM: number) {
  const flowM3h = (3600 * capacityKw) / (4.18 * 1000 * spreadK);
  const pressureKpa = 0.25 * 1.3 * lengthM;
  return { flowM3h, pressureKpa, powerW: (pressureKpa * flowM3h) / 3.6 };
}

/** P_hydr·f_e is the pump's own power, and β·(C1 + C2/β) is C1·β + C2, which holds at no load too. */
export function pumpKwh(pump: Pump, circuit: Pumped, number: number, steps?: Steps): Monthly {
  const [withLoad, fixed] = pump.control === 'none' ? [0.25, 0.75] : [0.85, 0.15];
  const balancing = pump.isBalanced ? 1 : 1.25;
  const load = byMonth((month) =>
    Math.min(1, ratio(at(circuit.outputKwh, month), circuit.capacityKw * at(circuit.hours, month))),
  );
  const kwh = byMonth(
    (month) => (pump.powerW / 1000) * at(circuit.hours, month) * balancing * (withLoad * at(load, month) + fixed),
  );
  if (steps) {
    const { flowM3h, pressureKpa, powerW } = hydraulicsOf(circuit.capacityKw, circuit.spreadK, pump.pipeLengthM ?? 0);
    steps.add(texts.say('pump.flow', { number }), quantity(flowM3h, 'm3/h'));
    steps.add(texts.say('pump.balancing', { number }), quantity(balancing, 'none', 2), 'table');
    if (powerW > 0) {
      steps.add(texts.say('pump.pressure', { number }), quantity(pressureKpa, 'kPa'));
      steps.add(texts.say('pump.hydraulic', { number }), quantity(powerW, 'W-electric'));
      steps.add(texts.say('pump.effort', { number }), quantity(pump.powerW / powerW, 'none', 2));
      if (pump.powerW < powerW) steps.note('warning', texts.say('pump.weak', { number }));
    }
    steps.levels(texts.say('pump.load', { number }), 'none', load, 2);
    steps.sums(texts.say('pump.energy', { number }), 'kWh', kwh, 0);
  }
  return kwh;
}
