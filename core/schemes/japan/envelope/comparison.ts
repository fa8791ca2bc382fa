import { round } from '../../../base/exact.ts';
import { fingerprint } from '../../../base/fingerprint.ts';
import type { Message, Param } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { mayHaveDwellings, site } from '../common/fields.ts';
import {
  applicantsFigures,
  describeGrade,
  envelopeOf,
  figuresOf,
  INDICES,
  showIndex,
  type Figures,
} from './figures.ts';
import { needGrade } from './limits.ts';
import { readQuietly, replay } from './remember.ts';
import { common } from './rules.ts';
import { takeOffOf } from './take-off/read.ts';
import { envelopeTexts as texts } from './texts.ts';

const MOST_NAMED = 10;

interface Comparison {
  ours: Figures;
  theirs: Figures;
  differences: Message[];
  /** Set if the grade is among them. */
  grades?: Message;
}

const pair = (figure: Message, theirs: Param, ours: Param) => texts.say('compare.pair', { figure, theirs, ours });

function differencesOf(theirs: Figures, ours: Figures): Message[] {
  const indices = INDICES.flatMap((index) => {
    const [typed, worked] = [theirs[index], ours[index]];
    if (typed === undefined || worked === undefined || typed === worked) return [];
    return pair(texts.say(index), showIndex(index, typed), showIndex(index, worked));
  });
  const [typed, worked] = [theirs.areaM2, ours.areaM2];
  if (typed === undefined || worked === undefined) return indices;
  if (round(typed, 'half-up', 2).equals(round(worked, 'half-up', 2))) return indices;
  return [...indices, pair(texts.say('area'), quantity(typed, 'm2', 2), quantity(worked, 'm2', 2))];
}

export const hasBoth = (facts: Facts): boolean =>
  envelopeOf(facts) !== undefined && Object.keys(applicantsFigures(facts)).length > 0;

/** `trace` is at a dwelling that has both. */
export function needComparison(trace: Trace): Comparison | undefined {
  const { facts } = trace;
  const region = trace.need(site.region);
  const envelope = envelopeOf(facts);
  const takeOff = envelope && takeOffOf(facts, envelope);
  if (takeOff && !takeOff.value) replay(trace, takeOff.record);
  if (!region || !takeOff?.value) return undefined;
  const [ours, theirs] = [figuresOf(takeOff.value), applicantsFigures(facts)];
  const differences = differencesOf(theirs, ours);
  if (differences.length === 0) return { ours, theirs, differences };
  const [ourGrade, theirGrade] = [ours, { ...ours, ...theirs }].map((figures) => needGrade(trace, region, figures));
  if (ourGrade === undefined || theirGrade === undefined) return undefined;
  if (ourGrade === theirGrade) return { ours, theirs, differences };
  const grades = pair(texts.say('column.grade'), describeGrade(theirGrade), describeGrade(ourGrade));
  return { ours, theirs, differences: [...differences, grades], grades };
}

const compared = (facts: Facts): Thing[] => facts.list(dwellings).filter((one) => hasBoth(facts.at(one)));

function judgeAll(
  trace: Trace,
  isFlagged: (one: Comparison) => boolean,
  flag: (count: number, basis: string) => Verdict,
): Verdict {
  const { facts } = trace;
  const all = compared(facts).map((thing) => ({ thing, ...readQuietly(facts.at(thing), needComparison) }));
  trace.note('own-reading', texts.say('note.governs'));
  const open = all.filter(({ value }) => !value);
  for (const { record } of open.length > 0 ? open.slice(0, 1) : all) replay(trace, record);
  if (open.length > 0) return incomplete();
  const flagged = all.flatMap(({ thing, value }) => (value && isFlagged(value) ? { thing, ...value } : []));
  if (flagged.length === 0) return pass(texts.say('compare.same', { count: all.length }));
  for (const { thing, differences } of flagged.slice(0, MOST_NAMED)) {
    for (const difference of differences) trace.step(labelThing(facts.project, dwellings, thing), difference);
  }
  // A decision has to lapse when any dwelling that it covers changes, named or not.
  return flag(flagged.length, fingerprint(flagged.map(({ thing, ours, theirs }) => ({ id: thing.id, ours, theirs }))));
}

const when = (facts: Facts) => mayHaveDwellings(facts) && facts.list(dwellings).some((one) => hasBoth(facts.at(one)));

export const sameFiguresRule: Rule = {
  ...common,
  id: 'envelope-same-figures',
  code: 'E3',
  title: texts.say('rule.figures'),
  advice: true,
  ifMissed: texts.say('rule.figures.ifMissed'),
  when,
  judge: (trace) =>
    judgeAll(
      trace,
      ({ differences }) => differences.length > 0,
      (count) => fail(texts.say('compare.differ', { count })),
    ),
};

export const sameGradeRule: Rule = {
  ...common,
  id: 'envelope-same-grade',
  code: 'E4',
  title: texts.say('rule.sameGrade'),
  when,
  judge: (trace) =>
    judgeAll(
      trace,
      ({ grades }) => grades !== undefined,
      (count, basis) => needsDecision(texts.say('compare.grades', { count, basis })),
    ),
};
