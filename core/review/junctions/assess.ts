import type { Message } from '../../base/messages.ts';
import type {
  AirResult,
  ConductionResult,
  PointMm,
  RefinedResult,
  RefinementCheck,
} from '../../physics/conduction/types.ts';
import type { Project, Thing } from '../project.ts';
import { lookUp } from '../solving/cache.ts';
import { defineJob, type Job } from '../solving/job.ts';
import { DEFAULT_CONDITIONS, FLOW_CONDITIONS, type JunctionConditions } from './conditions.ts';
import { faultAt } from './faults.ts';
import { bridgeOf, type Bridge } from './flanks.ts';
import { conductionJob } from './job-kinds.ts';
import { isIndoor, poseProblem, type Boundary, type Posed } from './problem.ts';
import { readModel, type JunctionModel } from './read-model.ts';
import { junctionTexts as texts } from './texts.ts';

/** `unverified`: solved, but a refinement check has not passed. */
export type JunctionState = 'empty' | 'faulty' | 'out-of-date' | 'unsolved' | 'unverified' | 'solved';

export interface Run extends Posed {
  conditions: JunctionConditions;
  job: Job<RefinedResult>;
  /** Both are there once it is solved. The temperatures to draw are `result.field`. */
  result?: ConductionResult;
  check?: RefinementCheck;
  /** The boundaries that touch the solid, with their heat flows. Empty until it is solved. */
  flows: (Boundary & AirResult)[];
  /** Why it gave no result. */
  failure?: Message;
}

export interface Coldest {
  atMm: PointMm;
  temperatureC: number;
  frsi: number;
  onWindow: boolean;
}

export interface JunctionAssessment extends JunctionModel {
  state: JunctionState;
  conditions: JunctionConditions;
  /** The run for temperatures, and the one for ψ or χ. Both are absent while the model cannot be solved. */
  surfaceRun?: Run;
  flowRun?: Run;
  /** Of all indoor surfaces. */
  coldest?: Coldest;
  /** Only where the coldest point is on a window. */
  coldestOpaque?: Coldest;
  /** L2D in W/(m·K) or L3D in W/K: the heat that leaves the room for each kelvin between indoors and outdoors. */
  coupling?: number;
  /** ψ in 2-D, χ in 3-D. */
  bridge?: Bridge;
}

type Planned = Pick<Run, keyof Posed | 'conditions' | 'job'>;

const plans = new WeakMap<JunctionModel, Map<string, Planned>>();

function plan(model: JunctionModel, conditions: JunctionConditions): Planned {
  const byConditions = plans.get(model) ?? new Map<string, Planned>();
  const key = JSON.stringify(conditions);
  let planned = byConditions.get(key);
  if (!planned) {
    const posed = poseProblem(model.boxes, model.view, conditions);
    planned = { ...posed, conditions, job: defineJob(conductionJob, posed.problem) };
    plans.set(model, byConditions.set(key, planned));
  }
  return planned;
}

const isSolvable = ({ isStarted, faults }: JunctionModel) => isStarted && faults.length === 0;
const isColder = ({ indoorC, outdoorC }: JunctionConditions) => outdoorC < indoorC;

/** The run for temperatures comes first, since it gives the picture. */
export function junctionJobs(project: Project, thing: Thing, conditions: JunctionConditions): Job[] {
  const model = readModel(project, thing);
  return isSolvable(model) ? [conditions, FLOW_CONDITIONS].filter(isColder).map((one) => plan(model, one).job) : [];
}

function runOf(model: JunctionModel, conditions: JunctionConditions): Run {
  const planned = plan(model, conditions);
  if (!isColder(conditions)) return { ...planned, flows: [], failure: texts.say('fault.notColder') };
  const solution = lookUp(planned.job);
  if (!solution?.ok) return { ...planned, flows: [], failure: solution?.reason };
  const { result, check } = solution.output;
  // A room that loses no heat would have a perfect fRsi.
  if (result.totalHeatFlow === 0) return { ...planned, flows: [], failure: texts.say('fault.noFlow') };
  const flows = planned.boundaries.flatMap((boundary) => {
    const air = result.air[boundary.air];
    return air?.coldest ? [{ ...boundary, ...air }] : [];
  });
  return { ...planned, result, check, flows };
}

function coldPoints({ flows, conditions: { indoorC, outdoorC } }: Run): Coldest[] {
  const points = flows.filter(isIndoor).flatMap(({ coldest, onWindow }) => {
    if (!coldest) return [];
    const { atMm, temperatureC } = coldest;
    return [{ atMm, temperatureC, frsi: (temperatureC - outdoorC) / (indoorC - outdoorC), onWindow }];
  });
  return points.sort((a, b) => a.temperatureC - b.temperatureC);
}

function couplingOf({ result, flows, conditions }: Run): number | undefined {
  const lost = flows.filter(isIndoor).reduce((sum, { heatFlow }) => sum + heatFlow, 0);
  return result && lost / (conditions.indoorC - conditions.outdoorC);
}

function stateOf(model: JunctionModel, runs: readonly Run[]): JunctionState {
  if (runs.some(({ failure }) => failure)) return 'faulty';
  if (model.template?.isOutOfDate) return 'out-of-date';
  if (runs.some(({ result }) => !result)) return 'unsolved';
  return runs.every(({ check }) => check?.outcome === 'passed') ? 'solved' : 'unverified';
}

export const describeState = (state: JunctionState): Message => texts.say(`state.${state}`);

/** Everything about a junction that has been solved so far. It never solves, waits or throws. */
export function assessJunction(project: Project, thing: Thing, conditions = DEFAULT_CONDITIONS): JunctionAssessment {
  const model = readModel(project, thing);
  if (!isSolvable(model)) return { ...model, conditions, state: model.isStarted ? 'faulty' : 'empty' };
  const [surfaceRun, flowRun] = [runOf(model, conditions), runOf(model, FLOW_CONDITIONS)];
  const failure = surfaceRun.failure ?? flowRun.failure;
  const points = coldPoints(surfaceRun);
  const coupling = couplingOf(flowRun);
  return {
    ...model,
    faults: failure ? [faultAt(project, thing, undefined, failure)] : [],
    state: stateOf(model, [surfaceRun, flowRun]),
    conditions,
    surfaceRun,
    flowRun,
    coldest: points[0],
    coldestOpaque: points[0]?.onWindow ? points.find(({ onWindow }) => !onWindow) : undefined,
    coupling,
    bridge: coupling === undefined ? undefined : bridgeOf(coupling, model.flanking),
  };
}
