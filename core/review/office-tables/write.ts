import { setCell } from '../changes.ts';
import type { Draft } from '../draft.ts';
import type { Thing } from '../project.ts';
import { confirmation, officeTables } from './fields.ts';
import { basisOf, officeVersion, shippedTable, tableIn, type Confirmation } from './state.ts';
import { entriesOf, type OfficeTable } from './table.ts';

/** Makes the draft's table say just what `original` says, its confirmation included. */
export function takeTable(draft: Draft, table: OfficeTable, original: Thing = shippedTable(table)): void {
  const copy = tableIn(draft.project, table) ?? draft.add(officeTables, {}, draft.building, table.id);
  const before = draft.project.things.get(table.id)?.values ?? {};
  for (const { key } of [...entriesOf(table).map(({ field }) => field), ...Object.values(confirmation)]) {
    const value = original.values[key];
    if (value !== undefined || key in before) draft.changes.push(setCell(copy, key, value ?? null));
  }
}

/** Confirms the library's table as it stands. */
export function confirmTable(draft: Draft, table: OfficeTable, given: Confirmation): void {
  const thing = officeVersion(draft.project, table);
  if (!tableIn(draft.project, table)) takeTable(draft, table);
  draft.set(thing, confirmation, { ...given, basis: basisOf(table, thing, given) });
}
