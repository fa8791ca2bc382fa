import { quantity } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { List } from '../../../../review/lists.ts';
import type { Derived, ListUse } from '../../../../review/scheme.ts';
import { incomplete } from '../../../../review/verdicts.ts';
import { annex, cite, table } from '../../cite.ts';
import { mayBeRenovation } from '../../conditions.ts';
import { all, declareIn, eachRow, ifYes, INPUTS, mayHave, type Judge } from '../declare.ts';
import * as old from './fields.ts';
import { judgeDoor, judgeFrame, judgeGlazing, judgeInsulation, judgeMasonry, judgeMaterial } from './judges.ts';
import * as tables from './tables.ts';
import { defaultTexts as texts } from './texts.ts';

const { rule, form, grid, sheet } = declareIn(texts, INPUTS);
const { undocumented } = old.existing;

function tabled({ unit }: NumberField, digits: number, find: (row: Facts) => number | false | undefined): Derived {
  return {
    label: texts.say(unit === 'none' ? 'tabledG' : 'tabled'),
    unit,
    value(row) {
      const value = find(row);
      return typeof value === 'number' ? quantity(value, unit, value < 0.1 ? 3 : digits) : undefined;
    },
  };
}

function glazingOf(row: Facts) {
  const [entry, gapMm] = [row.get(old.glazing.entry), row.get(old.glazing.gap)];
  return entry && gapMm !== undefined ? tables.glazingValues(entry, gapMm) : undefined;
}

const TABLES: readonly { id: string; numbers: string[]; list: List; judge: Judge; derived: Derived[] }[] = [
  {
    id: 'default-masonry',
    numbers: ['C3'],
    list: old.masonries,
    judge: judgeMasonry,
    derived: [
      tabled(old.masonry.used, 2, (row) => {
        const [entry, year] = [row.get(old.masonry.entry), row.shows(old.masonry.year) ? row.get(old.masonry.year) : 0];
        return entry && year !== undefined && tables.masonryConductivity(entry, year);
      }),
    ],
  },
  {
    id: 'default-materials',
    numbers: ['C1'],
    list: old.materials,
    judge: judgeMaterial,
    derived: [
      tabled(old.material.used, 2, (row) => {
        const entry = row.get(old.material.entry);
        return entry && tables.MATERIALS[entry];
      }),
    ],
  },
  {
    id: 'default-insulation',
    numbers: ['C2'],
    list: old.insulations,
    judge: judgeInsulation,
    derived: [
      tabled(old.insulation.used, 0, (row) => {
        const [entry, year] = [row.get(old.insulation.entry), row.get(old.insulation.year)];
        return entry && year !== undefined && tables.insulationMm(entry, year);
      }),
    ],
  },
  {
    id: 'default-doors',
    numbers: ['C4'],
    list: old.doors,
    judge: judgeDoor,
    derived: [
      tabled(old.door.used, 1, (row) => {
        const entry = row.get(old.door.entry);
        return entry && tables.DOORS[entry];
      }),
    ],
  },
  {
    id: 'default-glazing',
    numbers: ['C5'],
    list: old.glazings,
    judge: judgeGlazing,
    derived: [
      tabled(old.glazing.used, 1, (row) => glazingOf(row)?.ug),
      tabled(old.glazing.usedG, 2, (row) => glazingOf(row)?.g),
    ],
  },
  {
    id: 'default-frames',
    numbers: ['C6', 'C7', 'C8'],
    list: old.frames,
    judge: judgeFrame,
    derived: [
      tabled(old.frame.used, 1, (row) => {
        const [entry, sizeMm] = [row.get(old.frame.entry), row.shows(old.frame.size) ? row.get(old.frame.size) : 0];
        return entry && sizeMm !== undefined && tables.frameTransmittance(entry, sizeMm);
      }),
    ],
  },
];

export const DEFAULT_RULE_IDS = ['default-values', ...TABLES.map(({ id }) => id)];

const inUse = (list: List) => (facts: Facts) => mayHave(undocumented)(facts) && facts.list(list).length > 0;

function gridsOf({ list, judge, derived }: (typeof TABLES)[number]): ListUse[] {
  const whole = { list, when: mayHave(undocumented), fields: Object.values(list.fields), derived, verdict: judge };
  if (list !== old.glazings) return [whole];
  // One grid would be too wide.
  const { name, entry, gap, year, used, usedG } = old.glazing;
  return [
    { list, when: whole.when, fields: [name, entry, gap, year] },
    grid('glazing', { ...whole, when: inUse(list), fields: [name, used, usedG] }),
  ];
}

export const defaultsSheet = sheet('defaults', {
  when: mayBeRenovation,
  parts: [form('defaults', [undocumented]), ...TABLES.flatMap(gridsOf)],
  rules: [
    // Any one table may go unused, so this rule asks for a first entry, and gives way once there is one.
    rule({
      id: 'default-values',
      code: 'K36',
      citation: cite(annex('C')),
      when: (facts) => mayBeRenovation(facts) && !TABLES.some(({ list }) => inUse(list)(facts)),
      judge: ifYes(undocumented, (trace) => {
        const thingId = trace.facts.reviewId ?? '';
        trace.lack(texts.say('noEntries'), { thingId, list: old.masonries.kind });
        return incomplete();
      }),
    }),
    ...TABLES.map(({ id, numbers, list, judge }) =>
      rule({
        id,
        code: 'K36',
        citation: cite(...numbers.map(table)),
        when: all(mayBeRenovation, inUse(list)),
        judge: eachRow(undocumented, list, judge),
      }),
    ),
  ],
});
