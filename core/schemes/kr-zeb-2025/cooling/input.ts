import { z } from 'zod';
import { monthly } from '../common/months.ts';

export const COMPRESSORS = [
  'piston-on-off',
  'piston-staged',
  'scroll-on-off',
  'scroll-staged',
  'scroll-inverter',
  'screw-inverter',
  'turbo-inverter',
] as const;
export const STAGINGS = [
  'single',
  'series-2',
  'series-3',
  'parallel-equal',
  'parallel-similar',
  'parallel-unlike',
] as const;
export const LOCATIONS = ['sun', 'screened', 'shade', 'indoors'] as const;
export const ROOM_UNITS = ['window', 'split', 'multi-split'] as const;
export const ROOM_CONTROLS = ['on-off-single', 'on-off-multi', 'inverter-single', 'inverter-multi'] as const;
export const EER_TABLES = ['capacity', 'r134a', 'r410a', 'r22', 'r717'] as const;
export const HUMIDITY_CONTROLS = ['none', 'tolerant', 'constant'] as const;
export const STORE_MEDIA = ['water', 'ice'] as const;
export const STORE_DUTIES = ['weather', 'chiller', 'peak', 'redundancy'] as const;
export const TOWERS = ['open', 'closed', 'dry'] as const;
export const TOWER_FANS = ['axial', 'centrifugal'] as const;
export const TOWER_CONTROLS = ['none', 'constant', 'variable'] as const;
export const PUMP_CIRCUITS = ['primary', 'coils', 'rooms', 'condenser'] as const;
export const PUMP_CONTROLS = ['none', 'inverter', 'staged'] as const;
export const DRIVING_HEAT = ['fuel', 'district-heat'] as const;

export const KW = { min: 0.01, max: 1_000_000 };
export const CHILLED_C = { min: 0, max: 20 };
export const TOWER_C = { min: 12, max: 50 };
export const RATIO = { min: 0.1, max: 20 };

export const between = ({ min, max }: { min: number; max: number }) => z.number().min(min).max(max);
const upTo = (max: number) => z.number().min(0).max(max);

const tower = z.strictObject({
  kind: z.enum(TOWERS),
  fan: z.enum(TOWER_FANS),
  control: z.enum(TOWER_CONTROLS),
  capacityKw: between(KW),
  /** In place of the table's power per capacity. */
  powerKw: between(KW).optional(),
});

const generator = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('room-unit'),
    /** The rated power, or the row of the default table. */
    rating: z.union([z.strictObject({ powerKw: between(KW) }), z.strictObject({ table: z.enum(ROOM_UNITS) })]),
    control: z.enum(ROOM_CONTROLS),
    location: z.enum(LOCATIONS),
    staging: z.enum(STAGINGS),
  }),
  z.strictObject({
    kind: z.literal('air-cooled'),
    rating: z.union([
      z.strictObject({ powerKw: between(KW) }),
      z.strictObject({ table: z.enum(EER_TABLES), units: z.int().min(1).max(1000) }),
    ]),
    compressor: z.enum(COMPRESSORS),
    location: z.enum(LOCATIONS),
    staging: z.enum(STAGINGS),
  }),
  z.strictObject({
    kind: z.literal('water-cooled'),
    rating: z.strictObject({ powerKw: between(KW) }),
    compressor: z.enum(COMPRESSORS),
    staging: z.enum(STAGINGS),
    /** The inlet's limit holds only for a controlled tower. */
    tower: tower.extend({ outletC: between(TOWER_C), lowestInletC: between(TOWER_C).optional() }),
  }),
  z.strictObject({ kind: z.literal('gas-engine') }),
  z.strictObject({ kind: z.literal('absorption'), heatRatio: between(RATIO), carrier: z.enum(DRIVING_HEAT), tower }),
  z.strictObject({ kind: z.literal('district'), efficiency: between({ min: 0.1, max: 1 }) }),
]);

const pump = z.strictObject({
  circuit: z.enum(PUMP_CIRCUITS),
  powerW: upTo(1e7),
  control: z.enum(PUMP_CONTROLS),
  isBalanced: z.boolean(),
  /** Out and back. It shows the pump's hydraulic power, and cancels out of its energy. */
  pipeLengthM: between({ min: 1, max: 1e5 }).optional(),
});

export const coolingSystem = z.strictObject({
  id: z.string(),
  zoneIds: z.array(z.string()).readonly(),
  generator,
  /** Of all its units together. */
  capacityKw: between(KW),
  /** Left out for direct expansion. */
  chilledWaterC: between(CHILLED_C).optional(),
  /** Where the rooms' circuit is mixed to a warmer temperature than the chiller's. */
  roomWaterC: between(CHILLED_C).optional(),
  /** Those of its zones that it cools through an air handler's coil. */
  coils: z
    .strictObject({
      zoneIds: z.array(z.string()).readonly(),
      humidity: z.enum(HUMIDITY_CONTROLS),
      hasPipesOutside: z.boolean(),
      outsideDuctsM2: upTo(1e6),
      airEmission: between({ min: 0.1, max: 1 }).optional(),
    })
    .optional(),
  store: z.strictObject({ medium: z.enum(STORE_MEDIA), duty: z.enum(STORE_DUTIES) }).optional(),
  hasFreeCooling: z.boolean(),
  controlsW: upTo(1e6),
  pumps: z.array(pump).readonly(),
});

/** What a cooling system reads of a `ZoneNeed`. */
export const cooledZone = z.object({
  id: z.string(),
  areaM2: z.number().positive().max(1e6),
  schedule: z.object({ useDays: monthly(upTo(31)), coolingHoursPerDay: upTo(24) }),
  cooling: z
    .object({
      kwh: monthly(upTo(1e9)),
      useDaysKwh: monthly(upTo(1e9)),
      indoorC: monthly(between({ min: 10, max: 35 })),
      peakW: upTo(1e9),
      hours: monthly(upTo(744)),
    })
    .optional(),
});

export const outdoors = z.object({ outdoorC: monthly(between({ min: -50, max: 50 })) });

export type CoolingSystem = z.infer<typeof coolingSystem>;
export type Generator = CoolingSystem['generator'];
export type Tower = z.infer<typeof tower>;
export type Pump = z.infer<typeof pump>;
export type CooledZone = z.infer<typeof cooledZone>;
export type Outdoors = z.infer<typeof outdoors>;
export type Compressor = (typeof COMPRESSORS)[number];
export type Staging = (typeof STAGINGS)[number];
