import type { Param } from '../../../core/base/messages.ts';
import type { Unit } from '../../../core/base/units.ts';
import { model } from '../../../core/product.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing, type List } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { describeMiss } from '../../../core/review/rows.ts';
import { judgeQuietly } from '../../../core/review/rule.ts';
import type { ListUse } from '../../../core/review/scheme.ts';
import type { Block } from '../kit/box.ts';
import { spaced, stack } from '../kit/layout.ts';
import { table, type Cell, type Column } from '../kit/table.ts';
import { paragraph } from '../kit/text.ts';
import { muted, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { entryOf } from './inputs.ts';
import { outcomeMark } from './results.ts';

const MOST_COLUMNS = 7;

interface GridColumn extends Column {
  read(row: Facts): { cell?: Cell; remark?: string };
}

/** Every thing of a list, whichever listed things it stands in, unless `facts` is at one of those. */
export function thingsOf(list: List, facts: Facts): readonly Thing[] {
  const outer = model.list(list.parent);
  return outer && !facts.holder(outer.kind)
    ? thingsOf(outer, facts).flatMap((parent) => facts.at(parent).list(list))
    : facts.list(list);
}

function nameOf(thing: Thing, facts: Facts, words: Wording): string {
  const list = facts.thing && model.list(thing.kind);
  return words.text((list ? labelThing(facts.project, list, thing) : model.label(facts.project, thing)) ?? '');
}

/** A column's unit stands once, in its head. */
function headed(label: Param, unit: Unit | undefined, words: Wording): Column {
  const title = [words.text(label), unit && words.unit(unit)].join('\n').trim();
  return unit ? { title, share: 3, align: 'right' } : { title, share: 4 };
}

function textOf(value: Param | undefined, unit: Unit | undefined, words: Wording): string {
  const cell = value === undefined ? '–' : unit ? words.cell(value) : words.text(value);
  return typeof cell === 'string' ? cell : cell.number;
}

function gridColumns({ fields, derived = [], verdict }: ListUse, words: Wording): GridColumn[] {
  const typed = fields.map((field): GridColumn => {
    const unit = field.type === 'number' ? field.unit : undefined;
    return {
      ...headed(field.label, unit, words),
      read(row) {
        if (!row.shows(field)) return {};
        const { value, remark } = entryOf(field, row, words);
        return { cell: textOf(value, unit, words), remark: remark && `${words.text(field.label)}. ${remark}` };
      },
    };
  });
  const worked = derived.map((one): GridColumn => ({
    ...headed(one.label, one.unit, words),
    ...(one.isText && { share: 7 }),
    read: (row) => ({ cell: textOf(one.value(row), one.unit, words) }),
  }));
  if (!verdict) return [...typed, ...worked];
  const read: GridColumn['read'] = (row) => {
    const judged = judgeQuietly(row, verdict);
    const why = judged.outcome === 'pass' || judged.outcome === 'not-applicable' ? undefined : describeMiss(judged);
    return { cell: outcomeMark(judged.outcome, words), remark: why && words.text(why) };
  };
  return [...typed, ...worked, { title: words.say('column.outcome'), read }];
}

function gridTable(list: List, things: readonly Thing[], columns: readonly GridColumn[], facts: Facts, words: Wording) {
  const rows = things.map((thing, index) => {
    const read = columns.map((column) => column.read(facts.at(thing)));
    const remarks = read.flatMap(({ remark }) => (remark ? paragraph(remark, TYPE.small) : []));
    return {
      cells: [list.name ? nameOf(thing, facts, words) : String(index + 1), ...read.map(({ cell }) => cell)],
      detail: remarks.length > 0 ? { from: 0, block: stack(remarks) } : undefined,
    };
  });
  const first = list.name ? { title: words.text(list.one), share: 5 } : { title: words.say('column.number') };
  return table([first, ...columns], rows);
}

/** A list with many columns is printed as several tables, each with the things' names. */
export function gridBlock(use: ListUse, facts: Facts, words: Wording, namesGaps: boolean): Block {
  // A name that is not the first column, such as a room's after its dwelling, keeps its place.
  const list =
    use.fields.findIndex((field) => field === use.list.name) > 0 ? { ...use.list, name: undefined } : use.list;
  const things = thingsOf(list, facts);
  if (things.length === 0) return paragraph(words.say('review.noneListed'), muted(TYPE.body));
  const shown = use.fields.filter((field) => field !== list.name && things.some((one) => facts.at(one).shows(field)));
  const filled = shown.filter(({ key }) => things.some(({ values }) => values[key] !== undefined));
  const empty = shown.filter((field) => !filled.includes(field)).map(({ label }) => label);
  const derived = use.derived?.filter((one) => things.some((thing) => one.value(facts.at(thing)) !== undefined));
  const columns = gridColumns({ ...use, fields: filled, derived }, words);
  const tableCount = Math.ceil(columns.length / MOST_COLUMNS);
  const perTable = Math.ceil(columns.length / tableCount);
  const tables = Array.from({ length: tableCount }, (_, index) =>
    gridTable(list, things, columns.slice(index * perTable, (index + 1) * perTable), facts, words),
  );
  return spaced(SPACE.s, [
    ...tables,
    tableCount === 0 && paragraph(things.map((thing) => nameOf(thing, facts, words)).join(', ')),
    namesGaps && empty.length > 0 && paragraph(words.say('review.emptyColumns', { fields: empty }), muted(TYPE.body)),
  ]);
}
