import { meets, quantity } from '../../../base/quantity.ts';
import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import { building } from '../../../review/building.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import type { Outcome, Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, needsDecision } from '../../../review/verdicts.ts';
import { construction, leakage, size } from '../fields.ts';
import { LEAKAGE_LIMITS, TALL_STOREYS } from '../method/airtightness.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import { cite } from './cite.ts';
import { doubt, judgeTest, weighTest, type Requirement } from './test-leakage.ts';
import { pascals } from './test-quality.ts';

const WORST_FIRST: readonly Outcome[] = ['incomplete', 'fail', 'needs-decision', 'pass'];

/** Either fact alone can rule the looser limit out, and then the other is not asked for. */
function needLimitRow(trace: Trace): keyof typeof LEAKAGE_LIMITS | undefined {
  if (trace.optional(construction.nonCombustible) === false) return 'other';
  const storeys = trace.need(building.storeys);
  if (storeys === undefined) return undefined;
  if (storeys < TALL_STOREYS) return 'other';
  return trace.need(construction.nonCombustible) ? 'tallNonCombustible' : undefined;
}

function needRequirement(trace: Trace): Requirement | undefined {
  const given = trace.needAll({
    pressure: leakage.testPressure,
    envelopeFt2: size.envelopeArea,
    modelAt50: leakage.modelLeakage,
  });
  const row = needLimitRow(trace);
  trace.need(leakage.testEdition);
  if (!given || !row) return undefined;
  const limits = LEAKAGE_LIMITS[row];
  const pressure = pascals(Number(given.pressure));
  trace.step(texts.say(`limit.${row}`, { pressure }), quantity(limits[given.pressure], 'cfm/ft2'), 'table');
  if (meets(given.modelAt50, '<', limits[50]))
    trace.step(texts.say('limit.model'), quantity(given.modelAt50, 'cfm/ft2'));
  return { ...given, limits };
}

/** The final tests of the latest date. There are none while a test that could be among them lacks a purpose or date. */
function needLatestFinalTests(trace: Trace): Thing[] {
  const candidates = trace.facts
    .list(airtightnessTests)
    .filter((thing) => readField(thing, test.purpose) !== 'interim');
  if (candidates.length === 0)
    trace.lack(texts.say('noFinalTest'), { thingId: BUILDING, list: airtightnessTests.kind });
  const dates = candidates.map(
    (thing) => trace.at(airtightnessTests, thing).needAll({ purpose: test.purpose, date: test.date })?.date,
  );
  if (dates.includes(undefined)) return [];
  const latest = dates.toSorted().at(-1);
  return candidates.filter((_thing, index) => dates[index] === latest);
}

function worstFirst(a: { verdict: Verdict }, b: { verdict: Verdict }): number {
  const rank = ({ outcome }: Verdict) => WORST_FIRST.indexOf(outcome);
  const room = ({ comparison }: Verdict) => comparison?.margin.value ?? 0;
  return rank(a.verdict) - rank(b.verdict) || room(a.verdict) - room(b.verdict);
}

function judgeLatest(trace: Trace, tests: readonly Thing[], required: Requirement | undefined): Verdict {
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

/** Shows the tests that do not govern, so that neither a retest nor the word "interim" hides a result. */
function checkSetAside(trace: Trace, judged: readonly Thing[], required: Requirement, verdict: Verdict): Verdict {
  const judgedOn = readField(judged[0], test.date);
  if (judgedOn === undefined) return verdict;
  const others = trace.facts.list(airtightnessTests).filter((thing) => !judged.includes(thing));
  return others.reduce((soFar, thing) => {
    const weighed = weighTest(trace, thing, required);
    if (!weighed) return soFar;
    const named = { test: labelThing(trace.facts.project, airtightnessTests, thing) };
    trace.step(texts.say('setAside', { ...named, pressure: pascals(Number(required.pressure)) }), weighed.figure);
    const date = readField(thing, test.date);
    const mayBeLater = date === undefined || date > judgedOn;
    return mayBeLater && weighed.isTooLeaky ? doubt(trace, soFar, texts.say('setAside.later', named)) : soFar;
  }, verdict);
}

export const airtightnessRule: Rule = {
  id: 'airtightness',
  code: 'A1',
  title: texts.say('title'),
  section: texts.say('section'),
  citation: cite('3.1.3', '4.4.3', 'E-4.2.2.1'),
  headline: true,
  judge(trace) {
    const required = needRequirement(trace);
    const latest = needLatestFinalTests(trace);
    const verdict = judgeLatest(trace, latest, required);
    return required ? checkSetAside(trace, latest, required, verdict) : verdict;
  },
};
