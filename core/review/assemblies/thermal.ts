import { quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import { buildUp, type BuildUp } from '../../physics/assembly/build-up.ts';
import {
  buildUpRemarks,
  standardSurfaceRemarks,
  transmittanceRemarks,
  type Remark,
} from '../../physics/assembly/remarks.ts';
import { transmittanceOf } from '../../physics/assembly/transmittance.ts';
import type { Transmittance } from '../../physics/assembly/types.ts';
import { labelThing } from '../lists.ts';
import type { Project, Thing } from '../project.ts';
import { assembly, assemblyLayers, layer, layersOf } from './fields.ts';
import { heldUp, Reader, worked, type Part } from './problems.ts';
import { countedLayers, placeRefusal, readBuildUp, readCorrections } from './read-assembly.ts';
import { assemblyTexts as texts } from './texts.ts';

/** Runs a method unless something has been named that holds it up. */
export function work<Result>(reader: Reader, thing: Thing, method: () => Part<Result>): Part<Result> {
  if (reader.problems.length > 0) return heldUp(reader.problems);
  const part = attempt(method);
  if (!(part instanceof Refusal)) return part;
  placeRefusal(reader, thing, part);
  return heldUp(reader.problems);
}

function factorRemarks(reader: Reader, thing: Thing): Remark[] {
  const material = labelThing(reader.project, assemblyLayers, thing);
  const second = reader.get(thing, layer.bridgeName) ?? texts.say('remark.secondMaterial', { material });
  const uses = [
    { name: material, basis: reader.get(thing, layer.basis), factor: reader.get(thing, layer.factor) },
    { name: second, basis: reader.get(thing, layer.bridgeBasis), factor: reader.get(thing, layer.bridgeFactor) },
  ];
  return uses.flatMap(({ name, basis, factor = 1 }): Remark | [] => {
    if (factor > 1)
      return { kind: 'information', text: texts.say('remark.factor', { name, factor: quantity(factor, 'none', 2) }) };
    return basis === 'nominal' ? { kind: 'warning', text: texts.say('remark.nominal', { name }) } : [];
  });
}

/** What every method starts from. Its remarks hold for all of them. */
export function assessElement(project: Project, thing: Thing): Part<BuildUp> {
  const reader = new Reader(project);
  const input = readBuildUp(reader, thing);
  const typed = { rsi: reader.get(thing, assembly.rsi), rse: reader.get(thing, assembly.rse) };
  const part = work(reader, thing, () => {
    const element = buildUp(input);
    const factors = countedLayers(reader, thing).flatMap((one) => factorRemarks(reader, one));
    return worked(element, [...standardSurfaceRemarks(typed), ...buildUpRemarks(element), ...factors]);
  });
  return { ...part, isBegun: layersOf(project, thing).length > 0 };
}

export function assessTransmittance(project: Project, thing: Thing, element: Part<BuildUp>): Part<Transmittance> {
  const reader = new Reader(project, element.problems);
  const asked = readCorrections(reader, thing);
  const built = element.result;
  if (!built) return heldUp(reader.problems, element.isBegun);
  return work(reader, thing, () => {
    const result = transmittanceOf(built, asked);
    return worked(result, transmittanceRemarks(built, asked, result));
  });
}
