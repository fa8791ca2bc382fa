import type { Param } from '../../../core/base/messages.ts';
import { verbatim } from '../../../core/base/texts.ts';
import {
  answerOf,
  noteOf,
  type Checklist,
  type ChecklistItem,
  type ItemGroup,
} from '../../../core/review/checklist.ts';
import { referToPhotos } from '../../../core/review/evidence/describe.ts';
import { assessItem, type Assessment } from '../../../core/review/item-state.ts';
import { nameState, STATE_OUTCOMES } from '../../../core/review/items/boxes.ts';
import {
  describeAssessment,
  describeLack,
  describeUnder,
  describeVerdict,
  entriesOf,
  MOST_IN_FULL,
  summariseEntries,
  traceItem,
} from '../../../core/review/items/explain.ts';
import { isTitle } from '../../../core/review/items/help.ts';
import { nameThings } from '../../../core/review/items/names.ts';
import { within } from '../../../core/review/lists.ts';
import type { Verdict } from '../../../core/review/result.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Blocks } from '../kit/box.ts';
import { stack } from '../kit/layout.ts';
import { mark } from '../kit/mark.ts';
import type { Row } from '../kit/table.ts';
import { labelled, paragraph } from '../kit/text.ts';
import { COLOUR, coloured, strong, TYPE } from '../kit/theme.ts';
import { documentTexts } from '../texts.ts';
import type { Wording } from '../wording.ts';

const NOTE = coloured(TYPE.small, COLOUR.ink);
const PHOTOS = coloured(TYPE.small, COLOUR.accent);

/** An item for one holder. */
interface Case extends Assessment {
  group: ItemGroup;
}

export const casesOf = (item: ChecklistItem, groups: readonly ItemGroup[]): Case[] =>
  groups.filter(({ items }) => items.includes(item)).map((group) => ({ group, ...assessItem(group, item) }));

/** The verdict with the least room to its limit, or else the first. */
export function closestVerdict(cases: readonly Case[]): Verdict | undefined {
  const room = ({ comparison }: Verdict) =>
    (comparison?.marginPercent ?? comparison?.margin)?.value ?? Number.MAX_VALUE;
  return cases.flatMap(({ verdict }) => verdict ?? []).sort((a, b) => room(a) - room(b))[0];
}

function namesOf(cases: readonly Case[], words: Wording): string {
  const { section, facts } = cases[0]?.group ?? {};
  if (!section?.per || !facts) return '';
  const holders = cases.map(({ group }) => group.holder);
  return nameThings(facts.project, section.per, holders)
    .map((name) => words.text(name))
    .join(', ');
}

/** Each different text once, with the cases that have it. */
function byText(cases: readonly Case[], textOf: (one: Case) => string | undefined): [string, Case[]][] {
  return [...Map.groupBy(cases, (one) => textOf(one) ?? '')].filter(([text]) => text !== '');
}

function valueLines(item: ChecklistItem, cases: readonly Case[], words: Wording): Blocks {
  const line = (parts: readonly (Param | undefined)[]) =>
    parts.flatMap((part) => (part === undefined ? [] : words.text(part))).join(' · ');
  const sets = byText(cases, (one) =>
    line([...describeUnder(item, entriesOf(one.group.facts, item)), ...describeAssessment(one)]),
  );
  if (sets.length <= MOST_IN_FULL || cases[0]?.state === 'must-correct') {
    return sets.map(([text, own]) =>
      own.length < cases.length ? labelled(words.label(namesOf(own, words)), text, NOTE) : paragraph(text, NOTE),
    );
  }
  const closest = closestVerdict(cases);
  const verdict = closest?.comparison && describeVerdict(closest);
  const lacks = byText(cases, (one) => line([describeLack(one)])).map(([text]) => text);
  const ranges = describeUnder(item, summariseEntries(cases.flatMap(({ group }) => entriesOf(group.facts, item))));
  return [paragraph(line([...ranges, verdict && words.say('checklist.closest', { verdict }), ...lacks]), NOTE)];
}

function noteLines(item: ChecklistItem, cases: readonly Case[], isAll: boolean, words: Wording): Blocks {
  const notes = byText(cases, ({ group }) => noteOf(group.holder, item)).map(([note, own]) => {
    const name = isAll && own.length === cases.length ? '' : namesOf(own, words);
    return labelled(words.label(documentTexts.say(name ? 'checklist.noteOn' : 'checklist.note', { name })), note, NOTE);
  });
  const references = cases.map((one) => {
    const photos = referToPhotos(one.group.facts.project, { thingId: one.group.holder.id, key: item.answerKey });
    if (!photos) return undefined;
    const name = namesOf([one], words);
    return paragraph(words.text(within(name ? verbatim(name) : undefined, photos)), PHOTOS);
  });
  return [...notes, ...references];
}

/** Who answered, and on which day or days. */
function stampOf(item: ChecklistItem, cases: readonly Case[], words: Wording): string {
  const answers = cases.flatMap(({ group }) => answerOf(group.holder, item) ?? []);
  const instants = answers.map(({ at }) => at).sort();
  const [least, most] = [instants[0], instants.at(-1)].map((at) => at && words.date(at));
  if (!least || !most) return '';
  const days = least === most ? least : words.say('checklist.range', { least, most });
  return [...new Set(answers.map(({ by }) => by)), days].join('\n');
}

/** One row for each way in which the item came out, however many dwellings share it. */
export function itemRows(
  checklist: Checklist,
  item: ChecklistItem,
  groups: readonly ItemGroup[],
  words: Wording,
): Row[] {
  const cases = casesOf(item, groups);
  if (cases.length === 0) return [];
  const text = words.text(item.text);
  if (item.kind === 'heading')
    return [{ cells: [item.number, paragraph(text, isTitle(item, text) ? strong(TYPE.body) : TYPE.body)] }];
  const caveats = cases.flatMap(({ group }) => traceItem(group.facts, item).notes);
  const lead = [
    paragraph(text),
    item.advice && paragraph(words.text(reviewTexts.say('item.advice')), TYPE.small),
    ...[...new Map(caveats.map((note) => [note.text.id, note])).values()].map((note) =>
      labelled(words.label(reviewTexts.say(`note.${note.kind}`)), words.text(note.text), TYPE.small),
    ),
  ];
  const alike = byText(cases, ({ group, state }) => words.text(nameState(checklist, group.holder, item, state)));
  return alike.map(([word, own], index) => {
    const per = own[0]?.group.section.per;
    const isAll = own.length === groups.length && own.length > 1;
    const which =
      per &&
      (isAll
        ? words.say('checklist.all', { list: per.title, count: own.length })
        : words.say('checklist.some', { list: own.length > 1 ? per.title : per.one, names: namesOf(own, words) }));
    const body = stack([
      ...(index === 0 ? lead : []),
      which !== undefined && paragraph(which, TYPE.small),
      ...valueLines(item, own, words),
      ...noteLines(item, own, isAll, words),
    ]);
    const state = mark(STATE_OUTCOMES[own[0]?.state ?? 'open'], word);
    return { cells: [index === 0 ? item.number : '', body, state, paragraph(stampOf(item, own, words), TYPE.small)] };
  });
}
