import { z } from 'zod';
import { climateInput } from './climate-input.ts';
import { groundInput } from './ground-input.ts';

const MOST_PARTS = 100_000;

const share = z.number().min(0).max(1);
const size = z.number().min(0).max(1e8);
const positive = z.number().positive().max(1e8);
const uValue = z.number().min(0).max(24).describe('In W/(m²·K).');
const airChange = z.number().min(0).max(200);
const name = z.string().optional();
const facing = {
  azimuthDeg: z.number().min(-720).max(720).describe('0 north, 90 east.'),
  tiltDeg: z.number().min(0).max(180).describe('0 faces up, 90 is a wall.'),
};

const surface = z.strictObject({
  name,
  boundary: z.enum(['air', 'ground', 'unheated']),
  areaM2: size.describe('Outside dimensions, net of openings.'),
  uValue,
  ...facing,
  reduction: share.optional().describe('Towards an unheated zone. By default 1.'),
  absorptance: share.optional().describe('Without it the surface gains no sun.'),
  emissivity: share.optional().describe('Without it the surface loses nothing to the sky.'),
  shading: share.optional().describe('By default 1, unshaded.'),
});

const shading = z.union([share, z.array(share).length(12)]).describe('1 is unshaded. One factor, or one a month.');

const window = z.strictObject({
  name,
  areaM2: size,
  glassAreaM2: size,
  uValue: uValue.describe('As installed, in W/(m²·K).'),
  gValue: share,
  ...facing,
  shadingHeating: shading,
  shadingCooling: shading,
  blinds: share.optional().describe('A further factor in the cooling season.'),
  reduction: share.optional().describe('Towards an unheated zone. By default 1.'),
});

const bridge = z.strictObject({
  name,
  kind: z.enum(['ambient', 'perimeter', 'slab']),
  lengthM: size,
  psi: z.number().min(-10).max(20).describe('In W/(m·K).'),
});

const infiltration = z.strictObject({
  n50: airChange.describe('On the test volume.'),
  testVolumeM3: positive.optional().describe('By default the net volume.'),
  leakageAreaM2: positive.optional().describe('Only to turn a q50 into an n50.'),
  windE: share.describe('0.10, 0.07 or 0.04 with several sides exposed; 0.03, 0.02 or 0.01 with one.'),
  windF: z.number().min(0).max(100).describe('15 with several sides exposed, 20 with one.'),
  excessExtractM3h: z.number().min(-1e8).max(1e8).optional().describe('Extract less supply. By default 0.'),
});

export const SUMMER_RECOVERIES = ['none', 'temperature', 'enthalpy', 'always'] as const;

const ventilation = z.strictObject({
  flowM3h: size.describe('The average through the units.'),
  heatRecovery: share.describe('Of the units, after duct losses.'),
  moistureRecovery: share.optional(),
  exhaustAppliancesM3h: size.optional().describe('The year’s average, on top of the flow and without recovery.'),
  subsoilEfficiency: share.optional(),
  summerRecovery: z.enum(SUMMER_RECOVERIES).describe('Off, bypassed by temperature or by enthalpy, or always on.'),
  summerDayAirChange: airChange.optional().describe('Through windows.'),
  summerNightAirChange: airChange.optional().describe('Through windows, at a difference of 1 K.'),
  fanWhM3: z.number().min(0).max(20).optional(),
});

const internalGains = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('default') }).describe('2.1 W/m², for housing.'),
  z.strictObject({
    kind: z.literal('given'),
    heatingW: z.number().min(-1e7).max(1e9),
    coolingW: z.number().min(-1e7).max(1e9).optional().describe('By default the same.'),
  }),
  z.strictObject({
    kind: z.literal('calculated'),
    appliances: z.array(z.strictObject({ name, kwh: size, heatShare: share })).max(MOST_PARTS),
    summerExtraW: size.optional().describe('Losses of hot-water pipes and tanks.'),
  }),
]);

export const CARRIERS = ['electricity', 'gas', 'biomass', 'other'] as const;

const cop = z.number().min(0.05).max(30);
const rating = z.strictObject({ airC: z.number().min(-70).max(60), cop });

const generator = z.strictObject({
  name,
  carrier: z.enum(CARRIERS),
  coverage: share,
  efficiency: z
    .union([cop, z.tuple([rating, rating])])
    .describe('A COP or an efficiency, or a COP at two temperatures.'),
});
const generators = z.array(generator).max(100).optional();

const systems = z.strictObject({
  heating: generators,
  cooling: generators,
  dehumidificationCop: cop.optional(),
  hotWater: generators,
  hotWaterLPersonDay: z.number().min(0).max(1000).optional().describe('At 60 °C. By default 25.'),
  hotWaterLossesKwh: size.optional().describe('Of pipes and tanks.'),
  householdKwh: size.optional().describe('Lighting, appliances and plug loads. By default the appliances’ sum.'),
  householdGasKwh: size.optional(),
  auxiliaryKwh: size.optional().describe('Defrost and pumps. Fans are calculated.'),
  renewablesKwh: size.optional().describe('Yield × on-site utilisation.'),
  sourceFactors: z.partialRecord(z.enum(CARRIERS), z.number().min(0).max(10)).optional(),
});

export const balanceInput = z.strictObject({
  floorAreaM2: positive.describe('The reference area: iCFA or TFA.'),
  volumeM3: positive.describe('Net.'),
  heatCapacityWhM2K: z.number().min(1).max(2000).describe('60 light, 132 mixed, 204 massive.'),
  occupants: size.optional(),
  heatingSetPointC: z.number().min(0).max(35).optional().describe('By default 20.'),
  coolingSetPointC: z.number().min(10).max(45).optional().describe('By default 25.'),
  humidityLimitGKg: z.number().min(1).max(40).optional().describe('By default 12.'),
  moistureSourceGM2h: z.number().min(0).max(100).optional().describe('By default 2.'),
  coldWaterC: z.number().min(-20).max(50).optional().describe('By default the mean ground temperature.'),
  climate: climateInput,
  surfaces: z.array(surface).max(MOST_PARTS).describe('Opaque. Leave out adiabatic ones.'),
  windows: z.array(window).max(MOST_PARTS),
  bridges: z.array(bridge).max(MOST_PARTS),
  ground: groundInput,
  infiltration,
  ventilation,
  internalGains,
  shadingOverride: z
    .strictObject({ heating: share.optional(), cooling: share.optional() })
    .optional()
    .describe('One factor for all windows, in place of their own. Blinds still act.'),
  systems: systems.optional().describe('Without them there is no site or source energy.'),
});

export type BalanceInput = z.infer<typeof balanceInput>;
export type BalanceSurface = z.infer<typeof surface>;
export type BalanceWindow = z.infer<typeof window>;
export type BalanceBridge = z.infer<typeof bridge>;
export type Generator = z.infer<typeof generator>;
export type Carrier = (typeof CARRIERS)[number];
