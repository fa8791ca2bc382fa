import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { codeOf } from '../connection.ts';
import { syncFolder } from '../sync-folder.ts';
import { backupsIn } from './catalogue.ts';
import { fileStamp, sizeOf, STORE_FILE } from './files.ts';
import { isDamageCode } from './snapshot.ts';
import { losesCommits } from './wal.ts';

/** Checking every page of a larger store would slow the start. Its first backup does that, moments later. */
const LARGEST_CHECKED_BYTES = 64 * 2 ** 20;
const CHECKED_IN_LARGE_STORE = ['settings', 'projects'];

function hasDamagedWal(file: string): boolean {
  const isDamaged = () => {
    try {
      return losesCommits(readFileSync(`${file}-wal`));
    } catch {
      return false;
    }
  };
  // Twice, since another process may have been writing during the first reading.
  return isDamaged() && isDamaged();
}

function hasDamagedPages(file: string, isThorough: boolean, sizeBytes: number): boolean {
  let db: Database.Database | undefined;
  try {
    // Read-only, or closing would fold the WAL into the damaged file.
    const reader = (db = new Database(file, { readonly: true }));
    const tableChecks = CHECKED_IN_LARGE_STORE.map((table) => `quick_check(${table})`);
    const checks = sizeBytes > LARGEST_CHECKED_BYTES ? tableChecks : ['quick_check(1)'];
    return (isThorough ? ['integrity_check(1)'] : checks).some((sql) => reader.pragma(sql, { simple: true }) !== 'ok');
  } catch (error) {
    // Any other failure is for `connect` to explain.
    return isDamageCode(codeOf(error)) || String(error).includes('unsupported file format');
  } finally {
    db?.close();
  }
}

/** Finding a damaged store and keeping it aside, before it is opened. */
export function damageControl(dataDir: string) {
  const file = join(dataDir, STORE_FILE);
  const suspicion = join(dataDir, 'check-at-start');
  const root = join(dataDir, 'damaged');
  // Each step is a rename, so after a crash the folder's name says how far things got.
  const moving = join(root, 'moving');
  const moved = join(root, 'moved');

  function isDamaged(): boolean {
    const walBytes = sizeOf(`${file}-wal`);
    const sizeBytes = sizeOf(file);
    // SQLite would take an empty or missing file for a new store, and delete its WAL.
    if (!sizeBytes) return Boolean(walBytes) || backupsIn(join(dataDir, 'backups')).length > 0;
    return hasDamagedWal(file) || hasDamagedPages(file, existsSync(suspicion), sizeBytes);
  }

  return {
    file,
    /** Changes nothing. */
    isFound: () => existsSync(moving) || existsSync(moved) || isDamaged(),

    /** Makes the next start check everything, however long that takes. */
    suspect: () => writeFileSync(suspicion, ''),
    clearSuspicion: () => rmSync(suspicion, { force: true }),

    /** `record` notes in a new store where the old one will be kept. Takes up where a crash left off. */
    setAside(record: (folder: string) => void): void {
      if (!existsSync(moved)) {
        mkdirSync(moving, { recursive: true });
        syncFolder(root);
        for (const ending of ['', '-wal', '-shm', '-journal']) {
          if (existsSync(file + ending)) renameSync(file + ending, join(moving, STORE_FILE + ending));
        }
        syncFolder(dataDir);
        renameSync(moving, moved);
        syncFolder(root);
      }
      const folder = join(root, fileStamp());
      record(folder);
      renameSync(moved, folder);
      syncFolder(root);
    },
  };
}
