import { fingerprint } from '../../base/fingerprint.ts';
import type { Message } from '../../base/messages.ts';
import { isSame, measureIn } from '../../base/quantity.ts';
import { readField } from '../fields.ts';
import { isPresent, type Project, type Stamp, type Thing } from '../project.ts';
import { confirmation, officeTables } from './fields.ts';
import { entriesOf, type Entry, type OfficeTable } from './table.ts';
import { officeTableTexts as texts } from './texts.ts';

export interface Confirmation extends Stamp {
  document: string;
  version: string;
}

export type TableState = { state: 'unconfirmed' } | ({ state: 'confirmed' | 'lapsed' } & Confirmation);

/** The table as a project or the library holds it. */
export function tableIn(project: Project, { id }: OfficeTable): Thing | undefined {
  const thing = project.things.get(id);
  return isPresent(project, thing) && thing.kind === officeTables.kind ? thing : undefined;
}

export function shippedTable(table: OfficeTable): Thing {
  const cells = entriesOf(table).flatMap(({ field, shipped }) => (shipped ? [[field.key, shipped] as const] : []));
  return { id: table.id, kind: officeTables.kind, values: Object.fromEntries(cells) };
}

/** An office that has never opened the table works with it as shipped. */
export function officeVersion(library: Project, table: OfficeTable): Thing {
  return tableIn(library, table) ?? shippedTable(table);
}

/** Blank entries are left out, so that one which a later release adds does not lapse a confirmation. */
export function basisOf(table: OfficeTable, thing: Thing, { by, at, document, version }: Confirmation): string {
  const limits = Object.fromEntries(entriesOf(table).map(({ field }) => [field.key, readField(thing, field)]));
  return fingerprint({ limits, by, at, document, version });
}

function readState(table: OfficeTable, thing: Thing): TableState {
  const { by, at, document, version } = confirmation;
  const instant = readField(thing, at);
  if (instant === undefined) return { state: 'unconfirmed' };
  const given = {
    by: readField(thing, by) ?? '',
    at: instant,
    document: readField(thing, document) ?? '',
    version: readField(thing, version) ?? '',
  };
  const holds = readField(thing, confirmation.basis) === basisOf(table, thing, given);
  return { state: holds ? 'confirmed' : 'lapsed', ...given };
}

/** Every rule asks, for every limit that it reads. */
const states = new WeakMap<Thing, TableState>();

export function stateOf(table: OfficeTable, thing: Thing): TableState {
  const state = states.get(thing) ?? readState(table, thing);
  states.set(thing, state);
  return state;
}

export function describeState(found: TableState): Message {
  if (found.state === 'unconfirmed') return texts.say('state.unconfirmed');
  const { by, at, document, version } = found;
  return texts.say(`state.${found.state}`, { by, day: { day: at }, document, version });
}

function isLevel(a: number | undefined, b: number | undefined): boolean {
  return a === undefined || b === undefined ? a === b : isSame(a, b);
}

export function isAsShipped(thing: Thing, { field, shipped }: Entry): boolean {
  return isLevel(readField(thing, field), shipped && measureIn(field.unit, shipped));
}

export function differingEntries(table: OfficeTable, a: Thing, b: Thing): Entry[] {
  return entriesOf(table).filter(({ field }) => !isLevel(readField(a, field), readField(b, field)));
}

/** In a limit, or in how it is confirmed. */
export function differs(table: OfficeTable, a: Thing, b: Thing): boolean {
  const isConfirmedAlike = readField(a, confirmation.basis) === readField(b, confirmation.basis);
  return !isConfirmedAlike || differingEntries(table, a, b).length > 0;
}
