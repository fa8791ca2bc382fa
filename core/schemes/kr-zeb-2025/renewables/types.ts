import { z } from 'zod';
import { monthly } from '../common/months.ts';
import { CARRIERS } from '../common/types.ts';
import { ORIENTATIONS } from '../data/climate.ts';

export const MODULE_TYPES = ['monocrystalline', 'polycrystalline', 'amorphous', 'other-film', 'cigs', 'cdte'] as const;
export const VENTILATIONS = ['none', 'moderate', 'strong'] as const;
export const TERRAINS = ['city', 'suburb', 'open'] as const;
export const MOST_KWH = 1e10;

const share = z.number().min(0).max(1);
const areaM2 = z.number().gt(0).max(1_000_000);
const metres = z.number().min(0).max(1000);
const lengthM = z.number().min(0.01).max(1000);

/** By month, or for the year. */
export const energyKwh = z.union([monthly(z.number().min(0).max(MOST_KWH)), z.number().min(0).max(MOST_KWH)]);

const obstacle = z.strictObject({
  heightM: metres,
  /** Of the modules' lower edge, from which the distance is measured too. */
  baseHeightM: metres,
  distanceM: metres,
  moduleLengthM: lengthM,
  tiltDegrees: z.number().min(0).max(90),
  sunAltitudeDegrees: monthly(z.number().min(1).max(90)),
  /** Of the irradiance on the modules. */
  diffuseShare: monthly(share),
});
export type Obstacle = z.infer<typeof obstacle>;

const photovoltaic = z.strictObject({
  source: z.literal('photovoltaic'),
  isOnSite: z.boolean(),
  modules: z.union([
    z.strictObject({ peakKw: z.number().gt(0).max(1_000_000) }),
    z.strictObject({ areaM2, efficiency: z.union([z.number().gt(0).max(0.5), z.enum(MODULE_TYPES)]) }),
  ]),
  ventilation: z.enum(VENTILATIONS),
  isOnGrid: z.boolean(),
  inverterEfficiency: z.number().gt(0).max(1).optional(),
  /** Off grid only. */
  batteryFactor: z.number().min(1).max(10).optional(),
  /** Means over 24 hours on the module plane, or the climate's for a surface. */
  irradianceWm2: z.union([monthly(z.number().min(0).max(500)), z.enum(ORIENTATIONS)]),
  /** 1 is unshaded. */
  shading: z.union([share, monthly(share), obstacle]),
});
export type Photovoltaic = z.infer<typeof photovoltaic>;

const turbine = z.strictObject({
  source: z.literal('wind'),
  isOnSite: z.boolean(),
  rotor: z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('horizontal'), diameterM: lengthM }),
    z.strictObject({ type: z.enum(['h-darrieus', 'darrieus']), diameterM: lengthM, heightM: lengthM }),
  ]),
  hubHeightM: lengthM,
  terrain: z.enum(TERRAINS),
  /** At 10 m. Without it, the climate's. */
  windMs: monthly(z.number().min(0).max(30)).optional(),
});
export type Turbine = z.infer<typeof turbine>;

const other = z.strictObject({
  source: z.literal('other'),
  isOnSite: z.boolean(),
  carrier: z.enum(CARRIERS),
  producedKwh: energyKwh,
  spentKwh: energyKwh,
});

export const renewableSystem = z.discriminatedUnion('source', [photovoltaic, turbine, other]);
export type RenewableSystem = z.infer<typeof renewableSystem>;
