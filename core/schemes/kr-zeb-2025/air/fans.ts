// Chapter C.4's fans, after EN 16798-3:2017 and EN 16798-5-2.

import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { at, byMonth, yearOf, type Monthly } from '../common/months.ts';
import type { Stream } from './flows.ts';
import type { AirHandler, Fan } from './input.ts';
import { airTexts as texts } from './texts.ts';

/** In W/(m³/s). The last class has no upper limit, and the course gives it the figure of the one before. */
export const SFP = {
  'sfp-0': 300,
  'sfp-1': 500,
  'sfp-2': 750,
  'sfp-3': 1250,
  'sfp-4': 2000,
  'sfp-5': 3000,
  'sfp-6': 4500,
  'sfp-7': 4500,
};
const EXTRA_SFP = { secondFilter: 300, hepaFilter: 1000, gasFilter: 300, highRecovery: 300 };
const USUAL_CLASS = {
  supply: { recovering: 'sfp-4', plain: 'sfp-3' },
  extract: { recovering: 'sfp-3', plain: 'sfp-2' },
} as const;
const MOTOR_EFFICIENCY = { ac: 0.2, dc: 0.26, ec: 0.35 };
const FLOW_CONTROL = { none: 1, timed: 0.95, central: 0.85, local: 0.65 };
const CONTROL_EXPONENT = { 'on-off': 1, 'two-speed': 1.2, 'three-speed': 1.5, inverter: 2 };
const PREHEATER_PA = { earthTube: 20, electric: 10, water: 20, brine: 40 };

export type Side = 'supply' | 'extract';

export function fanEfficiency(fan: Fan): number | undefined {
  if (fan.basis === 'power' && fan.pressurePa !== undefined) return (fan.flowM3h * fan.pressurePa) / 3600 / fan.powerW;
  return fan.efficiency ?? (fan.motor && MOTOR_EFFICIENCY[fan.motor]);
}

/** Watts for each m³/h, with the pressure that a preheater adds. */
export function specificPowerWhM3(
  side: Side,
  fan: Fan,
  hasRecovery: boolean,
  preheaterPa: number,
  steps?: Steps,
): number {
  const name = texts.say(side);
  const path = ['handler', `${side}Fan`];
  const efficiency = fanEfficiency(fan);
  if (efficiency !== undefined && efficiency > 1)
    throw new Refusal(texts.say('refuse.overEfficient', { fan: name }), { path });
  const through = (pascals: number) => {
    if (pascals === 0) return 0;
    if (efficiency === undefined) throw new Refusal(texts.say('refuse.efficiency', { fan: name }), { path });
    return pascals / 3600 / efficiency;
  };
  let own: number;
  if (fan.basis === 'class') {
    const sfpClass = fan.sfpClass ?? USUAL_CLASS[side][hasRecovery ? 'recovering' : 'plain'];
    own = [...new Set(fan.extras)].reduce((sum, extra) => sum + EXTRA_SFP[extra], SFP[sfpClass]) / 3600;
    if (sfpClass === 'sfp-7') steps?.note('warning', texts.say('note.sfp7'));
    if (fan.extras?.includes('hepaFilter')) steps?.note('own-reading', texts.say('note.hepa'));
  } else own = fan.basis === 'power' ? fan.powerW / fan.flowM3h : through(fan.pressurePa);
  const whM3 = own + through(preheaterPa);
  if (steps) {
    const isDefault = fan.efficiency === undefined && !(fan.basis === 'power' && fan.pressurePa !== undefined);
    if (efficiency !== undefined)
      steps.add(
        texts.say('fan.efficiency', { fan: name }),
        quantity(efficiency, 'none', 2),
        isDefault ? 'table' : 'computed',
      );
    steps.add(
      texts.say('fan.specific', { fan: name }),
      quantity(own, 'Wh/m3', 3),
      fan.basis === 'class' ? 'table' : 'computed',
    );
    if (preheaterPa > 0) steps.add(texts.say('fan.preheater'), quantity(preheaterPa, 'Pa', 0), 'table');
  }
  return whM3;
}

/** Each stream's fan electricity, in their order. */
export function fansKwh(handler: AirHandler, streams: readonly Stream[], leakage: number, steps?: Steps): Monthly[] {
  const { earthTube, frostHeater } = handler;
  const hasRecovery = streams.some(({ zone }) => zone.air?.recovery !== undefined);
  const preheaterPa = (earthTube ? PREHEATER_PA.earthTube : 0) + (frostHeater ? PREHEATER_PA[frostHeater.kind] : 0);
  const specific = (side: Side) => {
    if (!streams.some((stream) => yearOf(stream[`${side}M3h`]) > 0)) return 0;
    const fan = handler[`${side}Fan`];
    if (fan) return specificPowerWhM3(side, fan, hasRecovery, side === 'supply' ? preheaterPa : 0, steps);
    // One fan can drive the recirculated air both ways.
    if (side === 'extract' && !streams.some(({ zone }) => zone.air?.extractM3h)) return 0;
    throw new Refusal(texts.say('refuse.noFan', { fan: texts.say(side) }), { path: ['handler', `${side}Fan`] });
  };
  const [supply, extract] = [specific('supply'), specific('extract')];
  const control = FLOW_CONTROL[handler.flowControl] ** CONTROL_EXPONENT[handler.fanControl];
  steps?.add(texts.say('fan.control'), quantity(control, 'none'), 'table');
  return streams.map(({ hours, supplyM3h, extractM3h }) =>
    byMonth(
      (month) =>
        (at(hours, month) * (supply * at(supplyM3h, month) + extract * at(extractM3h, month)) * leakage * control) /
        1000,
    ),
  );
}
