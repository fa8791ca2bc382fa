import type { Param } from '../../../core/base/messages.ts';
import { model } from '../../../core/product.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { describeValue } from '../../../core/review/describe-value.ts';
import { sourceKey, type Field } from '../../../core/review/fields.ts';
import type { List } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { ListUse } from '../../../core/review/scheme.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { spaced, stack } from '../kit/layout.ts';
import { table, type Cell } from '../kit/table.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { muted, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

/** A labelled value, with a small remark under its label. */
export interface Entry {
  label: Param;
  value: Param | undefined;
  remark?: string;
}

const MOST_LIST_COLUMNS = 5;
const LONGEST_SHORT_TEXT = 32;
const UNIT_WIDTH = 72;

export function sourceRemark(source: string | undefined, words: Wording): string | undefined {
  return source === undefined ? undefined : words.say('source', { source });
}

function entryOf(field: Field, facts: Facts, words: Wording): Entry {
  const values = facts.holder(field.on)?.values ?? {};
  const stored = values[field.key];
  return {
    label: field.label,
    value: stored === undefined ? undefined : describeValue(facts.project, field, stored),
    remark: sourceRemark(values[sourceKey(field)] as string | undefined, words),
  };
}

/** A short text ends where the numbers end. A long one takes the units' room as well. */
function valueCell({ value }: Entry, words: Wording): Cell {
  const cell = value === undefined ? words.say('notEntered') : words.cell(value);
  if (typeof cell !== 'string') return cell;
  if (cell.length > LONGEST_SHORT_TEXT) return paragraph(cell);
  const text = paragraph(cell, value === undefined ? muted(TYPE.body) : TYPE.body, { align: 'right' });
  return (width) => text(width - UNIT_WIDTH);
}

export function entriesTable(entries: readonly Entry[], words: Wording, title?: string): Block {
  const rows = entries.map((entry) => ({
    cells: [words.text(entry.label), valueCell(entry, words)],
    detail: entry.remark === undefined ? undefined : { from: 0, block: paragraph(entry.remark, TYPE.small) },
  }));
  return table(
    [
      { title, share: 1 },
      { share: 1, unitWidth: UNIT_WIDTH },
    ],
    rows,
  );
}

/** The fields that apply, filled in or not. */
export function fieldsTable(fields: readonly Field[], facts: Facts, words: Wording): Block {
  const entries = fields.filter((field) => facts.shows(field)).map((field) => entryOf(field, facts, words));
  return entriesTable(entries, words);
}

/** Every thing of a list, whichever listed things it stands in. */
function thingsOf(list: List, facts: Facts): readonly Thing[] {
  const outer = model.list(list.parent);
  return outer ? thingsOf(outer, facts).flatMap((parent) => facts.at(parent).list(list)) : facts.list(list);
}

const nameOf = (thing: Thing, { project }: Facts, words: Wording) => words.text(model.label(project, thing) ?? '');

function listTable(list: List, things: readonly Thing[], fields: readonly Field[], facts: Facts, words: Wording) {
  const rows = things.map((thing) => {
    const here = facts.at(thing);
    const entries = fields.map((field) => (here.shows(field) ? entryOf(field, here, words) : undefined));
    const sources = entries.flatMap((entry) =>
      entry?.remark ? [paragraph(`${words.text(entry.label)}. ${entry.remark}`, TYPE.small)] : [],
    );
    const cells = entries.map((entry) => entry && (entry.value === undefined ? '–' : words.cell(entry.value)));
    return {
      cells: [nameOf(thing, facts, words), ...cells],
      detail: sources.length > 0 ? { from: 0, block: stack(sources) } : undefined,
    };
  });
  const titles = [list.one, ...fields.map(({ label }) => label)];
  return table(
    titles.map((title) => ({ title: words.text(title), share: 1 })),
    rows,
  );
}

/** A list with many fields is printed as several tables, each with the things' names. */
function listBlock({ list, fields }: ListUse, facts: Facts, words: Wording): Block {
  const things = thingsOf(list, facts);
  if (things.length === 0) return paragraph(words.say('review.noneListed'), muted(TYPE.body));
  const shown = fields.filter((field) => field !== list.name && things.some((one) => facts.at(one).shows(field)));
  const filled = shown.filter(({ key }) => things.some(({ values }) => values[key] !== undefined));
  const empty = shown.filter((field) => !filled.includes(field)).map(({ label }) => label);
  const tableCount = Math.ceil(filled.length / MOST_LIST_COLUMNS);
  const perTable = Math.ceil(filled.length / tableCount);
  const tables = Array.from({ length: tableCount }, (_, index) =>
    listTable(list, things, filled.slice(index * perTable, (index + 1) * perTable), facts, words),
  );
  return spaced(SPACE.s, [
    ...tables,
    tableCount === 0 && paragraph(things.map((thing) => nameOf(thing, facts, words)).join(', ')),
    empty.length > 0 && paragraph(words.say('review.emptyColumns', { fields: empty }), muted(TYPE.body)),
  ]);
}

export function inputsSection({ scheme, facts }: Evaluation, words: Wording): Blocks {
  const forms = scheme.forms.filter((form) => facts.shows(form) && form.fields.some((field) => facts.shows(field)));
  const inForms = new Set(forms.flatMap((form) => form.fields));
  const setup = [scheme.stage, ...scheme.setup].filter((field) => !inForms.has(field));
  return [
    ...heading(words.say('review.inputs')),
    ...(setup.length > 0 ? [...subheading(words.say('review.setup')), fieldsTable(setup, facts, words)] : []),
    ...forms.flatMap((form) => [...subheading(words.text(form.title)), fieldsTable(form.fields, facts, words)]),
    ...scheme.lists
      .filter((use) => facts.shows(use))
      .flatMap((use) => [...subheading(words.text(use.list.title)), listBlock(use, facts, words)]),
  ];
}
