// Monthly figures that are typed for a system, one row to a month.

import type { Facts } from '../../../review/facts.ts';
import { field, readField, type NumberField } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { ListUse } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { DAYS, type Monthly } from '../common/months.ts';
import { coolingTexts as texts } from './texts.ts';

export const monthField = field.number('count', { min: 1, max: 12, integer: true });

type MonthList = List<{ month: NumberField }>;

const MONTHS = DAYS.map((_, index) => index + 1);

const rowsOf = (facts: Facts, list: MonthList, month: number) =>
  facts.list(list).filter((row) => readField(row, list.fields.month) === month);

export function proposeMonths(list: MonthList): NonNullable<ListUse['propose']> {
  const lacking = (facts: Facts) =>
    facts.holder(list.parent) ? MONTHS.filter((month) => rowsOf(facts, list, month).length === 0) : [];
  return {
    label: texts.say('addMonths'),
    when: (facts) => lacking(facts).length > 0,
    add(draft, facts) {
      for (const month of lacking(facts)) draft.add(list, { month }, facts.holder(list.parent));
    },
  };
}

/** Each month has to stand exactly once. */
export function needMonths(trace: Trace, list: MonthList, column: NumberField): Monthly | undefined {
  const { facts } = trace;
  const rows = MONTHS.map((month) => rowsOf(facts, list, month));
  const holder = facts.holder(list.parent);
  if (holder && (rows.some(({ length }) => length !== 1) || facts.list(list).length !== 12)) {
    trace.lack(texts.say('twelveMonths', { list: list.title }), { thingId: holder.id, list: list.kind });
    return undefined;
  }
  return trace.needEach(list, column) && rows.map(([row]) => readField(row, column) ?? NaN);
}
