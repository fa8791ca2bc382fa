import { z } from 'zod';
import { at, DAYS, monthly } from '../common/months.ts';
import { dailyHours } from './fans.ts';
import { control } from './set-back.ts';
import { celsius, zoneAir } from './ventilation.ts';

export const MOST = 1e10;
export const amount = z.number().min(0).max(MOST);
export const useDays = monthly(z.number().min(0).max(31)).refine((days) =>
  days.every((used, month) => used <= at(DAYS, month)),
);

const share = z.number().min(0).max(1);
const liftK = monthly(z.number().min(-100).max(100));

const link = z.discriminatedUnion('to', [
  z.strictObject({ to: z.literal('outdoors'), hWK: amount }),
  z.strictObject({
    to: z.enum(['ground', 'unconditioned']),
    hWK: amount,
    fx: share,
    liftK: liftK.optional(),
    aired: z.strictObject({ fx: share, liftK }).optional(),
    coolingC: celsius.optional(),
  }),
  z.strictObject({ to: z.literal('neighbour'), hWK: amount, heatingC: celsius, coolingC: celsius }),
]);

/** The results of A.2 and A.3. */
export const fabric = z.object({ links: z.array(link).max(1000), capacityWhK: amount });
export type Fabric = z.infer<typeof fabric>;

/** The results of A.4 and A.5, as daily means. */
export const airStreams = z.strictObject({
  useDay: z.strictObject({
    infiltrationWK: amount,
    airingWK: amount,
    mechanicalWK: amount.optional(),
    transferWK: amount.optional(),
  }),
  nonUseDay: z.strictObject({ infiltrationWK: amount, airingWK: amount }),
  seasonFactors: monthly(z.number().min(0).max(5)).optional(),
  recovery: z.strictObject({ heating: share, cooling: share }).optional(),
  neighbourC: zoneAir.shape.neighbourC,
});
export type AirStreams = z.infer<typeof airStreams>;

export const balanceInput = z.strictObject({
  ...fabric.shape,
  air: airStreams,
  outdoorC: monthly(celsius),
  useDays,
  /** Means over 24 hours. */
  solarSourceW: monthly(amount),
  skySinkW: monthly(amount).optional(),
  /** People, equipment and lighting, on a use day. */
  gainsWhPerDay: amount,
  /** What the plant's losses give back. */
  systemGainsKwh: monthly(amount).optional(),
  /** Each is left out where the zone has no such service. */
  heating: z.strictObject({ setPointC: celsius, hoursPerDay: dailyHours, control }).optional(),
  cooling: z.strictObject({ setPointC: celsius }).optional(),
});
export type BalanceInput = z.infer<typeof balanceInput>;
