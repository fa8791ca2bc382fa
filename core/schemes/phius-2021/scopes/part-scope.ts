import type { Message } from '../../../base/messages.ts';
import { apart, isSame, meets, quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { NumberField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { hasParts, isCampus, isMixedUse, mayBeCore, mayBeResidential, setup, size } from '../fields.ts';
import { isSameArea } from '../method/areas.ts';
import { cite } from '../rules/cite.ts';
import { countBedrooms, countOccupants } from '../rules/occupants.ts';
import { needTestedAreaFt2 } from '../rules/requirement.ts';
import { scopeTexts } from '../rules/scope.texts.ts';
import { atEachPart, sumAll } from './inputs.ts';
import * as fields from './part-fields.ts';
import { partTexts as texts } from './parts.texts.ts';

const { mixedUse, part, parts, shellSpace } = fields;
const section = scopeTexts.say('section');
const ANY_PART = { thingId: BUILDING, list: parts.kind };
const LEAST_CERTIFIED_PERCENT = 50;
/** Guidebook 1.5.5. */
const SHELL_MODEL = [
  [shellSpace.shellGains, 1],
  [shellSpace.shellVentilation, 0.3],
] as const;
/** Enough for a figure that was typed in the other unit system. */
const CONVERSION_ROUNDING = 0.002;

const namesOf = ({ facts }: Trace, things = facts.list(parts)) =>
  things.map((thing) => labelThing(facts.project, parts, thing));
const sumOf = (models: readonly Trace[], wanted: NumberField) => sumAll(models.map((here) => here.need(wanted)));

function judgeShare(trace: Trace): Verdict {
  const certifiedFt2 = sumOf(atEachPart(trace), part.icfa);
  const wholeFt2 = trace.need(mixedUse.wholeFloorArea);
  trace.need(mixedUse.certifiedPart);
  if (certifiedFt2 === undefined || wholeFt2 === undefined) return incomplete();
  if (certifiedFt2 > wholeFt2 && !isSameArea(certifiedFt2, wholeFt2)) return fail(texts.say('mixed.tooLarge'));
  const share = quantity((100 * certifiedFt2) / wholeFt2, 'percent');
  trace.step(texts.say('mixed.share'), share);
  const verdict = compare(share, '>=', quantity(LEAST_CERTIFIED_PERCENT, 'percent'));
  return verdict.outcome === 'fail' ? { ...verdict, summary: texts.say('mixed.tooSmall') } : verdict;
}

const mixedUseRule: Rule = {
  id: 'mixed-use',
  code: 'M1',
  title: texts.say('mixed'),
  section,
  citation: cite('1.5.5'),
  when: isMixedUse,
  judge(trace) {
    const route = trace.need(mixedUse.route);
    const kinds = trace.needEach(parts, part.kind);
    const isPartial = fields.isPartial(trace.facts);
    const verdict = isPartial ? judgeShare(trace) : pass();
    const label = route && mixedUse.route.optionLabels[route];
    if (!label || !kinds) return incomplete();
    if (!kinds.includes('residential')) trace.lack(texts.say('mixed.noResidential'), ANY_PART);
    if (!isPartial && kinds.every((kind) => kind === 'residential')) trace.lack(texts.say('mixed.noOther'), ANY_PART);
    if (verdict.outcome !== 'pass') return verdict;
    return { ...verdict, summary: texts.say('mixed.covers', { route: label, names: namesOf(trace) }) };
  },
};

const campusRule: Rule = {
  id: 'campus',
  code: 'M5',
  title: texts.say('campus'),
  section,
  citation: cite('1.5.3'),
  when: isCampus,
  judge(trace) {
    const use = trace.need(setup.use);
    const kinds = trace.needEach(parts, part.kind);
    if (!kinds) return incomplete();
    if (kinds.includes('shell')) return fail(texts.say('shell.alone'));
    const isLivedIn = kinds.includes('residential');
    if (use === 'non-residential' && isLivedIn) return fail(texts.say('campus.wrongUse'));
    if (use !== 'non-residential' && !isLivedIn) trace.lack(texts.say('mixed.noResidential'), ANY_PART);
    if (kinds.length < 2) trace.lack(texts.say('campus.second'), ANY_PART);
    const others = trace.facts.list(parts).filter((thing) => !fields.isResidential(thing));
    if (use === 'residential' && others.length > 0) {
      return needsDecision(texts.say('campus.otherUse', { names: namesOf(trace, others) }));
    }
    return pass(texts.say('campus.covers', { names: namesOf(trace) }));
  },
};

function compareSum(trace: Trace, { label: figure, unit }: NumberField, sum?: number, whole?: number): Message[] {
  if (sum === undefined) return [];
  trace.step(texts.say('totals.sum', { figure }), quantity(sum, unit));
  if (whole === undefined || (unit === 'count' ? isSame(sum, whole) : isSameArea(sum, whole))) return [];
  return [texts.say('totals.differ', { figure, ...apart(quantity(sum, unit), quantity(whole, unit)) })];
}

/** The project's envelope may take in partitions to uncertified space, but none between its parts. */
function compareEnvelopes(trace: Trace, models: readonly Trace[]): Message[] {
  const [outerFt2, partitionsFt2] = [sumOf(models, part.envelopeArea), sumOf(models, part.partitions)];
  const wholeFt2 = needTestedAreaFt2(trace);
  if (outerFt2 === undefined || partitionsFt2 === undefined || wholeFt2 === undefined) return [];
  if (outerFt2 > wholeFt2 && !isSameArea(outerFt2, wholeFt2) && isMixedUse(trace.facts)) {
    return [texts.say('totals.shared', apart(quantity(outerFt2, 'ft2'), quantity(wholeFt2, 'ft2')))];
  }
  const fits = meets(wholeFt2, '>=', outerFt2) && meets(wholeFt2, '<=', outerFt2 + partitionsFt2);
  return compareSum(trace, part.envelopeArea, outerFt2, fits ? undefined : wholeFt2);
}

function compareResidents(trace: Trace): Message[] {
  const homes = fields.residentialParts(trace.facts).map((thing) => trace.at(parts, thing));
  if (homes.length === 0 || !mayBeResidential(trace.facts)) return [];
  const sharesOccupants = homes.length > 1 && isMixedUse(trace.facts) && mayBeCore(trace.facts);
  const counted = countOccupants(Trace.quiet(trace.facts));
  return [
    ...compareSum(trace, part.units, sumOf(homes, part.units), trace.needList(dwellings).length || undefined),
    ...compareSum(trace, part.bedrooms, sumOf(homes, part.bedrooms), countBedrooms(trace)),
    ...(sharesOccupants ? compareSum(trace, part.occupants, sumOf(homes, part.occupants), counted) : []),
  ];
}

const totalsRule: Rule = {
  id: 'part-totals',
  code: 'M4',
  title: texts.say('totals'),
  section,
  citation: cite('1.5.5', '6.2.2'),
  when: hasParts,
  judge(trace) {
    const models = atEachPart(trace);
    const [problem, ...others] = [
      ...compareSum(trace, part.icfa, sumOf(models, part.icfa), trace.need(size.icfa)),
      ...compareEnvelopes(trace, models),
      ...compareResidents(trace),
    ];
    for (const other of others) trace.note('warning', other);
    return problem ? incomplete(problem) : pass(texts.say('totals.met'));
  },
};

function findShellFaults(trace: Trace): Message[] {
  const figures = SHELL_MODEL.flatMap(([input, wanted]) => {
    const value = trace.need(input);
    if (value === undefined || Math.abs(value / wanted - 1) <= CONVERSION_ROUNDING) return [];
    const pair = apart(quantity(value, input.unit), quantity(wanted, input.unit));
    return texts.say('shell.figure', { input: input.label, ...pair });
  });
  const { shellRecovery, shellMetered, shellServed } = shellSpace;
  const unmet = [shellRecovery, shellMetered, shellServed].filter((input) => trace.need(input) === false);
  return [...figures, ...unmet.map(({ label }) => texts.say('shell.unmet', { input: label }))];
}

const shellRule: Rule = {
  id: 'shell-space',
  code: 'M3',
  title: texts.say('shell'),
  section,
  citation: cite('1.5.5'),
  when: fields.hasShell,
  judge(trace) {
    trace.need(mixedUse.route);
    const finished = trace.needEach(parts, part.kind)?.filter((kind) => kind !== 'shell');
    const isSeparate = fields.isSeparate(trace.facts);
    if (isSeparate) trace.note('own-reading', texts.say('shell.reading'));
    const isAlone = finished?.every((kind) => isSeparate && kind === 'residential');
    const [fault, ...others] = [...(isAlone ? [texts.say('shell.alone')] : []), ...findShellFaults(trace)];
    for (const other of others) trace.note('warning', other);
    return fault ? fail(fault) : pass(texts.say('shell.met'));
  },
};

export const PART_SCOPE_RULES = [mixedUseRule, campusRule, totalsRule, shellRule];
