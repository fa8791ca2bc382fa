import { open } from 'node:fs/promises';
import { LARGEST_PROJECT_BYTES, oversized } from '../../core/formats/project-file/limits.ts';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A zip is read from its end, so a project file that arrives as a stream goes to disk first. */
export async function spoolProjectFile(chunks: Chunks, path: string, name: string): Promise<void> {
  const file = await open(path, 'w');
  try {
    let sizeBytes = 0;
    let failure: Error | undefined;
    for await (const chunk of chunks) {
      sizeBytes += chunk.length;
      if (sizeBytes > LARGEST_PROJECT_BYTES) throw oversized(name);
      // After a failed write the rest is still read, or the sender would be cut off before hearing why.
      failure ??= await file.appendFile(chunk).then(
        () => undefined,
        (error: unknown) => error as Error,
      );
    }
    if (failure) throw failure;
  } finally {
    await file.close();
  }
}
