import { z } from 'zod';
import type { Message } from '../../base/messages.ts';
import type { IssuedCertificate, Revocation } from '../../review/certificate.ts';
import type { LoggedEdit } from '../../review/changes.ts';
import { changeShape } from '../../review/check-changes.ts';
import { LONGEST_LINE, LONGEST_TEXT } from '../../review/check-value.ts';
import type { ProjectData, Value } from '../../review/project.ts';
import { OUTCOMES, type Result } from '../../review/result.ts';
import { ISSUES } from '../../review/scheme.ts';
import { FORMAT } from './contents.ts';

/** The id of a project, an edit or a certificate. */
export const idShape = z.string().regex(/^[\w-]{1,64}$/);

const line = z.string().max(LONGEST_LINE);
/** Whether a value suits its cell is for `checkChanges`. */
const value = z.custom<Value>((data) => data !== undefined && data !== null);
const messageShape = z.object({ id: line, params: z.record(z.string(), z.unknown()).optional() });
const resultShape = z.object({ id: line, outcome: z.enum(OUTCOMES), title: messageShape });
const loggedChangeShape = z.intersection(changeShape, z.object({ from: value.nullable() }));

/** All that every version of the manifest has. */
export const formatShape = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
export const manifestShape = formatShape.extend({
  sha256: z.record(z.string(), z.hex().length(64)),
  lost: z.array(z.hex().length(64)).default([]),
});

export const projectShape: z.ZodType<ProjectData> = z.object({
  id: idShape,
  sample: z.boolean(),
  things: z.array(z.object({ id: idShape, kind: line, values: z.record(z.string(), value) })),
});

const ownActions = z.enum(['create', 'edit', 'undo', 'redo']);
const entryShape = z.object({
  id: idShape,
  reverses: idShape.optional(),
  by: line,
  at: z.iso.datetime(),
  changes: z.array(loggedChangeShape),
});
const sharedShape = entryShape.extend({ action: ownActions, follows: z.array(idShape) });

export const logShape: z.ZodType<LoggedEdit[]> = z
  .array(
    entryShape.extend({ action: z.enum([...ownActions.options, 'merge']), brings: z.array(sharedShape).optional() }),
  )
  .min(1);

const stampShape = z.object({ by: line, at: z.iso.datetime() });

export const certificatesShape: z.ZodType<(IssuedCertificate & { revocations?: Revocation[] })[]> = z.array(
  z
    .object({
      id: idShape,
      projectId: idShape,
      schemeId: idShape,
      issues: z.enum(ISSUES).optional(),
      number: line.min(1),
      issuedAt: z.iso.datetime(),
      supersedes: line.optional(),
      alsoSupersedes: z.array(line).optional(),
      supersedeReason: z.string().max(LONGEST_TEXT).optional(),
      keyFingerprint: line.optional(),
      signOff: stampShape.optional(),
      revocations: z.array(stampShape.extend({ reason: z.string().min(1).max(LONGEST_TEXT) })).optional(),
      signer: z.object({
        reviewerName: line,
        reviewerCredential: line,
        officeName: line,
        officeAddress: z.string().max(LONGEST_TEXT),
      }),
      award: z.custom<Message>((data) => messageShape.safeParse(data).success).optional(),
      inputs: projectShape,
      results: z.array(z.custom<Result>((data) => resultShape.safeParse(data).success)),
      inputsFingerprint: z.hex().length(64),
    })
    .transform((certificate) => ({ ...certificate, award: certificate.award })),
);
