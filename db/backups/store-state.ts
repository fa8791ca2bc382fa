import { hash, randomUUID } from 'node:crypto';
import type { Connection } from '../connection.ts';

/** Derived, or changed only together with a project's revision. */
const NO_NEWS = ['summaries', 'register', 'things', 'cells', 'log'];

export const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

export function tablesOf(db: Connection): string[] {
  const sql = "SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY rowid";
  return db.prepare<[], string>(sql).pluck().all();
}

/** The register: whatever is kept for ever, other than the projects' logs. */
export function registerTablesOf(db: Connection): string[] {
  const sql = "SELECT tbl_name FROM main.sqlite_schema WHERE name = tbl_name || '_never_shrinks' AND tbl_name <> 'log'";
  return db.prepare<[], string>(sql).pluck().all();
}

/** What the store knows about itself. */
export function storeState(db: Connection) {
  const generation = db.prepare<[], string>('SELECT generation FROM store_state').pluck();
  const damagedFolder = db.prepare<[], string | null>('SELECT damaged_folder FROM store_state').pluck();
  const setDamagedFolder = db.prepare('UPDATE store_state SET damaged_folder = ?');
  const renew = db.prepare('UPDATE store_state SET generation = ?, damaged_folder = NULL');
  const anyProject = db.prepare('SELECT 1 FROM projects LIMIT 1');

  return {
    /** Changes at each restore, after which a revision no longer means what it did. */
    generation: () => generation.get() ?? '',
    renew: () => void renew.run(randomUUID()),
    /** Where a damaged store was put, until the reviewer has said how to go on. */
    damagedFolder: () => damagedFolder.get() ?? null,
    setDamagedFolder: (folder: string | null) => void setDamagedFolder.run(folder),
    isEmpty: () => !anyProject.get(),
    /** The same for as long as nothing worth a backup has changed, whichever process writes. */
    fingerprint(): string {
      const register = registerTablesOf(db);
      const contents = tablesOf(db)
        .filter((table) => !NO_NEWS.includes(table))
        .map((table) => db.prepare(`SELECT ${register.includes(table) ? 'count(*)' : '*'} FROM ${quoted(table)}`))
        .map((query) => query.raw().all());
      return hash('sha256', JSON.stringify(contents));
    },
  };
}

export type StoreState = ReturnType<typeof storeState>;
