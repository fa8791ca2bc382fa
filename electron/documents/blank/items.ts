import { verbatim } from '../../../core/base/texts.ts';
import { blanksOf, type Checklist, type ChecklistItem, type ItemGroup } from '../../../core/review/checklist.ts';
import type { Field } from '../../../core/review/fields.ts';
import { boxesOf, hasBox, itemsOf, nameBox, signBoxes, type Box } from '../../../core/review/items/boxes.ts';
import { repeatsItem } from '../../../core/review/items/explain.ts';
import { helpParagraphs, isTitle } from '../../../core/review/items/help.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { blankBox, type Block } from '../kit/box.ts';
import { gap, stack } from '../kit/layout.ts';
import { table, type Row } from '../kit/table.ts';
import { paragraph } from '../kit/text.ts';
import { SPACE, strong, TYPE } from '../kit/theme.ts';
import { fieldBlocks } from './fields.ts';
import { tickBoxes, ticksWidth } from './handwriting.ts';
import type { FormWording } from './texts.ts';

const ROOM_FOR_NOTE = 22;
const BLANKS_ACROSS = 3;

/** A form's boxes, each with the letter that is printed in it. */
export type Heads = readonly { box: Box; name: string; sign: string }[];

export function headsOf(checklist: Checklist, words: FormWording): Heads {
  const boxes = boxesOf(checklist, itemsOf(checklist));
  const name = (box: Box) => words.text(nameBox(checklist, box));
  const signs = signBoxes(boxes, name);
  return boxes.map((box, index) => ({ box, name: name(box), sign: signs[index] ?? '' }));
}

/** All of the form's boxes, with those that the line lacks struck out. Nothing for a line that has none. */
export function boxesOn(item: ChecklistItem, heads: Heads): Block | undefined {
  if (!heads.some(({ box }) => hasBox(item, box))) return undefined;
  return tickBoxes(heads.map(({ box, sign }) => (hasBox(item, box) ? sign : undefined)));
}

/** A blank that waits for an entry on the same paper is printed too. Only the facts that are known rule one out. */
export function paperBlanks(item: ChecklistItem, groups: readonly ItemGroup[]): Field[] {
  const own = blanksOf(item);
  const isUnfilled = ({ facts }: ItemGroup) => own.some((one) => one.type !== 'number' && facts.get(one) === undefined);
  return own.filter((field) => groups.some((group) => group.facts.shows(field) || isUnfilled(group)));
}

export function itemText(item: ChecklistItem, words: FormWording): Block {
  const remarks = [item.advice && words.text(reviewTexts.say('item.advice')), item.document && words.own('document')];
  return stack([
    paragraph(words.text(item.text), isTitle(item, words.text(item.text)) ? strong(TYPE.body) : TYPE.body),
    ...(item.help ? helpParagraphs(words.text(item.help)) : []).map(({ lead, rest }) =>
      paragraph(lead ? [{ text: lead, style: strong(TYPE.small) }, rest] : rest, TYPE.small),
    ),
    remarks.some(Boolean) && paragraph(remarks.filter(Boolean).join(' · '), strong(TYPE.small)),
  ]);
}

function itemRow(item: ChecklistItem, group: ItemGroup, heads: Heads, words: FormWording): Row {
  const text = itemText(item, words);
  if (item.kind === 'heading') return { cells: [item.number, text] };
  const blanks = paperBlanks(item, [group]).map((field) =>
    repeatsItem(item, field) ? { ...field, label: verbatim(words.own('entry')) } : field,
  );
  const block = stack([gap(SPACE.s), fieldBlocks(blanks, words, BLANKS_ACROSS), gap(SPACE.s)]);
  return {
    cells: [item.number, text, boxesOn(item, heads), () => blankBox(blanks.length > 0 ? 0 : ROOM_FOR_NOTE)],
    detail: blanks.length > 0 ? { from: 1, block } : undefined,
  };
}

/** Sections with a line for each item, in one table. */
export function itemTable(groups: readonly ItemGroup[], heads: Heads, words: FormWording): Block {
  const rows = groups.flatMap((group): Row[] => {
    const { title, help } = group.section;
    return [
      ...(title ? [{ cells: [words.text(title)], isHeading: true }] : []),
      ...(help ? [{ cells: ['', paragraph(words.text(help), TYPE.small)] }] : []),
      ...group.items.map((item) => itemRow(item, group, heads, words)),
    ];
  });
  return table(
    [
      { title: words.say('column.number') },
      { title: words.say('column.item'), share: 3.2 },
      { title: words.say('column.state'), width: Math.max(ticksWidth(heads.length), ticksWidth(2)) },
      { title: words.own('notes'), share: 1 },
    ],
    rows,
  );
}
