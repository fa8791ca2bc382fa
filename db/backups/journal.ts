import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Message } from '../../core/base/messages.ts';
import { readJson, writeJson } from './files.ts';
import { backupTexts as texts } from './texts.ts';

const reasonShape = z.object({
  id: z.string().refine((id) => Object.keys(texts.patterns.en).some((key) => id === `${texts.namespace}:${key}`)),
  params: z.record(z.string(), z.string()).optional(),
});
const recordShape = z.object({
  madeAt: z.iso.datetime().optional(),
  failure: z.object({ at: z.iso.datetime(), reason: reasonShape }).optional(),
});
const journalShape = z.object({
  origin: z.string().regex(/^[0-9a-f]{8}$/),
  chosenFolder: z.string().optional(),
  latest: z.object({ name: z.string(), fingerprint: z.string() }).optional(),
  automatic: recordShape,
  folder: recordShape,
});

export interface BackupRecord {
  madeAt?: string;
  /** Of the last attempt. */
  failure?: { at: string; reason: Message };
}

type Entries = Omit<z.infer<typeof journalShape>, 'automatic' | 'folder'> &
  Record<'automatic' | 'folder', BackupRecord>;

/** How backups have gone. It is kept beside them and not in the store, so that it outlasts damage and restores. */
export function backupJournal(folder: string) {
  const path = join(folder, 'journal.json');
  const blank: Entries = { origin: randomUUID().slice(0, 8), automatic: {}, folder: {} };
  let unwritten: Entries | undefined;
  const read = (): Entries => unwritten ?? journalShape.safeParse(readJson(path)).data ?? blank;

  function note(entries: Partial<Entries>): void {
    unwritten = { ...read(), ...entries };
    try {
      mkdirSync(folder, { recursive: true });
      writeJson(path, unwritten);
      unwritten = undefined;
    } catch (error) {
      // A full disk is just when the failure must still show.
      console.error(error);
    }
  }

  return { read, note };
}
