import { canonicalJson } from '../../../base/fingerprint.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import { convert } from '../../../base/units.ts';
import { findAssembly, layersOf } from '../../../review/assemblies/fields.ts';
import { readGroupResistance, type LayerGroup } from '../../../review/assemblies/insulation.ts';
import { traceRemarks } from '../../../review/assemblies/trace-assembly.ts';
import { Facts } from '../../../review/facts.ts';
import type { NumberField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Project } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeQuietly } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { components } from '../prescriptive/fields.ts';
import { layerResistanceTexts as texts } from './layer-resistance.texts.ts';
import { floors, roof, roofs, walls } from './moisture/fields.ts';

// Phius takes R-values from an assembly's layers and nothing else: it has no route by the Glaser method.

const LISTS = [walls, roofs, floors, components];

function groupOf(facts: Facts, wanted: NumberField): LayerGroup {
  if (wanted === components.fields.resistance) return 'effective';
  if (wanted === walls.fields.totalR || wanted === roof.totalR) return 'total';
  if (wanted === walls.fields.cavityR || wanted === floors.fields.cavityR) return 'cavity';
  return wanted === roof.exteriorR && facts.get(roof.kind) === 'hybrid' ? 'impermeable' : 'outboard';
}

/** A twin of a project, in which a typed R-value goes before the layers. */
const twins = new WeakMap<Project, Project>();
const typedFirst = new WeakSet<Project>();

function twinOf(project: Project): Project {
  const twin = twins.get(project) ?? { ...project };
  twins.set(project, twin);
  typedFirst.add(twin);
  return twin;
}

/** Once, though a rule may read the same R-value twice. */
function showOnce(row: Trace, label: Message, value: Quantity): void {
  const id = canonicalJson(label);
  if (!row.record.steps.some((step) => canonicalJson(step.label) === id)) row.step(label, value);
}

/** From the layers of the assembly that the row names, or else as typed. Both are shown where there are both. */
export function readRowResistance(row: Trace, wanted: NumberField, demand: 'need' | 'optional'): number | undefined {
  const { project } = row.facts;
  const list = LISTS.find(({ kind }) => kind === wanted.on);
  const holder = row.facts.holder(wanted.on);
  const id = list && row.optional(list.fields.assembly);
  const assembly = findAssembly(project, id);
  const hasNoLayers = assembly && layersOf(project, assembly).length === 0;
  if (!list || !holder || id === undefined || hasNoLayers) return row[demand](wanted);

  const typed = row.optional(wanted);
  if (typed !== undefined && typedFirst.has(project)) return typed;
  const group = groupOf(row.facts, wanted);
  const read = (trace: Trace) => assembly && readGroupResistance(trace, assembly, group);
  if (demand === 'optional' && read(Trace.quiet(row.facts)) === undefined) return undefined;
  const resistance = read(row);
  const rowName = labelThing(project, list, holder);
  // Rules divide by all but the outer insulation, and layers that resist nothing are not yet a building element.
  if (!assembly || (resistance === 0 && group !== 'outboard' && group !== 'impermeable')) {
    const { label, key } = list.fields.assembly;
    row.lack(within(rowName, label), { thingId: holder.id, key });
    return undefined;
  }
  if (resistance === undefined) return undefined;

  const ours = convert(resistance, 'm2K/W', wanted.unit);
  const labelOf = (which: 'ours' | 'typed') => within(rowName, texts.say(which, { field: wanted.label }));
  showOnce(row, labelOf('ours'), quantity(ours, wanted.unit, 2));
  if (typed !== undefined) showOnce(row, labelOf('typed'), quantity(typed, wanted.unit, 2));
  traceRemarks(row, [{ kind: 'own-reading', text: texts.say(`reading.${group}`) }]);
  return ours;
}

const isSettled = ({ outcome }: Verdict) => outcome === 'pass' || outcome === 'fail';

/** Judges on the layers. Where the typed R-values would turn the outcome, the reviewer decides. */
export function judgeBesideTyped(trace: Trace, judge: (trace: Trace) => Verdict): Verdict {
  const { project, reviewId, thing } = trace.facts;
  const verdict = judge(trace);
  const namesAssembly = (list: (typeof LISTS)[number]) =>
    (thing ? [thing] : trace.facts.list(list)).some(({ values }) => values[list.fields.assembly.key] !== undefined);
  if (!isSettled(verdict) || !LISTS.some(namesAssembly)) return verdict;
  const asTyped = judgeQuietly(new Facts(twinOf(project), reviewId, thing), judge);
  if (!isSettled(asTyped) || asTyped.outcome === verdict.outcome) return verdict;
  return { ...verdict, outcome: 'needs-decision', summary: texts.say('disagree') };
}
