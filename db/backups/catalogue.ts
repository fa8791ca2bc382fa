import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { LIBRARY_ID } from '../../core/review/library.ts';
import { fileStamp } from './files.ts';

export type BackupKind = 'automatic' | 'folder' | 'before-restore' | 'before-upgrade';

export interface BackupFile {
  name: string;
  kind: BackupKind;
  madeAt: string;
  /** Which installation made it, since several may share a folder. */
  origin?: string;
}

const NAME = /^(automatic|folder|before-restore)-(\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z)-([0-9a-f]{8})\.sqlite$/;
const UPGRADE_NAME = /^format-\d+-[\w-]+\.sqlite$/;
const DAY_MS = 86_400_000;
/** The newest backup of each of so many periods is kept. Periods without one do not count, so a holiday costs none. */
const KEPT = [
  { periodMs: 1, count: 8 },
  { periodMs: DAY_MS, count: 7 },
  { periodMs: 7 * DAY_MS, count: 8 },
];

export const backupName = (kind: BackupKind, origin: string) => `${kind}-${fileStamp()}-${origin}.sqlite`;

function readName(folder: string, name: string): BackupFile[] {
  if (UPGRADE_NAME.test(name)) {
    return [{ name, kind: 'before-upgrade', madeAt: statSync(join(folder, name)).mtime.toISOString() }];
  }
  const [, kind, stamp = '', origin] = NAME.exec(name) ?? [];
  const madeAt = stamp.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:');
  return Number.isNaN(Date.parse(madeAt)) ? [] : [{ name, kind: kind as BackupKind, madeAt, origin }];
}

/** Newest first. */
export function backupsIn(folder: string): BackupFile[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder)
    .flatMap((name) => readName(folder, name))
    .sort((one, other) => other.madeAt.localeCompare(one.madeAt));
}

/** Deleted ones aside. Null if the file cannot be read. */
export function countProjects(file: string): number | null {
  let db: Database.Database | undefined;
  try {
    db = new Database(file, { readonly: true });
    const hasBin = db.prepare("SELECT 1 FROM pragma_table_info('projects') WHERE name = 'deleted'").get();
    const sql = `SELECT count(*) FROM projects WHERE id <> ? ${hasBin ? 'AND NOT deleted' : ''}`;
    return db.prepare<[string], number>(sql).pluck().get(LIBRARY_ID) ?? 0;
  } catch {
    return null;
  } finally {
    db?.close();
  }
}

/** Drops older backups of the kind and origin of one that has just been checked. That one stays, whatever the clock says. */
export function thin(folder: string, checkedName: string): void {
  const all = backupsIn(folder);
  const checked = all.find(({ name }) => name === checkedName);
  const alike = all.filter(({ kind, origin }) => kind === checked?.kind && origin === checked.origin);
  const kept = KEPT.flatMap(({ periodMs, count }) => {
    const periods = Map.groupBy(alike, ({ madeAt }) => Math.floor(Date.parse(madeAt) / periodMs));
    return [...periods.values()].slice(0, count).map(([newest]) => newest);
  });
  for (const backup of alike) {
    if (backup !== checked && !kept.includes(backup)) rmSync(join(folder, backup.name), { force: true });
  }
}
