import { answerOf, itemGroups, noteOf, type ItemGroup } from '../../../core/review/checklist.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { listChecklists, type ListedChecklist } from '../../../core/review/items/listing.ts';
import type { Blocks } from '../kit/box.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, subheading } from '../kit/text.ts';
import type { Wording } from '../wording.ts';
import { itemRows } from './checklist-item.ts';

const isBegun = ({ holder, items }: ItemGroup) => items.some((item) => answerOf(holder, item) ?? noteOf(holder, item));

function checklistBlocks(
  { checklist, settled, total, isLater }: ListedChecklist,
  facts: Facts,
  words: Wording,
): Blocks {
  const groups = itemGroups(checklist, facts);
  // One that does not bind is printed once somebody has worked on it.
  if ((isLater || total === 0) && !groups.some(isBegun)) return [];
  const columns = [
    { title: words.say('column.number') },
    { title: words.say('column.item'), share: 1 },
    { title: words.say('column.state'), width: 84 },
    { title: words.say('column.checkedBy'), width: 76 },
  ];
  const rows = [...Map.groupBy(groups, ({ section }) => section)].flatMap(([{ title, items }, own]): Row[] => [
    ...(title ? [{ cells: [words.text(title)], isHeading: true }] : []),
    ...items.flatMap((item) => itemRows(checklist, item, own, words)),
  ]);
  const { citation } = checklist;
  const caption = [
    isLater && words.say('checklist.later'),
    total > 0 ? words.say('checklist.progress', { settled, total, citation }) : words.text(citation),
  ];
  return [...subheading(words.text(checklist.title), caption.filter(Boolean).join(' ')), table(columns, rows)];
}

export function checklistsSection(evaluation: Evaluation, words: Wording): Blocks {
  const blocks = listChecklists(evaluation).flatMap((listed) => checklistBlocks(listed, evaluation.facts, words));
  return blocks.length > 0 ? [...heading(words.say('review.checklists')), ...blocks] : [];
}
