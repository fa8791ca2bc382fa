import type { Message } from '../../base/messages.ts';
import { apart, meets, quantity, type Quantity } from '../../base/quantity.ts';
import { isConvertible, type Unit } from '../../base/units.ts';
import { standingAgainst } from '../../physics/airtightness/against-limit.ts';
import { figuresOf } from '../../physics/airtightness/causes.ts';
import { opinionTexts as texts } from '../../physics/airtightness/opinion-texts.ts';
import { findImplausible } from '../../physics/airtightness/plausibility.ts';
import { STRAY_PERCENT, suggestRing } from '../../physics/airtightness/stray-ring.ts';
import type { SeriesInput, TestAnalysis, TestConditions } from '../../physics/airtightness/types.ts';
import { setCell, type Change } from '../changes.ts';
import { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import { within } from '../lists.ts';
import type { Project, Thing } from '../project.ts';
import type { Result } from '../result.ts';
import type { Scheme } from '../scheme.ts';
import type { SeriesAssessment, TestAssessment } from './assess.ts';
import { airtightnessTests, FAN_SLOTS, test } from './fields.ts';
import { labelWithinTest } from './problems.ts';

/** Something that a second look at the test turns up. It changes no verdict. */
export interface Remark {
  about?: Message;
  lines: Message[];
  isWarning: boolean;
  /** An edit that would settle it. */
  remedy?: { label: Message; change: Change };
}

const LEAKAGE_UNITS: readonly Unit[] = ['1/h', 'm3/h/m2', 'm3/h'];
const MM_PER_INCH = 25.4;

function strayPoint(
  project: Project,
  conditions: TestConditions,
  input: SeriesInput,
  { analysis, points }: SeriesAssessment,
): Remark[] {
  if (!analysis) return [];
  const suggestion = suggestRing(conditions, input, analysis);
  const thing = suggestion && project.things.get(points[suggestion.pointIndex]?.thingId ?? '');
  const slot = suggestion && FAN_SLOTS[suggestion.fanIndex];
  if (thing && slot) {
    const { ring, typed } = suggestion;
    const [before, after] = [quantity(analysis.r2, 'none', 4), quantity(suggestion.analysis.r2, 'none', 4)];
    const place = labelWithinTest(project, thing);
    const about = input.moreFans?.length ? within(place, slot.fan.label) : place;
    const remedy = { label: texts.say('ring.apply', { ring }), change: setCell(thing, slot.ring.key, ring) };
    return [{ about, lines: [texts.say('ring', { ring, typed, before, after })], isWarning: true, remedy }];
  }
  const offBy = ({ deviationPercent = 0, excluded }: (typeof points)[number]) =>
    excluded ? 0 : Math.abs(deviationPercent);
  const [worst] = points.toSorted((a, b) => offBy(b) - offBy(a));
  if (!worst || meets(offBy(worst), '<', STRAY_PERCENT)) return [];
  const line = texts.say(worst.fans ? 'noRing' : 'stray', { percent: quantity(offBy(worst), 'percent') });
  return [{ about: labelWithinTest(project, project.things.get(worst.thingId)), lines: [line], isWarning: true }];
}

function againstLimit(about: Message, analysis: TestAnalysis, figure: Quantity, bound: Quantity): Remark {
  const { value, limit } = apart(figure, bound);
  const { interval, excess } = standingAgainst(analysis, value.value, limit.value);
  const lines = [texts.say(excess ? 'limit.missed' : 'limit.met', { value, limit })];
  if (interval) {
    const bounds = { low: { ...value, value: interval.low }, high: { ...value, value: interval.high } };
    lines.push(texts.say(interval.straddles ? 'straddles' : 'clear', bounds));
  }
  if (excess) {
    const aboveZero = (amount: number, unit: Unit, digits?: number) => ({
      ...quantity(amount, unit, digits),
      apartFrom: 0,
    });
    lines.push(
      texts.say('excess', {
        flow: aboveZero(excess.flowM3h, 'm3/h'),
        percent: aboveZero(excess.percent, 'percent'),
        area: aboveZero(excess.holeCm2, 'cm2'),
        mm: aboveZero(1000 * excess.diameterM, 'none', 0),
        inches: aboveZero((1000 * excess.diameterM) / MM_PER_INCH, 'none', 1),
      }),
    );
  }
  return { about, lines, isWarning: excess !== undefined || interval?.straddles === true };
}

function testsUsedBy(project: Project, { inputs }: Result): Set<string> {
  const holder = (thingId: string) =>
    new Facts(project, undefined, project.things.get(thingId)).holder(airtightnessTests.kind);
  return new Set(inputs.flatMap(({ target }) => holder(target.thingId)?.id ?? []));
}

/** A result of one of a scheme's airtightness rules. */
export interface Judgement {
  scheme: Scheme;
  result: Result;
}

/** Those of a review's results that judge airtightness and used this test. */
export function judgementsOf(
  project: Project,
  testId: string,
  scheme: Scheme,
  results: readonly Result[],
): Judgement[] {
  return results
    .filter(({ id }) => scheme.airtightnessRuleIds.includes(id.split('@')[0] ?? id))
    .filter((result) => testsUsedBy(project, result).has(testId))
    .map((result) => ({ scheme, result }));
}

function schemeLimit(project: Project, analysis: TestAnalysis, { scheme, result }: Judgement): Remark[] {
  const { comparison } = result;
  // A figure that rests on several tests says nothing of how much this one has to lose.
  if (!comparison?.relation.startsWith('<') || testsUsedBy(project, result).size > 1) return [];
  if (!LEAKAGE_UNITS.some((unit) => isConvertible(unit, comparison.value.unit))) return [];
  return [againstLimit(within(scheme.name, result.title), analysis, comparison.value, comparison.limit)];
}

function typedTargets(testThing: Thing, analysis: TestAnalysis): Remark[] {
  const { n50, qE50 } = figuresOf(analysis);
  return [
    { field: test.targetN50, ours: n50 },
    { field: test.targetQE50, ours: qE50 },
  ].flatMap(({ field, ours }) => {
    const target = readField(testThing, field);
    if (target === undefined) return [];
    if (ours === undefined) return { about: field.label, lines: [texts.say('needsSize')], isWarning: true };
    return againstLimit(field.label, analysis, quantity(ours, field.unit), quantity(target, field.unit));
  });
}

/** Stray points, implausible figures, and how the test stands against each limit. */
export function remarksOn(
  project: Project,
  testThing: Thing,
  { input, analysis, series }: TestAssessment,
  judgements: readonly Judgement[],
): Remark[] {
  if (!input || !analysis) return [];
  const measured = series.filter(({ hasReadings }) => hasReadings);
  return [
    ...input.series.flatMap((one, at) => (measured[at] ? strayPoint(project, input, one, measured[at]) : [])),
    ...findImplausible(input, analysis).map((line) => ({ lines: [line], isWarning: true })),
    ...judgements.flatMap((judgement) => schemeLimit(project, analysis, judgement)),
    ...typedTargets(testThing, analysis),
  ];
}
