import type { Message } from '../../../base/messages.ts';
import { verbatim } from '../../../base/texts.ts';
import { nextPosition, removeThing, setCell } from '../../changes.ts';
import { readField } from '../../fields.ts';
import { labelThing, within, type List } from '../../lists.ts';
import { listOf, PLACE, placeOf, type Thing } from '../../project.ts';
import { asLine } from '../build.ts';
import type { Fill, ThingFill } from './fills.ts';
import { planParts } from './plan-parts.ts';
import type { Planner } from './planner.ts';
import type { Row } from './rows.ts';
import { importTexts as texts } from './texts.ts';
import { identitiesOf, originOf, type Identity } from './written.ts';

/** One list of the project, and the model's rows for it. */
export interface ListFill {
  list: List;
  parentId: string;
  program: string;
  things: readonly ThingFill[];
}

/** Names go before the program's own numbers, which some exporters give out afresh each time. */
function match({ list, things, program }: ListFill, candidates: readonly Thing[], known: Map<string, Identity>) {
  const hasKey = (fill: ThingFill, { id }: Thing) =>
    known.get(id)?.key === fill.key && known.get(id)?.program === program;
  const hadName = ({ name }: ThingFill, { id }: Thing) => known.get(id)?.name === (name ?? '');
  const tests: ((fill: ThingFill, thing: Thing) => boolean)[] = [
    (fill, thing) => hasKey(fill, thing) && hadName(fill, thing),
    hadName,
    ({ name }, thing) => name !== undefined && list.name !== undefined && readField(thing, list.name) === asLine(name),
    hasKey,
    ({ isOnly }) => isOnly === true && candidates.length === 1,
  ];
  const matches = new Map<ThingFill, Thing>();
  const free = new Set(candidates);
  for (const test of tests) {
    for (const fill of things.filter((one) => !matches.has(one))) {
      const found = [...free].find((thing) => test(fill, thing));
      if (found && free.delete(found)) matches.set(fill, found);
    }
  }
  return matches;
}

const withName = ({ list, name, fills }: ThingFill): Fill[] =>
  list.name ? [{ field: list.name, value: name }, ...fills] : fills;

function planKnown(planner: Planner, fill: ThingFill, thing: Thing, isRenamed: boolean): void {
  const { list, parts } = fill;
  const place = labelThing(planner.project, list, thing);
  // A name that the reviewer gave is not asked about in every round.
  for (const one of isRenamed ? withName(fill) : fill.fills) {
    planner.offer(thing, { ...one, doubt: one.doubt ?? fill.doubt }, list.title, place);
  }
  if (!parts) return;
  const { isTyped, ...planned } = planParts(planner, thing, parts, place);
  if (planned.changes.length === 0) return;
  const state = isTyped ? 'typed' : planned.now.length === 0 ? 'blank' : 'imported';
  const label = within(place, parts.list.title);
  planner.add({ id: `${thing.id} ${parts.list.kind}`, group: list.title, label, state, ...planned });
}

function planNew(planner: Planner, fill: ThingFill, thing: Thing): Omit<Row, 'state'> {
  const { list, name, parts } = fill;
  const label: Message = name === undefined ? list.one : verbatim(name);
  const differences = withName(fill).flatMap((one) => planner.compare(thing, one, label) ?? []);
  const planned = parts && planParts(planner, thing, parts, label);
  const values = differences.flatMap(({ fill: { field }, next }) =>
    field === list.name || next === undefined ? [] : { name: field.label, values: [next] },
  );
  return {
    id: thing.id,
    group: list.title,
    label,
    now: [],
    next: [...values, ...(planned?.next ?? [])],
    changes: [...differences.flatMap(({ changes }) => changes), ...(planned?.changes ?? [])],
    doubt: fill.doubt,
  };
}

export function planList(planner: Planner, wanted: ListFill): void {
  const { project, plan } = planner;
  const { list, parentId, program, things } = wanted;
  const known = identitiesOf(project);
  const present = listOf(project, list.kind, parentId);
  const matches = match(wanted, present, known);
  const others = present.filter((thing) => !new Set(matches.values()).has(thing));
  const removed = [...project.things.values()].filter(
    (thing) => thing.kind === list.kind && known.has(thing.id) && !placeOf(thing) && !originOf(project, thing, PLACE),
  );
  const unwanted = match({ ...wanted, things: things.filter((fill) => !matches.has(fill)) }, removed, known);
  const firstPosition = nextPosition(project, list.kind, parentId);

  for (const [index, fill] of things.entries()) {
    const found = matches.get(fill);
    const thing = found ?? planner.newThing(list.kind, [fill.key, fill.name]);
    plan.identities.set(thing.id, { program, key: fill.key, name: fill.name ?? '' });
    if (found) {
      const formerName = known.get(found.id)?.name;
      planKnown(planner, fill, found, formerName !== undefined && formerName !== (fill.name ?? ''));
      continue;
    }
    const row = planNew(planner, fill, thing);
    planner.add({
      ...row,
      state: unwanted.has(fill) ? 'removed' : 'new',
      changes: [setCell(thing, PLACE, { parentId, position: firstPosition + index }), ...row.changes],
      doubt: row.doubt ?? (fill.isSummed && others.length > 0 ? texts.say('doubt.twice') : undefined),
    });
  }

  for (const thing of others.filter(({ id }) => known.get(id)?.program === program)) {
    const label = labelThing(project, list, thing);
    planner.add({
      id: thing.id,
      group: list.title,
      label,
      state: 'gone',
      now: [],
      next: [],
      changes: [removeThing(thing)],
    });
  }
}
