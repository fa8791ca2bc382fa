import {
  itemGroups,
  type Checklist,
  type ChecklistItem,
  type ChecklistSection,
  type ItemGroup,
} from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing, type List } from '../../../core/review/lists.ts';
import { ANSWER_STATES } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { blankBox, type Block, type Blocks } from '../kit/box.ts';
import { gap, keepWithNext, stack, together } from '../kit/layout.ts';
import { table, type Row } from '../kit/table.ts';
import { bookmarked, paragraph, subheading } from '../kit/text.ts';
import { SPACE, TYPE } from '../kit/theme.ts';
import { signatureLines, TICK_SIZE, tickBoxes, writeIns, writingLines, writingTable } from './handwriting.ts';
import type { FormWording } from './texts.ts';

const ROOM_FOR_NOTE = 22;
const MOST_ITEMS_ACROSS = 6;
const BOXES_WIDTH = ANSWER_STATES.length * (TICK_SIZE + SPACE.s) - SPACE.s;

function boxesOf({ mayNotApply }: ChecklistItem, words: FormWording): Block {
  const states = ANSWER_STATES.filter((state) => state !== 'not-applicable' || mayNotApply);
  return tickBoxes(states.map((state) => words.own(`letter.${state}`)));
}

function legend(words: FormWording): string {
  const entries = ANSWER_STATES.map((state) =>
    words.own('legendEntry', {
      letter: words.own(`letter.${state}`),
      state: words.text(reviewTexts.say(`state.${state}`)),
    }),
  );
  return words.own('legend', { entries: entries.join(', ') });
}

function itemText({ text, help }: ChecklistItem, words: FormWording): Block {
  return stack([paragraph(words.text(text)), help && paragraph(words.text(help), TYPE.small)]);
}

/** The sections that are answered once, in one table. */
function itemTable(groups: readonly ItemGroup[], words: FormWording): Block {
  const rows = groups.flatMap(({ section: { title }, items }): Row[] => [
    ...(title ? [{ cells: [words.text(title)], isHeading: true }] : []),
    ...items.map((item) => ({
      cells: [item.number, itemText(item, words), boxesOf(item, words), () => blankBox(ROOM_FOR_NOTE)],
    })),
  ]);
  return table(
    [
      { title: words.say('column.number') },
      { title: words.say('column.item'), share: 2.8 },
      { title: words.say('column.state'), width: BOXES_WIDTH },
      { title: words.own('notes'), share: 1 },
    ],
    rows,
  );
}

function matrix(
  list: List,
  items: readonly ChecklistItem[],
  groups: readonly ItemGroup[],
  facts: Facts,
  words: FormWording,
): Block {
  return writingTable(
    [
      { title: words.text(list.one), share: 1 },
      ...items.map(({ number }) => ({ title: number, width: BOXES_WIDTH })),
      { title: words.own('notes'), share: 1.5 },
    ],
    groups.map((group) => [
      words.text(labelThing(facts.project, list, group.holder)),
      ...items.map((item) => (group.items.includes(item) ? boxesOf(item, words) : '–')),
    ]),
  );
}

/** A section that is answered for each dwelling: a few of its items in full, then the dwellings against their numbers. */
function repeatedSection(
  section: ChecklistSection,
  list: List,
  groups: readonly ItemGroup[],
  facts: Facts,
  words: FormWording,
): Blocks {
  const items = section.items.filter((item) => groups.some((group) => group.items.includes(item)));
  const perMatrix = Math.ceil(items.length / Math.ceil(items.length / MOST_ITEMS_ACROSS));
  const parts = [...Map.groupBy(items, (_, index) => Math.floor(index / perMatrix)).values()];
  return [
    ...subheading(words.text(section.title ?? list.title), words.own('matrixHelp')),
    ...parts.flatMap((part) => [
      keepWithNext(
        table(
          [{}, { share: 1 }],
          part.map((item) => [item.number, itemText(item, words)]),
        ),
      ),
      gap(SPACE.m),
      matrix(list, part, groups, facts, words),
      gap(SPACE.l),
    ]),
  ];
}

/** In the checklist's order. Neighbouring sections that are answered once share a table. */
function sectionBlocks(checklist: Checklist, facts: Facts, words: FormWording): Blocks {
  const runs: ItemGroup[][] = [];
  for (const group of itemGroups(checklist, facts)) {
    const last = runs.at(-1);
    const before = last?.[0]?.section;
    if (before && (before === group.section || (!before.per && !group.section.per))) last.push(group);
    else runs.push([group]);
  }
  return runs.flatMap((groups) => {
    const section = groups[0]?.section;
    return section?.per ? repeatedSection(section, section.per, groups, facts, words) : [itemTable(groups, words)];
  });
}

/** One checklist, complete in itself, since each goes to site on another day. */
export function blankChecklist(checklist: Checklist, facts: Facts, words: FormWording): Blocks {
  const title = words.text(checklist.title);
  return [
    bookmarked(title, 1, paragraph(title, TYPE.heading)),
    paragraph(words.text(checklist.citation), TYPE.small),
    checklist.help && paragraph(words.text(checklist.help), TYPE.small),
    gap(SPACE.m),
    writeIns([words.say('date'), words.own('inspector'), words.own('attending')], 3),
    gap(SPACE.m),
    paragraph(legend(words), TYPE.small),
    gap(SPACE.s),
    ...sectionBlocks(checklist, facts, words),
    gap(SPACE.m),
    together(
      stack([writingLines(words.own('notes'), 2), signatureLines(words.own('inspectorSigns'), words.say('date'))]),
    ),
  ];
}
