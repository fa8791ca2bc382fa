import { z } from 'zod';
import { convert, isConvertible } from '../../base/units.ts';
import { judgementsOf } from '../airtightness/remarks.ts';
import { standsAlone } from '../dwelling-tests/fields.ts';
import { surveyDwellings } from '../dwelling-tests/survey.ts';
import { Facts } from '../facts.ts';
import type { Model } from '../model.ts';
import type { Project, Thing } from '../project.ts';
import type { Verdict } from '../result.ts';
import { judgeRule } from '../rule.ts';
import type { Scheme } from '../scheme.ts';

const LEAKAGE_UNITS = ['1/h', 'm3/h/m2', 'm3/h'] as const;

export const missedLimitShape = z.object({
  value: z.number(),
  limit: z.number(),
  unit: z.enum(LEAKAGE_UNITS),
  /** Another test of the same dwelling governs. */
  superseded: z.boolean(),
});
export type MissedLimit = z.infer<typeof missedLimitShape>;

function missedBy(testId: string, { outcome, comparison }: Verdict, superseded: boolean): [string, MissedLimit][] {
  if (outcome !== 'fail' || !comparison) return [];
  const unit = LEAKAGE_UNITS.find((one) => isConvertible(one, comparison.value.unit));
  if (!unit) return [];
  const value = convert(comparison.value.value, comparison.value.unit, unit);
  const limit = convert(comparison.limit.value, comparison.limit.unit, unit);
  return value >= limit ? [[testId, { value, limit, unit, superseded }]] : [];
}

function ofBuilding(facts: Facts, scheme: Scheme, tests: readonly Thing[]) {
  const results = scheme.rules
    .filter(({ id }) => scheme.airtightnessRuleIds.includes(id))
    .flatMap((rule) => judgeRule(rule, facts));
  return tests
    .filter(standsAlone)
    .flatMap(({ id }) =>
      judgementsOf(facts.project, id, scheme, results).flatMap(({ result }) => missedBy(id, result, false)),
    );
}

function ofDwellings(facts: Facts, { dwellingTesting }: Scheme) {
  const rows = dwellingTesting ? surveyDwellings(facts, dwellingTesting).rows : [];
  return rows.flatMap(({ tests, governing }) =>
    tests.flatMap(({ test, verdict }) => missedBy(test.id, verdict, test !== governing?.test)),
  );
}

/** The leakage limits of the project's schemes that these tests miss, by the test's id. A valid test may well miss one. */
export function missedLimits(model: Model, project: Project, tests: readonly Thing[]): Map<string, MissedLimit> {
  const schemes = tests.length > 0 ? model.schemesOf(project) : [];
  return new Map(
    schemes.flatMap((scheme) => {
      const facts = new Facts(project, scheme.id);
      return [...ofBuilding(facts, scheme, tests), ...ofDwellings(facts, scheme)];
    }),
  );
}
