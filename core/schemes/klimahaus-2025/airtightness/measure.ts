import type { Message } from '../../../base/messages.ts';
import { invalidates } from '../../../physics/airtightness/validity.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { test } from '../../../review/airtightness/fields.ts';
import { calibrationChecks } from '../../../review/airtightness/read-fans.ts';
import { readField, type Field } from '../../../review/fields.ts';
import type { Project, Thing } from '../../../review/project.ts';
import type { MissingInput } from '../../../review/result.ts';
import { airtightnessTexts as texts } from './texts.ts';

/** One test's n50, in 1/h. It counts only if nothing is missing and there is no fault. */
export interface Measured {
  test: Thing;
  /** From the readings, or else from the report. */
  n50: number | undefined;
  reportedN50: number | undefined;
  hasReadings: boolean;
  /** With excluded readings put back. Infinite if they cannot be fitted. */
  allPointsN50: number | undefined;
  q50M3h: number | undefined;
  missing: MissingInput[];
  fault: Message | undefined;
  lapsedCalibration: Message | undefined;
}

function lacking(thing: Thing, ...wanted: Field[]): MissingInput[] {
  return wanted
    .filter(({ key }) => thing.values[key] === undefined)
    .map(({ key, label }) => ({ label, target: { thingId: thing.id, key } }));
}

export function measureTest(project: Project, thing: Thing): Measured {
  const { analysis, problems, series } = assessTest(project, thing);
  const reportedN50 = readField(thing, test.reportedN50);
  const hasReadings = series.some((one) => one.hasReadings);
  const isReportOnly = !hasReadings && reportedN50 !== undefined;
  const n50 = isReportOnly ? reportedN50 : analysis?.n50;
  const hasExclusions = analysis?.series.some(({ points }) => points.some(({ excluded }) => excluded));
  const invalid = analysis?.checks.find(invalidates);
  const isIso = (readField(thing, test.method) ?? 'iso-9972') === 'iso-9972';
  return {
    test: thing,
    n50,
    reportedN50,
    hasReadings,
    allPointsN50: hasExclusions ? (assessTest(project, thing, { allPoints: true }).analysis?.n50 ?? Infinity) : n50,
    q50M3h: analysis?.q50M3h,
    missing: [
      ...lacking(thing, test.purpose, test.date, ...(isReportOnly ? [test.method] : [test.volume])),
      ...(isReportOnly ? [] : problems.map(({ text, target }) => ({ label: text, target }))),
    ],
    fault: isIso ? invalid && texts.say('fault.invalid', { reason: invalid.reason }) : texts.say('fault.method'),
    lapsedCalibration: calibrationChecks(project, thing).find(({ state }) => state === 'not-met')?.reason,
  };
}

export function counts(measured: Measured): measured is Measured & { n50: number } {
  return measured.n50 !== undefined && measured.missing.length === 0 && !measured.fault;
}
