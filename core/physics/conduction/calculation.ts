import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { checkRefinement, solveUntilAccepted } from './refinement.ts';
import { solveConduction } from './solve.ts';
import { conductionTexts as texts } from './texts.ts';
import type { ConductionProblem } from './types.ts';
import { RANGES } from './validate.ts';

const MOST_BOXES = 5000;

const within = ({ min, max }: { min: number; max: number }) => z.number().min(min).max(max);
const point = z.array(within(RANGES.coordinateMm)).min(2).max(3);

const box = z.strictObject({
  minMm: point.describe('The near corner: two coordinates throughout the model, or three.'),
  maxMm: point.describe('The far corner.'),
  conductivity: within(RANGES.conductivity).optional().describe('In W/(m·K). Give this or air.'),
  air: z.string().optional().describe('The name of an air space.'),
  finish: z.string().optional().describe('Marks the surfaces of a material, for an air’s instead.'),
});

const standIn = z.strictObject({
  facing: z.enum(['up', 'down']).optional().describe('The way the surface faces. The last axis points up.'),
  finish: z.string().optional(),
  air: z.string(),
});

const air = z.strictObject({
  temperatureC: within(RANGES.temperatureC),
  rs: z.number().min(0).max(RANGES.rs.max).describe('Surface resistance in m²·K/W. 0 fixes the surface temperature.'),
  group: z.string().optional().describe('Airs of one room share a group and a temperature. By default its own name.'),
  instead: z
    .array(standIn)
    .optional()
    .describe('Airs that take its place on some surfaces. The first that fits counts.'),
});

const input = z.strictObject({
  boxes: z.array(box).max(MOST_BOXES).describe('Later boxes overwrite earlier ones. Space in no box is empty.'),
  air: z.record(z.string(), air).describe('By name. Faces that touch no air are adiabatic.'),
  probesMm: z.record(z.string(), point).optional().describe('By name: points in the solid or on its surface.'),
  refine: z.boolean().optional().describe('Doubles the cells until the refinement check passes or the limit is met.'),
});

function solveOnce(problem: ConductionProblem) {
  const result = solveConduction(problem, { couplings: true });
  return { result, check: checkRefinement(problem, result), stoppedBy: undefined };
}

function mapValues<From, To>(record: Record<string, From>, pick: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, pick(value)]));
}

export const conductionCalculation: Calculation<ConductionProblem & { refine?: boolean }> = {
  name: 'conduction',
  title: texts.say('calculation'),
  input,
  run({ refine, ...problem }) {
    const { result, check, stoppedBy } = refine ? solveUntilAccepted(problem, { couplings: true }) : solveOnce(problem);
    const { field: _field, ...figures } = result;
    return {
      heatFlow: mapValues(result.air, ({ heatFlow }) => heatFlow),
      coldestSurfaceC: mapValues(result.air, ({ coldest }) => coldest?.temperatureC ?? null),
      warmestSurfaceC: mapValues(result.air, ({ warmest }) => warmest?.temperatureC ?? null),
      probesC: mapValues(result.probes, ({ temperatureC }) => temperatureC),
      ...figures,
      refinement: { ...check, stoppedBy },
    };
  },
};
