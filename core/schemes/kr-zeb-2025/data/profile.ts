import { z } from 'zod';
import { at, DAYS, monthly } from '../common/months.ts';
import { USES } from '../common/types.ts';
import { PROFILES_BY_PATH } from './shipped-profiles.ts';
import { shippedOr } from './shipped-or.ts';

export const MOST_WH_M2D = 50_000;
export const MOST_CORRECTION = 100;

const hours = z.number().gt(0).max(24);
const share = z.number().min(0).max(1);
const dailyWhM2 = z.number().min(0).max(MOST_WH_M2D);

export const corrections = z.partialRecord(z.enum(USES), z.number().min(0).max(MOST_CORRECTION));
export type Corrections = z.infer<typeof corrections>;

const spelledOut = z.strictObject({
  setName: z.string().min(1),
  name: z.string().min(1),
  /** A shop's lighting factor falls with its lighting density. */
  kind: z.enum(['other', 'dwelling', 'shop']),
  useDays: monthly(z.number().min(0).max(31)).refine((days) => days.every((used, month) => used <= at(DAYS, month))),
  useHoursPerDay: hours,
  operatingHoursPerDay: hours,
  /** Where they are not the operating hours. */
  heatingHoursPerDay: hours.optional(),
  outdoorAirM3hM2: z.number().min(0).max(500),
  heatingSetPointC: z.number().min(5).max(30),
  coolingSetPointC: z.number().min(15).max(40),
  /** Per floor area and use day, or from one of the course's tables. */
  hotWaterWhM2d: z.union([dailyWhM2, z.literal('by-dwelling')]),
  peopleWhM2d: z.union([dailyWhM2, z.literal('by-dwelling')]),
  equipmentWhM2d: z.union([dailyWhM2, z.enum(['by-dwelling', 'by-server-class'])]),
  lighting: z.discriminatedUnion('method', [
    z.strictObject({ method: z.literal('hours'), hoursPerDay: z.number().min(0).max(24) }),
    z.strictObject({ method: z.literal('controls'), absence: share, partialOperation: share, maintenance: share }),
  ]),
  /** The course prints them for three profiles only. */
  correction: corrections,
});
export type Profile = z.infer<typeof spelledOut>;

/** A usage profile. A shipped one goes by "operating-rules/large-office" or "course/large-office". */
export const profile = shippedOr(spelledOut, () => PROFILES_BY_PATH);
