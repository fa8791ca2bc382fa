import { measure } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import { ProblemRefusal, sayPoint } from './faults.ts';
import { conductionTexts as texts } from './texts.ts';
import type { Box, ConductionProblem, PointMm } from './types.ts';

/** Far beyond any building, and within what double precision can solve. */
export const RANGES = {
  coordinateMm: { min: -1e6, max: 1e6 },
  conductivity: { min: 1e-4, max: 1e4 },
  temperatureC: { min: -273, max: 2000 },
  rs: { min: 1e-6, max: 1000 },
};

interface Range {
  min: number;
  max: number;
}
type Path = (string | number)[];

const isWithin = (value: number, { min, max }: Range) => value >= min && value <= max;

function requireWithin(value: number, range: Range, unit: Unit, key: Parameters<typeof texts.say>[0], path: Path) {
  if (isWithin(value, range)) return;
  const limits = { min: measure(range.min, unit), max: measure(range.max, unit) };
  throw new ProblemRefusal('out-of-range', texts.say(key, limits), path);
}

function validatePoint(point: PointMm, dimensions: number, path: Path) {
  if (!point.every((value) => isWithin(value, RANGES.coordinateMm))) {
    const limit = measure(RANGES.coordinateMm.max, 'mm');
    throw new ProblemRefusal('out-of-range', texts.say('coordinate', { limit }), path);
  }
  if (point.length !== dimensions) {
    throw new ProblemRefusal('mixed-dimensions', texts.say('mixedDimensions'), path, point);
  }
}

function validateFilling({ air, conductivity, minMm }: Box, problem: ConductionProblem, path: Path) {
  if ((air === undefined) === (conductivity === undefined)) {
    throw new ProblemRefusal('out-of-range', texts.say('materialOrAir'), path, minMm);
  }
  if (air !== undefined && !Object.hasOwn(problem.air, air)) {
    throw new ProblemRefusal('unknown-air', texts.say('unknownAir', { name: air }), [...path, 'air'], minMm);
  }
  if (conductivity !== undefined) {
    requireWithin(conductivity, RANGES.conductivity, 'W/mK', 'conductivity', [...path, 'conductivity']);
  }
}

function validateAirs(problem: ConductionProblem) {
  const groupsC = new Map<string, number>();
  for (const [name, { temperatureC, rs, group = name, instead = [] }] of Object.entries(problem.air)) {
    const path = ['air', name, 'temperatureC'];
    requireWithin(temperatureC, RANGES.temperatureC, 'celsius', 'temperature', path);
    if (rs !== 0) requireWithin(rs, RANGES.rs, 'm2K/W', 'resistance', ['air', name, 'rs']);
    if ((groupsC.get(group) ?? temperatureC) !== temperatureC) {
      throw new ProblemRefusal('out-of-range', texts.say('groupTemperature', { name: group }), path);
    }
    groupsC.set(group, temperatureC);
    const unknown = instead.find(({ air }) => !Object.hasOwn(problem.air, air));
    if (unknown) throw new ProblemRefusal('unknown-air', texts.say('unknownAir', { name: unknown.air }), ['air', name]);
  }
}

export function noSize({ minMm }: Box, index: number): ProblemRefusal {
  return new ProblemRefusal('no-size', texts.say('noSize', { point: sayPoint(minMm) }), ['boxes', index], minMm);
}

/** Refuses what is wrong with any value on its own. Returns the number of dimensions. */
export function validate(problem: ConductionProblem): 2 | 3 {
  const dimensions = problem.boxes[0]?.minMm.length === 3 ? 3 : 2;
  problem.boxes.forEach((box, index) => {
    validatePoint(box.minMm, dimensions, ['boxes', index, 'minMm']);
    validatePoint(box.maxMm, dimensions, ['boxes', index, 'maxMm']);
    validateFilling(box, problem, ['boxes', index]);
  });
  validateAirs(problem);
  for (const [name, point] of Object.entries(problem.probesMm ?? {})) {
    validatePoint(point, dimensions, ['probesMm', name]);
  }
  return dimensions;
}
