import { keptForever } from './kept-forever.ts';

export const projects = `
  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;

  CREATE TABLE projects (
    id TEXT PRIMARY KEY,
    copy_of TEXT,
    sample INTEGER NOT NULL CHECK (sample IN (0, 1)),
    archived INTEGER NOT NULL DEFAULT 0 CHECK (archived IN (0, 1)),
    revision INTEGER NOT NULL DEFAULT 0,
    updated_at TEXT NOT NULL DEFAULT '',
    sort_name TEXT NOT NULL DEFAULT '',
    search_text TEXT NOT NULL DEFAULT ''
  ) STRICT;

  CREATE TABLE things (
    project_id TEXT NOT NULL REFERENCES projects,
    id TEXT NOT NULL,
    kind TEXT NOT NULL,
    PRIMARY KEY (project_id, id)
  ) STRICT;

  CREATE TABLE cells (
    project_id TEXT NOT NULL,
    thing_id TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (project_id, thing_id, key),
    FOREIGN KEY (project_id, thing_id) REFERENCES things
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE log (
    project_id TEXT NOT NULL REFERENCES projects,
    revision INTEGER NOT NULL CHECK (revision > 0),
    id TEXT NOT NULL,
    action TEXT NOT NULL CHECK (action IN ('create', 'edit', 'undo', 'redo')),
    reverses TEXT,
    made_by TEXT NOT NULL,
    made_at TEXT NOT NULL,
    changes TEXT NOT NULL,
    PRIMARY KEY (project_id, revision),
    UNIQUE (project_id, id),
    FOREIGN KEY (project_id, reverses) REFERENCES log (project_id, id)
  ) STRICT;
  ${keptForever('log')}

  CREATE TABLE summaries (
    project_id TEXT PRIMARY KEY REFERENCES projects,
    revision INTEGER NOT NULL,
    app_version TEXT NOT NULL,
    summary TEXT NOT NULL
  ) STRICT;

  -- Series and serial are set only where this store gave the number: an imported one may equal one of ours.
  CREATE TABLE certificates (
    project_id TEXT NOT NULL REFERENCES projects,
    id TEXT NOT NULL,
    number TEXT NOT NULL,
    series TEXT,
    serial INTEGER,
    issued_at TEXT NOT NULL,
    record TEXT NOT NULL,
    pdf BLOB NOT NULL,
    PRIMARY KEY (project_id, id),
    UNIQUE (series, serial)
  ) STRICT;
  CREATE INDEX certificates_by_number ON certificates (number);
  ${keptForever('certificates')}
`;
