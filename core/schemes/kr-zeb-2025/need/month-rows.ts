// Monthly figures that are typed in a list, with a row for each month.

import type { Facts } from '../../../review/facts.ts';
import { readField, type NumberField } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { ListUse } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { DAYS, type Monthly } from '../common/months.ts';
import { ZONE } from '../common/zones.ts';
import { needTexts as texts } from './texts.ts';

type MonthList = List<{ month: NumberField }>;

const MONTHS = DAYS.map((_, index) => index + 1);

const rowsOf = (facts: Facts, list: MonthList, month: number) =>
  facts.list(list).filter((row) => readField(row, list.fields.month) === month);

export function needMonthly(trace: Trace, list: MonthList, wanted: NumberField): Monthly | undefined {
  const odd = MONTHS.find((month) => rowsOf(trace.facts, list, month).length !== 1);
  if (odd !== undefined) {
    const target = { thingId: trace.facts.holder(ZONE)?.id ?? '', list: list.kind };
    trace.lack(texts.say('missing.month', { list: list.title, month: odd }), target);
    return undefined;
  }
  const values = MONTHS.flatMap((month) => rowsOf(trace.facts, list, month)).map((row) =>
    trace.at(list, row).need(wanted),
  );
  return values.every((value) => value !== undefined) ? values : undefined;
}

export function monthGrid(list: MonthList, when: (facts: Facts) => boolean): ListUse {
  const lacking = (facts: Facts) => MONTHS.filter((month) => rowsOf(facts, list, month).length === 0);
  return {
    list,
    when,
    fields: Object.values(list.fields),
    propose: {
      label: texts.say('addMonths'),
      when: (facts) => facts.holder(ZONE) !== undefined && lacking(facts).length > 0,
      add(draft, facts) {
        for (const month of lacking(facts)) draft.add(list, { month }, facts.holder(ZONE));
      },
    },
  };
}
