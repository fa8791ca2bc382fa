import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { invalidates } from '../../../physics/airtightness/validity.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import { calibrationChecks } from '../../../review/airtightness/read-fans.ts';
import { coverageOf, isTaped, testScope } from '../../../review/dwelling-tests/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Project, Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { ruleTexts as texts } from './rules.texts.ts';

export const perHour = (n50: number) => quantity(n50, '1/h', 2);

export interface Measured {
  thing: Thing;
  name: Message;
  /** From the readings, or from the report where there are none. Nothing for a test that is unfinished or invalid. */
  n50: number | undefined;
  /** Why it may read lower than the building is. */
  doubt: Message | undefined;
}

function measureTest(project: Project, thing: Thing): Measured {
  const { analysis, problems, series } = assessTest(project, thing);
  const isSound = problems.length === 0 && !analysis?.checks.some(invalidates);
  const fromReadings = isSound ? analysis?.n50 : undefined;
  const lapsed = calibrationChecks(project, thing).find(({ state }) => state === 'not-met');
  return {
    thing,
    name: labelThing(project, airtightnessTests, thing),
    n50: series.some(({ hasReadings }) => hasReadings) ? fromReadings : readField(thing, test.reportedN50),
    doubt: isTaped(thing) ? texts.say('n50.taped') : lapsed?.reason,
  };
}

function placeOf(thing: Thing): string {
  const coverage = coverageOf(thing);
  return coverage === 'building' ? coverage : (readField(thing, testScope[coverage]) ?? thing.id);
}

/** All but interim tests, and those that a valid test of the same part, on a later day, has replaced. */
export function standingTests(facts: Facts): Measured[] {
  const finals = facts.list(airtightnessTests).filter((thing) => readField(thing, test.purpose) !== 'interim');
  const measured = finals.map((thing) => measureTest(facts.project, thing));
  return [...Map.groupBy(measured, ({ thing }) => placeOf(thing)).values()].flatMap((alike) => {
    const days = alike.flatMap(({ thing, n50 }) => (n50 === undefined ? [] : (readField(thing, test.date) ?? [])));
    const lastDay = days.sort().at(-1) ?? '';
    return alike.filter(({ thing }) => (readField(thing, test.date) ?? lastDay) >= lastDay);
  });
}

/** The whole building's if it was tested, and otherwise that of the leakiest part. */
export function measuredN50(trace: Trace, tests: readonly Measured[]): number | undefined {
  const valid = tests.flatMap(({ n50, ...rest }) => (n50 === undefined ? [] : { ...rest, n50 }));
  const whole = valid.filter(({ thing }) => coverageOf(thing) === 'building');
  const counted = whole.length > 0 ? whole : valid;
  if (counted.length === 0) return undefined;
  const { n50, name, thing } = counted.reduce((worst, one) => (one.n50 > worst.n50 ? one : worst));
  trace.use(texts.say('n50.of', { name }), perHour(n50), { thingId: thing.id });
  if (whole.length === 0 || counted.length > 1) trace.note('own-reading', texts.say('n50.leakiest'));
  return n50;
}

/** The measured n50 in 1/h, if there is a valid one. Its absence is no gap. */
export const needN50 = (trace: Trace): number | undefined => measuredN50(trace, standingTests(trace.facts));
