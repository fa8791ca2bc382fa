import { sayRequired, type Catalogue, type Message } from '../../base/messages.ts';
import { measure, type Measure } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import type { NumberField } from '../fields.ts';
import { within } from '../lists.ts';
import { officeTables } from './fields.ts';

/** Where shipped values come from. */
export interface Provenance {
  kind: 'second-hand' | 'general-knowledge' | 'own-reading';
  text: Message;
}

export interface Entry {
  field: NumberField;
  column: Message;
  /** Absent where no source gives one. */
  shipped: Measure | undefined;
  provenance: Provenance;
}

export interface Row<Column extends string = string> {
  label: Message;
  unit: Unit;
  provenance: Provenance;
  entries: Readonly<Record<Column, Entry>>;
}

/** Limits that the app cannot vouch for, so that the office edits and confirms them. */
export interface OfficeTable {
  /** Stored, and unique among all schemes. */
  id: string;
  title: Message;
  help: Message;
  /** Stands beside every result that rests on the table, until it is confirmed. */
  caveat: Message;
  /** Each is drawn as one grid. */
  groups: readonly { title: Message; rows: readonly Row[] }[];
}

/** Texts are `row.name` and `column.column`; both names are stored. A null is a limit that the sources lack. */
export function defineRow<Column extends string>(
  texts: Catalogue,
  name: string,
  { unit, provenance }: Pick<Row, 'unit' | 'provenance'>,
  shipped: Record<Column, string | null>,
): Row<Column> {
  const label = sayRequired(texts, `row.${name}`);
  const entries = Object.entries<string | null>(shipped).map(([id, decimal]): [string, Entry] => {
    const column = sayRequired(texts, `column.${id}`);
    const field: NumberField = {
      type: 'number',
      unit,
      min: 0,
      max: unit === 'percent' ? 100 : undefined,
      key: `${texts.namespace}.${name}.${id}`,
      on: officeTables.kind,
      label: within(label, column),
      help: undefined,
      optionLabels: {},
    };
    return [id, { field, column, shipped: decimal === null ? undefined : measure(decimal, unit), provenance }];
  });
  return { label, unit, provenance, entries: Object.fromEntries(entries) as Record<Column, Entry> };
}

export function entriesOf({ groups }: OfficeTable): Entry[] {
  return groups.flatMap(({ rows }) => rows.flatMap(({ entries }) => Object.values(entries)));
}
