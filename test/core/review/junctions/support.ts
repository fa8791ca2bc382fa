import { expect } from 'vitest';
import { model } from '../../../../core/product.ts';
import { checkChanges } from '../../../../core/review/check-changes.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { assessJunction, junctionJobs } from '../../../../core/review/junctions/assess.ts';
import { DEFAULT_CONDITIONS } from '../../../../core/review/junctions/conditions.ts';
import { junctions } from '../../../../core/review/junctions/fields.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import { Trace } from '../../../../core/review/trace.ts';
import { solveJobs } from '../../../support/solve.ts';
import { si } from '../../schemes/support.ts';

export const words = (message) => si.text(message).replaceAll('\u00a0', ' ');
export const textsOf = (faults) => faults.map(({ text }) => words(text));

export const material = (conductivity, minMm, maxMm, more = {}) => ({
  fill: 'material',
  conductivity,
  minMm,
  maxMm,
  ...more,
});
export const air = (fill, minMm, maxMm, more = {}) => ({ fill, minMm, maxMm, ...more });

export const assess = ({ project }, { id }, conditions?) => assessJunction(project, project.things.get(id), conditions);

/** Also checks that the store would take the draft. */
export function solve(draft, made, conditions = DEFAULT_CONDITIONS) {
  const { project } = draft;
  checkChanges(model, emptyProject(project.id), draft.changes);
  solveJobs(junctionJobs(project, project.things.get(made.id), conditions));
  return assess(draft, made, conditions);
}

/** A figure as a rule would read it. One that is not given has to name a gap. */
export function read({ project }, { id }, figure, conditions = DEFAULT_CONDITIONS) {
  const trace = new Trace(new Facts(project)).at(junctions, project.things.get(id));
  const pair = figure(trace, conditions ?? undefined);
  const gaps = [...trace.record.missing.values()].map(({ label }) => words(label));
  expect(gaps.length > 0).toBe(pair === undefined);
  return { ...pair, gaps, notes: textsOf(trace.record.notes) };
}

export const expectNear = (value, expected, tolerance) =>
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThanOrEqual(tolerance);
