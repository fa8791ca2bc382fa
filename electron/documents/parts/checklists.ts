import { verbatim } from '../../../core/base/texts.ts';
import type { ChecklistProgress } from '../../../core/review/blockers.ts';
import {
  answerOf,
  itemGroups,
  noteOf,
  type ChecklistItem,
  type ChecklistSection,
  type ItemGroup,
  type ItemState,
} from '../../../core/review/checklist.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { referToPhotos } from '../../../core/review/evidence/describe.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing, within } from '../../../core/review/lists.ts';
import type { Project, Thing } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { stack } from '../kit/layout.ts';
import { mark, type MarkKind } from '../kit/mark.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, labelled, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, coloured, TYPE } from '../kit/theme.ts';
import { documentTexts } from '../texts.ts';
import type { Wording } from '../wording.ts';

const MARKS: Record<ItemState, MarkKind> = {
  verified: 'pass',
  'must-correct': 'fail',
  'not-applicable': 'not-applicable',
  open: 'incomplete',
};
const NOTE = coloured(TYPE.small, COLOUR.ink);
const PHOTOS = coloured(TYPE.small, COLOUR.accent);

export function stateMark(state: ItemState, words: Wording): Block {
  return mark(MARKS[state], words.text(reviewTexts.say(`state.${state}`)));
}

/** The review, or one of the listed things that an item is answered for. */
interface Holder {
  thing: Thing;
  name: string | undefined;
}

/** One row for each way in which the item was answered, however many dwellings share it. */
function itemRows(
  project: Project,
  item: ChecklistItem,
  section: ChecklistSection,
  holders: readonly Holder[],
  words: Wording,
): Row[] {
  const answers = holders.map(({ thing, name }) => {
    const answer = answerOf(thing, item);
    const state: ItemState = answer?.state ?? 'open';
    const stamp = answer ? `${answer.by}\n${words.date(answer.at)}` : '';
    const photos = referToPhotos(project, { thingId: thing.id, key: item.answerKey });
    return { name, state, stamp, note: noteOf(thing, item), photos };
  });
  const alike = [...Map.groupBy(answers, ({ state, stamp }) => `${state} ${stamp}`).values()];
  return alike.map((group, index) => {
    const { state = 'open', stamp = '' } = group[0] ?? {};
    const list = group.length === 1 ? section.per?.one : section.per?.title;
    const which =
      list &&
      (alike.length === 1 && group.length > 1
        ? words.say('checklist.all', { list, count: group.length })
        : words.say('checklist.some', { list, names: group.map(({ name }) => name).join(', ') }));
    const notes = group.flatMap(({ name, note }) => {
      const label = documentTexts.say(name === undefined ? 'checklist.note' : 'checklist.noteOn', { name: name ?? '' });
      return note === undefined ? [] : [labelled(words.label(label), note, NOTE)];
    });
    const references = group.flatMap(({ name, photos }) =>
      photos ? [paragraph(words.text(within(name === undefined ? undefined : verbatim(name), photos)), PHOTOS)] : [],
    );
    const text = stack([
      index === 0 && paragraph(words.text(item.text)),
      which !== undefined && paragraph(which, TYPE.small),
      ...notes,
      ...references,
    ]);
    return { cells: [index === 0 ? item.number : '', text, stateMark(state, words), paragraph(stamp, TYPE.small)] };
  });
}

function sectionRows(section: ChecklistSection, groups: readonly ItemGroup[], facts: Facts, words: Wording): Row[] {
  const holders = groups.map(({ holder, items }) => ({
    thing: holder,
    name: section.per && words.text(labelThing(facts.project, section.per, holder)),
    items: new Set(items),
  }));
  const rows = section.items.flatMap((item) =>
    itemRows(
      facts.project,
      item,
      section,
      holders.filter(({ items }) => items.has(item)),
      words,
    ),
  );
  return section.title ? [{ cells: [words.text(section.title)], isHeading: true }, ...rows] : rows;
}

function checklistBlocks({ checklist, settled, total }: ChecklistProgress, facts: Facts, words: Wording): Blocks {
  const sections = Map.groupBy(itemGroups(checklist, facts), ({ section }) => section);
  const columns = [
    { title: words.say('column.number') },
    { title: words.say('column.item'), share: 1 },
    { title: words.say('column.state'), width: 78 },
    { title: words.say('column.checkedBy'), width: 76 },
  ];
  const progress = words.say('checklist.progress', { settled, total, citation: checklist.citation });
  const rows = [...sections].flatMap(([section, groups]) => sectionRows(section, groups, facts, words));
  return [...subheading(words.text(checklist.title), progress), table(columns, rows)];
}

export function checklistsSection({ checklists, facts }: Evaluation, words: Wording): Blocks {
  if (checklists.length === 0) return [];
  return [
    ...heading(words.say('review.checklists')),
    ...checklists.flatMap((progress) => checklistBlocks(progress, facts, words)),
  ];
}
