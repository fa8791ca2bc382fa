import { quantity } from '../../../base/quantity.ts';
import { baseTexts } from '../../../base/texts.ts';
import { mean } from '../../../physics/airtightness/statistics.ts';
import { judgeBeside } from '../../../review/beside.ts';
import { dwellings } from '../../../review/building.ts';
import { isTaped } from '../../../review/dwelling-tests/fields.ts';
import { judgeLimit } from '../../../review/limit.ts';
import { labelThing } from '../../../review/lists.ts';
import { judgeReadings } from '../../../review/readings.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { cite, table } from '../cite.ts';
import { isRouteS, mayBeCertification, mayBeNew, mayBeRenovation, mayBeResidential } from '../conditions.ts';
import { setup } from '../fields.ts';
import { notedOnS } from '../noted.ts';
import { kept } from './fields.ts';
import { needEnvelopeClass } from './limit.ts';
import { NEW_DWELLING_LIMIT, NEW_LIMITS, RENOVATION_LIMIT, TOLERANCE } from './method.ts';
import { hasFinalTest, isNewlyBuilt, needNewDwelling, needSample, unitsInMean, type Sample } from './sample.ts';
import { airtightnessTexts as texts } from './texts.ts';

const common = { section: texts.say('section'), stage: 'final' };
const TOLERATED = { tolerated: { ours: texts.say('tolerance.reading'), other: texts.say('tolerance.reading.other') } };

export const perHour = (value: number, digits = 2) => quantity(value, '1/h', digits);

/** Why no test is asked for, if none is. */
export function exemption({ facts }: Trace): Verdict | undefined {
  if (facts.get(setup.route) === 'N' && !mayBeResidential(facts)) return notApplicable(texts.say('onlyDwellings'));
  return isRouteS(facts) && !hasFinalTest(facts) ? notApplicable(texts.say('optional')) : undefined;
}

/** `sum` makes one figure of the units'. What casts doubt on a test turns a pass into a question. */
function judgeUnits(trace: Trace, units: Sample['units'], sum: (n50s: number[]) => number, limit: number): Verdict {
  if (units.length === 0) return incomplete();
  for (const { name, n50, test, hasReadings } of units) {
    trace.use(texts.say('n50.of', { name }), perHour(n50), { thingId: test.id });
    if (!hasReadings) trace.note('information', texts.say('submitted', { name }));
  }
  const judge = (n50: number) => compare(perHour(n50), '<=', perHour(limit));
  const ours = sum(units.map(({ n50 }) => n50));
  const isReportedToo = units.some((one) => one.hasReadings && one.reportedN50 !== undefined);
  const submitted = isReportedToo ? sum(units.map((one) => one.reportedN50 ?? one.n50)) : undefined;
  judgeLimit(trace, perHour(ours), '<=', perHour(limit, 1));
  const verdict = judgeBeside(trace, { unit: '1/h', digits: 2, ours, submitted }, judge);
  const doubts = units.flatMap(({ name, test, lapsedCalibration }) => [
    ...(isTaped(test) ? [texts.say('doubt.taped', { name })] : []),
    ...(lapsedCalibration ? [baseTexts.say('at', { place: name, problem: lapsedCalibration })] : []),
  ]);
  const withAllPoints = sum(units.map((one) => one.allPointsN50 ?? one.n50));
  if (withAllPoints > ours && judge(withAllPoints).outcome === 'fail') doubts.push(texts.say('doubt.excluded'));
  // As steps they lapse a decision that was taken before they arose.
  for (const doubt of doubts) trace.step(texts.say('doubt'), doubt);
  const first = verdict.outcome === 'pass' ? doubts.shift() : undefined;
  for (const doubt of doubts) trace.note('warning', doubt);
  return first ? { ...verdict, ...needsDecision(first) } : verdict;
}

function judgeMean(trace: Trace, limit: number | undefined): Verdict {
  const units = unitsInMean(needSample(trace));
  if (units.some((one) => one.dwelling)) trace.note('own-reading', texts.say('mean.reading'));
  return limit === undefined ? incomplete() : judgeUnits(trace, units, mean, limit);
}

/** No other reading of the class moves a dwelling's envelope, which has one factor at most. */
function judgeNewBuilding(trace: Trace): Verdict {
  const name = needEnvelopeClass(trace);
  if (!name) return judgeMean(trace, undefined);
  trace.step(texts.say('envelopeClass'), name);
  const limit = NEW_LIMITS[name];
  if (limit === undefined) return notApplicable(texts.say('noLimit'));
  trace.step(texts.say('limit'), perHour(limit, 1), 'table');
  trace.step(texts.say('tolerance'), perHour(TOLERANCE, 1), 'table');
  return judgeMean(trace, limit + TOLERANCE);
}

export const newBuildingRule: Rule = {
  ...common,
  id: 'n50',
  code: 'K12',
  title: texts.say('n50'),
  citation: cite('4.6.3', table('9')),
  headline: true,
  when: mayBeNew,
  judge: (trace) => exemption(trace) ?? judgeNewBuilding(trace),
};

export const sampleRule: Rule = {
  ...common,
  id: 'dwellings-to-test',
  code: 'K13',
  title: texts.say('sample'),
  citation: cite('4.6.1', table('8'), '5.7.1'),
  when: mayBeCertification,
  judge(trace) {
    const exempt = exemption(trace);
    if (exempt) return exempt;
    const { units, wanted, isWhole, proposed } = needSample(trace);
    if (trace.facts.get(setup.route) !== 'N') trace.note('own-reading', texts.say('sample.reading'));
    const names = proposed.map((thing) => labelThing(trace.facts.project, dwellings, thing));
    if (names.length > 0) trace.note('information', texts.say('sample.proposal', { names }));
    if (isWhole) return pass(texts.say('sample.whole'));
    trace.step(texts.say('sample.wanted'), wanted, 'table');
    return pass(texts.say('sample.tested', { count: units.length, wanted }));
  },
};

export const renovationRule: Rule = {
  ...common,
  id: 'n50-renovation',
  code: 'K14',
  title: texts.say('n50'),
  citation: cite('5.7'),
  headline: true,
  when: mayBeRenovation,
  judge: (trace) =>
    exemption(trace) ??
    judgeReadings(trace, TOLERATED, (own, other) => judgeMean(own, RENOVATION_LIMIT + (other ? TOLERANCE : 0))),
};

const newDwellingRule: Rule = {
  ...common,
  id: 'n50-new-dwelling',
  code: 'K14',
  title: texts.say('newDwelling'),
  citation: cite('5.7.1'),
  when: (facts) => mayBeRenovation(facts) && mayBeResidential(facts),
  judge(trace) {
    const exempt = exemption(trace);
    if (exempt) return exempt;
    if (needNewDwelling(trace) === false) return notApplicable(texts.say('newDwelling.none'));
    return judgeReadings(trace, TOLERATED, (own, other) => {
      const { units } = needSample(own);
      const marked = units.filter(({ dwelling }) => isNewlyBuilt(dwelling));
      // Where none is marked and the sample lacks nothing, the building is the one new dwelling.
      const judged = marked.length > 0 || own.record.missing.size > 0 ? marked : units;
      return judgeUnits(own, judged, (n50s) => Math.max(...n50s), NEW_DWELLING_LIMIT + (other ? TOLERANCE : 0));
    });
  },
};

export const keptRule: Rule = {
  ...common,
  id: 'kept-parts',
  code: '5.4',
  title: texts.say('kept'),
  citation: cite('5.4.2', '5.4.3'),
  stage: 'construction',
  when: mayBeRenovation,
  judge(trace) {
    const states = Object.values(kept).map((part) => ({ part, state: trace.need(part) }));
    const parts = states.filter(({ state }) => state === 'leaky').map(({ part }) => part.label);
    if (parts.length > 0) return fail(texts.say('kept.leaky', { parts }));
    return states.every(({ state }) => state === 'none') ? notApplicable(texts.say('kept.none')) : pass();
  },
};

export const LEAKAGE_RULES = [newBuildingRule, ...[renovationRule, newDwellingRule].flatMap(notedOnS)];
export const AIRTIGHTNESS_RULES = [...LEAKAGE_RULES, ...[sampleRule, keptRule].flatMap(notedOnS)];
