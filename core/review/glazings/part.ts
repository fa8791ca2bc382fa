import { Refusal } from '../../base/refusal.ts';
import { Facts } from '../facts.ts';
import { labelThing, type List } from '../lists.ts';
import type { Project, Target, Thing } from '../project.ts';
import type { MissingInput, Note, Step, UsedInput } from '../result.ts';
import { Trace } from '../trace.ts';
import { glazing, glazingAngles, glazingGaps, glazingPanes, glazingShades } from './fields.ts';
import { glazingTexts as texts } from './texts.ts';

/** One calculation with its trace. It has a result only where nothing is missing or refused. */
export interface Part<Result> {
  result: Result | undefined;
  missing: MissingInput[];
  inputs: UsedInput[];
  steps: Step[];
  notes: Note[];
}

const LISTS: Record<string, List> = {
  panes: glazingPanes,
  gaps: glazingGaps,
  shades: glazingShades,
  curve: glazingAngles,
};
const FIELDS: Record<string, { key: string }> = {
  ...glazing,
  stack: glazing.stackTransmittance,
  transmittance: glazing.closedTransmittance,
  reflectance: glazing.closedReflectance,
};

function placeRefusal(facts: Facts, thing: Thing, { reason, path }: Refusal): MissingInput {
  const [name = '', index, member] = path[0] === 'glazing' ? path.slice(1) : path;
  const list = LISTS[name];
  const row = list && typeof index === 'number' ? facts.list(list)[index] : undefined;
  if (!list || !row) return { label: reason, target: { thingId: thing.id, list: list?.kind, key: FIELDS[name]?.key } };
  const cell = list.fields[member ?? ''];
  const target: Target = cell ? { thingId: row.id, key: cell.key } : { thingId: thing.id, list: list.kind };
  return { label: texts.say('problem', { place: labelThing(facts.project, list, row), reason }), target };
}

/** What the method refuses is named like a missing input, with a link to its place. */
export function workPart<Result>(
  project: Project,
  thing: Thing,
  work: (trace: Trace) => Result | undefined,
): Part<Result> {
  const trace = new Trace(new Facts(project, undefined, thing));
  let result: Result | undefined;
  try {
    result = work(trace);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { label, target } = placeRefusal(trace.facts, thing, error);
    trace.lack(label, target);
  }
  const { missing, inputs, steps, notes } = trace.record;
  return {
    result: missing.size === 0 ? result : undefined,
    missing: [...missing.values()],
    inputs: [...inputs.values()],
    steps,
    notes: [...new Map(notes.map((note) => [JSON.stringify(note.text), note])).values()],
  };
}

/** A calculation that rests on another has that one's gaps and notes too. */
export function restOn<Result>(trace: Trace, { result, missing, notes }: Part<Result>): Result | undefined {
  for (const { label, target } of missing) trace.lack(label, target);
  trace.record.notes.push(...notes);
  return result;
}
