import { mkdirSync, mkdtempSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** Another process may be at work here, so only what is this old counts as left behind by a crash. */
const ABANDONED_MS = 24 * 3_600_000;

export const removeScratch = (folder: string) => rm(folder, { recursive: true, force: true });

/** Room for unfinished files, on the store's own disk so that a rename can finish them. */
export function scratchSpace(root: string) {
  return {
    /** A new, empty folder, which the caller removes. */
    create(): string {
      mkdirSync(root, { recursive: true });
      return mkdtempSync(join(root, 'work-'));
    },
    async sweep(): Promise<void> {
      for (const name of await readdir(root)) {
        const path = join(root, name);
        if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS) await removeScratch(path);
      }
    },
  };
}
