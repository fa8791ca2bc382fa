import { z } from 'zod';
import { weatherInput } from './weather.ts';

export const DAY_TYPES = ['weekday', 'saturday', 'sunday', 'holiday'] as const;
export const STEP_SECONDS = 900;
export const WARM_UP_DAYS = 31;
export const MOST_ROOMS = 300;

const between = (min: number, max: number) => z.number().min(min).max(max);
const share = between(0, 1);
const name = z.string().optional();
const roomIndex = z.int().min(0).describe('A place in `rooms`, from 0.');
const areaM2 = z.number().positive().max(1e6);
const coefficient = between(0.01, 1e9);
const temperatureC = between(-100, 150);
const watts = between(-1e9, 1e9);
const date = z.strictObject({ month: z.int().min(1).max(12), day: z.int().min(1).max(31) });

function scheduleOf(value: z.ZodNumber) {
  const period = z.strictObject({
    season: z.strictObject({ from: date, to: date }).optional().describe('Both days count. It may span New Year.'),
    days: z.array(z.enum(DAY_TYPES)).min(1).optional(),
    hours: z
      .strictObject({ from: z.int().min(0).max(23), to: z.int().min(0).max(24) })
      .optional()
      .describe('Of the clock: 8 to 17 is nine hours. It may span midnight.'),
    value: z.union([value, z.array(value.nullable()).length(24)]).describe('Or one for each hour; null is off.'),
  });
  return z
    .union([value, z.array(period).max(1000)])
    .describe('A constant, or periods. The last that covers an hour counts; an hour without one is off.');
}

const layer = z.union([
  z.strictObject({
    thicknessMm: between(0.001, 10_000),
    conductivity: between(0.001, 500),
    density: between(0, 25_000),
    specificHeat: between(0, 10_000),
  }),
  z.strictObject({ resistance: between(1e-6, 1000).describe('In m²·K/W. It stores no heat.') }),
]);

const face = z.strictObject({
  convection: coefficient.describe('α_c in W/(m²·K), without radiation.'),
  emittance: share.describe('0 leaves the face out of the long-wave exchange.'),
  sunShare: share.optional().describe('Of the sun that enters the room. What the shares leave of 1 is lost.'),
});

const exposure = {
  tiltDeg: between(0, 180).describe('0 is a flat roof, 90 a wall, 180 an underside.'),
  azimuthDeg: between(0, 360).describe('Clockwise from north.'),
  coefficient: coefficient.describe('α_o in W/(m²·K): convection and radiation together.'),
  emittance: share,
};

const surface = z.strictObject({
  name,
  room: roomIndex,
  areaM2,
  layers: z.array(layer).min(1).max(100).describe('From the room outward.'),
  face,
  beyond: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('outdoors'), ...exposure, absorptance: share }),
    z.strictObject({ kind: z.literal('room'), room: roomIndex, face }),
    z.strictObject({ kind: z.literal('ground'), temperatureC: scheduleOf(temperatureC).describe('Of the last face.') }),
    z.strictObject({ kind: z.literal('adiabatic') }),
  ]),
});

const optics = { transmitted: share, absorbed: z.array(share).min(1).max(8).describe('By pane, the outer first.') };

const window = z.strictObject({
  name,
  room: roomIndex,
  areaM2,
  gaps: z.array(coefficient).max(7).describe('C_w in W/(m²·K), the outer first. There is one pane more than gaps.'),
  face,
  outside: z.strictObject(exposure),
  byAngle: z
    .array(z.strictObject({ angleDeg: between(0, 90), ...optics }))
    .min(1)
    .max(91)
    .describe('Rising from 0°. Without a row for 90°, everything falls to 0 there.'),
  diffuse: z.strictObject(optics),
  shaded: scheduleOf(share).optional().describe('The share of the sun that is kept off the glass.'),
});

const plant = z.strictObject({
  setPointC: scheduleOf(temperatureC),
  capacityW: between(0, 1e9).optional().describe('Without it, unlimited.'),
  cop: between(0.05, 50).optional().describe('For the waste heat. A stove has 1.'),
});

const gain = z.strictObject({
  name,
  watts: scheduleOf(watts).describe('With wattsPerK, the gain at a room temperature of 0 °C.'),
  radiantShare: share.describe('It goes to the room’s faces by area.'),
  wattsPerK: scheduleOf(between(-1e7, 0)).optional().describe('Times the room’s temperature in °C.'),
});

const room = z.strictObject({
  name,
  volumeM3: z.number().positive().max(1e7),
  furnitureJK: between(0, 1e12).optional(),
  gains: z.array(gain).max(100).optional(),
  heating: plant.optional(),
  cooling: plant.optional(),
});

const airEnd = z.union([roomIndex, z.literal('outdoors')]);
const airFlow = z.strictObject({
  name,
  from: airEnd,
  to: airEnd,
  m3h: scheduleOf(between(0, 1e8)),
  bothWays: z.boolean().optional().describe('The same flow comes back, as with infiltration or an open door.'),
});

export const hourlyInput = z.strictObject({
  weather: weatherInput,
  air: z.strictObject({ density: between(0.3, 2), specificHeat: between(500, 2000) }),
  groundReflectance: share,
  rooms: z.array(room).min(1).max(MOST_ROOMS),
  surfaces: z.array(surface).max(5000),
  windows: z.array(window).max(3000).optional(),
  airFlows: z.array(airFlow).max(3000).optional(),
  holidays: z.array(date).max(365).optional(),
  thresholdC: temperatureC.optional().describe('The hours above it are counted.'),
  wasteHeat: z
    .strictObject({ directW: scheduleOf(watts).optional().describe('Heat that is released outdoors directly.') })
    .optional()
    .describe('Asks for the waste-heat curve, which takes two more runs.'),
  stepSeconds: z.literal([60, 120, 300, 450, 600, 900, 1200, 1800, 3600]).optional().describe('By default 900.'),
  warmUpDays: z.int().min(0).max(3650).optional().describe('Before 1 January. By default 31, December.'),
  initialC: temperatureC.optional().describe('Of every node before the warm-up. By default the year’s mean outdoors.'),
  days: z.int().min(1).max(365).optional().describe('From 1 January. By default 365.'),
});

export type HourlyInput = z.infer<typeof hourlyInput>;
export type Schedule = z.infer<ReturnType<typeof scheduleOf>>;
export type Period = Exclude<Schedule, number>[number];
export type DayType = (typeof DAY_TYPES)[number];
export type Room = z.infer<typeof room>;
export type Gain = z.infer<typeof gain>;
export type Plant = z.infer<typeof plant>;
export type Layer = z.infer<typeof layer>;
export type Face = z.infer<typeof face>;
export type Surface = z.infer<typeof surface>;
export type Window = z.infer<typeof window>;
export type Exposure = Window['outside'];
export type AirFlow = z.infer<typeof airFlow>;
