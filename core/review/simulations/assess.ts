import type { Message } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import { summarise, type Summary } from '../../physics/hygrothermal/summary.ts';
import type { SimulationProblem, SimulationResult } from '../../physics/hygrothermal/types.ts';
import type { Project, Thing } from '../project.ts';
import { lookUp } from '../solving/cache.ts';
import { poseSimulation, type Posed } from './pose.ts';
import { simulationTexts as texts } from './texts.ts';

export interface Run {
  problem: SimulationProblem;
  result: SimulationResult;
  summary: Summary;
}

export interface SimulationAssessment extends Posed {
  /** Only once it is solved. */
  run?: Run;
  /** Why the solver gave up. */
  failure?: Message;
}

const summaries = new WeakMap<SimulationResult, Summary>();

/** Never waits: it only looks the solution up. */
export function assessSimulation(project: Project, thing: Thing): SimulationAssessment {
  const posed = poseSimulation(project, thing);
  const solution = posed.job && lookUp(posed.job);
  if (!solution || !posed.problem) return posed;
  if (!solution.ok) return { ...posed, failure: solution.reason };
  const result = solution.output;
  const summary = summaries.get(result) ?? summarise(result);
  summaries.set(result, summary);
  const water = quantity(1000 * summary.freeWaterPeakKgM2.value, 'g/m2');
  const wet: Remark[] =
    water.value >= 0.05 ? [{ kind: 'warning', text: texts.say('remark.freeWater', { water }) }] : [];
  return { ...posed, remarks: [...wet, ...posed.remarks], run: { problem: posed.problem, result, summary } };
}
