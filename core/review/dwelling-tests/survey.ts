import type { Message } from '../../base/messages.ts';
import { dwelling as dwellingFields, dwellings } from '../building.ts';
import type { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import { labelThing } from '../lists.ts';
import type { Thing } from '../project.ts';
import type { Outcome } from '../result.ts';
import { sampling, shell } from './fields.ts';
import { groupByPart, isInterim, testsOfParts } from './parts.ts';
import { proposeUnits } from './propose.ts';
import { followPlan, SAMPLING_RULES, type Role, type SamplingState } from './sampling.ts';
import type { DwellingTesting, DwellingVerdict } from './testing.ts';
import { dwellingTestTexts as texts } from './texts.ts';

/** `proposed`: the plan wants this one or another in its place. `spared`: it does not, as things stand. */
export type Status = 'passed' | 'failed' | 'doubtful' | 'unfinished' | 'to-test' | 'proposed' | 'spared';

export const STATUS_OUTCOMES: Readonly<Record<Status, Outcome>> = {
  passed: 'pass',
  failed: 'fail',
  doubtful: 'needs-decision',
  unfinished: 'incomplete',
  'to-test': 'incomplete',
  proposed: 'incomplete',
  spared: 'not-applicable',
};

const TESTED: Readonly<Partial<Record<Outcome, Status>>> = {
  pass: 'passed',
  fail: 'failed',
  'needs-decision': 'doubtful',
};

export interface JudgedTest {
  part: Thing;
  test: Thing;
  verdict: DwellingVerdict;
}

export interface DwellingRow {
  dwelling: Thing;
  /** Oldest first. */
  tests: readonly JudgedTest[];
  governing: JudgedTest | undefined;
  status: Status;
  role: Role | undefined;
}

/** Every dwelling with its tests, and what the sampling plan makes of them. */
export interface Survey {
  rows: DwellingRow[];
  plan: (SamplingState & { id: keyof typeof SAMPLING_RULES }) | undefined;
  strays: Thing[];
  /** From a scheme with a sample of its own. */
  progress?: Message[];
}

/** The latest final test. An interim one settles nothing, but neither may a miss hide behind that word. */
function governingOf(tests: readonly JudgedTest[]): JudgedTest | undefined {
  const last = tests.findLast(({ test, verdict }) => !isInterim(test) || verdict.outcome === 'fail' || verdict.isMiss);
  if (!last || !isInterim(last.test)) return last;
  return { ...last, verdict: { ...last.verdict, outcome: 'incomplete', summary: texts.say('interimFails') } };
}

function followSampling(facts: Facts, judged: readonly JudgedTest[], begun: ReadonlySet<string>) {
  const id = facts.get(sampling.samplingPlan) ?? 'none';
  if (id === 'none') return undefined;
  const hasGarage = facts.get(sampling.hasGarage) !== false;
  const units = facts.list(dwellings).map((thing) => ({
    id: thing.id,
    storey: readField(thing, dwellingFields.storey),
    byGarage: hasGarage && readField(thing, shell.byGarage),
  }));
  const results = judged
    .filter(({ test, verdict }) => !isInterim(test) && (verdict.outcome in TESTED || verdict.isMiss))
    .map(({ part, verdict }) => ({ id: part.id, passed: verdict.outcome !== 'fail' && !verdict.isMiss }));
  const state = followPlan(SAMPLING_RULES[id], units, results);
  return { plan: { ...state, id }, proposed: new Set(proposeUnits(units, state, begun)) };
}

export function surveyDwellings(facts: Facts, testing: DwellingTesting): Survey {
  const { inOrder, strays } = testsOfParts(facts.project, 'dwelling');
  const judged = inOrder.map(({ part, test }) => ({ part, test, verdict: testing.judge(facts, part, test) }));
  const byDwelling = groupByPart(judged);
  const tested = facts.list(dwellings).map((dwelling) => {
    const tests = byDwelling.get(dwelling.id) ?? [];
    return { dwelling, tests, governing: governingOf(tests) };
  });
  const begun = new Set(tested.filter(({ governing }) => governing).map(({ dwelling }) => dwelling.id));
  const own = testing.ownSample?.follow(facts);
  const { plan, proposed } = own
    ? { plan: undefined, proposed: new Set(own.proposed) }
    : (followSampling(facts, judged, begun) ?? {});
  const rows = tested.map(({ dwelling, tests, governing }): DwellingRow => {
    const untested = !proposed ? 'to-test' : proposed.has(dwelling.id) ? 'proposed' : 'spared';
    const status = governing ? (TESTED[governing.verdict.outcome] ?? 'unfinished') : untested;
    return { dwelling, tests, governing, status, role: plan?.roles.get(dwelling.id) };
  });
  return { rows, plan, strays, progress: own?.progress };
}

export function rowsWith({ rows }: Survey, ...statuses: Status[]): DwellingRow[] {
  return rows.filter(({ status }) => statuses.includes(status));
}

function describeQualifying({ project }: Facts, { phase, stoppedBy, toQualify, toPassInARow }: SamplingState): Message {
  const failed = phase === 'requalifying' ? project.things.get(stoppedBy ?? '') : undefined;
  if (failed)
    return texts.say('wants.requalifying', { name: labelThing(project, dwellings, failed), count: toQualify });
  if (toPassInARow === 0) return texts.say('wants.all', { count: toQualify });
  return texts.say(toPassInARow < toQualify ? 'wants.qualifying' : 'wants.run', {
    count: toQualify,
    run: toPassInARow,
  });
}

/** Which first tests are still wanted, and why. */
export function describeWanted(facts: Facts, survey: Survey): Message[] {
  const { plan } = survey;
  if (!plan) {
    const count = rowsWith(survey, 'to-test').length;
    return count > 0 ? [texts.say('wants.all', { count })] : [];
  }
  return [
    ...(plan.toQualify > 0 ? [describeQualifying(facts, plan)] : []),
    ...(plan.toSample > 0 ? [texts.say('wants.sample', { count: plan.toSample, size: plan.sampleSize })] : []),
    ...(plan.toTestByGarage > 0 ? [texts.say('wants.garage', { count: plan.toTestByGarage })] : []),
  ];
}

/** How far the testing has come, in a few sentences. */
export function describeProgress(facts: Facts, survey: Survey): Message[] {
  if (survey.progress) return survey.progress;
  const tally = texts.say('tally', { passed: rowsWith(survey, 'passed').length, total: survey.rows.length });
  const count = rowsWith(survey, 'failed').length;
  const wanted = [...(count > 0 ? [texts.say('wants.retests', { count })] : []), ...describeWanted(facts, survey)];
  const isDone = survey.rows.length > 0 && wanted.length === 0 && rowsWith(survey, 'unfinished').length === 0;
  return [tally, ...wanted, ...(isDone ? [texts.say('wants.nothing')] : [])];
}

/** "First", "Retest" or "Interim". */
export function labelAttempt({ tests }: DwellingRow, test: Thing): Message {
  if (isInterim(test)) return texts.say('test.interim');
  return texts.say(tests.find((one) => !isInterim(one.test))?.test === test ? 'test.first' : 'test.retest');
}
