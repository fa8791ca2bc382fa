import { canonicalJson } from '../../base/fingerprint.ts';
import type { Message, Param } from '../../base/messages.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import { describeValue } from '../describe-value.ts';
import type { Field } from '../fields.ts';
import { labelThing, within } from '../lists.ts';
import { BUILDING, buildingOf, type Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { assemblies, assemblyLayers, climate, climateMonths, layer, layersOf } from './fields.ts';
import { Reader, type Problem } from './problems.ts';
import { assemblyTexts as texts } from './texts.ts';

const MOST_GAPS = 6;
const LAYER_FIGURES = [layer.thickness, layer.conductivity, layer.resistance];

/** The first few, since a climate alone can lack 48 values. */
export function traceProblems(trace: Trace, thing: Thing, problems: readonly Problem[]): void {
  const { project } = trace.facts;
  for (const { kind, place, text, target } of problems.slice(0, MOST_GAPS)) {
    const holder = project.things.get(target.thingId);
    const isOfClimate = holder?.kind === BUILDING || holder?.kind === climateMonths.kind;
    const owner = holder?.kind === assemblies.kind ? holder : thing;
    const outer = isOfClimate ? undefined : labelThing(project, assemblies, owner);
    trace.lack(within(outer, kind === 'missing' ? place : text), target);
  }
}

/** Each once, however many figures a rule reads. */
export function traceRemarks(trace: Trace, remarks: readonly Remark[]): void {
  const known = new Set(trace.record.notes.map(({ text }) => canonicalJson(text)));
  for (const { kind, text } of remarks) if (!known.has(canonicalJson(text))) trace.note(kind, text);
}

/** One line for each layer. */
export function traceLayers(trace: Trace, thing: Thing, layers = layersOf(trace.facts.project, thing)): void {
  if (trace.record.isQuiet) return;
  const { project } = trace.facts;
  const reader = new Reader(project);
  const name: Message = labelThing(project, assemblies, thing);
  for (const one of layers) {
    const figures = LAYER_FIGURES.flatMap((wanted: Field): Param[] => {
      const stored = one.values[wanted.key];
      return stored === undefined || reader.get(one, wanted) === undefined
        ? []
        : [describeValue(project, wanted, stored)];
    });
    const label = within(name, labelThing(project, assemblyLayers, one));
    if (figures.length > 0) trace.use(label, figures, { thingId: one.id });
  }
}

export function traceClimate(trace: Trace): void {
  const name = new Reader(trace.facts.project).get(buildingOf(trace.facts.project), climate.climateName);
  trace.use(climateMonths.title, name ?? texts.say('climate.typed'), { thingId: BUILDING, list: climateMonths.kind });
  trace.optional(climate.indoorModel);
}
