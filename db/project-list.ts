import { model } from '../core/product.ts';
import { LIBRARY_ID } from '../core/review/library.ts';
import type { Project } from '../core/review/project.ts';
import { unsolvedOf } from '../core/review/solving/cache.ts';
import type { Job } from '../core/review/solving/job.ts';
import { jobsOf } from '../core/review/solving/wanted.ts';
import { summarise, type ProjectSummary } from '../core/review/summary.ts';
import type { Connection } from './connection.ts';
import type { Projects } from './projects.ts';
import { foldText } from './search-text.ts';

export interface ListQuery {
  search: string;
  sort: 'updated' | 'name';
  archived: boolean;
  /** The Deleted shelf, which holds archived projects too. */
  deleted?: boolean;
  offset: number;
  limit: number;
}

export interface ProjectListRow extends ProjectSummary {
  id: string;
  sample: boolean;
  archived: boolean;
  updatedAt: string;
  /** That of the latest certificate, unless it is revoked. */
  certificateNumber: string | null;
  /** Its standing waits for a solver, so ask again. */
  isSolving?: true;
}

/** Starts on the jobs, and says whether it is worth asking again. */
type StartSolving = (jobs: readonly Job[]) => boolean;

interface Details {
  sample: number;
  archived: number;
  updatedAt: string;
  certificateNumber: string | null;
  summary: string | null;
}

type SummaryRow = [id: string, revision: number, appVersion: string, summary: string];

const MATCHING = `FROM projects WHERE deleted = @deleted AND (deleted OR archived = @archived)
  AND instr(search_text, @search) > 0 AND id <> '${LIBRARY_ID}'`;

/** A fault in one project's rules must not lock the reviewer out of all the others. */
function summariseOrName(project: Project): { summary: ProjectSummary; unsolved: Job[] } {
  try {
    return { unsolved: unsolvedOf(jobsOf(model, project)), summary: summarise(model, project) };
  } catch (error) {
    console.error(error);
    return { unsolved: [], summary: summarise({ ...model, schemesOf: () => [] }, project) };
  }
}

/** Only the rows that are shown are evaluated, and only if they or the app have changed since. */
export function projectList(db: Connection, projects: Projects) {
  const count = db.prepare<object, number>(`SELECT count(*) ${MATCHING}`).pluck();
  const pageBy = (order: string) =>
    db.prepare<object, string>(`SELECT id ${MATCHING} ORDER BY ${order} LIMIT @limit OFFSET @offset`).pluck();
  const pages = { updated: pageBy('updated_at DESC, rowid DESC'), name: pageBy('sort_name, rowid') };
  const details = db.prepare<{ id: string; appVersion: string }, Details>(`
    SELECT sample, archived, updated_at AS updatedAt,
      (SELECT iif(id IN (SELECT certificate_id FROM revocations), NULL, number) FROM certificates
        WHERE project_id = @id ORDER BY issued_at DESC, rowid DESC LIMIT 1) AS certificateNumber,
      (SELECT summary FROM summaries
        WHERE project_id = @id AND revision = projects.revision AND app_version = @appVersion) AS summary
    FROM projects WHERE id = @id`);
  const keep = db.prepare('REPLACE INTO summaries (project_id, revision, app_version, summary) VALUES (?, ?, ?, ?)');

  /** On a full disk the list must still show. */
  function keepIfPossible(rows: readonly SummaryRow[]): void {
    try {
      projects.write(() => {
        for (const row of rows) keep.run(...row);
      });
    } catch (error) {
      console.error(error);
    }
  }

  return (query: ListQuery, appVersion: string, solve?: StartSolving): { total: number; rows: ProjectListRow[] } => {
    const shelf = { archived: Number(query.archived), deleted: Number(query.deleted ?? false) };
    const filter = { ...query, ...shelf, search: foldText(query.search) };
    const refreshed: SummaryRow[] = [];

    function refresh(id: string): ProjectSummary & Pick<ProjectListRow, 'isSolving'> {
      const { project, revision } = projects.peek(id);
      const { summary, unsolved } = summariseOrName(project);
      // A summary that waits for a solver is not kept.
      if (unsolved.length > 0) return solve?.(unsolved) ? { ...summary, isSolving: true } : summary;
      refreshed.push([id, revision, appVersion, JSON.stringify(summary)]);
      return summary;
    }

    function rowsOf(id: string): ProjectListRow[] {
      return details.all({ id, appVersion }).map(({ summary, sample, archived, ...rest }) => ({
        ...(summary === null ? refresh(id) : (JSON.parse(summary) as ProjectSummary)),
        ...rest,
        id,
        sample: sample === 1,
        archived: archived === 1,
      }));
    }

    const list = db.transaction(() => ({
      total: count.get(filter) ?? 0,
      rows: pages[query.sort].all(filter).flatMap(rowsOf),
    }))();
    if (refreshed.length > 0) keepIfPossible(refreshed);
    return list;
  };
}
