// The supply air's temperature, step by step (EN 16798-5-2, equations 11 to 21).

import { ratio } from '../common/arithmetic.ts';
import type { AirUnit } from './input.ts';
import { sensibleW } from './moist-air.ts';
import { ductShare } from './preheating.ts';

/** One month of one season. */
export interface AirConditions {
  outdoorC: number;
  roomC: number;
  /** By the earth tube and the frost heater. */
  preheatK: number;
  recovery: number;
  outdoorM3h: number;
  supplyM3h: number;
  extractM3h: number;
  ductLeakage: number;
}

export interface AirPath {
  ductsK: number;
  recoveryK: number;
  mixingK: number;
  /** Without any coil. */
  supplyC: number;
  /** The heat that the zones lose through the unit, beyond what their balance has for recovery alone. */
  extraLossW: number;
}

export function airPathOf(air: AirConditions, ducts: AirUnit['ducts']): AirPath {
  const { outdoorC, roomC, recovery, outdoorM3h, supplyM3h, extractM3h } = air;
  const aroundC = roomC - (ducts?.fx ?? 0) * (roomC - outdoorC);
  const inside = ducts?.place === 'inside' ? ducts : undefined;
  const outside = ducts?.place === 'outside' ? ducts : undefined;
  const along = (conductanceWK: number | undefined, flowM3h: number, celsius: number) =>
    (aroundC - celsius) * ductShare(conductanceWK ?? 0, flowM3h);

  const preheatedC = outdoorC + air.preheatK;
  const intakeK = along(inside?.inwardWK, outdoorM3h, preheatedC);
  const intakeC = preheatedC + intakeK;
  const leakedInK = outside ? (aroundC - roomC) * (1 - 1 / air.ductLeakage) : 0;
  const returnC = roomC + leakedInK + along(outside?.outwardWK, extractM3h, roomC + leakedInK);
  const recoveryK = recovery * (returnC - intakeC);
  const mixingK = ratio(supplyM3h - outdoorM3h, supplyM3h) * (returnC - intakeC - recoveryK);
  const mixedC = intakeC + recoveryK + mixingK;
  const supplyDuctK = along(outside?.inwardWK, supplyM3h, mixedC);
  const supplyC = mixedC + supplyDuctK;

  const exhaustM3h = extractM3h - (supplyM3h - outdoorM3h);
  const exhaustC = returnC - recoveryK * Math.min(1, ratio(outdoorM3h, exhaustM3h));
  const exhaustK = along(inside?.outwardWK, exhaustM3h, exhaustC);
  // Cold ducts indoors take their heat from the building, as far as their surroundings are its own.
  const takenW = (1 - (inside?.fx ?? 1)) * (sensibleW(outdoorM3h, intakeK) + sensibleW(exhaustM3h, exhaustK));
  const countedW = sensibleW(outdoorM3h, (1 - recovery) * (roomC - outdoorC));
  return {
    ductsK: intakeK + supplyDuctK,
    recoveryK,
    mixingK,
    supplyC,
    extraLossW: sensibleW(supplyM3h, roomC - supplyC) + takenW - countedW,
  };
}
