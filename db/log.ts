import type { LoggedChange, LoggedEdit, SharedEdit } from '../core/review/changes.ts';
import type { Connection } from './connection.ts';

export type HistoryEntry = LoggedEdit & { revision: number };
export type EntryHead = Pick<LoggedEdit, 'id' | 'action'>;

interface Row extends Omit<HistoryEntry, 'reverses' | 'changes' | 'brings'> {
  brings: string | null;
  reverses: string | null;
  changes: string;
}

const SELECT = 'SELECT revision, id, action, reverses, made_by AS "by", made_at AS at, changes, brings FROM log';

function toEntry({ id, action, reverses, by, at, changes, brings }: Row): LoggedEdit {
  return {
    id,
    action,
    ...(reverses !== null && { reverses }),
    by,
    at,
    changes: JSON.parse(changes) as LoggedChange[],
    ...(brings !== null && { brings: JSON.parse(brings) as SharedEdit[] }),
  };
}

/** Reads the change log. Only `Projects` adds to it. */
export function logQueries(db: Connection) {
  const byId = db.prepare<[string, string], Row>(`${SELECT} WHERE project_id = ? AND id = ?`);
  const all = db.prepare<[string], Row>(`${SELECT} WHERE project_id = ? ORDER BY revision`);
  const page = db.prepare<[string, number, number], Row>(
    `${SELECT} WHERE project_id = ? AND revision < ? ORDER BY revision DESC LIMIT ?`,
  );
  const heads = db.prepare<[string], EntryHead>('SELECT id, action FROM log WHERE project_id = ? ORDER BY revision');

  return {
    find(projectId: string, entryId: string): LoggedEdit | undefined {
      const row = byId.get(projectId, entryId);
      return row && toEntry(row);
    },
    all: (projectId: string): LoggedEdit[] => all.all(projectId).map(toEntry),
    heads: (projectId: string): EntryHead[] => heads.all(projectId),
    /** Newest first. */
    history(projectId: string, limit: number, before = Number.MAX_SAFE_INTEGER) {
      const rows = page.all(projectId, before, limit + 1);
      const entries = rows.slice(0, limit).map((row): HistoryEntry => ({ ...toEntry(row), revision: row.revision }));
      return { entries, more: rows.length > limit };
    },
  };
}

export type Log = ReturnType<typeof logQueries>;
