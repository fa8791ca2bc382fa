import { z } from 'zod';
import { assessTest } from '../airtightness/assess.ts';
import { readField } from '../fields.ts';
import { finding } from '../findings/fields.ts';
import { numberOf, threadOf } from '../findings/thread.ts';
import type { Model } from '../model.ts';
import type { Project, Thing } from '../project.ts';
import { missedLimits, missedLimitShape } from './missed-limits.ts';

/** What a visit keeps of a test and of a finding when it ends, since both can be edited afterwards. */
export const testSnapshotShape = z.object({
  method: z.string().optional(),
  q50M3h: z.number().optional(),
  n50: z.number().optional(),
  /** What the method multiplies both by, for its rated figures. */
  ratingFactor: z.number().optional(),
  cCm2M2: z.number().optional(),
  valid: z.boolean().optional(),
  missed: missedLimitShape.optional(),
});
export const findingSnapshotShape = z.object({
  number: z.string(),
  title: z.string(),
  text: z.string(),
  blocking: z.boolean(),
});

export type TestSnapshot = z.infer<typeof testSnapshotShape>;
export type FindingSnapshot = z.infer<typeof findingSnapshotShape>;

/** Leaves room for JSON's escapes within a cell. The finding itself keeps the whole text. */
const LONGEST_QUOTE = 3000;

/** By the test's id. They are taken together, so that the schemes judge the project only once. */
export function snapshotTests(model: Model, project: Project, tests: readonly Thing[]): Map<string, TestSnapshot> {
  const missed = missedLimits(model, project, tests);
  return new Map(
    tests.map((test) => {
      const { method, q50M3h, n50, ratingFactor, jis, valid } = assessTest(project, test).analysis ?? {};
      return [test.id, { method, q50M3h, n50, ratingFactor, cCm2M2: jis?.cCm2M2, valid, missed: missed.get(test.id) }];
    }),
  );
}

export function snapshotFinding(project: Project, raised: Thing): FindingSnapshot {
  const { entries, blocking } = threadOf(project, raised);
  const text = entries[0]?.text ?? '';
  return {
    number: numberOf(raised),
    title: readField(raised, finding.title) ?? '',
    text: text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text,
    blocking,
  };
}
