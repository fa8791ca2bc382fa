// Chapter C.4's humidifiers, after EN 16798-5-1, equations 82, 83, 92 and 93.

import { quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import { clamp } from '../common/arithmetic.ts';
import { at, byMonth, NO_MONTHS, scaleMonths, type Monthly } from '../common/months.ts';
import type { AirHandler } from './input.ts';
import { AIR_KG_M3, RECOVERY_TESTS, recoveryOnTest, VAPOUR_KWH_KG } from './moist-air.ts';
import { airTexts as texts } from './texts.ts';

/** The outdoor air that is humidified, with its leakage. */
export interface Intake {
  flowM3h: number;
  kgKg: Monthly;
  hours: Monthly;
  temperatureEfficiency: number;
}

export function humidifierOf(
  humidifier: NonNullable<AirHandler['humidifier']>,
  intake: Intake,
  steps?: Steps,
): Record<'steamKwh' | 'pumpKwh', Monthly> {
  const { supplyKgKg, enthalpyEfficiency, device } = humidifier;
  const { hours, temperatureEfficiency } = intake;
  const returned =
    enthalpyEfficiency === undefined || temperatureEfficiency === 0
      ? 0
      : clamp(
          recoveryOnTest(RECOVERY_TESTS.heating, temperatureEfficiency, enthalpyEfficiency).moistureEfficiency,
          0,
          1,
        );
  const waterKgH = intake.kgKg.map(
    (kgKg) => intake.flowM3h * AIR_KG_M3 * (1 - returned) * Math.max(0, supplyKgKg - kgKg),
  );
  const waterKg = byMonth((month) => at(waterKgH, month) * at(hours, month));
  if (returned > 0) steps?.add(texts.say('moistureEfficiency'), quantity(100 * returned, 'percent'));
  steps?.sums(texts.say('water'), 'kg', waterKg, 0);
  steps?.note('own-reading', texts.say('note.humidifier'));
  if (device.kind === 'steam') {
    const steamKwh = scaleMonths(waterKg, VAPOUR_KWH_KG);
    steps?.sums(texts.say('steam'), 'kWh', steamKwh, 0);
    return { steamKwh, pumpKwh: NO_MONTHS };
  }
  const exponent = { none: 0, 'on-off': 1, speed: 2.5 }[device.control];
  const pumpKwh = waterKgH.map((kgH, month) =>
    kgH > 0 ? (device.pumpW / 1000) * Math.min(1, kgH / device.waterKgH) ** exponent * at(hours, month) : 0,
  );
  steps?.sums(texts.say('humidifierPump'), 'kWh', pumpKwh, 1);
  if (waterKgH.some((kgH) => kgH > device.waterKgH)) steps?.note('warning', texts.say('note.smallHumidifier'));
  return { steamKwh: NO_MONTHS, pumpKwh };
}
