import { sum, type Exact } from '../../../../base/exact.ts';
import type { Facts } from '../../../../review/facts.ts';
import { labelThing, within, type List } from '../../../../review/lists.ts';
import { tableIn } from '../../../../review/office-tables/state.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { windowThings } from '../../../../review/window-feeds/read.ts';
import { site } from '../../common/fields.ts';
import { buildUps, layers } from '../build-ups/fields.ts';
import { envelopeOptions, envelopes } from '../fields.ts';
import { gradeTable } from '../limits.ts';
import { flowsOf, indicesOf, totalOf, type Flows, type Indices } from '../method/indices.ts';
import { windowTypes } from '../products/fields.ts';
import { readQuietly, remember, type Reading } from '../remember.ts';
import { envelopeTexts as texts } from '../texts.ts';
import { bridges, part, parts, slabEdges } from './fields.ts';
import { openings } from './opening.fields.ts';
import { needBridge, needPart } from './read-opaque.ts';
import { needOpening, type OpeningRow } from './read-opening.ts';
import { needSlabEdge } from './read-slab-edge.ts';
import { GROUPS, type Group } from './row.ts';

const READERS = new Map<List, (trace: Trace) => OpeningRow | undefined>([
  [parts, needPart],
  [openings, needOpening],
  [bridges, needBridge],
  [slabEdges, needSlabEdge],
]);

export type WorkedRow = OpeningRow & Flows;

export interface Totals extends Flows, Indices {
  losses: readonly { group: Group; loss: Exact }[];
}

export interface TakeOff extends Reading<Totals> {
  /** By id, those that are complete. */
  rows: ReadonlyMap<string, WorkedRow>;
}

/** Half a take-off would give figures that look whole. */
function needUsualRows(trace: Trace): void {
  const { facts } = trace;
  trace.needList(parts);
  trace.needList(openings);
  const hasSlab = facts.list(parts).some((one) => facts.at(one).get(part.kind) === 'slab');
  if (hasSlab) trace.needList(slabEdges);
  else if (facts.list(slabEdges).length > 0) trace.note('warning', texts.say('note.noSlab'));
}

function needTotals(trace: Trace, rows: Map<string, WorkedRow>): Totals | undefined {
  const region = trace.need(site.region);
  needUsualRows(trace);
  for (const [list, read] of READERS) {
    for (const thing of trace.facts.list(list)) {
      const row = read(trace.at(list, thing));
      if (row && region) rows.set(thing.id, { ...row, ...flowsOf(region, row) });
    }
  }
  if (!region || trace.record.missing.size > 0) return undefined;
  const all = [...rows.values()];
  const total = totalOf(all);
  const lossOf = (group: Group) => sum(...all.filter((row) => row.group === group).map(({ loss }) => loss));
  return { ...total, ...indicesOf(region, total), losses: GROUPS.map((group) => ({ group, loss: lossOf(group) })) };
}

function readTakeOff(facts: Facts): TakeOff {
  const rows = new Map<string, WorkedRow>();
  const reading = readQuietly(facts, (trace) => needTotals(trace, rows));
  const { missing } = reading.record;
  const isInside = (thing?: Thing) => thing && facts.at(thing).holder(envelopes.kind);
  for (const [id, { label, target }] of missing) {
    const owner = isInside(facts.project.things.get(target.thingId));
    if (owner) missing.set(id, { target, label: within(labelThing(facts.project, envelopes, owner), label) });
  }
  return { ...reading, rows };
}

function basisOf(facts: Facts): unknown[] {
  return [
    facts.get(site.region),
    facts.get(envelopeOptions.zeroAttested),
    tableIn(facts.project, gradeTable),
    ...[envelopes, windowTypes, ...READERS.keys()].flatMap((list) => facts.list(list)),
    ...facts.list(buildUps).flatMap((one) => [one, ...facts.at(one).list(layers)]),
    ...windowThings(facts),
  ];
}

export const takeOffOf: (facts: Facts, envelope: Thing) => TakeOff = remember(basisOf, readTakeOff);

/** Of the envelope that `facts` is at or in. */
export function takeOffAt(facts: Facts): TakeOff | undefined {
  const thing = facts.holder(envelopes.kind);
  return thing && takeOffOf(facts, thing);
}
