import type { Param } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import type { Translator } from '../../base/translator.ts';
import { readField } from '../../review/fields.ts';
import { describeAbout } from '../../review/findings/about.ts';
import { comment, finding, round, rounds } from '../../review/findings/fields.ts';
import { labelRound } from '../../review/findings/rounds.ts';
import { findingTexts as texts } from '../../review/findings/texts.ts';
import { labelState, numberOf, titleOf, type Thread, type ThreadEntry } from '../../review/findings/thread.ts';
import type { Model } from '../../review/model.ts';
import { listOf, type Project } from '../../review/project.ts';
import type { Cell } from '../workbook.ts';

export interface FindingColumn {
  heading: string;
  /** In characters. */
  width: number;
  cell(thread: Thread): Cell;
}

function entryText({ text, events, at }: ThreadEntry, isFirst: boolean, words: Translator): string {
  const marks = isFirst ? [] : events.map((event) => words.text(texts.say('sheet.event', { event })));
  const all = [...marks, ...(text === undefined ? [] : [text])].join(' ');
  return all && at ? words.text(texts.say('sheet.entry', { day: { day: at }, text: all })) : all;
}

/** For each round, the applicant's replies and the reviewer's comments, where there are any. */
function roundColumns(project: Project, threads: readonly Thread[], words: Translator): FindingColumn[] {
  // Replies to one round arrive in the next, before its comments.
  const sides = [
    ['applicant', 'sheet.replies'],
    ['reviewer', 'sheet.comments'],
  ] as const;
  return listOf(project, rounds.kind).flatMap((one) => {
    const date = readField(one, round.date);
    const named = { round: labelRound(project, one.id), day: date === undefined ? '–' : { day: date } };
    const begun = threads.some(({ entries }) => {
      const own = entries.filter(({ roundId }) => roundId === one.id);
      return own[0]?.side === 'applicant';
    });
    return (begun ? sides : sides.toReversed())
      .map(([side, heading]) => ({
        heading: words.text(texts.say(heading, named)),
        width: 40,
        cell: ({ entries }: Thread) =>
          entries
            .filter((entry) => entry.roundId === one.id && entry.side === side)
            .map((entry) => entryText(entry, entry === entries[0], words))
            .filter((text) => text !== '')
            .join('\n\n'),
      }))
      .filter(({ cell }) => threads.some((thread) => cell(thread) !== ''));
  });
}

/** What a reply sheet says of each finding. The number and the title come first: they tell the rows apart. */
export function findingColumns(
  model: Model,
  project: Project,
  threads: readonly Thread[],
  words: Translator,
): FindingColumn[] {
  const column = (heading: Param, width: number, cell: (thread: Thread) => Param): FindingColumn => ({
    heading: words.text(heading),
    width,
    cell: (thread) => words.text(cell(thread)),
  });
  return [
    {
      heading: words.text(texts.say('sheet.number')),
      width: 7,
      cell: (thread) => Number(numberOf(thread.finding)) || numberOf(thread.finding),
    },
    column(finding.title.label, 32, (thread) => titleOf(thread.finding)),
    column(texts.say('sheet.about'), 30, (thread) => describeAbout(model, project, thread.finding)),
    column(texts.say('blocking'), 11, ({ blocking }) => baseTexts.say(blocking ? 'yes' : 'no')),
    column(comment.sets.label, 11, ({ state }) => labelState(state)),
    ...roundColumns(project, threads, words),
  ];
}
