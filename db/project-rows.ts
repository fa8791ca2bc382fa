import type { LoggedEdit } from '../core/review/changes.ts';
import { fromProjectData, type Project, type Value } from '../core/review/project.ts';
import type { Connection } from './connection.ts';
import { searchColumns } from './search-text.ts';

interface ProjectRow {
  sample: number;
  archived: number;
  revision: number;
}

/** A project's rows, unchecked. Every call belongs inside a transaction. */
export function projectRows(db: Connection) {
  const selectProject = db.prepare<[string], ProjectRow>(
    'SELECT sample, archived, revision FROM projects WHERE id = ?',
  );
  const selectFamily = db
    .prepare<{ id: string }, string>('SELECT id FROM projects WHERE id = @id OR copy_of = @id ORDER BY rowid')
    .pluck();
  const selectThings = db.prepare<[string], { id: string; kind: string; cells: string }>(`
    SELECT id, kind,
      (SELECT json_group_object(key, json(value)) FROM cells
        WHERE cells.project_id = things.project_id AND thing_id = things.id) AS cells
    FROM things WHERE project_id = ? ORDER BY rowid`);
  const insertProject = db.prepare('INSERT INTO projects (id, sample, copy_of) VALUES (?, ?, ?)');
  const insertThing = db.prepare('INSERT INTO things (project_id, id, kind) VALUES (?, ?, ?) ON CONFLICT DO NOTHING');
  const setCell = db.prepare(`
    INSERT INTO cells (project_id, thing_id, key, value) VALUES (?, ?, ?, ?)
    ON CONFLICT DO UPDATE SET value = excluded.value`);
  const emptyCell = db.prepare('DELETE FROM cells WHERE project_id = ? AND thing_id = ? AND key = ?');
  const insertEntry = db.prepare(`
    INSERT INTO log (project_id, revision, id, action, reverses, made_by, made_at, changes, brings)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`);
  const updateProject = db.prepare(`
    UPDATE projects SET revision = @revision, updated_at = @updatedAt, sort_name = @sortName, search_text = @searchText
    WHERE id = @id`);
  const updateArchived = db.prepare('UPDATE projects SET archived = ? WHERE id = ?');
  const updateDeleted = db.prepare('UPDATE projects SET deleted = ? WHERE id = ?');

  function writeEntry(
    projectId: string,
    revision: number,
    { id, action, reverses, by, at, changes, brings }: LoggedEdit,
  ) {
    insertEntry.run(
      projectId,
      revision,
      id,
      action,
      reverses ?? null,
      by,
      at,
      JSON.stringify(changes),
      brings ? JSON.stringify(brings) : null,
    );
    for (const { thingId, kind, key, to } of changes) {
      insertThing.run(projectId, thingId, kind);
      if (to === null) emptyCell.run(projectId, thingId, key);
      else setCell.run(projectId, thingId, key, JSON.stringify(to));
    }
  }

  return {
    head: (id: string) => selectProject.get(id),
    family: (id: string) => selectFamily.all({ id }),
    load(id: string, sample: boolean): Project {
      const things = selectThings
        .all(id)
        .map(({ cells, ...thing }) => ({ ...thing, values: JSON.parse(cells) as Record<string, Value> }));
      return fromProjectData({ id, sample, things });
    },
    insert({ id, sample }: Project, copyOf: string | undefined): void {
      insertProject.run(id, Number(sample), copyOf ?? null);
    },
    /** `after` is the project with these entries applied. */
    append(after: Project, revisionBefore: number, entries: readonly LoggedEdit[]): void {
      for (const [index, entry] of entries.entries()) writeEntry(after.id, revisionBefore + index + 1, entry);
      const revision = revisionBefore + entries.length;
      updateProject.run({ id: after.id, revision, updatedAt: new Date().toISOString(), ...searchColumns(after) });
    },
    setDeleted(id: string, deleted: boolean): void {
      updateDeleted.run(Number(deleted), id);
    },
    setArchived(id: string, archived: boolean): void {
      updateArchived.run(Number(archived), id);
    },
  };
}
