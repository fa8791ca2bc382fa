import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Message } from '../../../../core/base/messages.ts';
import { Refusal } from '../../../../core/base/refusal.ts';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { LARGEST_EVIDENCE_BYTES, MEGABYTE } from '../../../../core/formats/project-file/limits.ts';
import type { EnergyModel } from '../../../../core/review/energy-models/model/index.ts';
import { modelFilesTexts as texts } from './texts.ts';

/** As an edit it is quoted once more, and has to stay within the size of a request. */
const LARGEST_MODEL_MEGABYTES = 12;

export interface ReadFile {
  cases: EnergyModel[];
  /** As they were read, since the file on disk may change while the preview is open. */
  bytes: ArrayBuffer;
  sha256: string;
}

/** A refusal travels as its reason and details. */
export type Reply = ReadFile | { refusal: Message[] };

async function read(file: File): Promise<ReadFile> {
  if (file.size > LARGEST_EVIDENCE_BYTES)
    throw new Refusal(texts.say('tooLarge', { megabytes: LARGEST_EVIDENCE_BYTES / MEGABYTE }));
  const bytes = await file.arrayBuffer();
  const cases = await readModelFile(new Uint8Array(bytes), file.name);
  if (cases.some((one) => JSON.stringify(one).length > LARGEST_MODEL_MEGABYTES * MEGABYTE))
    throw new Refusal(texts.say('tooDetailed', { megabytes: LARGEST_MODEL_MEGABYTES }));
  return { cases, bytes, sha256: bytesToHex(sha256(new Uint8Array(bytes))) };
}

addEventListener('message', ({ data }: MessageEvent<File>) => {
  read(data).then(
    (reply) => postMessage(reply, { transfer: [reply.bytes] }),
    // A rejection alone would not reach the window.
    (error: unknown) =>
      error instanceof Refusal ? postMessage({ refusal: [error.reason, ...error.details] }) : reportError(error),
  );
});
