import { z } from 'zod';
import { zoneEnvelope } from '../envelope/input.ts';
import { zoneUse } from '../use/types.ts';
import { flowM3h } from './fans.ts';
import { typedPeakW } from './loads.ts';
import { coolingLimits } from './peaks.ts';
import { control } from './set-back.ts';
import { celsius, zoneAir } from './ventilation.ts';

export const FACADES = ['S', 'SE', 'SW', 'E', 'W', 'NE', 'NW', 'N'] as const;
export type Facade = (typeof FACADES)[number];

const irradiance = z.number().min(0).max(1500);

/** A `peakW` takes the place of the computed load. */
const heatingPeak = z.strictObject({
  peakW: typedPeakW.optional(),
  leastSupplyM3h: flowM3h.optional(),
  supplyC: celsius.optional(),
});
export type HeatingPeak = z.infer<typeof heatingPeak>;

const coolingPeak = coolingLimits.extend({
  peakW: typedPeakW.optional(),
  designSunWm2: z
    .partialRecord(z.enum(FACADES), z.strictObject({ hottest: irradiance, sunniest: irradiance }))
    .optional(),
  cooledSupplyC: celsius.optional(),
});
export type CoolingPeak = z.infer<typeof coolingPeak>;

export const zoneInput = z.strictObject({
  id: z.string().min(1),
  envelope: zoneEnvelope,
  use: zoneUse,
  air: zoneAir,
  services: z.strictObject({ heating: z.boolean(), cooling: z.boolean(), hotWater: z.boolean() }),
  /** Of a heated zone. */
  control: control.optional(),
  heatingPeak: heatingPeak.optional(),
  coolingPeak: coolingPeak.optional(),
});
export type ZoneInput = z.infer<typeof zoneInput>;
