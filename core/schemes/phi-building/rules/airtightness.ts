import type { Message } from '../../../base/messages.ts';
import { apart, meets, quantity, type Quantity } from '../../../base/quantity.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { test } from '../../../review/airtightness/fields.ts';
import { calibrationChecks } from '../../../review/airtightness/read-fans.ts';
import { isTaped } from '../../../review/dwelling-tests/fields.ts';
import { isInterim } from '../../../review/dwelling-tests/parts.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision } from '../../../review/verdicts.ts';
import { familyOf } from '../edition.ts';
import { phpp } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import { cite, judge, limitOf, needFigure, needStandard } from './common.ts';
import { dateOf, findFaults, labelTest, n50Of, needFinalTest, wholeBuildingTests } from './final-test.ts';
import { ruleTexts as texts } from './texts.ts';

/** The lower of the two sizes that are quoted. It brings a warning, and no verdict. */
const LARGE_BUILDING_M3 = 1500;
const ISO_METHODS = ['iso-9972', 'attma-tsl1'];

function needN50Limit(trace: Trace): Quantity | undefined {
  const standard = needStandard(trace);
  return standard && limitOf(trace, LIMITS.n50.entries[familyOf(standard)]);
}

/** The nudge makes 0.65 round up, whatever its last bit. */
const roundedTo = (digits: number, value: number) => Math.round(value * 10 ** digits + 1e-9) / 10 ** digits;

function traceTest(trace: Trace, thing: Thing): void {
  const { analysis } = assessTest(trace.facts.project, thing);
  trace.use(texts.say('n50.governing'), labelTest(trace.facts, thing), { thingId: thing.id });
  trace.note('second-hand', texts.say('n50.basis'));
  if (analysis) trace.step(texts.say('n50.flow'), quantity(analysis.ratedQ50M3h, 'm3/h'));
  if (analysis?.qE50 !== undefined) trace.step(texts.say('n50.perEnvelope'), quantity(analysis.qE50, 'm3/h/m2'));
  else if ((readField(thing, test.volume) ?? 0) >= LARGE_BUILDING_M3) trace.note('warning', texts.say('n50.large'));
}

function laterMisses(facts: Facts, final: Thing, limit: Quantity): Message[] {
  const mayBeLater = (thing: Thing) => (dateOf(thing) ?? '9999') > (dateOf(final) ?? '');
  return wholeBuildingTests(facts).flatMap((thing) => {
    const n50 = isInterim(thing) && mayBeLater(thing) ? n50Of(facts, thing) : undefined;
    if (!n50 || meets(n50.value, '<=', limit.value)) return [];
    return texts.say('n50.later', { test: labelTest(facts, thing), value: apart(n50, limit).value });
  });
}

/** All that keeps a figure within its limit from passing on its own. */
function doubtsAbout(facts: Facts, thing: Thing, n50: Quantity, limit: Quantity): Message[] {
  const method = readField(thing, test.method) ?? 'iso-9972';
  const whole = n50Of(facts, thing, { allPoints: true })?.value ?? Infinity;
  const lapsed = calibrationChecks(facts.project, thing).filter(({ state }) => state === 'not-met');
  return [
    readField(thing, test.volumeBasis) !== 'net' && texts.say('n50.otherVolume'),
    !ISO_METHODS.includes(method) && texts.say('n50.otherMethod', { method: test.method.optionLabels[method] ?? '' }),
    isTaped(thing) && texts.say('n50.taped'),
    meets(whole, '>', Math.max(limit.value, n50.value)) && texts.say('n50.exclusions'),
    ...lapsed.map(({ reason }) => reason),
    ...laterMisses(facts, thing, limit),
  ].filter((doubt) => doubt !== false);
}

const common = { section: texts.say('section.airtightness'), citation: cite('airtightness') };

export const modelN50Rule: Rule = {
  ...common,
  id: 'model-n50',
  code: 'A1',
  title: texts.say('modelN50'),
  judge(trace) {
    return judge(needFigure(trace, phpp.modelN50, 2), '<=', needN50Limit(trace));
  },
};

export const n50Rule: Rule = {
  ...common,
  id: 'n50',
  code: 'A2',
  title: texts.say('n50'),
  headline: true,
  stage: 'final',
  judge(trace) {
    const [limit, thing] = [needN50Limit(trace), needFinalTest(trace)];
    const n50 = thing && n50Of(trace.facts, thing);
    if (!thing || !n50 || !limit) return incomplete();
    traceTest(trace, thing);
    const { faults, warnings } = findFaults(trace.facts, thing);
    const [reason, ...furtherFaults] = faults;
    for (const warning of [...furtherFaults, ...warnings]) trace.note('warning', warning);
    if (reason) return fail(texts.say('n50.invalid', { reason }));

    const verdict = compare(n50, '<=', limit);
    const isOver = verdict.outcome === 'fail';
    if (isOver && meets(roundedTo(1, n50.value), '>', limit.value)) return verdict;
    const rounding = isOver ? [texts.say('n50.rounds', apart(n50, limit))] : [];
    const doubts = [...rounding, ...doubtsAbout(trace.facts, thing, n50, limit)];
    if (doubts.length === 0) return verdict;
    // All stand in the summary, so that a new doubt lapses a decision on the earlier ones.
    return { ...verdict, ...needsDecision(doubts.reduce((first, second) => texts.say('n50.both', { first, second }))) };
  },
};

export const testedRule: Rule = {
  ...common,
  id: 'tested-n50',
  code: 'A3',
  title: texts.say('tested'),
  stage: 'final',
  judge(trace) {
    const [modelled, thing] = [needFigure(trace, phpp.modelN50), needFinalTest(trace)];
    const n50 = thing && n50Of(trace.facts, thing);
    if (!modelled || !n50) return incomplete();
    trace.note('own-reading', texts.say('tested.reading'));
    // A tester's result goes into PHPP with two decimals.
    const verdict = compare({ ...n50, value: roundedTo(2, n50.value) }, '<=', modelled);
    if (verdict.outcome === 'pass') return verdict;
    return { ...verdict, ...needsDecision(texts.say('tested.leakier', apart(n50, modelled))) };
  },
};
