import { z } from 'zod';
import { fingerprint } from '../../base/fingerprint.ts';
import { setCell, type Change } from '../changes.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING, PLACE, type Stamp, type ThingRef, type Value } from '../project.ts';
import { conflictTexts as texts } from './texts.ts';

export interface Version extends Stamp {
  value: Value | null;
  /** Its author did not remove the thing, but added one like it. */
  isDouble?: true;
}

/** A cell, and the values that it was given on different laptops. With one version it is settled. */
export interface Dispute extends Omit<Change, 'to'> {
  versions: Version[];
}

export const conflict = defineFields(texts, 'conflict', { dispute: field.text({ format: 'json' }) });
export const conflicts = defineList(texts, { kind: 'conflict', parent: BUILDING, fields: conflict, bookkeeping: true });

const disputeShape: z.ZodType<Dispute> = z.object({
  thingId: z.string(),
  kind: z.string(),
  key: z.string(),
  versions: z
    .array(
      z.object({
        value: z.custom<Value | null>((value) => value !== undefined),
        by: z.string(),
        at: z.iso.datetime(),
        isDouble: z.literal(true).optional(),
      }),
    )
    .min(1),
});

export function readDispute(stored: Value | null | undefined): Dispute | undefined {
  return typeof stored === 'string' ? disputeShape.safeParse(JSON.parse(stored)).data : undefined;
}

/** A conflict's id follows from its cell, so that every laptop gives it the same. */
export function conflictOn({ thingId, key }: Pick<Change, 'thingId' | 'key'>): ThingRef {
  return { id: fingerprint([conflicts.kind, thingId, key]).slice(0, 32), kind: conflicts.kind };
}

/** Opens a conflict, or with a single version settles it. */
export function conflictChanges(dispute: Dispute): Change[] {
  const thing = conflictOn(dispute);
  return [
    setCell(thing, PLACE, dispute.versions.length > 1 ? { parentId: BUILDING, position: 1 } : null),
    setCell(thing, conflict.dispute.key, JSON.stringify(dispute)),
  ];
}
