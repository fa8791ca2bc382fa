import { model } from '../../../core/product.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { describeAbout } from '../../../core/review/findings/about.ts';
import { blockingThreads } from '../../../core/review/findings/blockers.ts';
import { findings } from '../../../core/review/findings/fields.ts';
import { labelRound } from '../../../core/review/findings/rounds.ts';
import { findingTexts as texts } from '../../../core/review/findings/texts.ts';
import {
  labelBlocking,
  labelFinding,
  labelState,
  STATE_OUTCOMES,
  threadOf,
  type Thread,
  type ThreadEntry,
} from '../../../core/review/findings/thread.ts';
import type { Project, Thing } from '../../../core/review/project.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { columns, gap, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { mark } from '../kit/mark.ts';
import { spellOut } from '../kit/runs.ts';
import { heading, labelled, paragraph } from '../kit/text.ts';
import { muted, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

const SHARES = [1, 6];
const DOT = ' · ';

function entryBlock(project: Project, { roundId, side, by, at, text, events }: ThreadEntry, words: Wording): Block {
  const who = words.text(texts.say(`comment.side.${side}`));
  const stamp = [by, labelRound(project, roundId), at && { day: at }, ...events].flatMap((part) =>
    part === undefined ? [] : words.text(part),
  );
  const line = paragraph([{ text: who, style: strong(TYPE.small) }, DOT + spellOut(stamp.join(DOT))], TYPE.small);
  return text === undefined ? line : stack([keepWithNext(line), paragraph(spellOut(text))]);
}

function findingBlock(project: Project, thread: Thread, body: Blocks, words: Wording): Block {
  const { finding, state } = thread;
  const standing = stack([
    mark(STATE_OUTCOMES[state], words.text(labelState(state))),
    paragraph(words.text(labelBlocking(thread)), TYPE.small),
  ]);
  const title = stack([
    paragraph(spellOut(words.text(labelFinding(finding))), strong(TYPE.body)),
    paragraph(words.text(describeAbout(model, project, finding)), muted(TYPE.body)),
  ]);
  const content = spaced(SPACE.s, [title, ...body]);
  return together(stack([keepWithNext(stack([rule(), gap(SPACE.s)])), columns([standing, content], SHARES, SPACE.m)]));
}

/** Findings with their threads, under a heading. Nothing if there are none. */
export function threadsSection(project: Project, title: string, threads: readonly Thread[], words: Wording): Blocks {
  if (threads.length === 0) return [];
  const entriesOf = ({ entries }: Thread) => entries.map((entry) => entryBlock(project, entry, words));
  const blocks = threads.map((thread) => findingBlock(project, thread, entriesOf(thread), words));
  return [...heading(title), spaced(SPACE.m, blocks)];
}

/** Nothing if there are no findings. */
export function findingsSection(project: Project, raised: readonly Thing[], words: Wording): Blocks {
  const threads = raised.map((one) => threadOf(project, one));
  return threadsSection(project, words.text(findings.title), threads, words);
}

/** The findings that would block a review had they not been waived, each with the reason. */
export function waivedSection(facts: Facts, words: Wording): Blocks {
  const blocks = blockingThreads(facts)
    .filter(({ state }) => state === 'waived')
    .map((thread) => {
      const { text = '', by = '–', at } = thread.decidedBy ?? {};
      const stamp = words.text(texts.say('annex.waivedBy', { by, day: at ? { day: at } : '–' }));
      const reason = [labelled(words.text(texts.say('annex.reason')), spellOut(text)), paragraph(stamp, TYPE.small)];
      return findingBlock(facts.project, thread, reason, words);
    });
  if (blocks.length === 0) return [];
  return [
    ...heading(words.text(texts.say('annex.waived'))),
    keepWithNext(paragraph(words.text(texts.say('annex.waived.help')), muted(TYPE.body))),
    gap(SPACE.s),
    spaced(SPACE.m, blocks),
  ];
}
