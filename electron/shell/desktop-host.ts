import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../../core/base/refusal.ts';
import type { FileBody, Host } from '../api/host.ts';
import { causeOf, wordsOf } from '../serve/words.ts';
import { bodyOf } from '../services/outgoing.ts';
import { shellTexts } from './texts.ts';

export interface Desktop {
  /** The path that the user chose, if they chose one. */
  askWhereToSave(name: string): Promise<string | undefined>;
  askForFolder: Host['chooseFolder'];
  /** As `shell.openPath`: empty when it worked, else the reason. */
  openPath(path: string): Promise<string>;
  /** For the copies that the PDF viewer opens. */
  printFolder: string;
}

const words = wordsOf(shellTexts);

/** The file is either as it was or complete, even if the power fails. */
async function writeAtomically(path: string, body: FileBody): Promise<void> {
  const unfinished = join(dirname(path), `.${randomUUID()}.part`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(unfinished, body.chunks(), { flush: true });
    await rename(unfinished, path);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => undefined);
    throw error instanceof Refusal ? error : words.refusal('cannotSave', { file: path, cause: causeOf(error) });
  }
}

export function createDesktopHost(desktop: Desktop): Host {
  // A viewer may outlive us, so the copies go at the next start. One that is still open stays until the start after.
  const cleared = rm(desktop.printFolder, { recursive: true, force: true }).catch(() => undefined);
  return {
    chooseFolder: desktop.askForFolder,
    async saveFile(file) {
      const path = await desktop.askWhereToSave(file.name);
      if (!path) return { kind: 'cancelled' };
      await writeAtomically(path, await bodyOf(file));
      return { kind: 'done' };
    },
    async printPdf(file) {
      await cleared;
      // The system picks the program by the ending.
      const copy = join(desktop.printFolder, randomUUID(), `${basename(file.name, '.pdf')}.pdf`);
      await writeAtomically(copy, await bodyOf(file));
      const cause = await desktop.openPath(copy);
      if (cause) throw words.refusal('cannotPrint', { cause });
      return { kind: 'done' };
    },
  };
}
