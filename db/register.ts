import type { Revocation } from '../core/review/certificate.ts';
import { withSuccessors, type Entry, type Registered } from '../core/review/register/entries.ts';
import type { Connection } from './connection.ts';

/** Whether a project, at one revision, still had a certificate's inputs. */
export interface Check {
  projectId: string;
  id: string;
  revision: number;
  isCurrent: boolean;
}

export interface StoredEntry extends Entry {
  /** As last checked. */
  isCurrent: boolean;
  /** The project has changed since. */
  needsCheck: boolean;
  isProjectDeleted: boolean;
}

interface Row {
  summary: string;
  revocation: string | null;
  isCurrent: number;
  needsCheck: number;
  deleted: number;
}

const ROWS = `
  SELECT summary, deleted, is_current AS isCurrent, checked_revision IS NOT projects.revision AS needsCheck,
    (SELECT json_object('at', made_at, 'by', made_by, 'reason', reason) FROM revocations
      WHERE certificate_id = register.id ORDER BY made_at, made_by, reason LIMIT 1) AS revocation
  FROM register JOIN projects ON projects.id = register.project_id`;

function toEntries(rows: readonly Row[]): StoredEntry[] {
  return withSuccessors(
    rows.map(({ summary, revocation, isCurrent, needsCheck, deleted }) =>
      Object.assign(JSON.parse(summary) as Registered, {
        revocation: revocation === null ? undefined : (JSON.parse(revocation) as Revocation),
        isCurrent: isCurrent === 1,
        needsCheck: needsCheck === 1,
        isProjectDeleted: deleted === 1,
      }),
    ),
  );
}

export function registerQueries(db: Connection) {
  const all = db.prepare<[], Row>(`${ROWS} ORDER BY arrival`);
  const ofProject = db.prepare<[string], Row>(`${ROWS} WHERE project_id = ? ORDER BY arrival`);
  const revocations = db.prepare<[string], Revocation>(
    'SELECT made_at AS at, made_by AS by, reason FROM revocations WHERE certificate_id = ? ORDER BY 1, 2, 3',
  );
  const revoke = db.prepare('INSERT INTO revocations VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING');
  const keep = db.prepare('UPDATE register SET checked_revision = ?, is_current = ? WHERE project_id = ? AND id = ?');

  return {
    /** Of one project or of all, in the order in which they reached this store. */
    entries: (projectId?: string) => toEntries(projectId === undefined ? all.all() : ofProject.all(projectId)),

    revocationsOf: (id: string): Revocation[] => revocations.all(id),

    /** False if this same revocation is there already. */
    revoke: (id: string, { at, by, reason }: Revocation): boolean => revoke.run(id, at, by, reason).changes > 0,

    keepCheck({ projectId, id, revision, isCurrent }: Check): void {
      keep.run(revision, Number(isCurrent), projectId, id);
    },
  };
}
