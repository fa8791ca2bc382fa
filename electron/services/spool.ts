import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { LARGEST_PROJECT_BYTES, oversized } from '../../core/formats/project-file/limits.ts';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A zip is read from its end, so a project file that arrives as a stream goes to disk first. */
export async function spoolProjectFile(chunks: Chunks, path: string, name: string): Promise<void> {
  async function* withinLimit() {
    let sizeBytes = 0;
    for await (const chunk of chunks) {
      sizeBytes += chunk.length;
      if (sizeBytes > LARGEST_PROJECT_BYTES) throw oversized(name);
      yield chunk;
    }
  }
  await pipeline(withinLimit, createWriteStream(path));
}
