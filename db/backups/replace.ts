import type { Connection } from '../connection.ts';
import { quoted, registerTablesOf, tablesOf } from './store-state.ts';

/** What the present store had and the backup lacked, and is kept all the same. */
export interface CarriedOver {
  certificates: number;
  /** Kept whole, because certificates were issued for them. */
  projects: number;
}

interface Steps {
  /** Runs under the write lock, before anything changes. */
  before(): void;
  /** Is stored together with the backup's contents. */
  after(): void;
}

const PROJECT_TABLES = ['things', 'cells', 'log'];
const LATER_PROJECTS = 'SELECT project_id FROM main.certificates EXCEPT SELECT id FROM backup.projects';

function copyRows(db: Connection, table: string, to: 'main' | 'backup', where = 'true'): number {
  const columns = db.prepare<[string], string>("SELECT name FROM pragma_table_info(?, 'main')").pluck().all(table);
  const list = columns.map(quoted).join();
  const from = to === 'main' ? 'backup' : 'main';
  // Without an index, rows come in the order in which they were stored, which has meaning.
  return db
    .prepare(
      `INSERT ${to === 'backup' ? 'OR IGNORE' : ''} INTO ${to}.${quoted(table)} (${list})
      SELECT ${list} FROM ${from}.${quoted(table)} NOT INDEXED WHERE ${where}`,
    )
    .run().changes;
}

/** Adds to the backup's working copy, so that no certificate and no revocation is forgotten. */
function carryOver(db: Connection): CarriedOver {
  for (const table of PROJECT_TABLES) copyRows(db, table, 'backup', `project_id IN (${LATER_PROJECTS})`);
  const projects = copyRows(db, 'projects', 'backup', `id IN (${LATER_PROJECTS})`);
  // Another laptop's backup may have spent the same serial. Ours then stays as one that was issued elsewhere.
  const certificates =
    copyRows(db, 'certificates', 'backup') +
    db
      .prepare(
        `INSERT OR IGNORE INTO backup.certificates (project_id, id, number, issued_at, record, pdf)
        SELECT project_id, id, number, issued_at, record, pdf FROM main.certificates ORDER BY rowid`,
      )
      .run().changes;
  for (const table of registerTablesOf(db)) if (table !== 'certificates') copyRows(db, table, 'backup');
  // A safeguard must not lapse unnoticed because the backup is older than it.
  db.exec(`REPLACE INTO backup.settings (key, value)
    SELECT key, value FROM main.settings WHERE key = 'requireSignOff' AND value = 'true'`);
  return { certificates, projects };
}

function takeRows(db: Connection): void {
  const triggers = db
    .prepare<[], { name: string; sql: string }>("SELECT name, sql FROM main.sqlite_schema WHERE type = 'trigger'")
    .all();
  for (const { name } of triggers) db.exec(`DROP TRIGGER main.${quoted(name)}`);
  for (const table of tablesOf(db).filter((name) => name !== 'store_state')) {
    db.exec(`DELETE FROM main.${quoted(table)}`);
    copyRows(db, table, 'main');
  }
  for (const { sql } of triggers) db.exec(sql);
}

/**
 * Replaces the store's rows by those of a checked, migrated working copy. No file is swapped: as one transaction, it
 * happens wholly or not at all, and other processes see it like any other write.
 */
export function replaceContents(db: Connection, workingCopy: string, steps: Steps): CarriedOver {
  db.prepare('ATTACH ? AS backup').run(workingCopy);
  db.pragma('foreign_keys = OFF');
  try {
    return db
      .transaction(() => {
        steps.before();
        const carried = carryOver(db);
        takeRows(db);
        steps.after();
        return carried;
      })
      .immediate();
  } finally {
    db.pragma('foreign_keys = ON');
    db.exec('DETACH backup');
  }
}
