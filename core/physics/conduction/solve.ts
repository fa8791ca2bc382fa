import { positionMm, type Spot } from './cells.ts';
import { planProblem } from './check.ts';
import { assemble } from './equations.ts';
import { fieldOf } from './field.ts';
import { couplingsOf, flowOf, groupsOf, solveEachGroup, superpose } from './groups.ts';
import { iterate, type Solution } from './iterate.ts';
import { numberNodes, valueAt } from './mesh.ts';
import { extremeOf, findSurfaces, type Surface } from './surfaces.ts';
import type { AirResult, ConductionProblem, ConductionResult, PointResult, SolveOptions } from './types.ts';

/** The share of the progress that goes on setting up the equations. */
const SETUP = 0.2;
/** A flow below this share of what the surfaces could pass is rounding: the airs are not joined by any solid. */
const NO_FLOW = 1e-9;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const toShare = (value: number) => Math.min(Math.max(value, 0), 1);

/** Steady conduction to ISO 10211. Throws a `Refusal` for whatever `checkProblem` finds at fault. */
export function solveConduction(problem: ConductionProblem, options: SolveOptions = {}): ConductionResult {
  const { level = 0, onProgress } = options;
  onProgress?.(0);
  const { blocks, cells, probes } = planProblem(problem, level);
  const mesh = numberNodes(cells);
  const airs = Object.values(problem.air);
  const resistances = airs.map(({ rs }) => rs);
  const surfaces = findSurfaces(blocks, mesh, resistances);
  const equations = assemble(mesh, surfaces);
  const report = (share: number) => onProgress?.(SETUP + (1 - SETUP) * share);
  report(0);

  // The equations are solved on a scale from 0 at the coldest air to 1 at the warmest.
  const touchingC = airs.filter((_, air) => surfaces[air]?.nodes.length).map(({ temperatureC }) => temperatureC);
  const lowestC = Math.min(...touchingC);
  const spanK = Math.max(...touchingC) - lowestC;
  const scaled = ({ temperatureC }: { temperatureC: number }) => (spanK ? (temperatureC - lowestC) / spanK : 0);
  const toC = (value: number) => lowestC + spanK * toShare(value);

  const groups = groupsOf(problem);
  const units = options.couplings ? solveEachGroup(equations, groups, report) : undefined;
  const terms = units?.map((unit): [number, Solution] => [scaled(unit), unit]);
  const { values, flows } = terms ? superpose(equations, 0, terms) : iterate(equations, airs.map(scaled), report);

  const pointAt = (spot: Spot, atMm = positionMm(mesh, spot)): PointResult => {
    const weights = units?.map((unit) => [unit.name, toShare(valueAt(mesh, unit.values, spot))] as const);
    const temperatureC = toC(valueAt(mesh, values, spot));
    return { atMm, temperatureC, ...(weights && { weights: Object.fromEntries(weights) }) };
  };
  const airResult = (surface: Surface, air: number): AirResult => {
    const [coldest, warmest] = [extremeOf(mesh, surface, values, -1), extremeOf(mesh, surface, values, 1)];
    const extremes = coldest && warmest && { coldest: pointAt(coldest), warmest: pointAt(warmest) };
    return { heatFlow: spanK * (flows[air] ?? 0), area: sum(surface.areas), ...extremes };
  };
  const names = Object.keys(problem.air);
  const total = sum(groups.map((group) => Math.abs(flowOf(group, flows)))) / 2;
  const hasFlow = total > NO_FLOW * sum(surfaces.map(({ areas }) => sum(areas)));
  const result: ConductionResult = {
    dimensions: mesh.dimensions,
    level,
    cells: cells.conductivity.length,
    unknowns: mesh.nodeCount - equations.held.length,
    air: Object.fromEntries(surfaces.map((surface, air) => [names[air] ?? '', airResult(surface, air)])),
    probes: Object.fromEntries(probes.map(({ name, atMm, spot }) => [name, pointAt(spot, atMm)])),
    ...(units && { couplings: couplingsOf(units) }),
    totalHeatFlow: hasFlow ? spanK * total : 0,
    imbalance: hasFlow ? Math.abs(sum(flows)) / total : 0,
    field: fieldOf(mesh, values, toC),
  };
  onProgress?.(1);
  return result;
}
