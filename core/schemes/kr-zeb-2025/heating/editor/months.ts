// Tables with a column for each month.

import type { Unit } from '../../../../base/units.ts';
import { field, readField, type NumberField } from '../../../../review/fields.ts';
import { within, type List } from '../../../../review/lists.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { ListUse } from '../../../../review/scheme.ts';
import type { Trace } from '../../../../review/trace.ts';
import { DAYS, type Monthly } from '../../common/months.ts';
import { heatTexts as texts } from './texts.ts';

const MONTH_NUMBERS = DAYS.map((_, month) => month + 1);

export function monthColumns(on: string, unit: Unit, max: number): NumberField[] {
  return MONTH_NUMBERS.map((month) => ({
    ...field.number(unit, { min: 0, max }),
    key: `${texts.namespace}.month${month}`,
    on,
    label: texts.say('monthColumn', { month: String(month) }),
    help: undefined,
    optionLabels: {},
  }));
}

/** A list with one row for each of some numbers. */
export interface Numbered {
  list: List;
  key: NumberField;
  numbers: readonly number[];
}

function absent({ list, key, numbers }: Numbered, facts: Facts): number[] {
  const present = new Set(facts.list(list).map((row) => readField(row, key)));
  return numbers.filter((number) => !present.has(number));
}

export function proposeRows(rows: Numbered): NonNullable<ListUse['propose']> {
  return {
    label: texts.say('addRows'),
    when: (facts) => facts.holder(rows.list.parent) !== undefined && absent(rows, facts).length > 0,
    add(draft, facts) {
      for (const key of absent(rows, facts)) {
        draft.set(draft.add(rows.list, {}, facts.holder(rows.list.parent)), { key: rows.key }, { key });
      }
    },
  };
}

/** In the order of their numbers, if each stands just once. */
export function needRows(trace: Trace, { list, key, numbers }: Numbered): Thing[] | undefined {
  const all = trace.facts.list(list);
  const rows = numbers.flatMap((number) => all.find((row) => readField(row, key) === number) ?? []);
  if (rows.length === numbers.length && all.length === rows.length) return rows;
  const range = { first: numbers[0] ?? 0, last: numbers.at(-1) ?? 0 };
  const parent = trace.facts.holder(list.parent);
  if (parent) trace.lack(within(list.title, texts.say('oneRowEach', range)), { thingId: parent.id, list: list.kind });
  return undefined;
}

/** Each row's twelve columns. */
export function needColumns(
  trace: Trace,
  list: List,
  rows: readonly Thing[],
  columns: readonly NumberField[],
): Monthly[] | undefined {
  if (!columns.map((column) => trace.needEach(list, column)).every(Boolean)) return undefined;
  return rows.map((row) => columns.map((column) => readField(row, column) ?? NaN));
}
