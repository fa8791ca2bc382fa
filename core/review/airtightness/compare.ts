import type { Message } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import { baseTexts } from '../../base/texts.ts';
import { METHODS } from '../../physics/airtightness/methods.ts';
import { FITS, METHOD_IDS, type Fit, type MethodId } from '../../physics/airtightness/types.ts';
import { invalidates } from '../../physics/airtightness/validity.ts';
import type { Project, Thing } from '../project.ts';
import { assessTest, type TestAssessment } from './assess.ts';
import { test } from './fields.ts';
import { airtightnessTexts as texts } from './texts.ts';

/** The test under one method and fit. */
export interface MethodRow {
  label: Message;
  /** The fit, or how a single point was come by. */
  variant: Message | undefined;
  isOwn: boolean;
  state: 'valid' | 'invalid' | 'unusable';
  /** Rated, and in the order of `COMPARED_FIGURES`. */
  figures: (Quantity | undefined)[];
  /** Why it is invalid or cannot be used. */
  reasons: Message[];
}

export const METHOD_OUTCOMES = { valid: 'pass', invalid: 'fail', unusable: 'not-applicable' } as const;
export const COMPARED_FIGURES = (['q50', 'n50', 'qE50', 'change'] as const).map((id) => texts.say(`compare.${id}`));

function reasonsOf({ analysis, problems, checks, series }: TestAssessment): Message[] {
  if (!analysis) return problems.slice(0, 1).map(({ text }) => text);
  // A check that several series miss is named once.
  const missed = checks.filter(invalidates).filter(({ id }, at, all) => all.findIndex((one) => one.id === id) === at);
  return missed.map(({ seriesIndex, reason }) => {
    const place = series.filter((one) => one.hasReadings).length > 1 && series[seriesIndex ?? -1]?.label;
    return place ? baseTexts.say('at', { place, problem: reason }) : reason;
  });
}

function variantOf(method: MethodId, fit: Fit, { analysis }: TestAssessment): Message | undefined {
  if (analysis?.series.some(({ singlePoint, points }) => singlePoint && points.length > 1))
    return texts.say('compare.nearestPoint');
  return METHODS[method].singlePoint ? undefined : test.fit.optionLabels[fit];
}

/** One test under every method, with both fits where the method allows them. */
export function compareMethods(project: Project, testThing: Thing): MethodRow[] {
  const own = assessTest(project, testThing).analysis;
  return METHOD_IDS.flatMap((method) => {
    const { fit: onlyFit, singlePoint } = METHODS[method];
    return (onlyFit ? [onlyFit] : FITS).map((fit): MethodRow => {
      const assessment = assessTest(project, testThing, { method, fit, nearestPoint: singlePoint === 'always' });
      const { analysis } = assessment;
      const isOwn = own?.method === method && own.fit === fit;
      const known = (value: number | undefined, unit: Quantity['unit']) =>
        value === undefined ? undefined : quantity(value, unit);
      return {
        label: test.method.optionLabels[method] ?? test.method.label,
        variant: variantOf(method, fit, assessment),
        isOwn,
        state: analysis ? (analysis.valid ? 'valid' : 'invalid') : 'unusable',
        figures: [
          known(analysis?.ratedQ50M3h, 'm3/h'),
          known(analysis?.ratedN50, '1/h'),
          known(analysis?.qE50 && analysis.qE50 * analysis.ratingFactor, 'm3/h/m2'),
          known(own && analysis && !isOwn ? 100 * (analysis.ratedQ50M3h / own.ratedQ50M3h - 1) : undefined, 'percent'),
        ],
        reasons: reasonsOf(assessment),
      };
    });
  });
}
