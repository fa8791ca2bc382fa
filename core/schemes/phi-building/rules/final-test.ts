import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import { baseTexts } from '../../../base/texts.ts';
import { DIRECTIONS } from '../../../physics/airtightness/types.ts';
import { invalidates } from '../../../physics/airtightness/validity.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { airtightnessTests, test, testSeries } from '../../../review/airtightness/fields.ts';
import type { Override } from '../../../review/airtightness/read-test.ts';
import { standsAlone } from '../../../review/dwelling-tests/fields.ts';
import { isInterim } from '../../../review/dwelling-tests/parts.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { ruleTexts as texts } from './texts.ts';

export const dateOf = (thing: Thing) => readField(thing, test.date);
export const labelTest = ({ project }: Facts, thing: Thing) => labelThing(project, airtightnessTests, thing);
export const wholeBuildingTests = (facts: Facts) => facts.list(airtightnessTests).filter(standsAlone);

/** Of any readings that can be calculated, valid or not. */
export function n50Of({ project }: Facts, thing: Thing, override?: Override): Quantity | undefined {
  const n50 = assessTest(project, thing, override).analysis?.ratedN50;
  return n50 === undefined ? undefined : quantity(n50, '1/h', 2);
}

/** Why a test does not count, and what is only worth a warning. */
export function findFaults({ project }: Facts, thing: Thing): Record<'faults' | 'warnings', Message[]> {
  const { checks, series } = assessTest(project, thing);
  const found = { faults: [] as Message[], warnings: [] as Message[] };
  for (const check of checks.filter(({ state }) => state !== 'met')) {
    const place = series[check.seriesIndex ?? -1]?.label;
    const reason = place ? baseTexts.say('at', { place, problem: check.reason }) : check.reason;
    found[invalidates(check) ? 'faults' : 'warnings'].push(reason);
  }
  return found;
}

function needComplete(trace: Trace, thing: Thing): boolean {
  const label = labelTest(trace.facts, thing);
  const { analysis, problems } = assessTest(trace.facts.project, thing);
  for (const { text, target } of problems) trace.lack(within(label, text), target);
  const volume = trace.at(airtightnessTests, thing).needAll({ size: test.volume, basis: test.volumeBasis });
  const isGross = volume?.basis === 'internal';
  if (isGross) trace.lack(texts.say('n50.netVolume', { test: label }), { thingId: thing.id, key: test.volume.key });
  if (!analysis) return false;
  const hasBoth = DIRECTIONS.every((way) => analysis.series.some(({ direction }) => direction === way));
  if (!hasBoth) {
    trace.lack(texts.say('n50.bothDirections', { test: label }), { thingId: thing.id, list: testSeries.kind });
  }
  return hasBoth && volume !== undefined && !isGross;
}

/** The latest final test of the whole building; of several on that day, an invalid one or else the leakiest. */
export function needFinalTest(trace: Trace): Thing | undefined {
  const { facts } = trace;
  const finals = wholeBuildingTests(facts).filter((thing) => !isInterim(thing));
  if (finals.length === 0) trace.lack(texts.say('n50.noTest'), { thingId: BUILDING, list: airtightnessTests.kind });
  const wanted = { purpose: test.purpose, date: test.date };
  if (!finals.map((thing) => trace.at(airtightnessTests, thing).needAll(wanted)).every(Boolean)) return undefined;
  const lastDay = finals.map(dateOf).toSorted().at(-1);
  const latest = finals.filter((thing) => dateOf(thing) === lastDay);
  if (!latest.map((thing) => needComplete(trace, thing)).every(Boolean)) return undefined;
  if (latest.length > 1) trace.note('own-reading', texts.say('n50.worst'));
  const leakage = (thing: Thing) => n50Of(facts, thing)?.value ?? 0;
  const invalid = latest.find((thing) => findFaults(facts, thing).faults.length > 0);
  return invalid ?? latest.toSorted((a, b) => leakage(b) - leakage(a))[0];
}
