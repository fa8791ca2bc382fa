// A.4: mechanical ventilation and infiltration.

import { z } from 'zod';
import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import type { Chapter } from '../common/chapter.ts';
import { monthly } from '../common/months.ts';
import { AIR_WH_M3K, type ZoneAirFlows } from '../common/types.ts';
import { airTexts as texts } from './air.texts.ts';
import { airtightness, n50Of } from './airtightness.ts';
import { dailyHours, fans, flowM3h, flowsOf, supplyAirC } from './fans.ts';

export const SHELTERS = ['none', 'moderate', 'heavy'] as const;
export const EXPOSURES = ['several', 'one'] as const;

/** The wind coefficients e and f, by how many façades are exposed. */
const WIND = {
  several: { e: { none: 0.1, moderate: 0.07, heavy: 0.04 }, f: 15 },
  one: { e: { none: 0.03, moderate: 0.02, heavy: 0.01 }, f: 20 },
};
const INLETS_N50_PER_H = 1.5;
const MOST_INLET_FACTOR = 16;

export const celsius = z.number().min(-50).max(60);

/** What a zone says of its air, beside its envelope and its use. */
export const zoneAir = z.strictObject({
  airtightness,
  shelter: z.enum(SHELTERS).optional(),
  exposure: z.enum(EXPOSURES).optional(),
  hasInlets: z.boolean().optional(),
  fans: fans.optional(),
  /** From and to other zones, while the fans run. */
  transfer: z.strictObject({ inM3h: flowM3h, outM3h: flowM3h }).optional(),
  /** Of the zone that air comes from. Without it, that zone is within 4 K of this one. */
  neighbourC: z.strictObject({ heating: celsius, cooling: celsius }).optional(),
  envelopeAreaM2: z.number().min(0).max(10_000_000).optional(),
  hasOutsideOpenings: z.boolean().optional(),
  outdoorAirM3h: flowM3h.optional(),
  useHoursPerDay: dailyHours.optional(),
});
export type ZoneAir = z.infer<typeof zoneAir>;

export const ventilationInput = zoneAir.extend({
  volumeM3: z.number().min(0.001).max(100_000_000),
  operatingHoursPerDay: dailyHours.optional(),
  /** For the supply temperatures. */
  temperatures: z
    .strictObject({ outdoorC: monthly(celsius), heatingSetPointC: celsius, coolingSetPointC: celsius })
    .optional(),
});
export type VentilationInput = z.infer<typeof ventilationInput>;

/** Rates are daily means on a use day, unless they say otherwise. */
export interface Ventilation {
  flows: ZoneAirFlows | undefined;
  /** t_mech: of the zone's own fans, or of those that move air through it. */
  runningHoursPerDay: number;
  transferInM3h: number;
  /** n_SA and n_RA, while the fans run, with the air from and to other zones. */
  supplyPerH: number;
  extractPerH: number;
  mechanicalPerH: number;
  mechanicalWK: number;
  n50PerH: number;
  /** n_inf,0: with the fans off, as on non-use days. */
  stillInfiltrationPerH: number;
  /** f_e. */
  imbalanceFactor: number;
  infiltrationPerH: number;
  infiltrationWK: number;
}

/** A zone without openings makes up the difference between its fans from its neighbours. */
function transferOf(input: VentilationInput, flows: ZoneAirFlows | undefined, steps?: Steps) {
  if (input.transfer) return input.transfer;
  const shortM3h = flows && input.hasOutsideOpenings === false ? flows.extractM3h - flows.supplyM3h : 0;
  if (shortM3h !== 0) steps?.note('information', texts.say('note.madeUp'));
  return { inM3h: Math.max(0, shortM3h), outM3h: Math.max(0, -shortM3h) };
}

export function ventilationOf(input: VentilationInput, steps?: Steps): Ventilation {
  const { volumeM3, shelter = 'moderate', exposure = 'several' } = input;
  steps?.add(texts.say('volume'), quantity(volumeM3, 'm3'));
  const flows = input.fans && flowsOf(input.fans, input, steps);
  const { inM3h, outM3h } = transferOf(input, flows, steps);
  const runningHoursPerDay = flows?.hoursPerDay ?? (inM3h + outM3h > 0 ? input.operatingHoursPerDay : 0);
  if (runningHoursPerDay === undefined) {
    throw new Refusal(texts.say('refuse.transferHours'), { path: ['operatingHoursPerDay'] });
  }
  const running = runningHoursPerDay / 24;
  const supplyPerH = ((flows?.supplyM3h ?? 0) + inM3h) / volumeM3;
  const extractPerH = ((flows?.extractM3h ?? 0) + outM3h) / volumeM3;
  const mechanicalPerH = ((flows?.supplyM3h ?? 0) / volumeM3) * running;
  const mechanicalWK = AIR_WH_M3K * mechanicalPerH * volumeM3;
  if (steps && running > 0) {
    steps.add(texts.say('supplyRate'), quantity(supplyPerH, '1/h'));
    steps.add(texts.say('extractRate'), quantity(extractPerH, '1/h'));
    steps.add(texts.say('mechanicalRate'), quantity(mechanicalPerH, '1/h'));
    steps.add(texts.say('mechanicalWK'), quantity(mechanicalWK, 'W/K', 2));
  }

  const n50PerH = n50Of(input.airtightness, input, steps);
  const [e, f] = [WIND[exposure].e[shelter], WIND[exposure].f];
  const inletFactor = input.hasInlets ? Math.min(MOST_INLET_FACTOR, 1 + INLETS_N50_PER_H / n50PerH) : 1;
  const leakyPerH = n50PerH * inletFactor;
  const imbalanceFactor = leakyPerH > 0 ? 1 / (1 + (f / e) * ((extractPerH - supplyPerH) / leakyPerH) ** 2) : 1;
  const stillInfiltrationPerH = leakyPerH * e;
  const infiltrationPerH = stillInfiltrationPerH * (1 + (imbalanceFactor - 1) * running);
  const infiltrationWK = AIR_WH_M3K * infiltrationPerH * volumeM3;
  if (steps && n50PerH > 0) {
    steps.add(texts.say('windE'), quantity(e, 'none', 2), 'table');
    steps.add(texts.say('windF'), quantity(f, 'none', 0), 'table');
    steps.add(texts.say('inletFactor'), quantity(inletFactor, 'none'));
    steps.add(texts.say('stillRate'), quantity(stillInfiltrationPerH, '1/h'));
    steps.add(texts.say('imbalanceFactor'), quantity(imbalanceFactor, 'none'));
  }
  steps?.add(texts.say('infiltrationRate'), quantity(infiltrationPerH, '1/h'));
  steps?.add(texts.say('infiltrationWK'), quantity(infiltrationWK, 'W/K', 2));
  return {
    flows,
    runningHoursPerDay,
    transferInM3h: inM3h,
    supplyPerH,
    extractPerH,
    mechanicalPerH,
    mechanicalWK,
    n50PerH,
    stillInfiltrationPerH,
    imbalanceFactor,
    infiltrationPerH,
    infiltrationWK,
  };
}

function supplyTemperatures({ temperatures }: VentilationInput, { flows }: Ventilation, steps?: Steps) {
  if (!temperatures || !flows?.supplyM3h) return undefined;
  const inMode = (mode: 'heating' | 'cooling') => {
    const roomC = temperatures[`${mode}SetPointC`];
    const values = temperatures.outdoorC.map((outdoorC) => supplyAirC(flows.recovery?.[mode] ?? 0, roomC, outdoorC));
    steps?.levels(texts.say(`supplyC.${mode}`), 'celsius', values);
    return values;
  };
  return { heating: inMode('heating'), cooling: inMode('cooling') };
}

export const ventilationChapter = {
  code: 'A.4',
  name: 'kr-ventilation',
  title: texts.say('ventilation'),
  input: ventilationInput,
  compute(input, steps?: Steps) {
    const ventilation = ventilationOf(input, steps);
    return { ...ventilation, supplyC: supplyTemperatures(input, ventilation, steps) };
  },
} satisfies Chapter<VentilationInput>;
