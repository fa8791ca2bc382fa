import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import { isTaped, standsAlone, testScope } from '../../../review/dwelling-tests/fields.ts';
import { isInterim } from '../../../review/dwelling-tests/parts.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import type { Outcome, Verdict } from '../../../review/result.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, needsDecision } from '../../../review/verdicts.ts';
import { part, partAt } from '../scopes/part-fields.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import { largeBuildingTexts } from './large-buildings.texts.ts';
import { judgeTest, type Requirement } from './test-leakage.ts';

const WORST_FIRST: readonly Outcome[] = ['incomplete', 'fail', 'needs-decision', 'pass'];
export const ANY_TEST = { thingId: BUILDING, list: airtightnessTests.kind };

export const dateOf = (thing: Thing | undefined) => readField(thing, test.date) ?? '';
export const mayBeFinal = (thing: Thing) => !isInterim(thing);

export const testIdsOf = (enclosure: Thing) =>
  [part.test, part.untapedTest].flatMap((one) => readField(enclosure, one) ?? []);

/** Seen from an enclosure of a campus, only those that it names. */
export function wholeBuildingTests(facts: Facts): Thing[] {
  const enclosure = partAt(facts);
  const ids = enclosure && testIdsOf(enclosure);
  return facts.list(airtightnessTests).filter((thing) => standsAlone(thing) && (ids?.includes(thing.id) ?? true));
}

function latestOf(tests: readonly Thing[]): Thing[] {
  const latest = tests.map(dateOf).toSorted().at(-1);
  return tests.filter((thing) => dateOf(thing) === latest);
}

/** Whether each of these has the purpose and the date that say which test governs. */
export function needPlaceInTime(trace: Trace, tests: readonly Thing[]): boolean {
  const wanted = { purpose: test.purpose, date: test.date };
  return tests.map((thing) => trace.at(airtightnessTests, thing).needAll(wanted)).every(Boolean);
}

export function needTapingApproval(trace: Trace, thing: Thing): void {
  trace.at(airtightnessTests, thing).needAll({ what: testScope.tapedElements, approval: testScope.tapingApproval });
}

function worstFirst(a: { verdict: Verdict }, b: { verdict: Verdict }): number {
  const rank = ({ outcome }: Verdict) => WORST_FIRST.indexOf(outcome);
  const room = ({ comparison }: Verdict) => comparison?.margin.value ?? 0;
  return rank(a.verdict) - rank(b.verdict) || room(a.verdict) - room(b.verdict);
}

/** Judges the worst of some tests of one day. */
export function judgeLatest(trace: Trace, tests: readonly Thing[], required: Requirement | undefined): Verdict {
  const label = (thing: Thing) => labelThing(trace.facts.project, airtightnessTests, thing);
  const [worst, ...others] = tests
    .map((thing) => ({ thing, verdict: judgeTest(new Trace(trace.facts), thing, required) }))
    .sort(worstFirst);
  if (!worst) return incomplete();
  trace.use(texts.say('governing'), label(worst.thing), { thingId: worst.thing.id });
  const verdict = judgeTest(trace, worst.thing, required);
  if (others.length === 0) return verdict;

  trace.note('own-reading', texts.say('tied.worst'));
  for (const { thing, verdict: other } of others) {
    const figure = other.comparison?.value ?? other.summary;
    if (figure) trace.step(texts.say('tied', { test: label(thing) }), figure);
  }
  const better = others.find((other) => other.verdict.outcome === 'pass');
  if (!better || verdict.outcome !== 'fail') return verdict;
  const summary = texts.say('tied.disagree', { worse: label(worst.thing), better: label(better.thing) });
  return { ...verdict, ...needsDecision(summary) };
}

/**
 * The latest final tests of the whole building, untaped and taped. The taped ones are left out where the building has
 * since passed without tape. There are none at all while a test that could be among them lacks a purpose or date.
 */
export function needLatestFinalTests(trace: Trace, required: Requirement | undefined) {
  const finals = wholeBuildingTests(trace.facts).filter(mayBeFinal);
  if (finals.length === 0) trace.lack(texts.say('noFinalTest'), ANY_TEST);
  if (!needPlaceInTime(trace, finals)) return { untaped: [], taped: [] };
  const untaped = latestOf(finals.filter((thing) => !isTaped(thing)));
  const taped = latestOf(finals.filter(isTaped));
  if (taped.length === 0) return { untaped, taped };

  const trial = new Trace(trace.facts);
  const passesUntaped = judgeLatest(trial, untaped, required).outcome === 'pass' && trial.record.missing.size === 0;
  if (passesUntaped && dateOf(untaped[0]) >= dateOf(taped[0])) return { untaped, taped: [] };
  if (untaped.length === 0) trace.lack(largeBuildingTexts.say('taping.noUntaped'), ANY_TEST);
  return { untaped, taped };
}
