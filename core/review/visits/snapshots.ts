import { z } from 'zod';
import { assessTest } from '../airtightness/assess.ts';
import { readField } from '../fields.ts';
import { finding } from '../findings/fields.ts';
import { numberOf, threadOf } from '../findings/thread.ts';
import type { Project, Thing } from '../project.ts';

/** What a visit keeps of a test and of a finding when it ends, since both can be edited afterwards. */
export const testSnapshotShape = z.object({
  method: z.string().optional(),
  q50M3h: z.number().optional(),
  n50: z.number().optional(),
  valid: z.boolean().optional(),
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

export function snapshotTest(project: Project, test: Thing): TestSnapshot {
  const { method, q50M3h, n50, valid } = assessTest(project, test).analysis ?? {};
  return { method, q50M3h, n50, valid };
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
