import { hash } from 'node:crypto';
import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { basename, isAbsolute, join, resolve, sep } from 'node:path';
import { Refusal } from '../../core/base/refusal.ts';
import { removeScratch, scratchSpace } from '../scratch.ts';
import { syncFolder } from '../sync-folder.ts';
import { sizeOf } from './files.ts';
import { backupTexts as texts } from './texts.ts';

export interface Watch {
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(fraction: number): void;
}

const SUBFOLDER = 'Plumbline backup';
const SHA_256 = /^[0-9a-f]{64}$/;

/** The one folder that we write in, inside the one that the reviewer chose. It may not exist yet. */
export function backupFolderIn(chosen: string, dataDir: string): string {
  if (!isAbsolute(chosen)) throw new Refusal(texts.say('notAbsolute'));
  const folder = resolve(chosen);
  if (!existsSync(folder) || !statSync(folder).isDirectory()) throw new Refusal(texts.say('noFolder', { folder }));
  if ((realpathSync(folder) + sep).startsWith(realpathSync(dataDir) + sep)) {
    throw new Refusal(texts.say('insideStore', { folder }));
  }
  return basename(folder) === SUBFOLDER ? folder : join(folder, SUBFOLDER);
}

/** Gives `work` a folder for unfinished files on the same disk as `folder`. */
export async function withScratch<Outcome>(folder: string, work: (scratch: string) => Promise<Outcome>) {
  const space = scratchSpace(join(folder, 'incoming'));
  const scratch = space.create();
  try {
    await space.sweep().catch(() => undefined);
    return await work(scratch);
  } finally {
    await removeScratch(scratch);
  }
}

async function readIfWhole(folder: string, sha256: string): Promise<Uint8Array | undefined> {
  const bytes = await readFile(join(folder, sha256)).catch(() => undefined);
  return bytes && hash('sha256', bytes) === sha256 ? bytes : undefined;
}

/** Copies the files that `to` lacks or holds at another size. Gives the number left out because they are damaged. */
export async function copyEvidence(from: string, to: string, scratch: string, watch: Watch): Promise<number> {
  const names = existsSync(from) ? await readdir(from) : [];
  const wanted = names.filter((name) => SHA_256.test(name) && sizeOf(join(to, name)) !== sizeOf(join(from, name)));
  mkdirSync(to, { recursive: true });
  let damaged = 0;
  for (const [index, name] of wanted.entries()) {
    watch.signal.throwIfAborted();
    const bytes = await readIfWhole(from, name);
    if (bytes) {
      await writeFile(join(scratch, name), bytes, { flush: true });
      await rename(join(scratch, name), join(to, name));
    } else if (!(await readIfWhole(to, name))) damaged += 1;
    watch.onProgress((index + 1) / wanted.length);
  }
  syncFolder(to);
  watch.signal.throwIfAborted();
  return damaged;
}
