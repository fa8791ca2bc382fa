import type { Facts } from '../../../../review/facts.ts';
import { readField, type Field } from '../../../../review/fields.ts';
import type { List } from '../../../../review/lists.ts';
import { BUILDING, isPresent, type Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';

type Link = Extract<Field, { type: 'reference' }>;

/** The thing that a reference names, unless that has been removed or the reference no longer shows. */
export function linked(facts: Facts, link: Link): Thing | undefined {
  const id = facts.get(link);
  const thing = id === undefined ? undefined : facts.project.things.get(id);
  return isPresent(facts.project, thing) && facts.shows(link) ? thing : undefined;
}

export function follow(trace: Trace, link: Link): Trace | undefined {
  const thing = linked(trace.facts, link);
  return thing && trace.at(link.list(), thing);
}

export function needLink(trace: Trace, link: Link): Trace | undefined {
  const there = follow(trace, link);
  if (!there) trace.lack(link.label, { thingId: trace.facts.holder(link.on)?.id ?? BUILDING, key: link.key });
  return there;
}

/** Finds the rows of a list that name a thing. The list is indexed once, however many things ask. */
export function rowsNaming(list: List, link: Link): (facts: Facts, thing: Thing | undefined) => readonly Thing[] {
  const indexes = new WeakMap<readonly Thing[], Map<string | undefined, Thing[]>>();
  return (facts, thing) => {
    const rows = facts.list(list);
    const index = indexes.get(rows) ?? Map.groupBy(rows, (row) => readField(row, link));
    indexes.set(rows, index);
    return (thing && index.get(thing.id)) ?? [];
  };
}
