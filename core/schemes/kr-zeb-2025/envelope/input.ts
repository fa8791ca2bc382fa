// A zone's envelope, as the methods take it.

import { z } from 'zod';
import { ORIENTATIONS } from '../data/climate.ts';
import { construction, layer } from './construction-input.ts';
import { GLAZINGS } from './glazing-tables.ts';
import { within } from './ranges.ts';
import { shading, windowType } from './window-input.ts';

export type Season = 'winter' | 'summer';

const name = z.string().optional();

/** The tilt is from the horizontal, and 90° unless given. */
const facing = z.strictObject({ orientation: z.enum(ORIENTATIONS), tiltDeg: within('tiltDeg').optional() });
export type Facing = z.infer<typeof facing>;

export const TABLED_SPACES = ['car-park', 'attic', 'eaves', 'unconditioned'] as const;
export const COOLING_SIDES = ['attic', 'room', 'basement'] as const;

const sunspace = z.strictObject({
  /** Of the outer glazing. */
  glass: z.union([z.enum(GLAZINGS), z.strictObject({ g: within('share'), transmittance: within('share') })]),
  glassShare: within('share').optional(),
  shadingFactor: within('share').optional(),
  panes: z.array(z.strictObject({ areaM2: within('areaM2'), facing })).optional(),
});
export type Sunspace = z.infer<typeof sunspace>;

const named = { id: z.string(), name };
const cooling = z.enum(COOLING_SIDES).optional();

/** What lies beyond a surface, if not outdoor air. */
const space = z.discriminatedUnion('kind', [
  z.strictObject({ ...named, kind: z.enum(TABLED_SPACES), cooling }),
  z.strictObject({ ...named, kind: z.literal('factor'), fx: within('share'), cooling, sunspace: sunspace.optional() }),
  z.strictObject({ ...named, kind: z.literal('ground'), fx: within('share'), cooling }),
  // ISO 13370's coefficient is that of a whole floor, of which a zone takes its share by area.
  z.strictObject({ ...named, kind: z.literal('ground-iso'), hWK: within('conductance'), areaM2: within('areaM2') }),
  z.strictObject({
    ...named,
    kind: z.literal('balance'),
    outerWK: within('conductance'),
    volumeM3: within('volumeM3'),
    airChangePerH: within('airChange').optional(),
    summerAirChangePerH: within('summerAirChange').optional(),
    innerAirM3h: within('flow').optional(),
    gainsW: within('flow').optional(),
    sunspace: sunspace.optional(),
  }),
  z.strictObject({ ...named, kind: z.literal('neighbour'), heatingC: within('celsius'), coolingC: within('celsius') }),
]);
export type Space = z.infer<typeof space>;

/** Without `spaceId` it faces outdoor air. Only what the sun reaches needs `facing`. */
const placed = { name, areaM2: within('areaM2'), spaceId: z.string().optional(), facing: facing.optional() };

const surface = z.strictObject({ ...placed, construction });
export type Surface = z.infer<typeof surface>;

const window = z.strictObject({ ...placed, type: windowType, shading: shading.optional() });
export type Window = z.infer<typeof window>;

export const ALLOWANCES = ['inside', 'outside', 'din-a', 'din-b', 'none'] as const;

const junctions = z.strictObject({
  allowance: z.union([z.enum(ALLOWANCES), within('deltaU')]),
  /** On top of the allowance. */
  bridges: z
    .array(z.strictObject({ lengthM: within('lengthM'), psiWmK: within('psi'), fx: within('share').optional() }))
    .optional(),
});
export type Junctions = z.infer<typeof junctions>;

export const WEIGHTS = ['light', 'medium', 'heavy'] as const;
export const BUILD_UPS = [
  'ceiling-lined',
  'ceiling-bare',
  'ceiling-half',
  'wall-light',
  'wall-solid',
  'floor-dry',
  'floor-wet',
] as const;

const mass = z.strictObject({
  areaM2: within('areaM2'),
  of: z.union([
    z.enum(BUILD_UPS),
    z.strictObject({ whM2K: within('capacity') }),
    /** From the room outwards. Of an inner wall, half belongs to the room beyond. */
    z.strictObject({ layers: z.array(layer).min(1), isInner: z.boolean() }),
  ]),
});
export type Mass = z.infer<typeof mass>;

const capacity = z.discriminatedUnion('by', [
  z.strictObject({ by: z.enum(WEIGHTS) }),
  z.strictObject({ by: z.literal('eco2'), densityKgM3: within('density') }),
  /** Exposed: no suspended ceiling, insulation outside, and low rooms. */
  z.strictObject({ by: z.literal('din'), densityKgM3: within('density'), isExposed: z.boolean() }),
  z.strictObject({ by: z.literal('parts'), masses: z.array(mass).min(1) }),
]);
export type Capacity = z.infer<typeof capacity>;

export const zoneSize = z.strictObject({
  areaM2: within('areaM2'),
  heightM: within('heightM'),
  /** Where it is given, the net volume is a share of it. */
  gross: z.strictObject({ volumeM3: within('volumeM3'), isLowHousing: z.boolean() }).optional(),
});
export type ZoneSize = z.infer<typeof zoneSize>;

/** Months count from 1, and both ends are winter. */
export const winter = z.strictObject({ from: within('month').int(), to: within('month').int() });
export type Winter = z.infer<typeof winter>;

export const glazedParts = z.strictObject({
  windows: z.array(window),
  spaces: z.array(space).optional(),
  winter: winter.optional(),
});
export type GlazedParts = z.infer<typeof glazedParts>;

export const zoneEnvelope = z.strictObject({
  ...zoneSize.shape,
  ...glazedParts.shape,
  surfaces: z.array(surface),
  /** Of other zones, where they adjoin a space whose balance is drawn. */
  others: z.strictObject({ surfaces: z.array(surface), windows: z.array(window) }).optional(),
  junctions,
  capacity,
});
export type ZoneEnvelope = z.infer<typeof zoneEnvelope>;
