import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Files by their SHA-256, so that renaming never breaks a link. */
export function evidenceFolder(folder: string) {
  return {
    put(bytes: Uint8Array): string {
      const sha256 = createHash('sha256').update(bytes).digest('hex');
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, sha256), bytes);
      return sha256;
    },
    read: (sha256: string): Uint8Array => readFileSync(join(folder, sha256)),
  };
}
