import { z } from 'zod';
import type { Monthly } from '../common/months.ts';
import type { Schedule } from '../common/types.ts';
import { corrections, profile, type Corrections } from '../data/profile.ts';

export const SERVER_CLASSES = ['low', 'medium', 'high'] as const;
export type ServerClass = (typeof SERVER_CLASSES)[number];

const areaM2 = z.number().gt(0).max(1_000_000);

/** What B.1 takes. */
export const occupancy = z.strictObject({
  profile,
  areaM2,
  /** For a profile that goes by the dwelling. Without their own area, they share the zone's equally. */
  dwellings: z.strictObject({ count: z.int().min(1).max(10_000), areaM2: areaM2.optional() }).optional(),
  /** For a profile that goes by it. */
  serverClass: z.enum(SERVER_CLASSES).optional(),
  /** The zone's draw on a use day, in place of the profile's need. */
  hotWater: z
    .strictObject({
      litresPerDay: z.number().min(0).max(10_000_000),
      hotC: z.number().min(20).max(95),
      coldC: z.number().min(0).max(40).optional(),
    })
    .optional(),
  /** In place of the profile's, or where it has none. */
  correction: corrections.optional(),
  /** A shop's lighting factor depends on it. */
  lightingWm2: z.number().min(0).max(200).optional(),
});
export type Occupancy = z.infer<typeof occupancy>;

/** What B.2 takes. */
export const lighting = z.strictObject({
  profile,
  areaM2,
  lightingWm2: z.number().min(0).max(200),
  hasPresenceSensors: z.boolean().optional(),
  hasDimming: z.boolean().optional(),
});
export type Lighting = z.infer<typeof lighting>;

export const zoneUse = occupancy.extend(lighting.shape);
export type ZoneUse = z.infer<typeof zoneUse>;

/** Daily figures are the whole zone's, on a use day. */
export interface Usage {
  isDwelling: boolean;
  schedule: Schedule;
  heatingSetPointC: number;
  coolingSetPointC: number;
  outdoorAirM3hM2: number;
  outdoorAirM3h: number;
  peopleWhPerDay: number;
  equipmentWhPerDay: number;
  lightingWhPerDay: number;
  /** Those three together. */
  gainsWhPerDay: number;
  hotWaterKwh: Monthly;
  lightingKwh: Monthly;
  /** A use is left out where neither the profile nor the reviewer gives its factor. */
  correction: Corrections;
}
