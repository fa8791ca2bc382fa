import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { Refusal } from '../../base/refusal.ts';
import { DAYS_IN_YEAR, MOST_YEARS, RANGES } from './ranges.ts';
import { simulate } from './simulate.ts';
import { probe, profileOn, summarise } from './summary.ts';
import { hygrothermalTexts as texts } from './texts.ts';
import type { Layer, SimulationProblem } from './types.ts';

const MOST_VALUES = 24 * 366;

const within = ({ min, max }: { min: number; max: number }) => z.number().min(min).max(max);
const curve = z.array(z.tuple([z.number(), z.number()]));
const numberOrCurve = (range: { min: number; max: number }) => z.union([within(range), curve]).optional();
const values = z.array(z.number()).max(MOST_VALUES);

const layer = z.strictObject({
  thicknessMm: z.number().min(0.001).max(50_000).optional(),
  density: z.number().positive().max(25_000).optional().describe('Dry, in kg/m³.'),
  specificHeat: z.number().positive().max(10_000).optional().describe('Dry, in J/(kg·K).'),
  conductivity: numberOrCurve(RANGES.conductivity).describe('In W/(m·K), or [water in kg/m³, λ] points.'),
  sorption: curve.optional().describe('[humidity in %, water in kg/m³] points, ending at 100 %.'),
  mu: numberOrCurve(RANGES.mu).describe('A number, or [humidity in %, μ] points. Give this or sdM.'),
  sdM: numberOrCurve(RANGES.sdM).describe('A number, or [humidity in %, sd] points.'),
  liquidDiffusivity: curve.optional().describe('[water in kg/m³, Dw in m²/s] points.'),
  liquidConductivity: curve.optional().describe('[water in kg/m³, K in s] points.'),
  initialRh: within(RANGES.rh).optional(),
  resistance: z.number().min(0).max(100).optional().describe('In m²·K/W: makes it a sheet, which takes only sdM.'),
});

const boundary = z.strictObject({
  temperatureC: values.describe('One year from January: 1, 12, 52, 365 or up to 8,760 values. It repeats.'),
  rh: values.describe('In percent, one for each temperature.'),
  hours: values.optional().describe('The hour of the year of each value, for any other spacing.'),
  rs: z.number().min(0).max(100).describe('Surface resistance in m²·K/W.'),
  sdM: within(RANGES.sdM).describe('The surface’s resistance to vapour.'),
});

const day = z
  .int()
  .min(0)
  .max(MOST_YEARS * DAYS_IN_YEAR);

const input = z.strictObject({
  layers: z.array(layer).describe('From inside to outside.'),
  inside: boundary,
  outside: boundary,
  initial: z.strictObject({ temperatureC: within(RANGES.temperatureC), rh: within(RANGES.rh) }),
  startMonth: z.int().min(1).max(12).optional().describe('By default 1, January.'),
  days: day.min(1).describe('A year has 365.'),
  refinement: z.int().min(1).max(4).optional().describe('Divides the cells and the time steps by this.'),
  profileDays: z.array(day).max(400).optional().describe('By default the last.'),
  probesMm: z.array(z.number().min(0)).max(400).optional().describe('Depths for profiles. By default the grid’s.'),
  daily: z.boolean().optional().describe('Adds the water of each day, in total and by layer.'),
});

function toLayer(given: z.infer<typeof layer>, index: number): Layer {
  const refusal = (key: 'refusal.needed' | 'refusal.notForSheet', name: string) =>
    new Refusal(texts.say(key), { path: ['layers', index, name] });
  const need = <Name extends keyof typeof given>(name: Name) => {
    const value = given[name];
    if (value === undefined) throw refusal('refusal.needed', name);
    return value;
  };
  const { resistance, thicknessMm, sdM: _sdM, ...others } = given;
  if (resistance !== undefined) {
    const [stray] = Object.keys(others);
    if (stray) throw refusal('refusal.notForSheet', stray);
    return { resistance, thicknessMm, sdM: need('sdM') };
  }
  const mass = { thicknessMm: need('thicknessMm'), density: need('density'), specificHeat: need('specificHeat') };
  return { ...given, ...mass, conductivity: need('conductivity'), sorption: need('sorption') };
}

function checkWithin(name: string, asked: readonly number[], most: number): void {
  const at = asked.findIndex((value) => value > most * (1 + 1e-9));
  if (at < 0) return;
  throw new Refusal(texts.say('refusal.range', { point: at + 1, min: '0', max: String(most) }), { path: [name, at] });
}

export const hygrothermalCalculation: Calculation<z.infer<typeof input>> = {
  name: 'hygrothermal',
  title: texts.say('calculation'),
  input,
  run({ layers, startMonth = 1, profileDays, probesMm, daily, ...rest }) {
    const problem: SimulationProblem = { ...rest, startMonth, layers: layers.map(toLayer) };
    const thicknessMm = layers.reduce((sum, one) => sum + (one.thicknessMm ?? 0), 0);
    checkWithin('profileDays', profileDays ?? [], rest.days);
    checkWithin('probesMm', probesMm ?? [], thicknessMm);
    const result = simulate(problem);
    const { endFlow, waterBalanceKgM2, heatBalanceJM2, nodes, steps } = result;
    const profiles = (profileDays ?? [rest.days]).map((one) => {
      const points = profileOn(result, one);
      return { day: one, points: probesMm?.map((depthMm) => probe(points, depthMm)) ?? points };
    });
    const dailyKgM2 = daily && {
      total: [...result.waterKgM2],
      free: [...result.freeWaterKgM2],
      layers: result.layers.map(({ waterKgM2 }) => [...waterKgM2]),
    };
    return {
      leavesOut: ['rain', 'sun', 'sky-radiation', 'air-leakage', 'freezing'],
      ...summarise(result),
      profiles,
      ...(dailyKgM2 && { dailyKgM2 }),
      endFlow,
      waterBalanceKgM2,
      heatBalanceJM2,
      nodes,
      steps,
    };
  },
};
