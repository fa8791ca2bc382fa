import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import { DAYS_IN_YEAR } from '../../physics/hygrothermal/ranges.ts';
import type { Series, SimulationProblem, SimulationResult } from '../../physics/hygrothermal/types.ts';
import { checkProblem } from '../../physics/hygrothermal/validate.ts';
import { monthsOf } from '../assemblies/climate.ts';
import { assembly, assemblyLayers, climate, findAssembly, layersOf } from '../assemblies/fields.ts';
import { Reader, type Problem } from '../assemblies/problems.ts';
import { countedLayers } from '../assemblies/read-assembly.ts';
import { assessElement } from '../assemblies/thermal.ts';
import { readField } from '../fields.ts';
import { buildingOf, listOf, type Project, type Thing } from '../project.ts';
import { defineJob, type Job } from '../solving/job.ts';
import { POINT_LISTS, simulation, type Side } from './fields.ts';
import { simulationJob } from './job-kind.ts';
import { layerRemarks, readMoistLayer } from './read-layers.ts';
import { readAir } from './series.ts';
import { simulationTexts as texts } from './texts.ts';

/** From general knowledge: what still air and wind put up against vapour at a surface. */
const USUAL_SD_M = { inside: 0.008, outside: 0.003 };

/** A simulation as far as it has been entered. It has a problem and a job exactly when nothing holds it up. */
export interface Posed {
  assembly: Thing | undefined;
  /** Those that are simulated, from inside to outside. */
  layers: readonly Thing[];
  air: Record<Side, Series | undefined>;
  problems: Problem[];
  remarks: Remark[];
  problem?: SimulationProblem;
  job?: Job<SimulationResult>;
}

function boundaryRemarks(reader: Reader, thing: Thing, owner: Thing, airs: readonly Series[]): Remark[] {
  const remark = (kind: Remark['kind'], key: Parameters<typeof texts.say>[0]) => ({ kind, text: texts.say(key) });
  const isUnheated = reader.get(owner, assembly.outside) === 'unheated';
  const lacksSd = [simulation.insideSd, simulation.outsideSd].some((one) => reader.get(thing, one) === undefined);
  return [
    airs.some(({ rh }) => rh.length === 12) && remark('own-reading', 'remark.monthly'),
    isUnheated && reader.get(thing, simulation.outsideFrom) === 'climate' && remark('own-reading', 'remark.unheated'),
    lacksSd && remark('general-knowledge', 'remark.surfaces'),
  ].filter((one) => one !== false);
}

function poseAfresh(project: Project, thing: Thing, owner: Thing | undefined): Posed {
  const element = owner && assessElement(project, owner);
  const [inside, outside] = [readAir(project, thing, 'inside'), readAir(project, thing, 'outside')];
  const reader = new Reader(project, [...(element?.problems ?? []), ...outside.problems, ...inside.problems]);
  if (!owner) reader.add(thing, simulation.assembly);
  const beyond = readField(owner, assembly.outside);
  if ((beyond === 'ground' || beyond === 'room') && reader.get(thing, simulation.outsideFrom) === 'climate') {
    reader.add(thing, simulation.outsideFrom, 'unsuited', texts.say('problem.notOutdoors'));
  }
  const startMonth = Number(reader.need(thing, simulation.startMonth));
  const days = DAYS_IN_YEAR * (reader.need(thing, simulation.years) ?? NaN);
  const initial = {
    temperatureC: reader.need(thing, simulation.initialTemperature) ?? NaN,
    rh: reader.need(thing, simulation.initialHumidity) ?? NaN,
  };
  const stack = element?.result?.open;
  const things = owner ? countedLayers(reader, owner).slice(0, stack?.layers.length) : [];
  const layers = things.map((one, at) => readMoistLayer(reader, one, stack?.layers[at]));
  const air = { inside: inside.series, outside: outside.series };
  const posed = { assembly: owner, layers: things, air, problems: reader.problems, remarks: [] };
  if (!owner || !stack || !air.inside || !air.outside || posed.problems.length > 0) return posed;

  const problem: SimulationProblem = {
    layers,
    inside: { ...air.inside, rs: stack.rsi, sdM: reader.get(thing, simulation.insideSd) ?? USUAL_SD_M.inside },
    outside: { ...air.outside, rs: stack.rse, sdM: reader.get(thing, simulation.outsideSd) ?? USUAL_SD_M.outside },
    initial,
    startMonth,
    days,
  };
  const refusal = attempt(() => checkProblem(problem));
  if (refusal instanceof Refusal) {
    reader.add(owner, assemblyLayers, 'refused', refusal.reason);
    return { ...posed, problems: reader.problems };
  }
  const remarks = [
    ...layerRemarks(reader, things, layers),
    ...boundaryRemarks(reader, thing, owner, [air.inside, air.outside]),
  ];
  if (things.length < layersOf(project, owner).length) {
    remarks.push({ kind: 'own-reading', text: texts.say('remark.ventilated') });
  }
  return { ...posed, remarks, problem, job: defineJob(simulationJob, problem) };
}

function thingsRead(project: Project, owner: Thing | undefined): unknown[] {
  const layers = owner ? layersOf(project, owner) : [];
  const { values } = buildingOf(project);
  return [
    owner,
    ...layers.flatMap((one) => [one, ...POINT_LISTS.flatMap(({ kind }) => listOf(project, kind, one.id))]),
    ...monthsOf(project),
    ...Object.values(climate).map(({ key }) => values[key]),
  ];
}

const remembered = new WeakMap<Thing, { read: unknown[]; posed: Posed }>();

/** No input makes it throw. It is remembered, since hashing an hourly year at each key would be felt. */
export function poseSimulation(project: Project, thing: Thing): Posed {
  const owner = findAssembly(project, readField(thing, simulation.assembly));
  const read = thingsRead(project, owner);
  const known = remembered.get(thing);
  if (known?.read.length === read.length && known.read.every((one, at) => one === read[at])) return known.posed;
  const posed = poseAfresh(project, thing, owner);
  remembered.set(thing, { read, posed });
  return posed;
}
