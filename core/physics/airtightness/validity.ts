import type { CheckRule } from './check-rules.ts';
import type { SeriesSubject } from './checks.ts';
import { METHODS } from './methods.ts';
import type { Check, TestConditions } from './types.ts';

/** A series that has been calculated, and its place among the test's series. */
export interface CalculatedSeries extends Omit<SeriesSubject, 'conditions'> {
  seriesIndex: number;
}

function apply<Subject>(rules: readonly CheckRule<Subject>[], subject: Subject): Check[] {
  return rules.flatMap(({ judge, severity, trust, when }) => {
    const finding = (when?.(subject) ?? true) ? judge(subject) : undefined;
    return finding ? [{ ...finding, severity, trust }] : [];
  });
}

/** Every check of the method: those of each series, then those of the whole test. */
export function checkValidity(conditions: TestConditions, series: readonly CalculatedSeries[]): Check[] {
  const { seriesChecks, testChecks } = METHODS[conditions.method];
  return [
    ...series.flatMap(({ seriesIndex, input, analysis }) =>
      apply(seriesChecks, { conditions, input, analysis }).map((check) => ({
        ...check,
        seriesIndex,
        direction: input.direction,
      })),
    ),
    ...apply(testChecks, { conditions, series: series.map(({ analysis }) => analysis) }),
  ];
}

/** A check that could not be made counts against the test, like one that is not met. */
export function invalidates(check: Check): boolean {
  return check.severity === 'invalid' && check.state !== 'met';
}
