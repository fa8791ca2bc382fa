import { keptForever } from './kept-forever.ts';

// SQLite cannot change a CHECK, so the log is made anew.
export const merges = `
  ALTER TABLE log RENAME TO old_log;
  CREATE TABLE log (
    project_id TEXT NOT NULL REFERENCES projects,
    revision INTEGER NOT NULL CHECK (revision > 0),
    id TEXT NOT NULL,
    action TEXT NOT NULL CHECK (action IN ('create', 'edit', 'undo', 'redo', 'merge')),
    reverses TEXT,
    made_by TEXT NOT NULL,
    made_at TEXT NOT NULL,
    changes TEXT NOT NULL,
    brings TEXT CHECK ((action = 'merge') = (brings IS NOT NULL)),
    PRIMARY KEY (project_id, revision),
    UNIQUE (project_id, id),
    FOREIGN KEY (project_id, reverses) REFERENCES log (project_id, id)
  ) STRICT;
  INSERT INTO log SELECT *, NULL FROM old_log ORDER BY project_id, revision;
  DROP TABLE old_log;
  ${keptForever('log')}
`;
