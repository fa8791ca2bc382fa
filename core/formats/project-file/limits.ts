import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { formatTexts } from '../texts.ts';

export const MEGABYTE = 2 ** 20;
export const GIGABYTE = 2 ** 30;

/** One photo or document. Each is in memory whole while it is checked, so this also bounds the memory in use. */
export const LARGEST_EVIDENCE_BYTES = 100 * MEGABYTE;
/** The project, its log and its certificates together, packed or unpacked. */
export const LARGEST_DATA_BYTES = 256 * MEGABYTE;
/** The whole file, packed or unpacked. */
export const LARGEST_PROJECT_BYTES = 64 * GIGABYTE;
export const MOST_PARTS = 50_000;
/** In each JSON part. An answer adds nine to the log. */
export const MOST_PART_VALUES = 5_000_000;
/** Times that laptops went separate ways. Merging takes memory by branches times edits. */
export const MOST_BRANCHES = 2000;

export function oversized(file: string, ...details: Message[]): Refusal {
  const limits = {
    gigabytes: LARGEST_PROJECT_BYTES / GIGABYTE,
    parts: MOST_PARTS,
    evidenceMegabytes: LARGEST_EVIDENCE_BYTES / MEGABYTE,
    dataMegabytes: LARGEST_DATA_BYTES / MEGABYTE,
  };
  return new Refusal(formatTexts.say('project.oversized', { file, ...limits }), { details });
}
