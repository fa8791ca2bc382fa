import { closeSync, fsyncSync, openSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { syncFolder } from '../sync-folder.ts';

export const STORE_FILE = 'plumbline.sqlite';

/** An instant as every file system takes it in a name, such as 2026-03-01T09-30-00.000Z. */
export const fileStamp = () => new Date().toISOString().replaceAll(':', '-');

/** Undefined if there is no such file. */
export function sizeOf(path: string): number | undefined {
  try {
    return statSync(path).size;
  } catch {
    return undefined;
  }
}

/** Gives a finished file its final name, so that even a power cut leaves all of it there or none. */
export function publish(finished: string, path: string): void {
  const descriptor = openSync(finished, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(finished, path);
  syncFolder(dirname(path));
}

export function writeJson(path: string, data: unknown): void {
  const unfinished = `${path}.${process.pid}.part`;
  writeFileSync(unfinished, JSON.stringify(data));
  publish(unfinished, path);
}

/** Undefined if it is missing or unreadable. */
export function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}
