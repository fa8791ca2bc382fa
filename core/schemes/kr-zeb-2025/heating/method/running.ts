// How long a heating circuit runs, and what its controllers and fans take.

import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { clamp } from '../../common/arithmetic.ts';
import { at, byMonth, DAYS, yearOf, type Monthly } from '../../common/months.ts';
import type { HeatingCircuit } from './input.ts';
import { refusal, type Outdoors } from './shared.ts';
import { stepTexts as texts } from './texts.ts';

const LIMIT_C = { night: 10, nonUseDays: 15 };
const CONTROLLER_W = { electric: 0.1, thermal: 1, magnetic: 1, vrf: 15 };
const FAN_W = { 'indoor-unit': 10, 'fan-coil': 10, 'storage-heater': 12 };

export function runningHours(
  circuit: Pick<HeatingCircuit, 'night' | 'nonUseDays'>,
  use: { hours: Monthly; hoursPerDay: number; useDays: Monthly },
  { outdoorC, designC }: Outdoors,
): Monthly {
  const offShare = (period: keyof typeof LIMIT_C, month: number) => {
    if (circuit[period] !== 'setback') return circuit[period] === 'off' ? 1 : 0;
    if (designC === undefined || designC >= LIMIT_C.night) throw refusal('refuse.design', 'climate');
    return clamp(1 - (LIMIT_C[period] - at(outdoorC, month)) / (LIMIT_C[period] - designC), 0, 1);
  };
  const idleDays = 365 - yearOf(use.useDays);
  return use.hours.map((hours, month) => {
    const dailyHours = 24 - offShare('night', month) * (24 - use.hoursPerDay);
    return (dailyHours * (hours / 24) * (365 - offShare('nonUseDays', month) * idleDays)) / 365;
  });
}

export function emitterAuxiliaryKwh(circuit: HeatingCircuit, hours: Monthly, steps?: Steps): Monthly {
  const { controllers, fans, emitterPumpsW = 0 } = circuit;
  let [standingW, runningW] = [0, emitterPumpsW];
  if (controllers) {
    standingW = CONTROLLER_W[controllers.kind] * controllers.count;
    steps?.add(texts.say('controller'), quantity(CONTROLLER_W[controllers.kind], 'W-electric', 1), 'table');
  }
  if (fans) {
    const fanW = typeof fans.powerW === 'number' ? fans.powerW : FAN_W[fans.powerW];
    runningW += fanW * fans.count;
    if (typeof fans.powerW !== 'number') steps?.add(texts.say('fan'), quantity(fanW, 'W-electric'), 'table');
  }
  return byMonth((month) => (standingW * 24 * at(DAYS, month) + runningW * at(hours, month)) / 1000);
}
