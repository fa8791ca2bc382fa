// Lists that hold a row for each month, in any order.

import type { Message } from '../../../base/messages.ts';
import type { Draft } from '../../../review/draft.ts';
import type { Facts } from '../../../review/facts.ts';
import { field, readField, type ChoiceField, type NumberField } from '../../../review/fields.ts';
import { within, type List } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { ListUse } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import type { Monthly } from '../common/months.ts';
import { nameIn } from './shared-texts.ts';
import { dataTexts as texts } from './texts.ts';

export const MONTHS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'] as const;
export type Month = (typeof MONTHS)[number];
export const monthName = (month: Month): Message => nameIn('month', month);

export const monthField = () => field.choice(MONTHS, { pastedAs: { headings: ['Month'] } });

export type MonthList = List<{ month: ChoiceField<Month> }>;

function rowsByMonth(facts: Facts, list: MonthList): Map<Month | undefined, Thing[]> {
  return Map.groupBy(facts.list(list), (row) => readField(row, list.fields.month));
}

/** One column, from January. `owner` names the thing that the rows stand in. */
export function needMonthly(trace: Trace, list: MonthList, column: NumberField, owner: Message): Monthly | undefined {
  const rows = rowsByMonth(trace.facts, list);
  const absent = MONTHS.filter((month) => !rows.has(month));
  const parent = trace.facts.holder(list.parent);
  if (absent.length > 0 && parent) {
    const label = texts.say('monthMissing', { owner, months: absent.map(monthName) });
    trace.lack(absent.length < MONTHS.length ? label : within(owner, list.title), {
      thingId: parent.id,
      list: list.kind,
    });
  }
  const figures = MONTHS.flatMap((month) => {
    const [row, again] = rows.get(month) ?? [];
    if (again) {
      const target = { thingId: again.id, key: list.fields.month.key };
      trace.lack(texts.say('monthTwice', { owner, month: monthName(month) }), target);
    }
    if (!row || again) return [];
    const figure = readField(row, column);
    if (figure === undefined)
      trace.lack(within(owner, within(monthName(month), column.label)), { thingId: row.id, key: column.key });
    return figure ?? [];
  });
  return figures.length === MONTHS.length ? figures : undefined;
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
