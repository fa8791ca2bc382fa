import { keptForever } from './kept-forever.ts';

// A record holds all of a project's inputs, so the register keeps the little that it lists in a table of its own.
const enter = (which: string) => `
  INSERT INTO register (project_id, id, summary)
  SELECT project_id, id, json_set(json_remove(record, '$.inputs', '$.results'),
    '$.projectId', project_id,
    '$.isOurs', json(iif(series IS NULL, 'false', 'true')),
    '$.projectName', coalesce(facts ->> '$."common.name"', '') || '',
    '$.reference', coalesce(facts ->> '$."common.reference"', '') || '',
    '$.address', coalesce(facts ->> '$."common.address"', '') || '')
  FROM (
    SELECT project_id, id, series, record,
      (SELECT value -> 'values' FROM json_each(record, '$.inputs.things') WHERE value ->> 'id' = 'building') AS facts
    FROM certificates WHERE ${which} ORDER BY rowid
  );`;

export const register = `
  CREATE TABLE register (
    arrival INTEGER PRIMARY KEY,
    project_id TEXT NOT NULL,
    id TEXT NOT NULL,
    summary TEXT NOT NULL,
    -- Whether the project, at this revision, still had the certificate's inputs.
    checked_revision INTEGER,
    is_current INTEGER NOT NULL DEFAULT 1 CHECK (is_current IN (0, 1)),
    UNIQUE (project_id, id)
  ) STRICT;
  ${enter('true')}
  CREATE TRIGGER certificates_enter_register AFTER INSERT ON certificates BEGIN ${enter('rowid = new.rowid')} END;

  -- Not by project: a certificate is revoked in every copy of its project.
  CREATE TABLE revocations (
    certificate_id TEXT NOT NULL,
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (certificate_id, made_at, made_by, reason)
  ) STRICT;
  ${keptForever('revocations')}

  -- The last is the one in use.
  CREATE TABLE number_series (
    id INTEGER PRIMARY KEY,
    code TEXT NOT NULL UNIQUE,
    place TEXT NOT NULL
  ) STRICT;
  ${keptForever('number_series')}
`;
