import type { Message } from '../../base/messages.ts';
import { assembly } from '../assemblies/fields.ts';
import { readField } from '../fields.ts';
import { labelThing } from '../lists.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { dimensionsOf, viewOf, type BoxShape } from './boxes.ts';
import { readAssembly } from './elements.ts';
import { Faults, type Fault } from './faults.ts';
import { flank, junctionFlanks, junctionLines, line } from './fields.ts';
import { junctionTexts as texts } from './texts.ts';

export interface Flank {
  thingId: string;
  label: Message;
  u: number;
  factor: number;
  /** In m for a 2-D model and m² for a 3-D one. */
  outside: number;
  inside?: number;
  /** Factor × U × outside size, in W/(m·K) or W/K. */
  conductance: number;
}

export interface Line {
  thingId: string;
  label: Message;
  psi: number;
  lengthM: number;
  conductance: number;
}

export interface Flanking {
  flanks: Flank[];
  lines: Line[];
  /** They hold up ψ and χ, and nothing else. */
  faults: Fault[];
  /** Whether any flanking element is listed, complete or not. */
  isStarted: boolean;
}

interface Drawn {
  is3d: boolean;
  /** Taking 1 for an element that faces a milder space would subtract too much, and flatter ψ. */
  needsFactor: boolean;
  /** So would a U-value without the soil, in a model with it. */
  hasSoil: boolean;
}

function readFlank(project: Project, thing: Thing, { is3d, needsFactor, hasSoil }: Drawn, faults: Faults): Flank[] {
  const hasAssembly = readField(thing, flank.assembly) !== undefined;
  const source = hasAssembly ? readAssembly(project, thing, flank.assembly, faults) : undefined;
  if (hasSoil && readField(source?.thing, assembly.outside) === 'ground') {
    faults.add(thing, flank.assembly, texts.say('fault.needsSoilU'));
  }
  const u = hasAssembly ? source?.transmittance.uncorrectedU : faults.need(thing, flank.u);
  const scale = is3d ? 1 : 1e-3;
  const size = faults.need(thing, is3d ? flank.areaM2 : flank.lengthMm);
  const innerSize = readField(thing, is3d ? flank.innerAreaM2 : flank.innerLengthMm);
  const factor = needsFactor ? faults.need(thing, flank.factor) : (readField(thing, flank.factor) ?? 1);
  if (u === undefined || size === undefined || factor === undefined) return [];
  const isNamed = readField(thing, flank.name) !== undefined;
  const label = source && !isNamed ? source.label : labelThing(project, junctionFlanks, thing);
  const [outside, inside] = [size * scale, innerSize === undefined ? undefined : innerSize * scale];
  return [{ thingId: thing.id, label, u, factor, outside, inside, conductance: factor * u * outside }];
}

function readLine(project: Project, thing: Thing, faults: Faults): Line[] {
  const [psi, lengthMm] = [faults.need(thing, line.psi), faults.need(thing, line.lengthMm)];
  if (psi === undefined || lengthMm === undefined) return [];
  const [label, lengthM] = [labelThing(project, junctionLines, thing), lengthMm / 1000];
  return [{ thingId: thing.id, label, psi, lengthM, conductance: psi * lengthM }];
}

export function readFlanking(project: Project, owner: Thing, boxes: readonly BoxShape[]): Flanking {
  const faults = new Faults(project);
  const is3d = dimensionsOf(viewOf(owner)) === 3;
  const needsFactor = boxes.some(({ factor = 1 }) => factor < 1);
  const drawn = { is3d, needsFactor, hasSoil: boxes.some(({ fill }) => fill === 'soil') };
  const things = listOf(project, junctionFlanks.kind, owner.id);
  const flanks = things.flatMap((thing) => readFlank(project, thing, drawn, faults));
  const lineThings = is3d ? listOf(project, junctionLines.kind, owner.id) : [];
  const lines = lineThings.flatMap((thing) => readLine(project, thing, faults));
  return { flanks, lines, faults: faults.all, isStarted: things.length > 0 };
}

/** ψ in W/(m·K) for a 2-D model, χ in W/K for a 3-D one. */
export interface Bridge {
  /** The sum that is taken from L, on outside dimensions. */
  flanking: number;
  outside: number;
  /** Only if every element has an inside size, and no linear bridge (given on outside dimensions) is listed. */
  inside?: number;
}

export function bridgeOf(coupling: number, { flanks, lines, faults, isStarted }: Flanking): Bridge | undefined {
  if (!isStarted || faults.length > 0) return undefined;
  const flanking = [...flanks, ...lines].reduce((sum, { conductance }) => sum + conductance, 0);
  const hasInside = lines.length === 0 && flanks.every(({ inside }) => inside !== undefined);
  const inner = flanks.reduce((sum, { factor, u, inside = 0 }) => sum + factor * u * inside, 0);
  return { flanking, outside: coupling - flanking, inside: hasInside ? coupling - inner : undefined };
}
