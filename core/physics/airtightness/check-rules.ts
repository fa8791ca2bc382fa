import * as check from './checks.ts';
import type { Judge, SeriesSubject } from './checks.ts';
import * as more from './method-checks.ts';
import type { Check } from './types.ts';

export interface CheckRule<Subject> extends Pick<Check, 'severity' | 'trust'> {
  judge: Judge<Subject>;
  when?: (subject: Subject) => boolean;
}

type SeriesRules = readonly CheckRule<SeriesSubject>[];

/** "About 10 Pa" is read as whatever rounds to it. */
const ABOUT_TEN_PA = 10.5;

const isLarge = ({ conditions }: SeriesSubject) => conditions.largeBuilding ?? false;

/** Where we know of no limit on r², a stray point is still worth a word. */
export const BORROWED_FIT_CHECK = { judge: check.fitQuality, severity: 'warning', trust: 'own-reading' } as const;
export const ELEVATION_CHECK = { judge: check.elevationStated, severity: 'warning', trust: 'own-reading' } as const;

export const READING_CHECKS: SeriesRules = [
  { judge: check.signsAreCertain, severity: 'warning', trust: 'own-reading' },
  { judge: more.fanPressuresInRange, severity: 'warning', trust: 'own-reading' },
];

export const SPACING_CHECKS: SeriesRules = [
  { judge: more.spansARange, severity: 'invalid', trust: 'own-reading' },
  { judge: more.pointsStandApart, severity: 'invalid', trust: 'own-reading' },
];

export const ZERO_FLOW_SAMPLING_CHECKS: SeriesRules = [
  { judge: more.zeroFlowLongEnough, severity: 'invalid', trust: 'general-knowledge' },
  { judge: more.zeroFlowOftenEnough, severity: 'invalid', trust: 'general-knowledge' },
];

export function isoChecks(fewestPoints: number, pointsTrust: Check['trust']): SeriesRules {
  return [
    { judge: check.fitQuality, severity: 'invalid', trust: 'second-hand' },
    { judge: check.exponentInRange, severity: 'invalid', trust: 'second-hand' },
    { judge: check.enoughPoints(fewestPoints), severity: 'invalid', trust: pointsTrust },
    { judge: check.zeroFlowWithin(5), severity: 'invalid', trust: 'second-hand' },
    { judge: check.reaches(50), severity: 'invalid', trust: 'second-hand', when: (test) => !isLarge(test) },
    { judge: check.reaches(25), severity: 'invalid', trust: 'general-knowledge', when: isLarge },
    { judge: check.aimsFor(50), severity: 'warning', trust: 'general-knowledge', when: isLarge },
    // 10 Pa, less the 3 Pa that it may be off by.
    { judge: check.startsClearOfBaseline(7, 5), severity: 'warning', trust: 'second-hand' },
    { judge: check.stepsAtMost(ABOUT_TEN_PA), severity: 'warning', trust: 'second-hand' },
    { judge: check.stackWithin(250), severity: 'warning', trust: 'general-knowledge' },
    ...SPACING_CHECKS,
    { judge: more.zeroFlowMeansWithin(5), severity: 'invalid', trust: 'general-knowledge' },
    ...ZERO_FLOW_SAMPLING_CHECKS,
    ...READING_CHECKS,
  ];
}

export const RESNET_MULTIPOINT_CHECKS: SeriesRules = [
  { judge: check.exponentInRange, severity: 'invalid', trust: 'general-knowledge' },
  { judge: check.enoughPoints(), severity: 'invalid', trust: 'general-knowledge' },
  { judge: check.reaches(25), severity: 'invalid', trust: 'general-knowledge' },
  BORROWED_FIT_CHECK,
  { judge: check.aimsFor(60), severity: 'warning', trust: 'general-knowledge' },
  { judge: check.startsFrom(10), severity: 'warning', trust: 'general-knowledge' },
  ...SPACING_CHECKS,
];

export const SINGLE_POINT_CHECKS: SeriesRules = [
  { judge: check.reaches(15), severity: 'invalid', trust: 'general-knowledge' },
  { judge: more.near50('off-target', 3), severity: 'warning', trust: 'general-knowledge' },
  { judge: more.near50('extrapolation', 10), severity: 'warning', trust: 'second-hand' },
];

function onlyIfSingle(isSingle: boolean, rules: SeriesRules): SeriesRules {
  return rules.map((rule) => ({ ...rule, when: ({ analysis }) => analysis.singlePoint === isSingle }));
}

export const CHAPTER_8_CHECKS: SeriesRules = [
  ...onlyIfSingle(true, [
    ...SINGLE_POINT_CHECKS,
    { judge: more.spreadWithin(10), severity: 'invalid', trust: 'general-knowledge' },
    { judge: more.standardAccuracy, severity: 'warning', trust: 'general-knowledge' },
  ]),
  ...onlyIfSingle(false, [
    ...RESNET_MULTIPOINT_CHECKS,
    // Required, because we know of no factor that rates a multipoint test of reduced accuracy.
    { judge: more.intervalWithin(10), severity: 'invalid', trust: 'general-knowledge' },
  ]),
];
