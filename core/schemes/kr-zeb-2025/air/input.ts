import { z } from 'zod';
import { monthly } from '../common/months.ts';
import { between } from '../cooling/input.ts';

export const VOLUMES = ['outdoor-air', 'constant', 'variable'] as const;
export const DUCT_TIGHTNESS = ['existing', 'new', 'balanced'] as const;
export const UNIT_TIGHTNESS = ['class-1', 'class-2', 'class-3'] as const;
export const FLOW_CONTROLS = ['none', 'timed', 'central', 'local'] as const;
export const FAN_CONTROLS = ['on-off', 'two-speed', 'three-speed', 'inverter'] as const;
export const MOTORS = ['ac', 'dc', 'ec'] as const;
export const SFP_CLASSES = ['sfp-0', 'sfp-1', 'sfp-2', 'sfp-3', 'sfp-4', 'sfp-5', 'sfp-6', 'sfp-7'] as const;
export const EXTRAS = ['secondFilter', 'hepaFilter', 'gasFilter', 'highRecovery'] as const;
export const PLACES = ['inside', 'outside'] as const;
export const FROST_HEATERS = ['electric', 'water', 'brine'] as const;
export const FROST_CONTROLS = ['modulating', 'on-off'] as const;
export const SOILS = ['moist-soil', 'dry-sand', 'moist-sand', 'moist-clay', 'wet-clay'] as const;
export const HUMIDIFIER_CONTROLS = ['none', 'on-off', 'speed'] as const;
export const STEAM_CARRIERS = ['electricity', 'fuel', 'district-heat'] as const;

export const AIR_C = { min: -50, max: 60 };
export const FLOW_M3H = { min: 1, max: 1e7 };
const upTo = (max: number) => z.number().min(0).max(max);
const above0 = (max: number) => between({ min: 0.001, max });

const airState = z.strictObject({ celsius: between(AIR_C), humidityPercent: upTo(100) });

/** A cooling coil's line of the equipment schedule. */
export const coil = z.strictObject({
  flowM3h: between(FLOW_M3H),
  inlet: airState,
  outlet: airState,
  /** The output that is counted on, if not the sensible and latent powers together. */
  outputKw: above0(1e6).optional(),
});

/** The efficiency is the typed one, or else the motor's default. */
const drive = { efficiency: between({ min: 0.01, max: 1 }).optional(), motor: z.enum(MOTORS).optional() };

const fan = z.discriminatedUnion('basis', [
  z.strictObject({
    basis: z.literal('power'),
    powerW: above0(1e7),
    flowM3h: between(FLOW_M3H),
    pressurePa: above0(1e4).optional(),
    ...drive,
  }),
  z.strictObject({ basis: z.literal('pressure'), pressurePa: above0(1e4), ...drive }),
  z.strictObject({
    basis: z.literal('class'),
    sfpClass: z.enum(SFP_CLASSES).optional(),
    extras: z.array(z.enum(EXTRAS)).readonly().optional(),
    ...drive,
  }),
]);

export const airHandler = z.strictObject({
  id: z.string(),
  zoneIds: z.array(z.string()).readonly(),
  volume: z.enum(VOLUMES),
  /** The cooled supply air's temperature, or the coil that it follows from. Only a unit that cools needs it. */
  cooledAir: z.union([z.strictObject({ celsius: between({ min: 0, max: 30 }) }), coil]).optional(),
  reheatToC: between({ min: 0, max: 60 }).optional(),
  ductTightness: z.enum(DUCT_TIGHTNESS),
  unitTightness: z.enum(UNIT_TIGHTNESS).optional(),
  flowControl: z.enum(FLOW_CONTROLS),
  fanControl: z.enum(FAN_CONTROLS),
  supplyFan: fan.optional(),
  extractFan: fan.optional(),
  /** Of a unit inside the envelope, the outdoor and exhaust ducts; of one outside, the supply and return ducts. */
  ducts: z.strictObject({ place: z.enum(PLACES), inwardWK: upTo(1e6), outwardWK: upTo(1e6), fx: upTo(1) }).optional(),
  earthTube: z
    .strictObject({ uWm2K: above0(1000), areaM2: above0(1e6), depthM: above0(100), soil: z.enum(SOILS) })
    .optional(),
  frostHeater: z
    .strictObject({
      kind: z.enum(FROST_HEATERS),
      control: z.enum(FROST_CONTROLS),
      powerKw: above0(1e6).optional(),
      hours: monthly(upTo(744)),
      degreeHoursKh: monthly(upTo(50_000)),
    })
    .optional(),
  humidifier: z
    .strictObject({
      supplyKgKg: upTo(0.03),
      /** The recovery unit's effective enthalpy efficiency in heating, if it returns moisture. */
      enthalpyEfficiency: upTo(1).optional(),
      device: z.discriminatedUnion('kind', [
        z.strictObject({ kind: z.literal('steam'), carrier: z.enum(STEAM_CARRIERS) }),
        z.strictObject({
          kind: z.literal('water'),
          pumpW: upTo(1e6),
          control: z.enum(HUMIDIFIER_CONTROLS),
          waterKgH: above0(1e6),
        }),
      ]),
    })
    .optional(),
  dehumidificationKwh: monthly(upTo(1e9)).optional(),
});

const roomC = between({ min: -20, max: 40 });
const conditioning = z.object({ kwh: monthly(upTo(1e9)), setPointC: roomC, peakW: upTo(1e9) });

/** What an air handler reads of a `ZoneNeed`. */
export const airedZone = z.object({
  id: z.string(),
  schedule: z.object({ useDays: monthly(upTo(31)), coolingHoursPerDay: upTo(24) }),
  heating: conditioning.optional(),
  cooling: conditioning.optional(),
  air: z
    .object({
      supplyM3h: upTo(1e7),
      extractM3h: upTo(1e7),
      hoursPerDay: upTo(24),
      recovery: z.object({ heating: upTo(1), cooling: upTo(1) }).optional(),
    })
    .optional(),
});

export const weather = z.object({
  outdoorC: monthly(between({ min: -50, max: 50 })),
  humidityKgKg: monthly(upTo(0.04)).optional(),
});

export type AirHandler = z.infer<typeof airHandler>;
/** Without what only chapter C.4 needs. */
export type AirUnit = Omit<AirHandler, 'flowControl' | 'fanControl' | 'supplyFan' | 'extractFan' | 'humidifier'>;
export type AiredZone = z.infer<typeof airedZone>;
export type Weather = z.infer<typeof weather>;
export type Coil = z.infer<typeof coil>;
export type Fan = z.infer<typeof fan>;
