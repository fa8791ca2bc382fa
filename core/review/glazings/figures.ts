import { quantity, type Quantity } from '../../base/quantity.ts';
import { BOUNDARY_SETS, type BoundarySetId } from '../../physics/glazing/boundary-sets.ts';
import { labelThing, within } from '../lists.ts';
import type { Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { assessGlazing, type GlazingFigure } from './assess.ts';
import { glazings } from './fields.ts';
import type { Part } from './part.ts';
import { glazingTexts as texts } from './texts.ts';

export type { GlazingFigure };

const showFigure = (figure: GlazingFigure | 'gTot', value: number): Quantity =>
  quantity(value, figure === 'ug' ? 'W/m2K' : 'none', 3);

function handOver<Result>(trace: Trace, thing: Thing, { result, missing, notes }: Part<Result>): Result | undefined {
  const name = labelThing(trace.facts.project, glazings, thing);
  for (const { label, target } of missing) trace.lack(within(name, label), target);
  const known = new Set(trace.record.notes.map(({ text }) => JSON.stringify(text)));
  if (result) trace.record.notes.push(...notes.filter(({ text }) => !known.has(JSON.stringify(text))));
  return result;
}

/** One figure under one boundary set, with its origin in the trace; or else nothing, with what it lacks. */
export function needGlazingFigure(
  trace: Trace,
  thing: Thing,
  figure: GlazingFigure,
  set: BoundarySetId,
): number | undefined {
  const { project } = trace.facts;
  const name = labelThing(project, glazings, thing);
  const label = within(
    name,
    texts.say('figureUnder', { figure: texts.say(`figure.${figure}`), set: BOUNDARY_SETS[set].name }),
  );
  const outcome = assessGlazing(project, thing).outcomes.find((one) => one.figure === figure && one.set === set);
  if (!outcome) {
    trace.lack(texts.say('problem', { place: label, reason: texts.say('notGiven') }), { thingId: thing.id });
    return undefined;
  }
  const value = handOver(trace, thing, outcome)?.value;
  if (value !== undefined) trace.step(label, showFigure(figure, value));
  return value;
}

/** With its method and the device's position. */
export function needGlazingGTot(trace: Trace, thing: Thing) {
  const { project } = trace.facts;
  const gTot = handOver(trace, thing, assessGlazing(project, thing).gTot);
  if (!gTot) return undefined;
  const label = texts.say('figureUnder', { figure: texts.say('figure.gTot'), set: gTot.method });
  trace.step(within(labelThing(project, glazings, thing), label), showFigure('gTot', gTot.value));
  return gTot;
}
