import { dwellings } from '../../../core/review/building.ts';
import { itemGroups, type Checklist, type ChecklistItem, type ItemGroup } from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { hasBox } from '../../../core/review/items/boxes.ts';
import { waitingSections } from '../../../core/review/items/listing.ts';
import { labelThing, type List } from '../../../core/review/lists.ts';
import type { Blocks } from '../kit/box.ts';
import { gap, keepWithNext, stack, together } from '../kit/layout.ts';
import { table, type Cell, type Column } from '../kit/table.ts';
import { bookmarked, labelled, paragraph, subheading } from '../kit/text.ts';
import { SPACE, TYPE } from '../kit/theme.ts';
import { caption } from './fields.ts';
import { signatureLines, ticksWidth, writeIns, writingLines, writingTable } from './handwriting.ts';
import { boxesOn, headsOf, itemTable, itemText, paperBlanks, type Heads } from './items.ts';
import type { FormWording } from './texts.ts';

/** What a matrix has for its items, beside the names and the notes. */
const MATRIX_WIDTH = 360;
const BLANK_WIDTH = 60;
/** Up to this many things that are not dwellings each get the form in full. */
const MOST_IN_FULL = 4;

interface MatrixColumn extends Column {
  item: ChecklistItem;
  width: number;
  /** Left empty, it is written in. */
  cell?: Cell;
}

function columnsOf(
  item: ChecklistItem,
  groups: readonly ItemGroup[],
  heads: Heads,
  words: FormWording,
): MatrixColumn[] {
  if (item.kind === 'heading') return [];
  const blanks = paperBlanks(item, groups).map((field) => ({
    item,
    title: `${item.number} ${caption(field, words)}`,
    width: BLANK_WIDTH,
  }));
  const width = Math.max(ticksWidth(heads.length), ticksWidth(2));
  const cell = boxesOn(item, heads);
  return cell ? [...blanks, { item, title: item.number, width, cell }] : blanks;
}

/** As many columns to a matrix as fit, keeping an item's together where they do. */
function splitColumns(byItem: readonly MatrixColumn[][]): MatrixColumn[][] {
  const fits = (columns: readonly MatrixColumn[]) =>
    columns.reduce((sum, { width }) => sum + width + SPACE.l, 0) <= MATRIX_WIDTH;
  const parts: MatrixColumn[][] = [];
  for (const columns of byItem.flatMap((own) => (fits(own) ? [own] : own.map((one) => [one])))) {
    const last = parts.at(-1);
    if (last && fits([...last, ...columns])) last.push(...columns);
    else if (columns.length > 0) parts.push([...columns]);
  }
  return parts;
}

/** A section that is answered for each dwelling: a few of its items in full, then the dwellings against their numbers. */
function matrices(list: List, groups: readonly ItemGroup[], formHeads: Heads, words: FormWording): Blocks {
  const section = groups[0]?.section;
  if (!section) return [];
  const items = section.items.filter((item) => groups.some((group) => group.items.includes(item)));
  const heads = formHeads.filter(({ box }) => items.some((item) => hasBox(item, box)));
  const describe = (item: ChecklistItem) =>
    stack([
      itemText(item, words),
      ...paperBlanks(item, groups).map(
        ({ type, label, optionLabels }) =>
          type === 'choice' &&
          labelled(
            words.label(label),
            Object.values(optionLabels)
              .map((one) => words.text(one))
              .join(' / '),
            TYPE.small,
          ),
      ),
    ]);
  const leadOf = (heading: ChecklistItem) => items.slice(items.indexOf(heading)).find(({ kind }) => kind !== 'heading');
  return [
    ...subheading(words.text(section.title ?? list.title), words.own('matrixHelp')),
    section.help && keepWithNext(paragraph(words.text(section.help), TYPE.small)),
    ...splitColumns(items.map((item) => columnsOf(item, groups, heads, words))).flatMap((part) => {
      const worded = items.filter((item) => part.some((column) => column.item === leadOf(item)));
      const rows = groups.map(({ facts, holder, items: own }) => [
        words.text(labelThing(facts.project, list, holder)),
        ...part.map(({ item, cell }) => (own.includes(item) ? cell : '–')),
      ]);
      return [
        keepWithNext(
          table(
            [{}, { share: 1 }],
            worded.map((item) => [item.number, describe(item)]),
          ),
        ),
        gap(SPACE.m),
        writingTable(
          [{ title: words.text(list.one), share: 1 }, ...part, { title: words.own('notes'), share: 1 }],
          rows,
        ),
        gap(SPACE.l),
      ];
    }),
  ];
}

/** Neighbouring sections that repeat for one list. A list that is still empty gets one copy, to be named by hand. */
function repeatedSections(list: List, groups: readonly ItemGroup[], heads: Heads, words: FormWording): Blocks {
  const byHolder = [...Map.groupBy(groups, ({ holder }) => holder.id).values()];
  if (byHolder.length > (list === dwellings ? 1 : MOST_IN_FULL)) {
    return [...Map.groupBy(groups, ({ section }) => section).values()].flatMap((own) =>
      matrices(list, own, heads, words),
    );
  }
  return byHolder.flatMap((own) => {
    const { facts, holder } = own[0] ?? {};
    const isUnnamed = !facts || holder?.kind !== list.kind;
    const lead = isUnnamed
      ? [gap(SPACE.l), keepWithNext(writeIns([words.own('copyFor', { thing: words.text(list.one) })], 2)), gap(SPACE.s)]
      : subheading(words.text(labelThing(facts.project, list, holder)));
    return [...lead, itemTable(own, heads, words), gap(SPACE.l)];
  });
}

/** In the checklist's order. Neighbouring sections that are answered once share a table. */
function sectionBlocks(checklist: Checklist, facts: Facts, heads: Heads, words: FormWording): Blocks {
  const all = itemGroups(checklist, facts);
  const waiting = waitingSections(checklist, facts);
  const runs: ItemGroup[][] = [];
  for (const section of checklist.sections) {
    const holder = { id: '', kind: '', values: {} };
    const groups = waiting.includes(section)
      ? [{ section, holder, facts, items: section.items.filter((item) => facts.shows(item)) }]
      : all.filter((group) => group.section === section);
    const last = runs.at(-1);
    if (last && last[0]?.section.per === section.per) last.push(...groups);
    else if (groups.length > 0) runs.push(groups);
  }
  return runs.flatMap((groups) => {
    const per = groups[0]?.section.per;
    return per ? repeatedSections(per, groups, heads, words) : [itemTable(groups, heads, words)];
  });
}

/** One checklist, complete in itself, since each goes to site on another day. */
export function blankChecklist(checklist: Checklist, facts: Facts, words: FormWording): Blocks {
  const title = words.text(checklist.title);
  const heads = headsOf(checklist, words);
  const entries = heads.map(({ sign, name }) => words.own('legendEntry', { letter: sign, state: name })).join(', ');
  return [
    bookmarked(title, 1, paragraph(title, TYPE.heading)),
    paragraph(words.text(checklist.citation), TYPE.small),
    checklist.help && paragraph(words.text(checklist.help), TYPE.small),
    gap(SPACE.m),
    writeIns([words.say('date'), words.own('inspector'), words.own('attending')], 3),
    gap(SPACE.m),
    heads.length > 0 && paragraph(words.own('legend', { entries }), TYPE.small),
    gap(SPACE.s),
    ...sectionBlocks(checklist, facts, heads, words),
    gap(SPACE.m),
    together(
      stack([writingLines(words.own('notes'), 2), signatureLines(words.own('inspectorSigns'), words.say('date'))]),
    ),
  ];
}
