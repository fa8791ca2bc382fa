import { hash } from 'node:crypto';
import { readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Refusal } from '../../core/base/refusal.ts';
import type { ProjectContents } from '../../core/formats/project-file/contents.ts';
import { checkMerges } from '../../core/formats/project-file/merges.ts';
import { readProjectFile } from '../../core/formats/project-file/read.ts';
import { model } from '../../core/product.ts';
import type { Stage } from '../../db/evidence.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { explainStorageFailure } from './storage-failure.ts';

export interface Watch {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** A project file on disk. Its data has been read and checked; its photos and documents are read when asked for. */
export interface ProjectSource {
  contents: ProjectContents;
  /** One file by its SHA-256, checked. */
  readFile: (sha256: string) => Uint8Array;
  /** Hands every file to `stage` in turn, and throws at the first that is not what it should be. */
  unpack(stage: Stage, watch?: Watch): Promise<void>;
}

function stopIfCancelled({ signal }: Watch): void {
  if (signal?.aborted) throw new Refusal(texts.say('import.cancelled'));
}

/** The file stays open for as long as `work` runs. `name` is what refusals call it. */
export async function withProjectFile<Outcome>(
  path: string,
  name: string,
  work: (source: ProjectSource) => Promise<Outcome>,
): Promise<Outcome> {
  const handle = await open(path);
  try {
    const subarray = (start: number, end: number) => {
      const bytes = new Uint8Array(end - start);
      return bytes.subarray(0, readSync(handle.fd, bytes, 0, bytes.length, start));
    };
    const { contents, evidence } = readProjectFile(model, { length: (await handle.stat()).size, subarray }, name);
    checkMerges(model, contents, name);

    function readFile(sha256: string): Uint8Array {
      const packed = evidence.get(sha256);
      if (!packed) throw new Refusal(texts.say('import.lacksFile', { file: name }));
      const bytes = packed.unpack(subarray(...packed.range()));
      packed.confirm(hash('sha256', bytes));
      return bytes;
    }

    async function unpack(stage: Stage, watch: Watch = {}): Promise<void> {
      const totalBytes = [...evidence.values()].reduce((sum, { packedBytes }) => sum + packedBytes, 0);
      let doneBytes = 0;
      for (const packed of evidence.values()) {
        stopIfCancelled(watch);
        const [start, end] = packed.range();
        const { buffer, bytesRead } = await handle.read(new Uint8Array(end - start), 0, end - start, start);
        packed.confirm(await stage(packed.unpack(buffer.subarray(0, bytesRead))));
        doneBytes += packed.packedBytes;
        watch.onProgress?.(doneBytes / Math.max(totalBytes, 1));
      }
      stopIfCancelled(watch);
    }

    return await work({ contents, readFile, unpack });
  } catch (error) {
    const reason = explainStorageFailure(error);
    throw reason ? new Refusal(reason) : error;
  } finally {
    await handle.close();
  }
}
