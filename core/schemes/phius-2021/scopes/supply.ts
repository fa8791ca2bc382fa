import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, computed, incomplete } from '../../../review/verdicts.ts';
import { mayBuyOffSite } from '../conditions.ts';
import { isMixedUse, mayBeCore, mayBeJudgedPerPerson } from '../fields.ts';
import { renewable, renewables } from '../lists.ts';
import { mayBeOnPath, mayFollowMultifamily } from '../programmes/programme.ts';
import { cite } from '../rules/cite.ts';
import { energyTexts } from '../rules/energy.texts.ts';
import { isSetUp, judgePerPerson, needOccupants } from '../rules/source-limits.ts';
import { traceOffGridKwh, traceOffGridPerPerson } from './allowances.ts';
import { isOffGrid } from './building-fields.ts';
import { atFinishedParts, sumAll } from './inputs.ts';
import { judgeCombinedSource, judgeEachPart } from './part-energy.ts';
import { isSeparate, mixedUse, part, partAt, residentialParts } from './part-fields.ts';
import { renewableTerms } from './renewable-fields.ts';
import { supplyTexts as texts } from './supply.texts.ts';

const LEAST_TERM_YEARS = 15;
const PHIUS_PATH_SHARE = 0.9;
const section = energyTexts.say('section.source');
const mayBeOnAshraePath = mayBeOnPath('ashrae');

function traceOffGridTotal(trace: Trace): number | undefined {
  const { facts } = trace;
  const isPerPerson = partAt(facts) ? facts.get(part.kind) === 'residential' : mayBeJudgedPerPerson(facts);
  if (!isPerPerson) return traceOffGridKwh(trace);
  const occupants = needOccupants(trace);
  return occupants && occupants * traceOffGridPerPerson(trace);
}

const offGridRule: Rule = {
  id: 'off-grid',
  code: 'E6',
  title: texts.say('offGrid'),
  section,
  citation: cite('3.1.4.1'),
  when: isOffGrid,
  judge(trace) {
    if (!isSetUp(trace)) return incomplete();
    const kwh = sumAll((isMixedUse(trace.facts) ? atFinishedParts(trace) : [trace]).map(traceOffGridTotal));
    return kwh === undefined ? incomplete() : computed(quantity(kwh, 'kWh/yr'));
  },
};

function judgeTerms(row: Trace): Verdict {
  row.need(renewable.kind);
  const years = [row.need(renewableTerms.contractYears), row.need(renewableTerms.recYears)];
  const shorterYears = Math.min(...years.map((one) => one ?? Infinity));
  if (shorterYears === Infinity) return incomplete();
  const figure = quantity(shorterYears, 'years');
  row.step(texts.say('contracts.shorter'), figure);
  return compare(figure, '>=', quantity(LEAST_TERM_YEARS, 'years'));
}

const contractsRule: Rule = {
  id: 'off-site-terms',
  code: 'E7',
  title: texts.say('contracts'),
  section,
  citation: cite('A-3'),
  stage: 'final',
  when: mayBuyOffSite,
  judge(trace) {
    const things = trace.facts.list(renewables).filter((thing) => readField(thing, renewable.kind) !== 'on-site');
    return judgeRows(trace, renewables, judgeTerms, { things });
  },
};

function judgePhiusPath(trace: Trace, judgeSource: (trace: Trace) => Verdict): Verdict {
  const { outcome, comparison } = judgeSource(trace);
  if (outcome === 'incomplete' || !comparison) return incomplete();
  const limit = quantity(PHIUS_PATH_SHARE * comparison.limit.value, comparison.limit.unit);
  trace.step(texts.say('phiusPath.limit'), limit);
  const verdict = compare(comparison.value, '<=', limit);
  return { ...verdict, summary: texts.say(verdict.outcome === 'pass' ? 'phiusPath.open' : 'phiusPath.closed') };
}

function mayTakePhiusPath(facts: Facts): boolean {
  const hasLimit = mayBeJudgedPerPerson(facts) || (isMixedUse(facts) && mayBeCore(facts));
  return hasLimit && mayFollowMultifamily(facts) && mayBeOnAshraePath(facts);
}

const phiusPathRule: Rule = {
  id: 'energy-star-phius-path',
  code: 'E8',
  title: texts.say('phiusPath'),
  section,
  citation: cite('G-2.8'),
  advice: true,
  when: mayTakePhiusPath,
  judge(trace) {
    const { facts } = trace;
    if (!isSetUp(trace)) return incomplete();
    if (!isMixedUse(facts)) return judgePhiusPath(trace, judgePerPerson);
    if (trace.need(mixedUse.route) === undefined) return incomplete();
    if (!isSeparate(facts)) return judgePhiusPath(trace, judgeCombinedSource);
    return judgeEachPart(trace, (here) => judgePhiusPath(here, judgePerPerson), residentialParts(facts));
  },
};

export const SUPPLY_RULES = [offGridRule, contractsRule, phiusPathRule];
