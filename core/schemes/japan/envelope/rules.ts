import { toNumber } from '../../../base/exact.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { computed, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { application, mayHaveDwellings, site } from '../common/fields.ts';
import { traceRounding } from '../common/rounding.ts';
import { traceComputedWindows } from './computed-windows.ts';
import { envelopes } from './fields.ts';
import { describeGrade, dwellingsWith, figuresOf, INDICES, showIndex, unitOfIndex } from './figures.ts';
import { needGrade } from './limits.ts';
import { GRADES, shippedLimits } from './method/grade.ts';
import { LEGACY_LAST_DAY } from './method/slab-edge.ts';
import { needWorstEnvelope } from './read.ts';
import { replay } from './remember.ts';
import { slabEdge, slabEdges } from './take-off/fields.ts';
import { takeOffAt, type Totals } from './take-off/read.ts';
import { envelopeTexts as texts } from './texts.ts';

export const common = { section: texts.say('section'), citation: texts.say('citation.method') };

const rated = (grade: number | null) => ({ rating: describeGrade(grade), summary: texts.say('figureOnly') });

function traceTotals(trace: Trace, totals: Totals): void {
  trace.step(texts.say('area'), quantity(toNumber(totals.areaM2), 'm2', 2));
  trace.step(texts.say('loss'), quantity(toNumber(totals.loss), 'W/K', 3));
  trace.step(texts.say('gain.cooling'), quantity(toNumber(totals.gain.cooling), 'none', 4));
  if (totals.etaAh) trace.step(texts.say('gain.heating'), quantity(toNumber(totals.gain.heating), 'none', 4));
  for (const index of INDICES) {
    if (totals[index]) traceRounding(trace, texts.say(index), unitOfIndex(index), totals[index]);
  }
}

export const takeOffRule: Rule = {
  ...common,
  id: 'envelope-take-off',
  isFigureOnly: true,
  code: 'E1',
  title: texts.say('rule.takeOff'),
  when: mayHaveDwellings,
  per: envelopes,
  judge(trace) {
    const { facts } = trace;
    const region = trace.need(site.region);
    const takeOff = takeOffAt(facts);
    if (takeOff) replay(trace, takeOff.record);
    if (!region || !takeOff?.value) return incomplete();
    traceTotals(trace, takeOff.value);
    trace.note('information', texts.say('note.reference'));
    if (dwellingsWith(facts, facts.thing).length === 0) trace.note('warning', texts.say('note.unused'));
    const grade = needGrade(trace, region, figuresOf(takeOff.value));
    if (grade === undefined) return incomplete();
    const verdict = { ...computed(showIndex('ua', toNumber(takeOff.value.ua.value))), ...rated(grade) };
    const disagreement = traceComputedWindows(trace, region, takeOff, grade);
    return disagreement ? { ...verdict, ...needsDecision(disagreement) } : verdict;
  },
};

/** The office's limits, below grade 4, are traced as they are read. */
function traceLimits(trace: Trace, grade: number | null): void {
  const region = trace.facts.get(site.region);
  const shown = GRADES.find((one) => one === Math.max(grade ?? 0, 4));
  const limits = region && shown && shippedLimits(region, shown);
  for (const index of ['ua', 'etaAc'] as const) {
    const limit = limits?.[index];
    if (shown && limit !== undefined) {
      trace.step(texts.say(`limit.${index}`, { grade: shown }), showIndex(index, limit), 'table');
    }
  }
}

export const gradeRule: Rule = {
  ...common,
  citation: texts.say('citation.grade'),
  id: 'envelope-grade',
  isFigureOnly: true,
  code: 'E2',
  title: texts.say('rule.grade'),
  when: mayHaveDwellings,
  judge(trace) {
    const worst = needWorstEnvelope(trace);
    if (!worst) return incomplete();
    const { route, grade, ua, etaAc } = worst;
    const index = ua === undefined || trace.facts.get(site.region) === '8' ? 'etaAc' : 'ua';
    const figure = { ua, etaAc }[index];
    if (figure === undefined) {
      if (grade !== null) return { ...pass(), ...rated(grade) };
      return notApplicable(texts.say(route === 'calculated' ? 'exempt' : 'prescriptiveMissed'));
    }
    traceLimits(trace, grade);
    return { ...computed(showIndex(index, figure)), ...rated(grade) };
  },
};

/** In the envelope that `facts` is at, or else in any. */
export function hasLegacyEdge(facts: Facts): boolean {
  const here = facts.holder(envelopes.kind);
  const edges = (here ? [here] : facts.list(envelopes)).flatMap((one) => facts.at(one).list(slabEdges));
  return edges.some((edge) => facts.at(edge).get(slabEdge.method) === 'legacy');
}

export const legacyRule: Rule = {
  ...common,
  id: 'envelope-legacy-foundation',
  code: 'E5',
  title: texts.say('rule.legacy'),
  when: (facts) => mayHaveDwellings(facts) && hasLegacyEdge(facts),
  judge(trace) {
    trace.note('second-hand', texts.say('note.legacyBounds'));
    const appliedOn = trace.need(application.appliedOn);
    if (appliedOn === undefined) return incomplete();
    if (appliedOn <= LEGACY_LAST_DAY) return pass(texts.say('legacy.allowed'));
    return needsDecision(texts.say('legacy.late', { day: { day: LEGACY_LAST_DAY } }));
  },
};
