import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { analyseTest } from '../../physics/airtightness/analyse.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import { correctPoints } from '../../physics/airtightness/points.ts';
import { analyseSeries } from '../../physics/airtightness/series.ts';
import { nearestPointOnly } from '../../physics/airtightness/single-point.ts';
import type {
  Check,
  CorrectedPoint,
  Direction,
  PointAnalysis,
  SeriesAnalysis,
  SeriesInput,
  TestAnalysis,
  TestConditions,
  TestInput,
} from '../../physics/airtightness/types.ts';
import { checkValidity } from '../../physics/airtightness/validity.ts';
import { readField, type Field } from '../fields.ts';
import { instrumentRings } from '../instruments/fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { FAN_SLOTS, point, series, test, testPoints, testSeries } from './fields.ts';
import { labelSeries, Problems, type Problem } from './problems.ts';
import { calibrationChecks, instrumentsUsed } from './read-fans.ts';
import { readPoint, readSeries, readSetup, typedPoints, type Override, type Reading, type Setup } from './read-test.ts';

/** It has a fitted flow and a deviation once its series has a fit. */
export type AssessedPoint = CorrectedPoint & Partial<PointAnalysis> & { thingId: string };

export interface SeriesAssessment {
  thingId: string;
  label: Message;
  direction: Direction | undefined;
  /** A series without readings is no part of the test. */
  hasReadings: boolean;
  /** The points that can be calculated, in order. */
  points: AssessedPoint[];
  /** A preview for as long as the test has problems: it leaves out the points that they name. */
  analysis: SeriesAnalysis | undefined;
}

export interface TestAssessment {
  thingId: string;
  /** Every series of the test, with readings or not. */
  series: SeriesAssessment[];
  /** Of the series that have readings. Present exactly when there are no problems; verdicts rest on this alone. */
  analysis: TestAnalysis | undefined;
  /** What `analysis` was calculated from, and present with it. */
  input: TestInput | undefined;
  /** The checks so far. Their `seriesIndex` counts in `series` above. */
  checks: Check[];
  problems: Problem[];
}

interface Context {
  project: Project;
  testThing: Thing;
  setup: Setup;
  problems: Problems;
}

/** The fields that a refusal's path can end in. */
const FIELDS_BY_INPUT: Readonly<Record<string, Field>> = {
  volumeM3: test.volume,
  envelopeAreaM2: test.envelopeArea,
  floorAreaM2: test.floorArea,
  barometricPa: test.barometricPressure,
  humidityPercent: test.humidity,
  buildingPa: point.buildingPa,
  flowM3h: point.flow,
  fanPa: point.fanPa,
  ring: point.ring,
};

function fieldOf({ path }: Refusal): Field | undefined {
  const name = String(path.at(-1));
  const slot = path.at(-3) === 'moreFans' ? FAN_SLOTS[Number(path.at(-2)) + 1] : undefined;
  return slot && (name === 'fanPa' || name === 'ring') ? slot[name] : FIELDS_BY_INPUT[name];
}

/** Names each reading that is refused, and carries on with the rest. */
function correctReadings(
  context: Context,
  conditions: TestConditions,
  head: Omit<SeriesInput, 'points'>,
  readings: readonly Reading[],
): { input: SeriesInput; points: AssessedPoint[] } | undefined {
  const input = { ...head, points: readings.map((reading) => reading.input) };
  const corrected = attempt(() => correctPoints(conditions, input, 0));
  if (!(corrected instanceof Refusal)) {
    return { input, points: readings.flatMap(({ thing }, at) => withId(corrected[at], thing.id)) };
  }
  const [, , , pointIndex] = corrected.path;
  const refused = typeof pointIndex === 'number' ? readings[pointIndex] : undefined;
  context.problems.add(refused?.thing ?? context.testThing, fieldOf(corrected) ?? testSeries, corrected.reason);
  const others = readings.filter((reading) => reading !== refused);
  return refused && correctReadings(context, conditions, head, others);
}

function withId(calculated: CorrectedPoint | undefined, thingId: string): AssessedPoint[] {
  return calculated ? [{ ...calculated, thingId }] : [];
}

function assessSeries(context: Context, thing: Thing): { assessed: SeriesAssessment; input?: SeriesInput } {
  const { project, setup, problems } = context;
  const { conditions } = setup;
  const typed = typedPoints(project, thing);
  const bare: SeriesAssessment = {
    thingId: thing.id,
    label: labelSeries(project, thing),
    direction: readField(thing, series.direction),
    hasReadings: typed.length > 0,
    points: [],
    analysis: undefined,
  };
  if (!bare.hasReadings) return { assessed: bare };
  const head = readSeries(thing, setup, problems);
  const readings = typed.flatMap((one) => readPoint(one, setup, problems) ?? []);
  const corrected = conditions && head && correctReadings(context, conditions, head, readings);
  if (!corrected) return { assessed: bare };

  const { points } = corrected;
  const input = setup.nearestPoint ? nearestPointOnly(corrected.input) : corrected.input;
  const analysis = attempt(() => analyseSeries(conditions, input, 0));
  if (analysis instanceof Refusal) {
    problems.add(thing, testPoints, analysis.reason);
    return { assessed: { ...bare, points } };
  }
  const fitted = points.map((one, at) => ({ ...one, ...analysis.points[at] }));
  return { assessed: { ...bare, points: fitted, analysis }, input };
}

function analyseWhole({ testThing, setup, problems }: Context, inputs: SeriesInput[]): TestAnalysis | undefined {
  const { conditions } = setup;
  if (!conditions || problems.all.length > 0) return undefined;
  const analysis = attempt(() => analyseTest({ ...conditions, series: inputs }));
  if (!(analysis instanceof Refusal)) return analysis;
  problems.add(testThing, fieldOf(analysis) ?? testSeries, analysis.reason);
  return undefined;
}

function assessAfresh(project: Project, testThing: Thing, override: Override): TestAssessment {
  const problems = new Problems(project);
  const setup = readSetup(project, testThing, override, problems);
  const context = { project, testThing, setup, problems };
  const things = listOf(project, testSeries.kind, testThing.id);
  const all = things.map((thing) => assessSeries(context, thing));
  if (!all.some(({ assessed }) => assessed.hasReadings)) {
    const [first] = things;
    problems.add(first ?? testThing, first ? testPoints : testSeries);
  }
  const calculated = all.flatMap(({ assessed: { analysis }, input }, seriesIndex) =>
    analysis && input ? [{ seriesIndex, input, analysis }] : [],
  );
  const inputs = calculated.map(({ input }) => input);
  const analysis = analyseWhole(context, inputs);
  return {
    thingId: testThing.id,
    series: all.map(({ assessed }) => assessed),
    analysis,
    input: analysis && setup.conditions && { ...setup.conditions, series: inputs },
    checks: [
      ...(setup.conditions && calculated.length > 0 ? checkValidity(setup.conditions, calculated) : []),
      ...calibrationChecks(project, testThing),
    ],
    problems: problems.all,
  };
}

/** Every thing within or beside the test that an assessment depends on. */
function thingsRead(project: Project, testThing: Thing): Thing[] {
  const things: Thing[] = [];
  for (const one of listOf(project, testSeries.kind, testThing.id)) {
    things.push(one, ...listOf(project, testPoints.kind, one.id));
  }
  for (const { instrument } of instrumentsUsed(project, testThing)) {
    things.push(instrument, ...listOf(project, instrumentRings.kind, instrument.id));
  }
  return things;
}

const remembered = new WeakMap<Thing, { read: Thing[]; byOverride: Map<string, TestAssessment> }>();

/**
 * As much of a test as can be calculated, and what holds up the rest. No input makes it throw.
 * The same object comes back until something that it read is edited, so never change it.
 */
export function assessTest(project: Project, testThing: Thing, override: Override = {}): TestAssessment {
  const read = thingsRead(project, testThing);
  let known = remembered.get(testThing);
  if (known?.read.length !== read.length || known.read.some((thing, at) => thing !== read[at])) {
    known = { read, byOverride: new Map() };
    remembered.set(testThing, known);
  }
  const key = JSON.stringify(override);
  const assessment = known.byOverride.get(key) ?? assessAfresh(project, testThing, override);
  known.byOverride.set(key, assessment);
  return assessment;
}
