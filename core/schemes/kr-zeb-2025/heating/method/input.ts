// The shapes of a heating and hot-water system, from its emitters to its pumps.

import { z } from 'zod';

export const WATER_EMITTERS = [
  'radiator',
  'fan-coil',
  'convector',
  'wet-floor',
  'dry-floor',
  'wall',
  'ceiling',
] as const;
export const SURFACES = ['wet-floor', 'dry-floor', 'wall', 'ceiling'] as const;
export const CONVECTORS = ['indoor-unit', 'fan-coil', 'convector'] as const;
export const AIR_UNITS = ['fan-powered', 'vav', 'cav'] as const;
export const ELECTRIC_HEATERS = ['electric-outer', 'electric-inner'] as const;
export const EMITTERS = ['radiator', ...CONVECTORS, ...SURFACES, ...AIR_UNITS, ...ELECTRIC_HEATERS] as const;
export const ROOM_CONTROLS = ['central', 'individual', 'room', 'proportional', 'optimised'] as const;
export const AUTOMATIONS = ['none', 'room', 'start-stop', 'network'] as const;
export const POSITIONS = ['inner-wall', 'glass', 'outer-wall'] as const;
export const GRADES = ['ordinary', 'advanced'] as const;
export const AIR_CONTROLS = ['supply', 'cascade', 'extract'] as const;
export const ELECTRIC_CONTROLS = ['p', 'pi', 'storage', 'storage-p', 'storage-pid'] as const;
export const TALL_CONTROLS = ['none', 'two-point', 'proportional', 'optimised'] as const;
export const BALANCINGS = ['none', 'manual-rooms', 'manual', 'automatic-centre', 'automatic'] as const;
export const OPERATIONS = ['continuous', 'setback', 'off'] as const;
export const CONTROLLERS = ['electric', 'thermal', 'magnetic', 'vrf'] as const;
export const FANS = ['indoor-unit', 'fan-coil', 'storage-heater'] as const;
export const PLACES = ['heated', 'unheated'] as const;
export const BUFFER_SIZINGS = ['heat-pump', 'biomass'] as const;
export const TAPS = ['ordinary', 'thermostatic', 'instantaneous'] as const;
export const PUMP_CONTROLS = ['uncontrolled', 'constant', 'variable'] as const;
export const PUMP_MANAGEMENTS = ['external', 'outdoor', 'room'] as const;

export const between = (min: number, max: number) => z.number().min(min).max(max);
const count = between(0, 100_000).int();
const watts = between(0, 1e7);
const litres = between(0, 1e7);
const waterC = between(21, 130);

const roomControl = { control: z.enum(ROOM_CONTROLS), automation: z.enum(AUTOMATIONS) };
export const emitter = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('radiator'), position: z.enum(POSITIONS), ...roomControl }),
  z.strictObject({ kind: z.enum(SURFACES), isEmbedded: z.boolean(), ...roomControl }),
  z.strictObject({ kind: z.enum(CONVECTORS), grade: z.enum(GRADES) }),
  z.strictObject({ kind: z.enum(AIR_UNITS), grade: z.enum(GRADES), control: z.enum(AIR_CONTROLS) }),
  z.strictObject({ kind: z.enum(ELECTRIC_HEATERS), control: z.enum(ELECTRIC_CONTROLS) }),
]);
export type Emitter = z.infer<typeof emitter>;

/** A kind of room, or its temperature in °C. */
const place = z.union([z.enum(PLACES), between(-40, 50)]);
export type Place = z.infer<typeof place>;

const insulation = z.strictObject({
  outerDiameterMm: between(1, 2000),
  layers: z.array(z.strictObject({ thicknessMm: between(0, 1000), conductivityWmK: between(0.001, 500) })).max(10),
  hasFoil: z.boolean(),
});
export type Insulation = z.infer<typeof insulation>;

const pipe = z.strictObject({ lengthM: between(0, 1e6), place, uWmK: z.union([between(0.01, 100), insulation]) });
export type Pipe = z.infer<typeof pipe>;

const water = z.strictObject({
  flowC: waterC,
  returnC: waterC,
  exponent: between(1, 2),
  balancing: z.enum(BALANCINGS),
  emitterCount: count,
  /** The generator serves one dwelling or room. */
  isIndividual: z.boolean(),
  /** One way: the return is added. */
  pipes: z.array(pipe),
  buffer: z
    .strictObject({ volumeL: z.union([litres, z.enum(BUFFER_SIZINGS)]), place, hasPump: z.boolean() })
    .optional(),
});
export type Water = z.infer<typeof water>;

export const heatingCircuit = z.strictObject({
  /** For rooms up to 4 m high. */
  emitter,
  /** For higher rooms: their control, or the whole temperature rise in K where the emitter has no table. */
  tall: z.union([z.enum(TALL_CONTROLS), between(0, 20)]).optional(),
  night: z.enum(OPERATIONS),
  nonUseDays: z.enum(OPERATIONS),
  /** The zones' peak load stands in for it. */
  ratedOutputKw: between(0.01, 1e6).optional(),
  controllers: z.strictObject({ kind: z.enum(CONTROLLERS), count }).optional(),
  fans: z.strictObject({ powerW: z.union([z.enum(FANS), watts]), count }).optional(),
  emitterPumpsW: watts.optional(),
  water: water.optional(),
});
export type HeatingCircuit = z.infer<typeof heatingCircuit>;

export const hotWaterCircuit = z.strictObject({
  tap: z.enum(TAPS),
  /** Pipes without circulation. */
  branches: z.array(pipe),
  circulation: z.strictObject({ pipes: z.array(pipe), waterC, hoursPerDay: between(0, 24).optional() }).optional(),
  tank: z.strictObject({ volumeL: litres.min(1), solarVolumeL: litres.optional(), waterC, place }).optional(),
});
export type HotWaterCircuit = z.infer<typeof hotWaterCircuit>;

const pumpPowers = { hydraulicW: watts.min(0.001), electricW: watts.min(0.001) };
export const heatingPump = z.strictObject({
  ...pumpPowers,
  control: z.enum(PUMP_CONTROLS),
  management: z.enum(PUMP_MANAGEMENTS),
  circuitFactor: between(0.1, 10),
  efficiencyIndex: between(0.05, 2),
});
export type HeatingPump = z.infer<typeof heatingPump>;

export const circulationPump = z.strictObject({ ...pumpPowers, isControlled: z.boolean() });
export type CirculationPump = z.infer<typeof circulationPump>;
