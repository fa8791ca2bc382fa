// The shapes of what makes the heat.

import { z } from 'zod';
import { monthly } from '../../common/months.ts';
import { between } from './input.ts';

export const HEAT_CARRIERS = ['fuel', 'electricity', 'district-heat'] as const;
export const CALORIFIC_BASES = ['gross', 'net'] as const;
export const BOILER_TYPES = ['standard', 'low-temperature', 'condensing', 'improved'] as const;
export const COLLECTORS = ['flat-new', 'flat-1990s', 'flat-old', 'tube-new', 'tube-1990s', 'tube-old'] as const;
export const FACINGS = ['s', 'sw', 'w', 'nw', 'n', 'ne', 'e', 'se'] as const;
export const AIR_MACHINES = ['air-water', 'split', 'multi-split', 'vrf'] as const;
export const MACHINES = [...AIR_MACHINES, 'borehole', 'ground-loop', 'groundwater'] as const;
export const AGES = ['new', 'middle', 'old'] as const;
export const BACKUP_MODES = ['shortfall', 'alternative', 'parallel', 'part-parallel'] as const;
/** A mean day's hours, from 4 to 21 o’clock. */
export const SUN_HOURS = Array.from({ length: 18 }, (_, index) => index + 4);

const kilowatts = between(0.01, 1e6);
const carrier = z.enum(HEAT_CARRIERS);
const outdoorC = between(-40, 20);
const cop = between(0.5, 15);

export const boiler = z.strictObject({
  kind: z.literal('boiler'),
  /** A district-heat substation and an electric heater are boilers on their carriers. */
  carrier,
  seasonalEfficiency: between(0.1, 1.11),
  calorificBasis: z.enum(CALORIFIC_BASES).optional(),
  /** For an estimate to compare with. */
  nameplate: z.strictObject({ type: z.enum(BOILER_TYPES), outputKw: kilowatts.min(1) }).optional(),
});
export type Boiler = z.infer<typeof boiler>;

const coefficients = z.strictObject({
  conversion: between(0, 1),
  linearWm2K: between(0, 30),
  quadraticWm2K2: between(0, 1),
  incidence: between(0, 1.5),
});
export type Coefficients = z.infer<typeof coefficients>;

const collector = z.strictObject({
  type: z.union([z.enum(COLLECTORS), coefficients]),
  facing: z.enum(FACINGS),
  /** On the collector's plane, for each of `SUN_HOURS`. */
  irradianceWm2: z.array(monthly(between(0, 1400))).length(SUN_HOURS.length),
});
export type Collector = z.infer<typeof collector>;

export const solar = z.strictObject({
  areaM2: between(0, 1e6),
  yieldKwhM2: z.union([monthly(between(0, 300)), collector]),
  pumpKwhPerYear: between(0, 1e7),
  isOnSite: z.boolean(),
});
export type Solar = z.infer<typeof solar>;

const point = z.strictObject({ outputKw: kilowatts, inputKw: kilowatts });
const rating = z.discriminatedUnion('basis', [
  z.strictObject({ basis: z.literal('two'), at7C: point, atMinus15C: point }),
  z.strictObject({ basis: z.literal('one'), ...point.shape, sourceC: between(-20, 20), supplyC: between(25, 80) }),
  z.strictObject({ basis: z.literal('table'), outputKw: kilowatts, age: z.enum(AGES) }),
]);

const monthHours = monthly(between(0, 744));
const temperatureClass = z.strictObject({ hours: monthHours, degreeHoursKh: monthly(between(0, 50_000)) });
export const weather = z.union([
  /** For −7, 2 and 7 °C. */
  z.strictObject({ classes: z.array(temperatureClass).length(3) }),
  z.strictObject({
    bins: z.array(z.strictObject({ outdoorC: between(-50, 50).int(), hours: monthHours })).min(1),
    heatingLimitC: between(5, 15).int(),
  }),
]);
export type Weather = z.infer<typeof weather>;

export const heatPump = z.strictObject({
  kind: z.literal('heat-pump'),
  machine: z.enum(MACHINES),
  drive: z.enum(['electric', 'gas']),
  heating: z
    .strictObject({
      hasInverter: z.boolean(),
      rating,
      supplyC: between(25, 80),
      highestSupplyC: between(25, 100).optional(),
      partLoadFactor: between(0.1, 2),
      engineRecovery: between(0, 1).optional(),
      sourcePumpW: between(0, 1e7).optional(),
      weather: weather.optional(),
      backup: z
        .strictObject({
          carrier,
          efficiency: between(0.1, 1.11),
          mode: z.enum(BACKUP_MODES),
          switchC: outdoorC.optional(),
          cutOffC: outdoorC.optional(),
        })
        .optional(),
    })
    .optional(),
  hotWater: z
    .strictObject({
      /** Heat over delivered energy. */
      seasonalCop: cop,
      hoursPerDay: between(0, 24).optional(),
      combined: z.strictObject({ hoursPerDay: between(0, 24), outputKw: kilowatts, cop }).optional(),
    })
    .optional(),
  renewable: z.strictObject({ shareOfHeat: between(0, 1), carrier }).optional(),
});
export type HeatPump = z.infer<typeof heatPump>;
export type HeatPumpHeating = NonNullable<HeatPump['heating']>;
export type Machine = HeatPump['machine'];
