import { z } from 'zod';
import type { Calculation } from '../../../base/calculation.ts';
import { defineTexts } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import { CLIMATE_ZONES, zoneNumber } from '../method/climate-zones.ts';
import * as convert from './conversions.method.ts';
import { conversionTexts } from './conversions.texts.ts';
import { dwellingLoads, LARGE_LOAD_KINDS, SPACE_KINDS, totalLoads } from './loads.method.ts';

export const calculationTexts = defineTexts('phius-calc', {
  loads: 'Phius 2021 lighting and plug loads',
  'thermal-mass': 'Phius 2021 specific heat capacity, from heavy surfaces',
  blind: 'Phius 2021 effective reduction factor of a blind',
  'cooling-cop': 'Phius 2021 cooling COP, from EER and SEER',
  ieer: 'Phius 2021 IEER and COP, from part-load EERs',
  'heating-cop': 'Phius 2021 heating COP, from HSPF',
  boiler: 'Phius 2021 boiler efficiency, from its energy factor',
  'water-heater': 'Phius 2021 energy factor, from UEF',
  'tank-loss': 'Phius 2021 storage losses, from standby loss',
  needsElevatorUse: 'An elevator needs its yearly use, which the guidebook does not give.',
});

// The bounds keep every product and quotient finite.
const amount = z.number().min(0).max(1e9);
const rating = z.number().min(0.001).max(1000);
const share = z.number().min(0).max(1);

function define<Input>(
  name: Parameters<typeof calculationTexts.say>[0],
  input: z.ZodType<Input>,
  run: (given: Input) => unknown,
): Calculation<Input> {
  return { name: `phius-${name}`, title: calculationTexts.say(name), input, run };
}

const loadsInput = z.strictObject({
  units: amount.int().min(1),
  bedrooms: amount.int().describe('In all dwellings together'),
  areaFt2: amount.describe('iCFA of all dwellings together, without common spaces'),
  efficientShares: z
    .strictObject({ interior: share, exterior: share, garage: share.optional() })
    .describe('High-efficacy shares, from 0 to 1. Leave out the garage if there is none'),
  spaces: z
    .array(
      z.strictObject({
        kind: z.enum(SPACE_KINDS),
        areaFt2: amount,
        daysPerYear: z.number().min(0).max(366),
        sensors: z.boolean().default(false),
        elevatorKwh: amount.optional().describe('Required for an elevator'),
      }),
    )
    .default([]),
  largeLoads: z.array(z.enum(LARGE_LOAD_KINDS)).default([]),
});

export const CALCULATIONS: readonly Calculation[] = [
  define('loads', loadsInput, ({ units, bedrooms, areaFt2, ...rest }) => {
    const gap = rest.spaces.findIndex(({ kind, elevatorKwh }) => kind === 'elevator' && elevatorKwh === undefined);
    if (gap >= 0) throw new Refusal(calculationTexts.say('needsElevatorUse'), { path: ['spaces', gap, 'elevatorKwh'] });
    const loads = { homes: { units, bedrooms, areaFt2 }, ...rest };
    const own = dwellingLoads(loads);
    return { dwellings: { ...own, garageLightsKwh: own.garageLightsKwh ?? 0 }, building: totalLoads(loads) };
  }),
  define('thermal-mass', z.strictObject({ heavySurfaces: amount.max(convert.MOST_HEAVY_SURFACES) }), (given) => ({
    heatCapacityBtuPerFt2F: convert.heatCapacityBtuPerFt2F(given.heavySurfaces),
  })),
  define('blind', z.strictObject({ position: z.enum(convert.BLIND_POSITIONS), closedFactor: share }), (given) => ({
    effectiveFactor: convert.effectiveBlindFactor(given.position, given.closedFactor),
  })),
  define('cooling-cop', z.strictObject({ eer: rating, seer: rating.optional() }), (given) => {
    const seer = given.seer ?? convert.seerOfEer(given.eer);
    if (seer !== undefined) return { seer, cop: convert.coolingCop(seer, given.eer) };
    const limit = quantity(convert.HIGHEST_CONVERTIBLE_EER, 'none', 2);
    throw new Refusal(conversionTexts.say('cooling.eerTooHigh', { limit }), { path: ['eer'] });
  }),
  define('ieer', z.strictObject({ eer100: rating, eer75: rating, eer50: rating, eer25: rating }), (given) => {
    const ieer = convert.ieerOf(given);
    return { ieer, cop: convert.copOfRating(ieer) };
  }),
  define('heating-cop', z.strictObject({ hspf: rating, climateZone: z.enum(CLIMATE_ZONES) }), (given) => {
    if (zoneNumber(given.climateZone) <= convert.COLDEST_HSPF_ZONE) return { cop: convert.copOfRating(given.hspf) };
    throw new Refusal(conversionTexts.say('heating.derate'), { path: ['climateZone'] });
  }),
  define('boiler', z.strictObject({ energyFactor: rating.max(1) }), (given) => {
    const efficiency = convert.boilerEfficiency(given.energyFactor);
    return { efficiency, performanceRatio: 1 / efficiency };
  }),
  define('water-heater', z.strictObject({ kind: z.enum(convert.WATER_HEATERS), uef: rating }), (given) => {
    const energyFactor = convert.energyFactorOf(given.kind, given.uef);
    if (energyFactor === undefined) throw new Refusal(conversionTexts.say('waterHeater.tooLow'), { path: ['uef'] });
    return { energyFactor };
  }),
  define(
    'tank-loss',
    z.strictObject({
      gallons: amount,
      standbyFPerH: amount,
      storedF: z.number().min(convert.TANK_ROOM_F).max(212).optional(),
    }),
    ({ gallons, standbyFPerH, storedF }) => {
      const specificBtuPerHF = convert.tankLossBtuPerHF(gallons, standbyFPerH);
      const totalBtuPerH = storedF === undefined ? null : convert.tankLossBtuPerH(specificBtuPerHF, storedF);
      return { specificBtuPerHF, totalBtuPerH };
    },
  ),
];
