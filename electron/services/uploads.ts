import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { Refusal } from '../../core/base/refusal.ts';
import { LARGEST_PROJECT_BYTES, oversized } from '../../core/formats/project-file/limits.ts';
import { removeScratch } from '../../db/scratch.ts';
import type { Store } from '../../db/store.ts';
import { openProjectFile, type OpenedFile } from './project-files.ts';
import { serviceTexts as texts } from './service-texts.ts';

/** A window that was closed or reloaded says nothing, so its upload is dropped after this long without a piece. */
const IDLE_MS = 10 * 60_000;
const SPOOLED = 'upload';

interface Upload {
  name: string;
  sizeBytes: number;
  receivedBytes: number;
  folder: string;
  idle: NodeJS.Timeout;
  /** Set once the file is being taken into the store. */
  opening?: { cancel: AbortController; fraction: number; outcome: Promise<OpenedFile> };
}

/** Project files that the window sends in pieces. Each waits on disk until it is whole. */
export function createUploads(store: Store) {
  const uploads = new Map<string, Upload>();

  function find(id: string): Upload {
    const upload = uploads.get(id);
    if (!upload) throw new Refusal(texts.say('upload.notFound'));
    return upload;
  }

  async function drop(id: string, upload: Upload): Promise<void> {
    uploads.delete(id);
    clearTimeout(upload.idle);
    await removeScratch(upload.folder);
  }

  /** Ends once nothing of the upload is left. */
  async function cancel(id: string): Promise<void> {
    const upload = uploads.get(id);
    upload?.opening?.cancel.abort();
    if (upload) await (upload.opening?.outcome.catch(() => undefined) ?? drop(id, upload));
  }

  function begin(name: string, sizeBytes: number): string {
    if (sizeBytes > LARGEST_PROJECT_BYTES) throw oversized(name);
    const id = randomUUID();
    const folder = store.evidence.scratch.create();
    writeFileSync(join(folder, SPOOLED), '');
    const idle = setTimeout(() => void cancel(id).catch(console.error), IDLE_MS).unref();
    uploads.set(id, { name, sizeBytes, receivedBytes: 0, folder, idle });
    return id;
  }

  /** Pieces come in order. Sending one again is harmless. */
  async function add(id: string, offset: number, piece: Uint8Array): Promise<number> {
    const upload = find(id);
    const end = offset + piece.length;
    if (upload.opening || offset > upload.receivedBytes || end > upload.sizeBytes) {
      throw new Refusal(texts.say('upload.incomplete', { file: upload.name }));
    }
    upload.idle.refresh();
    const handle = await open(join(upload.folder, SPOOLED), 'r+');
    try {
      for (let done = 0; done < piece.length;) {
        done += (await handle.write(piece, done, piece.length - done, offset + done)).bytesWritten;
      }
    } finally {
      await handle.close();
    }
    upload.receivedBytes = Math.max(upload.receivedBytes, end);
    return upload.receivedBytes;
  }

  function finish(id: string): Promise<OpenedFile> {
    const upload = find(id);
    if (upload.opening) return upload.opening.outcome;
    if (upload.receivedBytes < upload.sizeBytes) {
      throw new Refusal(texts.say('upload.incomplete', { file: upload.name }));
    }
    clearTimeout(upload.idle);
    const controller = new AbortController();
    const outcome = openProjectFile(store, join(upload.folder, SPOOLED), upload.name, {
      signal: controller.signal,
      onProgress(fraction) {
        if (upload.opening) upload.opening.fraction = fraction;
      },
    }).finally(() => drop(id, upload));
    upload.opening = { cancel: controller, fraction: 0, outcome };
    return outcome;
  }

  return { begin, add, finish, cancel, fractionOpened: (id: string) => find(id).opening?.fraction ?? 0 };
}
