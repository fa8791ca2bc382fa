import type { Message } from '../../../base/messages.ts';
import { meets } from '../../../base/quantity.ts';
import { baseTexts } from '../../../base/texts.ts';
import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import { standsAlone, testScope } from '../../../review/dwelling-tests/fields.ts';
import { groupByPart, isInterim, testsOfParts } from '../../../review/dwelling-tests/parts.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { setup, size } from '../fields.ts';
import { dwellingTraits, testing } from './fields.ts';
import { limitOfMean } from './limit.ts';
import { counts, measureTest, type Measured } from './measure.ts';
import { dwellingsToTest } from './method.ts';
import { airtightnessTexts as texts } from './texts.ts';

/** The governing test of one dwelling, or of the whole building. */
export interface Unit extends Measured {
  dwelling: Thing | undefined;
  name: Message;
}

export interface Sample {
  /** Those that count. */
  units: (Unit & { n50: number })[];
  wanted: number;
  isWhole: boolean;
  /** What the sample still lacks, and untested dwellings that would supply it. */
  gaps: Message[];
  proposed: Thing[];
}

const dateOf = (thing: Thing | undefined) => (thing ? (readField(thing, test.date) ?? '9999') : '');
const isInAttic = (thing: Thing | undefined) => readField(thing, dwellingTraits.inAttic) === true;
export const isNewlyBuilt = (thing: Thing | undefined) => readField(thing, dwellingTraits.newlyBuilt) === true;
const isExisting = (thing: Thing | undefined) => !isNewlyBuilt(thing);
export const hasFinalTest = (facts: Facts) => facts.list(airtightnessTests).some((thing) => !isInterim(thing));

/** The latest final one of tests in order. A miss may not hide behind the word "interim". */
function governing(facts: Facts, tests: readonly Thing[]): Measured | undefined {
  const last = tests.findLastIndex((thing) => !isInterim(thing));
  const [final, ...later] = tests.slice(last).map((thing) => measureTest(facts.project, thing));
  if (last < 0 || !final) return undefined;
  const limit = later.length > 0 ? limitOfMean(facts) : undefined;
  const hasWorsened = later.some((one) => limit !== undefined && counts(one) && meets(one.n50, '>', limit));
  return hasWorsened ? { ...final, fault: texts.say('fault.interim') } : final;
}

function dwellingUnits(trace: Trace): Unit[] {
  const { facts } = trace;
  const { inOrder, strays } = testsOfParts(facts.project, 'dwelling');
  for (const thing of strays.filter((one) => !isInterim(one))) {
    const label = texts.say('sample.stray', { test: labelThing(facts.project, airtightnessTests, thing) });
    trace.lack(label, { thingId: thing.id, key: testScope.dwelling.key });
  }
  const byDwelling = groupByPart(inOrder);
  return facts.list(dwellings).flatMap((thing) => {
    const tests = (byDwelling.get(thing.id) ?? []).map((one) => one.test);
    const measured = governing(facts, tests);
    return measured ? { ...measured, dwelling: thing, name: labelThing(facts.project, dwellings, thing) } : [];
  });
}

function wholeUnit(facts: Facts): Unit | undefined {
  const tests = facts.list(airtightnessTests).filter(standsAlone);
  const inOrder = tests.sort((a, b) => dateOf(a).localeCompare(dateOf(b)));
  const measured = governing(facts, inOrder);
  return (
    measured && { ...measured, dwelling: undefined, name: labelThing(facts.project, airtightnessTests, measured.test) }
  );
}

/** A test that is begun cannot be left out of the mean by leaving it unfinished. */
function needFinished(trace: Trace, units: readonly Unit[]): Sample['units'] {
  for (const { name, missing, fault, test: thing } of units) {
    for (const { label, target } of missing) trace.lack(within(name, label), target);
    if (fault) trace.lack(baseTexts.say('at', { place: name, problem: fault }), { thingId: thing.id });
  }
  return units.filter((unit): unit is Unit & { n50: number } => counts(unit));
}

/** Those that the directive names first, then one from each storey in turn. */
function propose(untested: readonly Thing[], tested: readonly Thing[], musts: Must[], wanted: number): Thing[] {
  const chosen: Thing[] = [];
  const take = (suits: (thing: Thing) => boolean) => {
    const storeyOf = (thing: Thing) => readField(thing, dwelling.storey);
    const load = (thing: Thing) => [...tested, ...chosen].filter((one) => storeyOf(one) === storeyOf(thing)).length;
    const [next] = untested.filter((one) => suits(one) && !chosen.includes(one)).sort((a, b) => load(a) - load(b));
    return next && chosen.push(next);
  };
  for (const { suits } of musts) if (![...tested, ...chosen].some(suits)) take(suits);
  while (tested.length + chosen.length < wanted && take(() => true));
  return chosen;
}

/** A kind of dwelling that has to be among those tested. */
interface Must {
  label: Message;
  key: string;
  suits: (thing: Thing) => boolean;
}

export function needNewDwelling(trace: Trace): boolean | undefined {
  if (trace.facts.get(setup.route) === 'N' || !trace.facts.shows(testing.hasNewDwelling)) return false;
  return trace.facts.list(dwellings).some(isNewlyBuilt) || trace.need(testing.hasNewDwelling);
}

function needMusts(trace: Trace, isWhole: boolean, hasNew: boolean): Must[] {
  const hasAttic = !isWhole && (trace.facts.list(dwellings).some(isInAttic) || trace.need(testing.hasAtticDwelling));
  return [
    ...(hasAttic ? [{ label: texts.say('sample.attic'), key: dwellingTraits.inAttic.key, suits: isInAttic }] : []),
    ...(hasNew ? [{ label: texts.say('sample.new'), key: dwellingTraits.newlyBuilt.key, suits: isNewlyBuilt }] : []),
    ...(hasNew && !isWhole
      ? [{ label: texts.say('sample.old'), key: dwellingTraits.newlyBuilt.key, suits: isExisting }]
      : []),
  ];
}

/** Clauses 4.6.1, 4.6.2 and 5.7.1. All that the sample lacks is named in the trace. */
export function needSample(trace: Trace): Sample {
  const { facts } = trace;
  const listed = facts.list(dwellings);
  const isResidential = trace.need(setup.use) === 'residential';
  const count = isResidential ? Math.max(trace.need(size.dwellingCount) ?? 1, listed.length) : 1;
  const hasNew = needNewDwelling(trace) === true;
  const wanted = trace.need(setup.route) === 'N' ? dwellingsToTest(count) : hasNew && count > 1 ? 2 : 1;

  const singles = dwellingUnits(trace);
  const mayBeWhole = count === 1 || trace.optional(testing.wholeBuildingConsent) !== undefined;
  const candidate = mayBeWhole ? wholeUnit(facts) : undefined;
  const ownLimit = singles.filter((one) => hasNew && isNewlyBuilt(one.dwelling));
  const isOutdated = singles.some((one) => !ownLimit.includes(one) && dateOf(one.test) > dateOf(candidate?.test));
  const whole = isOutdated ? undefined : candidate;
  const units = needFinished(trace, whole ? [whole, ...ownLimit] : singles);

  const tested = singles.flatMap((one) => one.dwelling ?? []);
  const musts = count > 1 ? needMusts(trace, whole !== undefined, hasNew) : [];
  const gaps: Message[] = [];
  for (const { label, key } of musts.filter(({ suits }) => !tested.some(suits))) {
    gaps.push(label);
    trace.lack(label, listed[0] ? { thingId: listed[0].id, key } : { thingId: BUILDING, list: dwellings.kind });
  }
  const short = whole ? 0 : wanted - tested.length;
  if (short > 0) {
    const label = count === 1 ? texts.say('sample.noWhole') : texts.say('sample.more', { count: short });
    gaps.unshift(label);
    trace.lack(label, { thingId: BUILDING, list: airtightnessTests.kind });
  }
  const untested = listed.filter((thing) => !tested.includes(thing));
  return {
    units,
    wanted,
    isWhole: whole !== undefined,
    gaps,
    proposed: propose(untested, tested, musts, whole ? 0 : wanted),
  };
}

/** Beside a test of the whole building, a newly built dwelling's test serves only its own limit. */
export const unitsInMean = ({ units, isWhole }: Sample) => units.filter((one) => !isWhole || !one.dwelling);
