import { METHODS } from '../../physics/airtightness/methods.ts';
import { withBaselineReadings } from '../../physics/airtightness/single-point.ts';
import type { Fit, MethodId, PointInput, SeriesInput, TestConditions } from '../../physics/airtightness/types.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { FIVE_BASELINES, point, series, test, testPoints } from './fields.ts';
import type { Problems } from './problems.ts';
import { fansOfSeries, readFanReadings, readFans, type Fans } from './read-fans.ts';

/** Shows a test as another method, fit or choice of points would have it, without changing it. */
export interface Override {
  method?: MethodId;
  fit?: Fit;
  elevationM?: number;
  /** Puts the excluded points back into the fit. */
  allPoints?: boolean;
  /** Excludes all but the point nearest 50 Pa. */
  nearestPoint?: boolean;
}

export interface Setup {
  /** Absent until all that every series depends on is entered. */
  conditions: TestConditions | undefined;
  byFanPressure: boolean;
  allPoints: boolean;
  nearestPoint: boolean;
  fans: Fans | undefined;
  baselines: readonly (typeof series.baselineBeforePa)[];
  takesFiveBaselines: boolean;
}

export interface Reading {
  thing: Thing;
  input: PointInput;
}

function readSite(thing: Thing, override: Override): Partial<TestConditions> {
  return {
    volumeM3: readField(thing, test.volume),
    envelopeAreaM2: readField(thing, test.envelopeArea),
    floorAreaM2: readField(thing, test.floorArea),
    heightM: readField(thing, test.height),
    elevationM: override.elevationM ?? readField(thing, test.elevation),
    windMs: readField(thing, test.wind),
    barometricPa: readField(thing, test.barometricPressure),
    humidityPercent: readField(thing, test.humidity),
    voidVolumeM3: readField(thing, test.voidVolume),
    largeBuilding: readField(thing, test.largeBuilding),
  };
}

export function readSetup(project: Project, thing: Thing, override: Override, problems: Problems): Setup {
  const method = override.method ?? problems.need(thing, test.method);
  const profile = method && METHODS[method];
  const fit = profile?.fit ?? override.fit ?? problems.need(thing, test.fit);
  const readings = problems.need(thing, test.readings);
  const byFanPressure = readings === 'fan-pressure';
  const fans = byFanPressure ? readFans(project, thing, problems) : undefined;
  const pressures = problems.need(thing, test.pressures);
  const flows = byFanPressure ? 'nominal' : problems.need(thing, test.flows);
  const factorApplied = !byFanPressure && readField(thing, test.factorApplied);
  const isComplete = method && fit && readings && pressures && flows && (fans !== undefined || !byFanPressure);
  return {
    conditions: isComplete ? { ...readSite(thing, override), method, fit, pressures, flows, factorApplied } : undefined,
    byFanPressure,
    allPoints: override.allPoints ?? false,
    nearestPoint: override.nearestPoint ?? false,
    fans,
    baselines: profile && pressures !== 'corrected' ? profile.baselines.map((name) => series[name]) : [],
    takesFiveBaselines: profile?.uses.includes('baselineReadingsPa') ?? false,
  };
}

/** All of a series but its points, if nothing that the method needs is missing. */
export function readSeries(thing: Thing, setup: Setup, problems: Problems): Omit<SeriesInput, 'points'> | undefined {
  const direction = problems.need(thing, series.direction);
  const indoorC = problems.need(thing, series.indoorC);
  const outdoorC = problems.need(thing, series.outdoorC);
  const typedFive = FIVE_BASELINES.flatMap((baseline) => readField(thing, baseline) ?? []);
  // Under another method, the five stand in for a baseline before that was never typed.
  const usesFive = setup.takesFiveBaselines
    ? typedFive.length > 0
    : typedFive.length === FIVE_BASELINES.length && readField(thing, series.baselineBeforePa) === undefined;
  const needed = usesFive
    ? [...FIVE_BASELINES, ...setup.baselines.filter((one) => one !== series.baselineBeforePa)]
    : setup.baselines;
  const baselines = needed.map((baseline) => problems.need(thing, baseline));
  if (!direction || indoorC === undefined || outdoorC === undefined || baselines.includes(undefined)) return undefined;
  return withBaselineReadings({
    direction,
    indoorC,
    outdoorC,
    baselineBeforePa: readField(thing, series.baselineBeforePa),
    baselineAfterPa: readField(thing, series.baselineAfterPa),
    baselineReadingsPa: usesFive ? typedFive : undefined,
    baselineSpreadPa: readField(thing, series.baselineSpreadPa),
    positiveBeforePa: readField(thing, series.positiveBeforePa),
    negativeBeforePa: readField(thing, series.negativeBeforePa),
    positiveAfterPa: readField(thing, series.positiveAfterPa),
    negativeAfterPa: readField(thing, series.negativeAfterPa),
    baselineSeconds: readField(thing, series.baselineSeconds),
    baselineValues: readField(thing, series.baselineValues),
    ...(setup.fans && fansOfSeries(setup.fans, direction)),
  });
}

/** The points that have anything typed in them, even in a column that is now hidden. */
export function typedPoints(project: Project, seriesThing: Thing): Thing[] {
  const fields = Object.values(point);
  return listOf(project, testPoints.kind, seriesThing.id).filter((thing) =>
    fields.some(({ key }) => thing.values[key] !== undefined),
  );
}

export function readPoint(thing: Thing, setup: Setup, problems: Problems): Reading | undefined {
  const buildingPa = problems.need(thing, point.buildingPa);
  const flowM3h = setup.byFanPressure ? undefined : problems.need(thing, point.flow);
  const flow = flowM3h === undefined ? setup.fans && readFanReadings(thing, setup.fans, problems) : { flowM3h };
  if (buildingPa === undefined || !flow) return undefined;
  const excluded = !setup.allPoints && readField(thing, point.exclusionReason) !== undefined;
  return { thing, input: { buildingPa, ...flow, excluded } };
}
