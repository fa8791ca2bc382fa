import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import { labelThing } from '../../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { isShell, part, parts } from '../../scopes/part-fields.ts';
import { labelRow, nameSome, perProject } from '../by-dwelling.ts';
import { impliedPart, ventilator, ventilators } from './fields.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';

const byPart = perProject((facts) => {
  const named = (row: Thing) => facts.list(parts).find(({ id }) => id === readField(row, ventilator.part));
  return Map.groupBy(facts.list(ventilators), (row) => impliedPart(facts.at(row)) ?? named(row));
});

export const ventilatorsIn = (facts: Facts, thing: Thing | undefined) => byPart(facts).get(thing) ?? [];

/** The parts or enclosures that are ventilated. Each ventilator is in one, and only a shell may have none. */
export function needVentilatedParts(trace: Trace): Thing[] {
  const { facts } = trace;
  trace.needEach(parts, part.kind);
  const isVentilated = (thing: Thing) => ventilatorsIn(facts, thing).length > 0;
  const [unplaced] = ventilatorsIn(facts, undefined);
  const unserved = facts.list(parts).filter((thing) => !isVentilated(thing) && !isShell(thing));
  if (unplaced && trace.at(ventilators, unplaced).need(ventilator.part) !== undefined) {
    const label = texts.say('partRemoved', { name: labelRow(facts, ventilators, unplaced) });
    trace.lack(label, { thingId: unplaced.id, key: ventilator.part.key });
  }
  if (!unplaced && unserved.length > 0) {
    const names = nameSome(unserved, (thing) => labelThing(facts.project, parts, thing));
    trace.lack(texts.say('noVentilator', { names }), { thingId: BUILDING, list: ventilators.kind });
  }
  return facts.list(parts).filter(isVentilated);
}
