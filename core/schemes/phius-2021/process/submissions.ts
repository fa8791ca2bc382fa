import type { Draft } from '../../../review/draft.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField } from '../../../review/fields.ts';
import { round, rounds } from '../../../review/findings/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { isPresent, REVIEW, type Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { cite } from '../rules/cite.ts';
import { contractTexts } from './contract.texts.ts';
import { contract, registeredOn } from './contract.ts';
import { dayOf } from './days.ts';
import { submissionTexts as texts } from './submissions.texts.ts';
import { dueDatesOf, SUBMISSION_KINDS, type DueDates } from './timeline.ts';

const KIND = 'phius-submission';

const sent = defineFields(texts, KIND, { kind: field.choice(SUBMISSION_KINDS), submitted: field.date() });
const submission = {
  ...sent,
  ...defineFields(texts, KIND, {
    pace: field.choice(['usual', 'expedited', 'thin', 'expedited-thin'], {
      when: (facts) => facts.get(sent.kind) === 'design',
    }),
    round: field.reference(() => rounds),
    answered: field.date(),
  }),
};

export const submissions = defineList(texts, { kind: KIND, parent: REVIEW, fields: submission });

const numbering = new WeakMap<readonly Thing[], Map<string, number>>();

/** Counts by date among those of one kind, so that the order of the rows does not matter. */
function numberAll(things: readonly Thing[]): Map<string, number> {
  const dated = things.filter((thing) => readField(thing, sent.submitted) !== undefined);
  const dayIn = (thing: Thing) => readField(thing, sent.submitted) ?? '';
  const byKind = Map.groupBy(dated, (thing) => readField(thing, sent.kind));
  return new Map(
    [...byKind.values()].flatMap((alike) =>
      alike.sort((a, b) => dayIn(a).localeCompare(dayIn(b))).map(({ id }, index) => [id, index + 1] as const),
    ),
  );
}

function dueDatesAt(facts: Facts): DueDates | undefined {
  const things = facts.list(submissions);
  let numbers = numbering.get(things);
  if (!numbers) numbering.set(things, (numbers = numberAll(things)));
  const [kind, day, number] = [facts.get(sent.kind), facts.get(sent.submitted), numbers.get(facts.thing?.id ?? '')];
  if (kind === undefined || day === undefined || number === undefined) return undefined;
  const pace = facts.get(submission.pace) ?? 'usual';
  return dueDatesOf({ kind, day, number, expedited: pace.includes('expedited'), thin: pace.includes('thin') });
}

function findFeedbackDay(row: Trace): string | undefined {
  const linked = row.facts.project.things.get(row.optional(submission.round) ?? '');
  const closedAt = isPresent(row.facts.project, linked) ? readField(linked, round.closedAt) : undefined;
  return row.optional(submission.answered) ?? (closedAt && dayOf(closedAt));
}

function judgeSubmission(row: Trace): Verdict {
  const [given, due] = [row.needAll(sent), dueDatesAt(row.facts)];
  if (!given || !due) return incomplete();
  if (row.facts.shows(submission.pace)) row.optional(submission.pace);
  const registered = registeredOn(row.facts);
  if (registered !== undefined && given.submitted < registered) {
    row.note('warning', texts.say('rule.unregistered', { date: { day: registered } }));
  }
  const day = findFeedbackDay(row);
  if (day === undefined) return incomplete(texts.say('rule.awaited', { due: { day: due.feedbackBy } }));
  if (day < given.submitted) {
    row.lack(texts.say('rule.early'), { thingId: row.facts.thing?.id ?? '', key: submission.answered.key });
  }
  const days = { answered: { day }, due: { day: due.feedbackBy } };
  return day > due.feedbackBy ? fail(texts.say('rule.late', days)) : pass(texts.say('rule.onTime', days));
}

export const timelineRule: Rule = {
  id: 'review-timeline',
  code: '§4.1.1',
  title: texts.say('rule'),
  section: contractTexts.say('section'),
  citation: cite('4.0.4', '4.1.1'),
  advice: true,
  when: (facts) => facts.list(submissions).length > 0,
  judge: (trace) => judgeRows(trace, submissions, judgeSubmission),
};

function unlinkedRounds(facts: Facts): Thing[] {
  const linked = new Set(facts.list(submissions).map((thing) => readField(thing, submission.round)));
  return facts.list(rounds).filter(({ id }) => !linked.has(id));
}

/** A round that was opened after Design Certification belongs to the final review. */
function addForRounds(draft: Draft, facts: Facts): void {
  const certified = facts.get(contract.designCertified);
  for (const thing of unlinkedRounds(facts)) {
    const isFinal = certified !== undefined && (readField(thing, round.date) ?? '') > certified;
    draft.add(submissions, { kind: isFinal ? 'final' : 'design', round: thing.id }, facts.holder(REVIEW));
  }
}

export const submissionsWorksheet: Worksheet = {
  id: 'phius-submissions',
  screen: 'process',
  title: texts.say('title'),
  help: texts.say('help'),
  parts: [
    {
      list: submissions,
      fields: Object.values(submission),
      carried: [submission.kind],
      derived: (['uploadBy', 'feedbackFrom', 'feedbackBy'] as const).map((name) => ({
        label: texts.say(name),
        value(facts) {
          const due = dueDatesAt(facts);
          return due && { day: due[name] };
        },
      })),
      verdict: judgeSubmission,
      propose: { label: texts.say('propose'), when: (facts) => unlinkedRounds(facts).length > 0, add: addForRounds },
    },
  ],
  ruleIds: [timelineRule.id],
};
