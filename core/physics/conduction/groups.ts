import type { Equations } from './equations.ts';
import { iterate, type Solution } from './iterate.ts';
import { combine } from './network.ts';
import type { ConductionProblem } from './types.ts';

export interface Group {
  name: string;
  temperatureC: number;
  /** For each air, 1 if it is in the group, else 0. */
  members: number[];
}

/** The solution with one group at 1 and the others at 0. */
export type UnitSolution = Group & Solution;

export function groupsOf(problem: ConductionProblem): Group[] {
  const airs = Object.entries(problem.air).map(([name, air]) => ({ ...air, group: air.group ?? name }));
  return [...new Map(airs.map(({ group, temperatureC }) => [group, temperatureC]))].map(([name, temperatureC]) => {
    return { name, temperatureC, members: airs.map(({ group }) => Number(group === name)) };
  });
}

export function flowOf({ members }: Group, flows: number[]): number {
  return flows.reduce((sum, flow, air) => sum + flow * (members[air] ?? 0), 0);
}

/** A constant plus the sum of some solutions, each times its factor. */
export function superpose(equations: Equations, constant: number, terms: [number, Solution][]): Solution {
  const values = new Float64Array(equations.films.length).fill(constant);
  for (const [factor, term] of terms) combine(values, 1, values, factor, term.values);
  const flows = equations.surfaces.map((_, air) => {
    return terms.reduce((sum, [factor, term]) => sum + factor * (term.flows[air] ?? 0), 0);
  });
  return { values, flows };
}

/** The unit solutions add up to 1 everywhere, so the last group that touches the solid needs no solve. */
export function solveEachGroup(equations: Equations, groups: Group[], onProgress: (share: number) => void) {
  const touches = ({ members }: Group) => equations.surfaces.some(({ nodes }, air) => members[air] && nodes.length > 0);
  const solved = groups.filter(touches).slice(0, -1);
  const solutions = solved.map(({ members }, index) => {
    return iterate(equations, members, (share) => onProgress((index + share) / solved.length));
  });
  const others = solutions.map((solution): [number, Solution] => [-1, solution]);
  return groups.map((group): UnitSolution => {
    if (!touches(group)) return { ...group, ...superpose(equations, 0, []) };
    return { ...group, ...(solutions[solved.indexOf(group)] ?? superpose(equations, 1, others)) };
  });
}

export function couplingsOf(units: UnitSolution[]): Record<string, Record<string, number>> {
  const between = (a: UnitSolution, b: UnitSolution) => Math.max(0, -(flowOf(a, b.flows) + flowOf(b, a.flows)) / 2);
  const rowOf = (a: UnitSolution) =>
    Object.fromEntries(units.filter((b) => b !== a).map((b) => [b.name, between(a, b)]));
  return Object.fromEntries(units.map((unit) => [unit.name, rowOf(unit)]));
}
