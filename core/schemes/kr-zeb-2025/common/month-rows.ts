// Lists that hold a row for each month, in any order.

import type { Catalogue, Message } from '../../../base/messages.ts';
import type { Draft } from '../../../review/draft.ts';
import type { Facts } from '../../../review/facts.ts';
import { field, readField, type ChoiceField, type NumberField } from '../../../review/fields.ts';
import { within, type List } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { ListUse } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { borrowing, nameIn, namesAs } from '../data/shared-texts.ts';
import { dataTexts as texts } from '../data/texts.ts';
import type { Monthly } from './months.ts';

export const MONTHS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'] as const;
export type Month = (typeof MONTHS)[number];
export const monthName = (month: Month): Message => nameIn('month', month);

export const monthField = () => field.choice(MONTHS, { pastedAs: { headings: ['Month'] } });

/** For `defineFields` on a list whose `month` is a `monthField`. */
export const namingMonths = (own: Catalogue, kind: string) =>
  borrowing(own, namesAs(`${kind}.month.`, 'month', MONTHS));

/** `month` counts from 0. */
export const monthAt = (month: number) => MONTHS[month];

export type MonthList = List<{ month: ChoiceField<Month> }>;

function rowsByMonth(facts: Facts, list: MonthList): Map<Month | undefined, Thing[]> {
  return Map.groupBy(facts.list(list), (row) => readField(row, list.fields.month));
}

/** One column, from January. `named` is the thing that the rows stand in. */
export function needMonthly(trace: Trace, list: MonthList, column: NumberField, named?: Message): Monthly | undefined {
  const owner = named ?? list.title;
  const rows = rowsByMonth(trace.facts, list);
  const absent = MONTHS.filter((month) => !rows.has(month));
  const parent = trace.facts.holder(list.parent);
  if (absent.length > 0 && parent) {
    const label = texts.say('monthMissing', { owner, months: absent.map(monthName) });
    trace.lack(absent.length < MONTHS.length ? label : within(named, list.title), {
      thingId: parent.id,
      list: list.kind,
    });
  }
  const [stray] = rows.get(undefined) ?? [];
  if (stray) trace.lack(within(owner, list.fields.month.label), { thingId: stray.id, key: list.fields.month.key });
  const [blank, ...otherBlanks] = trace.facts.list(list).filter((row) => readField(row, column) === undefined);
  // A table that has only been begun is one gap for each column, not one for each cell.
  if (blank && otherBlanks.length > 0) trace.lack(within(owner, column.label), { thingId: blank.id, key: column.key });
  const figures = MONTHS.flatMap((month) => {
    const [row, again] = rows.get(month) ?? [];
    if (again) {
      const target = { thingId: again.id, key: list.fields.month.key };
      trace.lack(texts.say('monthTwice', { owner, month: monthName(month) }), target);
    }
    if (!row || again) return [];
    const figure = readField(row, column);
    if (figure === undefined && otherBlanks.length === 0)
      trace.lack(within(owner, within(monthName(month), column.label)), { thingId: row.id, key: column.key });
    return figure ?? [];
  });
  return figures.length === MONTHS.length && !stray ? figures : undefined;
}

export function proposeMonths(list: MonthList): NonNullable<ListUse['propose']> {
  const absent = (facts: Facts) => MONTHS.filter((month) => !rowsByMonth(facts, list).has(month));
  return {
    label: texts.say('addMonths'),
    when: (facts) => facts.holder(list.parent) !== undefined && absent(facts).length > 0,
    add(draft: Draft, facts: Facts) {
      for (const month of absent(facts)) draft.add(list, { month }, facts.holder(list.parent));
    },
  };
}
