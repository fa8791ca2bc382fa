// C.1: the peak loads.

import { z } from 'zod';
import { quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import { otherSideC, transmissionW } from '../envelope/links.ts';
import { amount, fabric, MOST } from './balance-input.ts';
import { aboveNeighbourK, timeConstantOf } from './day.ts';
import { dailyHours, flowM3h } from './fans.ts';
import { peakTexts as texts } from './peak.texts.ts';
import { celsius, zoneAir } from './ventilation.ts';

export const DESIGN_ROOM_C = 20;
const HIGHEST_ROOM_C = 26;
const USUAL_SWING_K = 2;

const watts = (value: number) => quantity(value, 'W');

/** Daily means on a use day. `outdoorAirWK` is infiltration and airing together. */
const air = { outdoorAirWK: amount, transferWK: amount.optional(), neighbourC: zoneAir.shape.neighbourC };

export const heatingDesign = z.strictObject({
  links: fabric.shape.links,
  ...air,
  outdoorC: celsius,
  supply: z.strictObject({ leastM3h: flowM3h, temperatureC: celsius }).optional(),
});
export type HeatingDesign = z.infer<typeof heatingDesign>;

export function heatingPeakW(design: HeatingDesign, steps?: Steps): number {
  const { outdoorC, supply } = design;
  const conditions = { mode: 'heating', month: 0, indoorC: DESIGN_ROOM_C, outdoorC } as const;
  let fabricW = 0;
  for (const link of design.links) {
    const isDirect = link.to === 'outdoors' || link.to === 'ground';
    // No gains count, in the zone or beyond it.
    const beyondC = isDirect ? outdoorC : otherSideC('fx' in link ? { ...link, liftK: undefined } : link, conditions);
    fabricW += link.hWK * (DESIGN_ROOM_C - beyondC) * (isDirect ? 1 : 0.5);
  }
  const transferW = (design.transferWK ?? 0) * aboveNeighbourK(design, 'heating', DESIGN_ROOM_C);
  const airW = 0.5 * (design.outdoorAirWK * (DESIGN_ROOM_C - outdoorC) + transferW);
  const supplyW = supply ? AIR_WH_M3K * supply.leastM3h * (DESIGN_ROOM_C - supply.temperatureC) : 0;
  if (steps) {
    steps.add(texts.say('heating.roomC'), quantity(DESIGN_ROOM_C, 'celsius'), 'table');
    steps.add(texts.say('heating.outdoorC'), quantity(outdoorC, 'celsius'), 'table');
    steps.add(texts.say('heating.fabric'), watts(fabricW));
    steps.add(texts.say('heating.air'), watts(airW));
    if (supply) {
      steps.add(texts.say('heating.leastSupply'), quantity(supply.leastM3h, 'm3/h'));
      steps.add(texts.say('heating.supplyC'), quantity(supply.temperatureC, 'celsius'));
      steps.add(texts.say('heating.supply'), watts(supplyW));
    }
    if (design.links.some(({ to }) => to === 'unconditioned'))
      steps.note('own-reading', texts.say('note.unconditioned'));
  }
  return Math.max(0, fabricW + airW + supplyW);
}

export const HOURS = ['hottest', 'sunniest'] as const;
export type DesignHour = (typeof HOURS)[number];

/** `solarW` is net of what the surfaces lose to the sky. */
const hour = z.strictObject({ outdoorC: celsius, solarW: z.number().min(-MOST).max(MOST) });

export const coolingLimits = z.strictObject({
  highestRoomC: celsius.optional(),
  swingK: z.number().min(0).max(10).optional(),
});

export const coolingDesign = z.strictObject({
  ...fabric.shape,
  ...air,
  ...coolingLimits.shape,
  hottest: hour,
  sunniest: hour,
  internalW: amount,
  setPointC: celsius,
  hoursPerDay: dailyHours,
});
export type CoolingDesign = z.infer<typeof coolingDesign>;

export const designRoomC = (setPointC: number, highestRoomC = HIGHEST_ROOM_C) => (highestRoomC + setPointC - 2) / 2;

export function coolingPeakW(design: CoolingDesign, steps?: Steps): number {
  const { capacityWhK, outdoorAirWK, transferWK = 0, swingK = USUAL_SWING_K } = design;
  const indoorC = designRoomC(design.setPointC, design.highestRoomC);
  const timeConstantH = timeConstantOf(design, outdoorAirWK + transferWK, 'cooling', indoorC);
  const storageW = (capacityWhK / 40) * (12 / design.hoursPerDay - 1) - (capacityWhK / 60) * (swingK - 2);
  if (steps) {
    const origin = (typed: number | undefined) => (typed === undefined ? 'table' : 'computed');
    const highestC = quantity(design.highestRoomC ?? HIGHEST_ROOM_C, 'celsius');
    steps.add(texts.say('cooling.highestC'), highestC, origin(design.highestRoomC));
    steps.add(texts.say('cooling.roomC'), quantity(indoorC, 'celsius'));
    steps.add(texts.say('cooling.swing'), quantity(swingK, 'K'), origin(design.swingK));
    steps.add(texts.say('cooling.timeConstant'), quantity(timeConstantH, 'hours', 1));
    steps.add(texts.say('cooling.internal'), watts(design.internalW));
    steps.add(texts.say('cooling.storage'), watts(storageW));
    steps.note('own-reading', texts.say('note.larger'));
  }
  const loadsW = HOURS.map((name) => {
    const { outdoorC, solarW } = design[name];
    const { sinkW, sourceW } = transmissionW(design.links, { mode: 'cooling', month: 7, indoorC, outdoorC });
    const airW = outdoorAirWK * (outdoorC - indoorC) - transferWK * aboveNeighbourK(design, 'cooling', indoorC);
    const netW = solarW + design.internalW + sourceW - sinkW + airW;
    const loadW = 0.8 * netW * (1 + 0.3 * Math.exp(-timeConstantH / 120)) + storageW;
    if (steps) {
      const params = { hour: texts.say(name) };
      steps.add(texts.say('hour.outdoorC', params), quantity(outdoorC, 'celsius'), 'table');
      steps.add(texts.say('hour.solar', params), watts(solarW));
      steps.add(texts.say('hour.net', params), watts(netW));
      steps.add(texts.say('hour.load', params), watts(loadW));
    }
    return loadW;
  });
  return Math.max(0, ...loadsW);
}
