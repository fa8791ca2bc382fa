// What has been typed for a part of the building, with its gaps named. Verdicts are in judge.ts.
import type { Message } from '../../../base/messages.ts';
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { labelThing, within, type List } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import { Trace } from '../../../review/trace.ts';
import { site } from '../common/fields.ts';
import { perProject } from '../common/memo.ts';
import * as typed from './fields.ts';
import { addIndices, type Indices } from './method.ts';
import type { ModelFields, Printout } from './printout-fields.ts';
import { readPrintout, requiredFields, type Figures } from './printout.ts';
import type { Category, Use } from './terms.ts';
import { energyTexts as texts } from './texts.ts';

/** `dwelling` and `use` are read from a trace at one. `residential` is a house, or a block with its rated common parts. */
export type Scope = 'dwelling' | 'common' | 'residential' | 'use' | 'non-residential' | 'whole';

export interface Part {
  kind: 'dwelling' | 'block' | 'common' | 'use';
  category: Category;
  label: Message;
  figures: Figures;
}

export interface Energy {
  /** All that has figures in MJ. */
  parts: Part[];
  /** Dwellings that have none. */
  prescriptive: { dwelling: Thing; level: 'compliance' | 'induction' }[];
  /** Set where uses are rated by the model-building method. Read its fields through the same trace. */
  model?: { fields: ModelFields; categories: Use[] };
}

const fromParts = (...parts: Part[]): Energy => ({ parts, prescriptive: [] });

function join(all: readonly (Energy | undefined)[]): Energy | undefined {
  if (!all.every((one) => one !== undefined)) return undefined;
  const model = all.find((one) => one.model)?.model;
  return { parts: all.flatMap(({ parts }) => parts), prescriptive: all.flatMap((one) => one.prescriptive), model };
}

function needPart(trace: Trace, printout: Printout, part: Omit<Part, 'figures'>): Energy | undefined {
  const figures = readPrintout(trace.facts, printout);
  if (!trace.record.isQuiet) {
    const { design, standard } = requiredFields(trace.facts, printout);
    const rest = Object.values(printout.fields).filter((one) => one.type === 'number' && !one.when);
    for (const one of [...design, ...standard, ...rest]) {
      const label = part.kind === 'common' ? within(part.label, one.label) : one.label;
      trace.optional({ ...one, label });
    }
  }
  if (!Array.isArray(figures)) return fromParts({ ...part, figures });
  for (const { field, problem } of figures) {
    const label = within(part.label, problem ? texts.say(problem, { field: field.label }) : field.label);
    trace.lack(label, { thingId: trace.facts.holder(field.on)?.id ?? BUILDING, key: field.key });
  }
  return undefined;
}

function passNotesOn(trace: Trace, notes: Trace['record']['notes']): void {
  for (const note of notes) {
    if (!trace.record.notes.some(({ text }) => text.id === note.text.id)) trace.note(note.kind, note.text);
  }
}

/** All the gaps of a reading that was kept, and each of its notes once. */
export function passOn(trace: Trace, { missing, notes }: Trace['record']): void {
  for (const { label, target } of missing.values()) trace.lack(label, target);
  passNotesOn(trace, notes);
}

/** Reads every row of a list. A long list leaves no inputs in the trace, and only its first gaps. */
export function needRows<Row>(trace: Trace, list: List, read: (row: Trace, thing: Thing) => Row | undefined) {
  const things = trace.needList(list);
  const rows: Row[] = [];
  const open: Trace[] = [];
  for (const thing of things) {
    const row = things.length === 1 ? trace.at(list, thing) : Trace.quiet(trace.facts).at(list, thing);
    const found = read(row, thing);
    if (found === undefined) open.push(row);
    else rows.push(found);
    if (things.length > 1) passNotesOn(trace, row.record.notes);
  }
  const [first, second] = open;
  for (const { label, target } of first?.record.missing.values() ?? []) trace.lack(label, target);
  const [next] = second?.record.missing.values() ?? [];
  if (next) trace.lack(texts.say('moreRows', { list: list.title, count: open.length - 1 }), next.target);
  return things.length > 0 && open.length === 0 ? rows : undefined;
}

function labelOf(facts: Facts, list: List): Message {
  const thing = facts.holder(list.kind);
  return thing ? labelThing(facts.project, list, thing) : list.one;
}

function needDwelling(trace: Trace): Energy | undefined {
  const { facts } = trace;
  const dwelling = facts.holder(dwellings.kind);
  if (typed.isBlockAsOne(facts)) {
    trace.lack(texts.say('needsDwellings'), { thingId: BUILDING, key: typed.energy.blockEntry.key });
    return undefined;
  }
  const route = trace.optional(typed.dwellingEnergy.route) ?? 'calculated';
  if (dwelling && route !== 'calculated') {
    return { parts: [], prescriptive: [{ dwelling, level: route === 'prescriptive' ? 'compliance' : 'induction' }] };
  }
  const printout = typed.isHouse(facts) ? typed.homePrintout : typed.dwellingPrintout;
  const label = typed.isHouse(facts) ? texts.say('part.house') : labelOf(facts, dwellings);
  return needPart(trace, printout, { kind: 'dwelling', category: 'residential', label });
}

const readDwellings = (trace: Trace) => join(needRows(trace, dwellings, needDwelling) ?? [undefined]);

const dwellingsOf = perProject((facts) => {
  const trace = Trace.quiet(facts);
  return { found: readDwellings(trace), record: trace.record };
});

/** Only a single dwelling leaves its inputs in the trace. */
function needDwellings(trace: Trace): Energy | undefined {
  if (trace.facts.list(dwellings).length < 2) return readDwellings(trace);
  const { found, record } = dwellingsOf(trace.facts);
  passOn(trace, record);
  return found;
}

function needCommon(trace: Trace): Energy | undefined {
  const state = typed.isByDwelling(trace.facts) ? trace.need(typed.energy.commonParts) : 'none';
  if (state !== 'rated') return state && fromParts();
  const label = typed.energy.commonParts.label;
  return needPart(trace, typed.commonPrintout, { kind: 'common', category: 'residential', label });
}

function needResidential(trace: Trace): Energy | undefined {
  if (typed.isBlockAsOne(trace.facts)) {
    const label = texts.say('part.block');
    return needPart(trace, typed.homePrintout, { kind: 'block', category: 'residential', label });
  }
  if (typed.isHouse(trace.facts) && trace.facts.list(dwellings).length > 1) {
    trace.lack(texts.say('oneDwelling'), { thingId: BUILDING, list: dwellings.kind });
    return undefined;
  }
  return join([needDwellings(trace), needCommon(trace)]);
}

function needUse(trace: Trace): Energy | undefined {
  const { facts } = trace;
  const category = trace.need(typed.use.category);
  if (typed.isByModel(facts)) {
    const fields = facts.list(typed.uses).length > 1 ? typed.useModel : typed.partModel;
    return category && { ...fromParts(), model: { fields, categories: [category] } };
  }
  const part = { kind: 'use', category: category ?? 'office', label: labelOf(facts, typed.uses) } as const;
  const found = needPart(trace, typed.usePrintout, part);
  return category && found;
}

function needNonResidential(trace: Trace): Energy | undefined {
  const method = trace.need(typed.energy.method);
  if (method !== 'model') return method && join(needRows(trace, typed.uses, needUse) ?? [undefined]);
  const categories = trace.needEach(typed.uses, typed.use.category);
  return categories && { ...fromParts(), model: { fields: typed.partModel, categories } };
}

function needWhole(trace: Trace): Energy | undefined {
  const kind = trace.need(site.kind);
  if (kind === 'mixed') return join([needResidential(trace), needNonResidential(trace)]);
  return kind && (kind === 'non-residential' ? needNonResidential(trace) : needResidential(trace));
}

const READERS: Record<Scope, (trace: Trace) => Energy | undefined> = {
  dwelling: needDwelling,
  common: needCommon,
  residential: needResidential,
  use: needUse,
  'non-residential': needNonResidential,
  whole: needWhole,
};

/** Nothing while an input is missing. Common parts that are not rated give no parts. */
export const needEnergy = (trace: Trace, scope: Scope): Energy | undefined => READERS[scope](trace);

/** Y, Z0, Z1, Z2 and the BEIs. Nothing where some of the scope is prescriptive or by the model method. */
export function indicesIn({ parts, prescriptive, model }: Energy): Indices | undefined {
  if (parts.length === 0 || prescriptive.length > 0 || model) return undefined;
  return addIndices(parts.map(({ figures }) => figures.indices));
}

export const hasPv = ({ parts }: Energy): boolean => parts.some(({ figures }) => figures.hasPv);
