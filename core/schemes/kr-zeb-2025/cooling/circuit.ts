// The rooms' circuit or the coils': from the zones' need to what the generator gives.

import { quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import { ratio, sumOf } from '../common/arithmetic.ts';
import { addMonths, at, byMonth, DAYS, NO_MONTHS, scaleMonths, yearOf, type Monthly } from '../common/months.ts';
import type { CooledZone, CoolingSystem } from './input.ts';
import { coilUtilisation, roomUtilisation, storeUtilisation } from './losses.ts';
import { coolingTexts as texts } from './texts.ts';

export type Served = CooledZone & { cooling: NonNullable<CooledZone['cooling']> };

export interface Circuit {
  kind: 'rooms' | 'coils';
  /** Its part of the generator's capacity. */
  capacityKw: number;
  outputKwh: Monthly;
  hours: Monthly;
  zones: { id: string; needKwh: Monthly; lossesKwh: Monthly }[];
}

const OUTSIDE_DUCT_W_M2 = 9;

/** Below the limiting load the plant runs for only part of the time. */
export function plantHours(
  outputKwh: number,
  capacityKw: number,
  availableHours: number,
  hasFreeCooling: boolean,
): number {
  return Math.min(availableHours, ratio(outputKwh, capacityKw * (hasFreeCooling ? 0.6 : 0.3)));
}

/** The year's cooling hours fall on the months as the need does (DIN V 18599-7, equations 9 to 12). */
function ductLossKwh(areaM2: number, zones: readonly Served[], needKwh: Monthly): Monthly {
  const hours = Math.max(...zones.map(({ cooling }) => yearOf(cooling.hours)));
  return scaleMonths(needKwh, ratio((OUTSIDE_DUCT_W_M2 * areaM2 * hours) / 1000, yearOf(needKwh)));
}

function hoursOf(
  system: CoolingSystem,
  zones: readonly Served[],
  capacityKw: number,
  needKwh: Monthly,
  outputKwh: Monthly,
): Monthly {
  const perDay = Math.max(...zones.map(({ schedule }) => schedule.coolingHoursPerDay));
  return byMonth((month) => {
    const useDays = Math.min(at(DAYS, month), Math.max(...zones.map(({ schedule }) => at(schedule.useDays, month))));
    const onUseDays = Math.min(
      1,
      ratio(
        sumOf(zones, ({ cooling }) => at(cooling.useDaysKwh, month)),
        at(needKwh, month),
      ),
    );
    const run = (share: number, days: number) =>
      plantHours(share * at(outputKwh, month), capacityKw, days * perDay, system.hasFreeCooling);
    // Where one zone is used every day, the others' non-use days are its use days.
    if (useDays === at(DAYS, month)) return run(1, useDays);
    return run(onUseDays, useDays) + run(1 - onUseDays, at(DAYS, month) - useDays);
  });
}

export function circuitOf(
  kind: Circuit['kind'],
  system: CoolingSystem,
  zones: readonly Served[],
  capacityKw: number,
  steps?: Steps,
): Circuit {
  const coils = kind === 'coils' ? system.coils : undefined;
  const { chilledWaterC } = system;
  const roomWaterC = chilledWaterC === undefined ? undefined : (system.roomWaterC ?? chilledWaterC);
  const factors = coils ? coilUtilisation(coils, chilledWaterC) : roomUtilisation(roomWaterC);
  const needKwh = addMonths(zones.map(({ cooling }) => cooling.kwh));
  const ductsKwh = coils ? ductLossKwh(coils.outsideDuctsM2, zones, needKwh) : NO_MONTHS;
  const airLoss = 1 - (coils?.airEmission ?? 1);
  const loadKwh = addMonths([scaleMonths(needKwh, 1 + airLoss), ductsKwh]);
  const emissionKwh = addMonths([
    scaleMonths(needKwh, airLoss),
    scaleMonths(loadKwh, 2 - factors.emission - factors.sensible),
  ]);
  const distributionKwh = addMonths([ductsKwh, scaleMonths(loadKwh, 1 - factors.distribution)]);
  const storageKwh = scaleMonths(loadKwh, 1 - storeUtilisation(system));
  const outputKwh = addMonths([needKwh, emissionKwh, distributionKwh, storageKwh]);
  const hours = hoursOf(system, zones, capacityKw, needKwh, outputKwh);

  if (steps) {
    const label = (key: Parameters<typeof texts.say>[0]) =>
      texts.say('of', { circuit: texts.say(kind), figure: texts.say(key) });
    steps.add(label('sensible'), quantity(factors.sensible, 'none'), 'table');
    steps.add(label('emission'), quantity(factors.emission, 'none'), 'table');
    steps.add(label('distribution'), quantity(factors.distribution, 'none'), 'table');
    if (coils && coils.airEmission === undefined) steps.add(label('airEmission'), quantity(1, 'none'), 'table');
    steps.sums(label('need'), 'kWh-heat', needKwh);
    steps.sums(label('emissionLoss'), 'kWh-heat', emissionKwh);
    steps.sums(label('distributionLoss'), 'kWh-heat', distributionKwh);
    if (coils?.outsideDuctsM2) steps.sums(label('ductLoss'), 'kWh-heat', ductsKwh);
    if (system.store) steps.sums(label('storageLoss'), 'kWh-heat', storageKwh);
  }

  const areaM2 = sumOf(zones, (zone) => zone.areaM2);
  const shares = zones.map((zone) => ({
    id: zone.id,
    needKwh: zone.cooling.kwh,
    lossesKwh: byMonth(
      (month) =>
        (at(emissionKwh, month) + at(storageKwh, month)) * ratio(at(zone.cooling.kwh, month), at(needKwh, month)) +
        at(distributionKwh, month) * ratio(zone.areaM2, areaM2),
    ),
  }));
  return { kind, capacityKw, outputKwh, hours, zones: shares };
}
