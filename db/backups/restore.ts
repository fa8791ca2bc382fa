import { chmod, copyFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../core/base/refusal.ts';
import { codeOf, connect } from '../connection.ts';
import { MIGRATIONS } from '../migrations/index.ts';
import { storeTexts } from '../texts.ts';
import { publish, STORE_FILE } from './files.ts';
import { isWhole } from './snapshot.ts';
import { backupTexts as texts } from './texts.ts';

/** A checked copy of a backup in today's format. The backup itself is only read. */
export async function prepareWorkingCopy(backup: string, scratch: string): Promise<string> {
  const file = basename(backup);
  const damaged = new Refusal(texts.say('damaged', { file }));
  const copy = join(scratch, STORE_FILE);
  await copyFile(backup, copy);
  // The backup may be read-only, and its copy would be too.
  await chmod(copy, 0o600);
  if (!(await isWhole(copy))) throw damaged;
  let db: Database.Database | undefined;
  try {
    db = connect(copy, MIGRATIONS);
    db.prepare('SELECT generation FROM store_state').get();
    if (db.prepare('PRAGMA foreign_key_check').get()) throw damaged;
    return copy;
  } catch (error) {
    const isNewer = error instanceof Refusal && error.reason.id === storeTexts.say('newer').id;
    if (isNewer) throw new Refusal(texts.say('newer', { file }));
    // A sound database, but not one of ours.
    throw codeOf(error) === 'SQLITE_ERROR' ? damaged : error;
  } finally {
    db?.close();
  }
}

/** Reads through a connection of its own, so that the caller can hold the write lock meanwhile. */
export function keepPresentStore(store: string, scratch: string, path: string): void {
  const unfinished = join(scratch, basename(path));
  const reader = new Database(store, { readonly: true });
  try {
    reader.prepare('VACUUM INTO ?').run(unfinished);
  } finally {
    reader.close();
  }
  publish(unfinished, path);
}
