import type { Message } from '../../base/messages.ts';
import { apart, isSame, quantity, type Quantity } from '../../base/quantity.ts';
import { readField, type NumberField } from '../fields.ts';
import { BUILDING, type Target, type Thing } from '../project.ts';
import type { NoteKind, Verdict } from '../result.ts';
import type { Trace } from '../trace.ts';
import { incomplete, pass } from '../verdicts.ts';
import { officeTables } from './fields.ts';
import { describeState, isAsShipped, stateOf, tableIn } from './state.ts';
import type { Entry, OfficeTable } from './table.ts';
import { officeTableTexts as texts } from './texts.ts';

const THE_TABLES: Target = { thingId: BUILDING, list: officeTables.kind };

function needCopy(trace: Trace, table: OfficeTable): Thing | undefined {
  const copy = tableIn(trace.facts.project, table);
  if (!copy) trace.lack(texts.say('noCopy', { table: table.title }), THE_TABLES);
  return copy;
}

/** A rule may read several limits. */
function noteOnce(trace: Trace, kind: NoteKind, text: Message): void {
  if (!trace.record.notes.some((note) => note.text.id === text.id)) trace.note(kind, text);
}

function noteStanding(trace: Trace, table: OfficeTable, copy: Thing, entry: Entry): void {
  const found = stateOf(table, copy);
  if (found.state === 'confirmed') {
    noteOnce(trace, 'information', describeState(found));
    return;
  }
  noteOnce(trace, 'unconfirmed', table.caveat);
  if (isAsShipped(copy, entry)) noteOnce(trace, entry.provenance.kind, entry.provenance.text);
  else noteOnce(trace, 'information', texts.say('edited'));
}

/** A limit from the project's copy of a table, unless `own` is filled in. A blank one asks for `own`, if there is one. */
export function needLimit(trace: Trace, table: OfficeTable, entry: Entry, own?: NumberField): Quantity | undefined {
  const { field } = entry;
  const typed = own && trace.optional(own);
  const listed = readField(tableIn(trace.facts.project, table), field);
  if (own && typed !== undefined) {
    const limit = quantity(typed, own.unit);
    const pair = listed === undefined ? undefined : apart(limit, quantity(listed, field.unit));
    if (pair && !isSame(pair.value.value, pair.limit.value)) {
      trace.note('warning', texts.say('own', { own: pair.value, listed: pair.limit }));
    }
    return limit;
  }
  const copy = needCopy(trace, table);
  if (!copy) return undefined;
  if (listed === undefined) {
    const blank = texts.say('blank', { table: table.title, entry: field.label });
    if (own) trace.need(own);
    else trace.lack(blank, { thingId: copy.id, key: field.key });
    return undefined;
  }
  const limit = quantity(listed, field.unit);
  trace.step(field.label, limit, 'table');
  noteStanding(trace, table, copy, entry);
  return limit;
}

/** For a rule that puts on record who confirmed the project's copy, and against what. */
export function judgeConfirmation(trace: Trace, table: OfficeTable): Verdict {
  const copy = needCopy(trace, table);
  if (!copy) return incomplete();
  const found = stateOf(table, copy);
  if (found.state === 'confirmed') return pass(describeState(found));
  trace.lack(texts.say('confirmation', { table: table.title }), THE_TABLES);
  return incomplete(describeState(found));
}
