import type { BuildUp } from '../../physics/assembly/build-up.ts';
import { condensationOf } from '../../physics/assembly/glaser.ts';
import { largestSection, periodicOf } from '../../physics/assembly/periodic.ts';
import { condensationRemarks, periodicRemarks, surfaceRemarks, type Remark } from '../../physics/assembly/remarks.ts';
import { plainFrsi, surfaceHumidityOf } from '../../physics/assembly/surface.ts';
import type {
  Condensation,
  MonthClimate,
  Periodic,
  SurfaceHumidity,
  Transmittance,
} from '../../physics/assembly/types.ts';
import { readField, type Field } from '../fields.ts';
import { buildingOf, type Project, type Thing } from '../project.ts';
import { assessClimate, monthsOf } from './climate.ts';
import { assembly, climate, findAssembly, layer, layersOf } from './fields.ts';
import { assessGround, floorsOf, type GroundResult } from './ground.ts';
import { heldUp, Reader, worked, type Part } from './problems.ts';
import { countedLayers } from './read-assembly.ts';
import { assemblyTexts as texts } from './texts.ts';
import { assessElement, assessTransmittance, work } from './thermal.ts';

export type { Part, Problem } from './problems.ts';

export interface AssemblyAssessment {
  thingId: string;
  /** From inside to outside. Every layer index in the results counts in these. */
  layers: readonly Thing[];
  /** What all the methods start from. Its problems are repeated in each part; its remarks hold for each, and are not. */
  element: Part<BuildUp>;
  /** Of the element alone, without any soil. */
  transmittance: Part<Transmittance>;
  periodic: Part<Periodic>;
  /** Of the plane element. It needs no climate. */
  frsi: Part<number>;
  surface: Part<SurfaceHumidity>;
  condensation: Part<Condensation>;
  /** Only for a floor or a wall against the ground. */
  ground: Part<GroundResult> | undefined;
}

interface Context {
  project: Project;
  thing: Thing;
  element: Part<BuildUp>;
}

const MASS = [layer.density, layer.specificHeat];
const BRIDGE_MASS = [layer.bridgeDensity, layer.bridgeSpecificHeat];
const VAPOUR = [layer.mu, layer.sd, layer.bridgeMu];

function isTyped(reader: Reader, thing: Thing, fields: readonly Field[]): boolean {
  return countedLayers(reader, thing).some((one) => fields.some((wanted) => reader.get(one, wanted) !== undefined));
}

function assessPeriodic({ project, thing, element }: Context): Part<Periodic> {
  const built = element.result;
  if (!built) return heldUp(element.problems, element.isBegun);
  const reader = new Reader(project);
  const { bridgedLayers } = largestSection(built);
  for (const [index, one] of layersOf(project, thing).slice(0, built.open.layers.length).entries()) {
    const isSolid = reader.get(one, layer.conductivity) !== undefined;
    const needed = bridgedLayers.includes(index) ? BRIDGE_MASS : isSolid ? MASS : [];
    for (const wanted of needed) reader.need(one, wanted);
  }
  const part = work(reader, thing, () => {
    const result = periodicOf(built);
    return worked(result, periodicRemarks(built, result));
  });
  return { ...part, isBegun: part.result !== undefined || isTyped(reader, thing, [...MASS, ...BRIDGE_MASS]) };
}

/** The outdoor air says nothing about the soil, or about a heated room. */
function climateOutside(project: Project, thing: Thing): Part<MonthClimate[]> {
  const outside = readField(thing, assembly.outside);
  if (outside === 'ground' || outside === 'room') {
    const reader = new Reader(project);
    reader.add(thing, assembly.outside, 'unsuited', texts.say('problem.notOutdoors'));
    return heldUp(reader.problems, false);
  }
  const year = assessClimate(project);
  const asOutdoors: Remark[] =
    outside === 'unheated' ? [{ kind: 'own-reading', text: texts.say('remark.unheated') }] : [];
  return { ...year, remarks: [...year.remarks, ...asOutdoors] };
}

function assessSurface({ element }: Context, year: Part<MonthClimate[]>): Part<SurfaceHumidity> {
  if (!element.result || !year.result)
    return heldUp([...element.problems, ...year.problems], element.isBegun && year.isBegun);
  return worked(surfaceHumidityOf(element.result, year.result), [...surfaceRemarks(element.result), ...year.remarks]);
}

function assessCondensation({ project, thing, element }: Context, year: Part<MonthClimate[]>): Part<Condensation> {
  const [built, months] = [element.result, year.result];
  if (!built) return heldUp([...element.problems, ...year.problems], element.isBegun);
  if (year.problems.some(({ kind }) => kind === 'unsuited')) return heldUp(year.problems, false);
  const reader = new Reader(project, year.problems);
  for (const one of countedLayers(reader, thing)) {
    const lacksBoth = (reader.get(one, layer.mu) ?? reader.get(one, layer.sd)) === undefined;
    if (lacksBoth) reader.need(one, reader.get(one, layer.kind) === 'resistance' ? layer.sd : layer.mu);
    reader.need(one, layer.bridgeMu);
  }
  const isBegun = year.isBegun && isTyped(reader, thing, VAPOUR);
  if (!months || reader.problems.length > 0) return heldUp(reader.problems, isBegun);
  return work(reader, thing, () => {
    const result = condensationOf(built, months, reader.get(thing, assembly.roofCooling));
    return worked(result, [...condensationRemarks(built, result), ...year.remarks]);
  });
}

function assessAfresh(project: Project, thing: Thing): AssemblyAssessment {
  const element = assessElement(project, thing);
  const context = { project, thing, element };
  const year = climateOutside(project, thing);
  const built = element.result;
  return {
    thingId: thing.id,
    layers: layersOf(project, thing),
    element,
    transmittance: assessTransmittance(project, thing, element),
    periodic: assessPeriodic(context),
    frsi: built ? worked(plainFrsi(built), surfaceRemarks(built)) : heldUp(element.problems, element.isBegun),
    surface: assessSurface(context, year),
    condensation: assessCondensation(context, year),
    ground: assessGround(project, thing),
  };
}

/** Everything within or beside the assembly that an assessment depends on. */
function thingsRead(project: Project, thing: Thing): unknown[] {
  const wall = findAssembly(project, readField(thing, assembly.basementWall));
  const related = [thing, ...(wall ? [wall] : []), ...floorsOf(project, thing)];
  const { values } = buildingOf(project);
  return [
    ...related.flatMap((one) => [one, ...layersOf(project, one)]),
    ...monthsOf(project),
    ...Object.values(climate).map(({ key }) => values[key]),
  ];
}

const remembered = new WeakMap<Thing, { read: unknown[]; assessment: AssemblyAssessment }>();

/**
 * As much of an assembly as can be calculated, and what holds up the rest. No input makes it throw.
 * The same object comes back until something that it read is edited, so never change it.
 */
export function assessAssembly(project: Project, thing: Thing): AssemblyAssessment {
  const read = thingsRead(project, thing);
  const known = remembered.get(thing);
  if (known?.read.length === read.length && known.read.every((one, at) => one === read[at])) return known.assessment;
  const assessment = assessAfresh(project, thing);
  remembered.set(thing, { read, assessment });
  return assessment;
}
