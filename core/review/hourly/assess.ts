import type { Message } from '../../base/messages.ts';
import type { HourlyResult } from '../../physics/hourly/result.ts';
import type { Project, Thing } from '../project.ts';
import { lookUp } from '../solving/cache.ts';
import { poseHourly, type PosedModel } from './pose.ts';

export interface HourlyAssessment extends PosedModel {
  state: 'incomplete' | 'unsolved' | 'failed' | 'solved';
  result?: HourlyResult;
  /** Why the solver gave up. */
  failure?: Message;
}

/** Never waits: it only looks the solution up. */
export function assessHourly(project: Project, thing: Thing): HourlyAssessment {
  const posed = poseHourly(project, thing);
  if (!posed.job) return { ...posed, state: 'incomplete' };
  const solution = lookUp(posed.job);
  if (!solution) return { ...posed, state: 'unsolved' };
  return solution.ok
    ? { ...posed, state: 'solved', result: solution.output }
    : { ...posed, state: 'failed', failure: solution.reason };
}
