import { meets, quantity } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import { BUILDING } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, notApplicable, pass } from '../../../../review/verdicts.ts';
import { mayBeResidential } from '../../fields.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { cite } from '../../rules/cite.ts';
import { systems } from '../../site-facts.ts';
import { homeOfRow, judgeByDwelling, placed, rowsOf } from '../by-dwelling.ts';
import { citeRaterChecklist, defineRule } from '../declare.ts';
import { corrected } from '../sampling/fields.ts';
import { defineSiteTest, traceCoverage } from '../sampling/survey.ts';
import { cfm, pascals, worstOf } from '../verdicts.ts';
import { duct, ducts, ductwork, isEnergyStarTownhome, isExempt, isUnderEnergyStar, mayBeDucted } from './fields.ts';
import {
  CLOSET_PA,
  closetLimitPa,
  LONGEST_UNTESTED_FT,
  outsideLeakageLimitCfm,
  totalLeakageLimitCfm,
} from './method.ts';
import { ductTexts as texts } from './texts.ts';

type Judge = (row: Trace) => Verdict;

const NOT_DUCTED = notApplicable(texts.say('notDucted'));
const EXEMPT = notApplicable(texts.say('exempt'));

function judgeLength(row: Trace): Verdict {
  const length = row.need(duct.length);
  if (length === undefined) return incomplete();
  const [value, limit] = [quantity(length, 'ft'), quantity(LONGEST_UNTESTED_FT, 'ft')];
  return meets(length, '<=', limit.value) ? pass(texts.say('exempt')) : fail(texts.say('tooLong', { value, limit }));
}

function judgeTested(row: Trace): Verdict {
  const { facts } = row;
  const test = row.need(duct.test);
  if (isExempt(facts.thing) && mayBeResidential(facts) && !homeOfRow(facts, ducts)) {
    return needsDecision(texts.say('commonNeedsTest'));
  }
  if (test === 'short') return judgeLength(row);
  if (isExempt(facts.thing)) return EXEMPT;
  const leakage = row.need(duct.leakage);
  if (isUnderEnergyStar(facts)) return pass(texts.say('tested'));
  const limit = row.need(duct.limit);
  return leakage === undefined || limit === undefined ? incomplete() : compare(cfm(leakage), '<=', cfm(limit));
}

function judgeTotal(row: Trace): Verdict {
  if (!isUnderEnergyStar(row.facts)) return EXEMPT;
  const [test, area] = [row.need(duct.test), row.need(duct.floorArea)];
  const [returns, leakage] = [row.need(duct.returns), row.need(duct.leakage)];
  if (test !== 'rough-in' && test !== 'final') return incomplete();
  if (area === undefined || returns === undefined || leakage === undefined) return incomplete();
  return compare(cfm(leakage), '<=', cfm(totalLeakageLimitCfm(test, returns, area)));
}

function judgeCloset(row: Trace): Verdict {
  if (!isUnderEnergyStar(row.facts)) return EXEMPT;
  if (row.need(duct.returns) !== 0) return notApplicable(texts.say('hasReturn'));
  const pressure = row.need(duct.closetPressure);
  if (pressure === undefined) return incomplete();
  const size = Math.abs(pressure);
  const tons = meets(size, '<=', CLOSET_PA) ? (row.optional(duct.capacity) ?? 0) : row.need(duct.capacity);
  if (tons === undefined) return incomplete();
  if (tons > 1) row.note('own-reading', texts.say('reading.halfTons'));
  return compare(pascals(size), '<=', pascals(closetLimitPa(tons)));
}

function judgeOutside(row: Trace): Verdict {
  if (!row.facts.shows(duct.toOutside)) return EXEMPT;
  const given = row.needAll({ area: duct.floorArea, total: duct.leakage });
  if (!given) return incomplete();
  const limit = cfm(outsideLeakageLimitCfm(given.area));
  const measured = row.optional(duct.toOutside);
  if (measured !== undefined) return compare(cfm(measured), '<=', limit);
  if (meets(given.total, '<=', limit.value)) return pass(texts.say('byTotal'));
  if (row.optional(ductwork.outsideWaiver) !== undefined) return needsDecision(texts.say('waived'));
  row.need(duct.toOutside);
  return incomplete();
}

export const judgeDuct: Judge = (row) =>
  worstOf(judgeTested(row), judgeTotal(row), judgeCloset(row), judgeOutside(row));

export const ductTest = defineSiteTest({
  title: texts.say('test'),
  list: ducts,
  when: mayBeDucted,
  // A dwelling that needs no test must not make up the sample.
  concerns(facts, home) {
    const rows = rowsOf(facts, ducts, home);
    return rows.length === 0 || !rows.every(isExempt);
  },
  isEntered: (row) => !isExempt(row) && duct.leakage.key in row.values,
  failures: { corrected: corrected.correctedDucts, judge: judgeDuct },
});

const judgeSystems = (judge: Judge) => (trace: Trace) =>
  trace.need(systems.ductedConditioning)
    ? judgeByDwelling(trace, ducts, traceCoverage(trace, ductTest).rows, judge)
    : NOT_DUCTED;

function needCommonSystems(trace: Trace): void {
  const { facts } = trace;
  if (!facts.get(systems.ductedConditioning) || !facts.shows(ductwork.inCommonSpaces)) return;
  if (trace.need(ductwork.inCommonSpaces) && placed(facts, ducts).common.length === 0) {
    trace.lack(texts.say('noCommon'), { thingId: BUILDING, list: ducts.kind });
  }
}

const ofEnergyStar = {
  code: 'D2',
  citation: citeRaterChecklist('6.4', 'footnote 48'),
  stage: 'final',
  when: (facts: Facts) => mayBeResidential(facts) && mayFollowMultifamily(facts) && mayBeDucted(facts),
};

export const DUCT_RULES = [
  defineRule(texts, {
    id: 'ducts-inside',
    code: 'D1',
    citation: cite('3.5.3', 'G-2.4'),
    judge(trace) {
      if (!trace.need(systems.ductedConditioning)) return NOT_DUCTED;
      return trace.need(ductwork.insideEnvelope) === false ? fail(texts.say('outside')) : pass(texts.say('inside'));
    },
  }),
  defineRule(texts, {
    id: 'duct-tests',
    code: 'D1',
    citation: cite('E-4.2.2.2', 'G-2.4'),
    stage: 'final',
    // A non-residential building need not be tested, but a test that is entered counts.
    when: (facts) => mayBeDucted(facts) && (mayBeResidential(facts) || facts.list(ducts).length > 0),
    judge(trace) {
      needCommonSystems(trace);
      return judgeSystems(judgeTested)(trace);
    },
  }),
  defineRule(texts, { ...ofEnergyStar, id: 'energy-star-duct-leakage', judge: judgeSystems(judgeTotal) }),
  defineRule(texts, { ...ofEnergyStar, id: 'energy-star-closet-pressure', judge: judgeSystems(judgeCloset) }),
  defineRule(texts, {
    ...ofEnergyStar,
    id: 'energy-star-leakage-outside',
    citation: citeRaterChecklist('6.5', 'footnote 52'),
    when: (facts) => mayBeDucted(facts) && isEnergyStarTownhome(facts),
    judge: judgeSystems(judgeOutside),
  }),
];
