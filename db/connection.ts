import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../core/base/refusal.ts';
import { publish } from './backups/files.ts';
import { storeTexts as texts } from './texts.ts';

export type Connection = Database.Database;

const BUSY_TIMEOUT_MS = 10_000;
const BUSY_PAUSE_MS = 20;

const versionOf = (db: Connection) => db.pragma('user_version', { simple: true }) as number;
export const codeOf = (error: unknown) => (error instanceof Error && 'code' in error ? String(error.code) : '');

function refuseNewer(db: Connection, known: number): void {
  const version = versionOf(db);
  if (version > known) throw new Refusal(texts.say('newer', { file: db.name, version, known }));
}

/** SQLite skips its busy timeout when two processes switch a new file to WAL at once. */
function useWriteAheadLog(db: Connection): void {
  for (let waitedMs = 0; ; waitedMs += BUSY_PAUSE_MS) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (codeOf(error) !== 'SQLITE_BUSY' || waitedMs >= BUSY_TIMEOUT_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BUSY_PAUSE_MS);
    }
  }
}

function backUp(db: Connection, version: number): void {
  const folder = join(dirname(db.name), 'backups');
  mkdirSync(folder, { recursive: true });
  const day = new Date().toISOString().slice(0, 10);
  const path = join(folder, `format-${version}-${day}-${randomUUID().slice(0, 8)}.sqlite`);
  try {
    db.prepare('VACUUM INTO ?').run(`${path}.part`);
    publish(`${path}.part`, path);
  } finally {
    rmSync(`${path}.part`, { force: true });
  }
}

function migrate(db: Connection, migrations: readonly string[]): void {
  const isNew = versionOf(db) === 0;
  for (const [version, migration] of migrations.entries()) {
    if (versionOf(db) > version) continue;
    if (!isNew) backUp(db, version);
    db.transaction(() => {
      // Another process may have got here first.
      if (versionOf(db) > version) return;
      db.exec(migration);
      db.pragma(`user_version = ${version + 1}`);
    }).immediate();
  }
}

export function explain(error: unknown, file: string): unknown {
  const code = codeOf(error);
  if (/^SQLITE_(NOTADB|CORRUPT)/.test(code)) return new Refusal(texts.say('damaged', { file }));
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) return new Refusal(texts.say('noRoom', { folder: dirname(file) }));
  const isUnavailable = /^(SQLITE_(CANTOPEN|READONLY|IOERR)|E[A-Z]+$)/.test(code);
  return isUnavailable ? new Refusal(texts.say('unavailable', { folder: dirname(file) })) : error;
}

/** Opens or creates the file and brings it up to date. */
export function connect(file: string, migrations: readonly string[]): Connection {
  let db: Connection | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    db = new Database(file, { timeout: BUSY_TIMEOUT_MS });
    refuseNewer(db, migrations.length);
    useWriteAheadLog(db);
    db.pragma('synchronous = FULL');
    // On macOS a plain fsync leaves the data in the drive's cache.
    db.pragma('fullfsync = ON');
    db.pragma('foreign_keys = ON');
    // Or REPLACE would slip past the triggers that keep the log and certificates immutable.
    db.pragma('recursive_triggers = ON');
    migrate(db, migrations);
    return db;
  } catch (error) {
    db?.close();
    throw explain(error, file);
  }
}
