import type { Param } from '../../../core/base/messages.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { describeValue } from '../../../core/review/describe-value.ts';
import { sourceKey, type Field } from '../../../core/review/fields.ts';
import type { Block } from '../kit/box.ts';
import { table, type Cell } from '../kit/table.ts';
import { paragraph } from '../kit/text.ts';
import { muted, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

/** A labelled value, with a small remark under its label. */
export interface Entry {
  label: Param;
  value: Param | undefined;
  remark?: string;
}

const LONGEST_SHORT_TEXT = 32;
const UNIT_WIDTH = 72;

export function sourceRemark(source: string | undefined, words: Wording): string | undefined {
  return source === undefined ? undefined : words.say('source', { source });
}

export function entryOf(field: Field, facts: Facts, words: Wording): Entry {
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
