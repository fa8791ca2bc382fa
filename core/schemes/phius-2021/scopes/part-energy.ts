import { quantity } from '../../../base/quantity.ts';
import { KBTU_PER_KWH } from '../../../base/units.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import { judgeQuietly, type Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete } from '../../../review/verdicts.ts';
import { hasParts, isCampus, isMixedUse, results, setup } from '../fields.ts';
import { NON_RESIDENTIAL_LIMIT_KBTU_FT2 } from '../method/source-energy.ts';
import { CRITERIA, judgeCriterion, perFloorArea, type Criterion } from '../method/space-conditioning.ts';
import { cite } from '../rules/cite.ts';
import { energyTexts } from '../rules/energy.texts.ts';
import { traceNet } from '../rules/source-energy.ts';
import { judgeNetZero, judgePerArea, judgePerPerson, needOccupants } from '../rules/source-limits.ts';
import { CRITERION_IDS, judgeOneModel, traceCriterion } from '../rules/space-conditioning.ts';
import { judgeBasis, unlessStale } from '../rules/target-basis.ts';
import { traceAreaAllowance, traceLimitPerPerson } from './allowances.ts';
import { atEachPart, atFinishedParts, stepWithin, sumAll } from './inputs.ts';
import { isSeparate, isShell, mixedUse, part, parts } from './part-fields.ts';
import { partTexts as texts } from './parts.texts.ts';

type Judge = (trace: Trace) => Verdict;

/** The verdict of the worst part. A pass gives every part's figure, since the certificate covers each. */
export function judgeEachPart(trace: Trace, judge: Judge, things = trace.needList(parts)): Verdict {
  if (things.length === 0) return incomplete();
  const verdict = judgeRows(trace, parts, judge, { things });
  if (things.length === 1 || verdict.outcome !== 'pass' || !verdict.comparison) return verdict;
  const figures = things.flatMap((thing) => {
    const { value, limit } = judgeQuietly(trace.facts.at(thing), judge).comparison ?? {};
    const name = labelThing(trace.facts.project, parts, thing);
    return value && limit ? texts.say('against', { name, value, limit }) : [];
  });
  return { ...verdict, summary: texts.say('metByEach', { figures }) };
}

const unlessAnyStale = (models: readonly Trace[], verdict: Verdict) =>
  models.reduce((soFar, here) => unlessStale(here, soFar), verdict);

function judgeCombined(trace: Trace, criterion: Criterion): Verdict {
  const models = atEachPart(trace);
  const traced = models.map((here) => traceCriterion(here, criterion));
  const total = sumAll(traced.map((one) => one?.total));
  const icfaFt2 = sumAll(traced.map((one) => one?.icfaFt2));
  const allowed = sumAll(traced.map((one) => (one?.limit === undefined ? undefined : one.limit * one.icfaFt2)));
  if (total === undefined || icfaFt2 === undefined || allowed === undefined) return incomplete();
  trace.step(texts.say('combined', { total: results[criterion].label }), perFloorArea(criterion, total, icfaFt2));
  trace.note('own-reading', energyTexts.say('unrounded'));
  return unlessAnyStale(models, judgeCriterion(criterion, total, icfaFt2, allowed / icfaFt2));
}

function criterionRules(criterion: Criterion): Rule[] {
  const common = {
    title: energyTexts.say(criterion),
    section: energyTexts.say('section.conditioning'),
    headline: true,
  };
  const judgeSingly: Judge = (trace) => judgeEachPart(trace, (here) => judgeOneModel(here, criterion));
  return [
    {
      ...common,
      id: `mixed-${CRITERION_IDS[criterion]}`,
      code: 'M2',
      citation: cite('1.5.5', '3.1.2'),
      when: isMixedUse,
      judge(trace) {
        if (trace.need(mixedUse.route) === undefined) return incomplete();
        return isSeparate(trace.facts) ? judgeSingly(trace) : judgeCombined(trace, criterion);
      },
    },
    {
      ...common,
      id: `campus-${CRITERION_IDS[criterion]}`,
      code: 'M5',
      citation: cite('1.5.3', '3.1.2'),
      when: isCampus,
      judge: judgeSingly,
    },
  ];
}

export const PART_CRITERION_RULES = CRITERIA.flatMap(criterionRules);

export const partBasisRule: Rule = {
  id: 'part-target-basis',
  code: 'S1',
  title: texts.say('basis'),
  section: energyTexts.say('section.conditioning'),
  citation: cite('1.5.5', '6.2.2'),
  when: hasParts,
  judge: (trace) => judgeEachPart(trace, judgeBasis),
};

const isHome = (here: Trace) => here.facts.get(part.kind) === 'residential';

function traceLimitKbtu(here: Trace): number | undefined {
  if (isHome(here)) {
    const occupants = needOccupants(here);
    const perPersonKwh = traceLimitPerPerson(here, occupants);
    return perPersonKwh && occupants && perPersonKwh * occupants * KBTU_PER_KWH;
  }
  const allowed = traceAreaAllowance(here);
  return allowed && NON_RESIDENTIAL_LIMIT_KBTU_FT2 * allowed.icfaFt2 + allowed.allowanceKbtu;
}

/** Under CORE. */
export function judgeCombinedSource(trace: Trace): Verdict {
  const net = traceNet(trace);
  const models = atFinishedParts(trace);
  const limitKbtu = sumAll(
    models.map((here) => {
      const ownKbtu = here.facts.get(part.kind) && traceLimitKbtu(here);
      if (ownKbtu !== undefined) stepWithin(here, texts.say('source.limit'), quantity(ownKbtu, 'kBtu/yr'));
      return ownKbtu;
    }),
  );
  if (!net || limitKbtu === undefined) return incomplete();
  const figure = quantity(net.netKwh * KBTU_PER_KWH, 'kBtu/yr');
  trace.step(texts.say('source.net'), figure);
  return unlessAnyStale(models.filter(isHome), compare(figure, '<=', quantity(limitKbtu, 'kBtu/yr')));
}

function judgePartSource(here: Trace): Verdict {
  const given = here.needAll({ tier: setup.tier, kind: part.kind });
  if (!given) return incomplete();
  if (given.tier === 'zero') return judgeNetZero(here);
  return isHome(here) ? judgePerPerson(here) : judgePerArea(here);
}

export const mixedSourceRule: Rule = {
  id: 'mixed-source-energy',
  code: 'M1',
  title: texts.say('source'),
  section: energyTexts.say('section.source'),
  citation: cite('1.5.5', '3.1.4.1'),
  headline: true,
  when: isMixedUse,
  judge(trace) {
    const given = trace.needAll({ tier: setup.tier, route: mixedUse.route });
    if (!given) return incomplete();
    if (!isSeparate(trace.facts)) return given.tier === 'zero' ? judgeNetZero(trace) : judgeCombinedSource(trace);
    const finished = trace.needList(parts).filter((thing) => !isShell(thing));
    return judgeEachPart(trace, judgePartSource, finished);
  },
};
