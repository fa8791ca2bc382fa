import { hash, subtle } from 'node:crypto';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Refusal } from '../core/base/refusal.ts';
import { LARGEST_EVIDENCE_BYTES, MEGABYTE } from '../core/formats/project-file/limits.ts';
import { removeScratch, scratchSpace } from './scratch.ts';
import { syncFolder } from './sync-folder.ts';
import { storeTexts as texts } from './texts.ts';

/** Holds a file back until the whole batch is there. Gives its SHA-256. */
export type Stage = (bytes: Uint8Array) => Promise<string>;

const SHA_256 = /^[0-9a-f]{64}$/;
const SHOWN_DIGITS = 12;

/** Runs in Node's thread pool. */
async function hashInBackground(bytes: Uint8Array): Promise<string> {
  return Buffer.from(await subtle.digest('SHA-256', bytes)).toString('hex');
}

function lost(key: 'evidenceMissing' | 'evidenceDamaged', sha256: string): Refusal {
  return new Refusal(texts.say(key, { file: sha256.slice(0, SHOWN_DIGITS) }));
}

function explain(error: unknown, sha256: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return lost('evidenceMissing', sha256);
  return code === 'EIO' ? lost('evidenceDamaged', sha256) : error;
}

export function checkEvidenceSize(sizeBytes: number): void {
  if (sizeBytes <= LARGEST_EVIDENCE_BYTES) return;
  throw new Refusal(texts.say('evidenceTooLarge', { megabytes: LARGEST_EVIDENCE_BYTES / MEGABYTE }));
}

/** Files by their SHA-256, so that renaming never breaks a link. Every read checks that the file is still whole. */
export function evidenceFolder(folder: string) {
  const scratch = scratchSpace(join(folder, 'incoming'));

  function pathOf(sha256: string): string {
    if (!SHA_256.test(sha256)) throw lost('evidenceMissing', sha256);
    return join(folder, sha256);
  }

  /** Storing a file again mends a damaged copy. */
  function put(bytes: Uint8Array): string {
    checkEvidenceSize(bytes.length);
    const sha256 = hash('sha256', bytes);
    const staging = scratch.create();
    try {
      writeFileSync(join(staging, sha256), bytes, { flush: true });
      renameSync(join(staging, sha256), pathOf(sha256));
      syncFolder(folder);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
    return sha256;
  }

  function read(sha256: string): Uint8Array {
    try {
      const bytes = readFileSync(pathOf(sha256));
      if (hash('sha256', bytes) !== sha256) throw lost('evidenceDamaged', sha256);
      return bytes;
    } catch (error) {
      throw explain(error, sha256);
    }
  }

  /** As `read`, without holding up the process. */
  async function load(sha256: string): Promise<Uint8Array<ArrayBuffer>> {
    try {
      const bytes = await readFile(pathOf(sha256));
      if ((await hashInBackground(bytes)) !== sha256) throw lost('evidenceDamaged', sha256);
      return bytes;
    } catch (error) {
      throw explain(error, sha256);
    }
  }

  /** Undefined if the file is missing or damaged. */
  async function sizeIfWhole(sha256: string): Promise<number | undefined> {
    try {
      return (await load(sha256)).length;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  /** Stores what `work` stages once it has ended well, and nothing if it throws. Does not hold up the process. */
  async function putTogether<Outcome>(work: (stage: Stage) => Promise<Outcome>): Promise<Outcome> {
    const staging = scratch.create();
    const staged = new Set<string>();
    try {
      const outcome = await work(async (bytes) => {
        checkEvidenceSize(bytes.length);
        const sha256 = await hashInBackground(bytes);
        if ((await sizeIfWhole(sha256)) === undefined) {
          await writeFile(join(staging, sha256), bytes, { flush: true });
          staged.add(sha256);
        }
        return sha256;
      });
      for (const sha256 of staged) await rename(join(staging, sha256), pathOf(sha256));
      syncFolder(folder);
      return outcome;
    } finally {
      await removeScratch(staging);
    }
  }

  return { folder, scratch, put, read, load, sizeIfWhole, putTogether };
}
