import { anchoredAt, anchorEntries, type Anchor } from '../anchor.ts';
import { LONGEST_LINE } from '../check-value.ts';
import type { Draft } from '../draft.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Stamp, type ThingRef } from '../project.ts';
import { visit, visits } from '../visits/fields.ts';
import { attachment, attachments } from './fields.ts';
import type { Taken } from './picture-file.ts';

export type Rendition = 'picture' | 'smallPicture' | 'thumbnail';

/** A file that is already in the store, with the hashes of it and of the pictures made from it. */
export interface StoredFile {
  original: string;
  fileName: string;
  sizeBytes: number;
  taken?: Taken;
  renditions?: Record<Rendition, string>;
}

/** Where files go, who added them, and the visit that was running then. */
export interface Occasion {
  anchor: Anchor;
  stamp: Stamp;
  visitId?: string;
}

export function isAttached(project: Project, anchor: Anchor, sha256: string): boolean {
  return anchoredAt(project, attachments, anchor).some((one) => readField(one, attachment.original) === sha256);
}

function onlyVisitOn(project: Project, day: string): string | undefined {
  const onThatDay = listOf(project, visits.kind).filter((one) => readField(one, visit.date) === day);
  return onThatDay.length === 1 ? onThatDay[0]?.id : undefined;
}

/** Keeps the end of a name that is too long, where its type is. */
const asLine = (text: string) => text.slice(-LONGEST_LINE).toWellFormed().trim() || undefined;

export function addAttachment(draft: Draft, file: StoredFile, { anchor, stamp, visitId }: Occasion): ThingRef {
  const { original, fileName, sizeBytes, taken, renditions } = file;
  return draft.add(attachments, {
    ...anchorEntries(anchor),
    ...renditions,
    original,
    fileName: asLine(fileName),
    sizeBytes,
    addedBy: asLine(stamp.by),
    addedAt: stamp.at,
    takenOn: taken?.day,
    takenTime: taken?.time,
    visit: visitId ?? (taken && onlyVisitOn(draft.project, taken.day)),
  });
}
