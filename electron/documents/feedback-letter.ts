import type { Message, Params } from '../../core/base/messages.ts';
import { model } from '../../core/product.ts';
import { BLOCKER_OUTCOMES } from '../../core/review/blockers.ts';
import { building } from '../../core/review/building.ts';
import { readField } from '../../core/review/fields.ts';
import { attachedTo } from '../../core/review/findings/about.ts';
import { round } from '../../core/review/findings/fields.ts';
import { closedBefore, isClosed, labelRound } from '../../core/review/findings/rounds.ts';
import { differencesBetween, type Difference } from '../../core/review/findings/since.ts';
import { currentState, readSnapshot, type KeptReview, type ProjectState } from '../../core/review/findings/snapshot.ts';
import { findingTexts as texts } from '../../core/review/findings/texts.ts';
import {
  isSettled,
  labelFinding,
  labelState,
  STATE_OUTCOMES,
  threadsOf,
  type Thread,
} from '../../core/review/findings/thread.ts';
import { within } from '../../core/review/lists.ts';
import { buildingOf, type Project, type Thing } from '../../core/review/project.ts';
import { reviewTexts } from '../../core/review/texts.ts';
import type { DocumentContext } from './context.ts';
import type { Blocks } from './kit/box.ts';
import { panel, spaced, stack } from './kit/layout.ts';
import { mark } from './kit/mark.ts';
import { writePdf } from './kit/pdf.ts';
import { spellOut } from './kit/runs.ts';
import { table } from './kit/table.ts';
import { heading, paragraph, subheading } from './kit/text.ts';
import { COLOUR, muted, SPACE, strong, TYPE } from './kit/theme.ts';
import { threadsSection } from './parts/findings.ts';
import { closing, opening, projectFrame } from './parts/letterhead.ts';
import { photoAnnex } from './parts/photos.ts';
import { createWording, type Wording } from './wording.ts';

interface Letter extends ProjectState {
  sent: Thing;
  words: Wording;
  say: (key: Parameters<typeof texts.say>[0], params?: Params) => string;
}

function address({ project, sent, say }: Letter, unsettled: readonly Thread[]): Blocks {
  const applicant = readField(buildingOf(project), building.client);
  const covering = readField(sent, round.words);
  const replyBy = readField(sent, round.replyBy);
  const blocking = unsettled.filter((thread) => thread.blocking).length;
  const summary = stack([
    paragraph(say('letter.summary', { unsettled: unsettled.length, blocking }), strong(TYPE.body)),
    replyBy
      ? paragraph(say('letter.replyBy', { day: { day: replyBy } }))
      : unsettled.length > 0 && paragraph(say('letter.reply')),
  ]);
  return [
    spaced(SPACE.m, [
      paragraph(applicant ? say('letter.to', { applicant }) : say('letter.toApplicant'), strong(TYPE.lead)),
      covering !== undefined && paragraph(covering, TYPE.lead),
      panel(COLOUR.accent, summary),
    ]),
  ];
}

function settledEarlier({ words, say }: Letter, threads: readonly Thread[]): Blocks {
  if (threads.length === 0) return [];
  const rows = threads.map(({ finding, state }) => [
    mark(STATE_OUTCOMES[state], words.text(labelState(state))),
    spellOut(words.text(labelFinding(finding))),
  ]);
  return [...heading(say('letter.earlier')), table([{}, { share: 1 }], rows)];
}

function stillMissing({ reviews, words, say }: Letter): Blocks {
  const section = ({ name, stage, blockers }: KeptReview): Blocks => {
    const rows = blockers
      .filter(({ kind }) => kind !== 'finding')
      .map(({ kind, text, codes }) => [
        mark(BLOCKER_OUTCOMES[kind], words.text(reviewTexts.say(`blocker.kind.${kind}`))),
        words.text(text),
        paragraph(codes.join(', '), muted(TYPE.body), { align: 'right' }),
      ]);
    return [
      ...subheading(words.text(within(name, stage))),
      rows.length > 0 ? table([{}, { share: 1 }, {}], rows) : paragraph(say('letter.nothingMissing')),
    ];
  };
  return reviews.length > 0 ? [...heading(say('letter.missing')), ...reviews.flatMap(section)] : [];
}

function changesSince(letter: Letter, context: DocumentContext): Blocks {
  const { project, sent, words, say } = letter;
  const previous = closedBefore(project, sent);
  if (!previous) return [];
  const { results, inputs } = differencesBetween(model, readSnapshot(project, previous, context.readFile), letter);
  const rowsOf = (title: Message, differences: readonly Difference[]) => [
    ...(differences.length > 0 ? [{ cells: [words.text(title)], isHeading: true }] : []),
    ...differences.map(({ label, from = '', to }) => [label, from, to].map((part) => words.text(part))),
  ];
  const rows = [...rowsOf(texts.say('since.results'), results), ...rowsOf(texts.say('since.inputs'), inputs)];
  const columns = (['what', 'from', 'to'] as const).map((name) => ({ title: say(`since.${name}`), share: 1 }));
  return [
    ...heading(say('since.title', { round: labelRound(project, previous.id) })),
    rows.length > 0 ? table(columns, rows) : paragraph(say('since.none')),
  ];
}

function writeLetter(state: ProjectState, sent: Thing, context: DocumentContext): Promise<Uint8Array> {
  const { project } = state;
  const words = createWording(context);
  const say: Letter['say'] = (key, params) => words.text(texts.say(key, params));
  const letter = { ...state, sent, words, say };
  const threads = threadsOf(project);
  const unsettled = threads.filter((thread) => !isSettled(thread.state));
  const { settledNow = [], earlier = [] } = Object.groupBy(
    threads.filter((thread) => isSettled(thread.state)),
    ({ entries }) => (entries.some(({ roundId }) => roundId === sent.id) ? 'settledNow' : 'earlier'),
  );
  const title = words.text(within(texts.say('letter.title'), labelRound(project, sent.id)));
  const dates = [round.date, round.replyBy].flatMap((field) => {
    const day = readField(sent, field);
    return day === undefined ? [] : { label: words.text(field.label), value: words.date(day) };
  });
  const remark = isClosed(sent) ? say('letter.closed', { day: { day: context.now } }) : say('letter.open');
  const disclaimers = model.schemesOf(project).map(({ disclaimer }) => words.text(disclaimer));
  const photos = new Set([...unsettled, ...settledNow].flatMap(({ finding }) => attachedTo(project, finding)));
  const body = [
    ...opening(project, title, dates, words, context),
    ...address(letter, unsettled),
    ...threadsSection(project, say('letter.unsettled'), unsettled, words),
    ...threadsSection(project, say('letter.settled'), settledNow, words),
    ...settledEarlier(letter, earlier),
    ...stillMissing(letter),
    ...changesSince(letter, context),
    ...closing(words, context, [remark, ...disclaimers]),
    ...photoAnnex(project, [...photos], words, context),
  ];
  return writePdf({ frame: projectFrame(project, title, words, context), body }, context);
}

/** A closed round's letter is drawn from what the round kept, so it says the same whenever it is printed. */
export async function renderFeedbackLetter(
  project: Project,
  sent: Thing,
  context: DocumentContext,
): Promise<Uint8Array> {
  const closedAt = readField(sent, round.closedAt);
  if (closedAt === undefined) return writeLetter(currentState(model, project), sent, context);
  const { signer, appVersion, ...state } = readSnapshot(project, sent, context.readFile);
  return writeLetter(state, sent, { ...context, signer, appVersion, now: closedAt });
}
