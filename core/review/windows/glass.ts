import { quantity } from '../../base/quantity.ts';
import type { BoundarySetId } from '../../physics/glazing/boundary-sets.ts';
import { computeGlazing } from '../../physics/glazing/compute.ts';
import type { GlazingInput } from '../../physics/glazing/input.ts';
import { nameOfSet } from '../glazings/declared.ts';
import { glazing, glazings } from '../glazings/fields.ts';
import { needGlazingFigure, needGlazingGTot } from '../glazings/figures.ts';
import { workPart } from '../glazings/part.ts';
import { readGlazing } from '../glazings/read.ts';
import { labelThing, within } from '../lists.ts';
import { isPresent, type Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { buildOf, windowPanes, windowUnit, type GlassFields, type USet } from './fields.ts';
import { attempt, noteOnce, refuse, type Sun } from './read.ts';
import { windowResultTexts as texts } from './texts.ts';

type Reference = GlassFields['glazing'];

function needGlazing(trace: Trace, reference: Reference): Thing | undefined {
  const id = trace.need(reference);
  if (id === undefined) return undefined;
  const thing = trace.facts.project.things.get(id);
  if (isPresent(trace.facts.project, thing) && thing.kind === glazings.kind) return thing;
  refuse(trace, reference, texts.say('problem.gone'));
  return undefined;
}

function readLeaf(trace: Trace, reference: Reference, set: BoundarySetId): GlazingInput | undefined {
  const thing = needGlazing(trace, reference);
  if (!thing) return undefined;
  const { project } = trace.facts;
  const name = labelThing(project, glazings, thing);
  const { result, missing, inputs } = workPart(project, thing, (own) => readGlazing(own, thing, set, false));
  for (const { label, target } of missing) trace.lack(within(name, label), target);
  for (const { label, value, target } of inputs) trace.use(within(name, label), value, target);
  if (!result?.stack && !result?.tilt) return result;
  const unsuited = result.stack ? glazing.opticsOf : glazing.tilt;
  trace.lack(within(name, texts.say('problem.noStack')), { thingId: thing.id, key: unsuited.key });
  return undefined;
}

/** The panes of both windows as one glazing. */
function readStack(trace: Trace, set: BoundarySetId): number | undefined {
  const [outer, inner] = [windowUnit.outerGlazing, windowUnit.innerGlazing].map((one) => readLeaf(trace, one, set));
  const widthMm = trace.need(windowUnit.space);
  if (!outer || !inner || widthMm === undefined) return undefined;
  const gaps = [...outer.gaps, { widthMm, gas: { air: 1 } }, ...inner.gaps];
  const input = { ...outer, panes: [...outer.panes, ...inner.panes], gaps };
  const result = attempt(trace, windowUnit.innerGlazing, () => computeGlazing(input));
  const found = result?.cases.find((one) => one.set === set);
  if (!result || !found) return undefined;
  noteOnce(trace, 'information', texts.say('note.stack'));
  for (const { kind, text } of result.notes) noteOnce(trace, kind, text);
  const label = texts.say('under', { label: texts.say('step.stack'), set: nameOfSet(set) });
  trace.step(label, quantity(found.value, found.figure === 'ug' ? 'W/m2K' : 'none', 3));
  return found.value;
}

/** A typed pane's own boundary set has to be the window's. */
function isUnder(trace: Trace, own: 'uSet' | 'gainStandard', wanted: string): boolean {
  if (trace.facts.thing?.kind !== windowPanes.kind) return true;
  const typed = trace.need(windowPanes.fields[own]);
  if (typed !== undefined && typed !== wanted) refuse(trace, windowPanes.fields[own], texts.say('problem.otherSet'));
  return typed === wanted;
}

export function readUg(trace: Trace, fields: GlassFields, set: USet): number | undefined {
  if (buildOf(trace.facts) === 'double-stack') return readStack(trace, set);
  if (trace.facts.get(fields.glazing) === undefined) {
    const ug = trace.need(fields.ug);
    return isUnder(trace, 'uSet', set) ? ug : undefined;
  }
  const thing = needGlazing(trace, fields.glazing);
  return thing && needGlazingFigure(trace, thing, 'ug', set);
}

/** Without shades, unless `isShaded`; those exist only in a glazing of the project. */
export function readGlassGain(trace: Trace, fields: GlassFields, sun: Sun, isShaded = false): number | undefined {
  if (buildOf(trace.facts) === 'double-stack') return readStack(trace, sun.set);
  if (trace.facts.get(fields.glazing) === undefined) {
    const gain = trace.need(fields[`glassGain${sun.twin}`]);
    return isUnder(trace, 'gainStandard', sun.standard) ? gain : undefined;
  }
  const thing = needGlazing(trace, fields.glazing);
  return thing && needGlazingFigure(trace, thing, isShaded ? 'shadedGain' : 'solarGain', sun.set);
}

export function readGTot(trace: Trace, fields: GlassFields) {
  if (buildOf(trace.facts) === 'double-stack') {
    refuse(trace, windowUnit.build, texts.say('problem.noGlass'));
    return undefined;
  }
  const thing = needGlazing(trace, fields.glazing);
  const device = thing && needGlazingGTot(trace, thing);
  return device && { value: device.value, set: device.isTyped ? ('other' as const) : ('iso-52022-1' as const), device };
}
