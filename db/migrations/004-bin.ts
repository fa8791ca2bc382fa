export const bin = `
  ALTER TABLE projects ADD COLUMN deleted INTEGER NOT NULL DEFAULT 0 CHECK (deleted IN (0, 1));

  -- One row, about this file rather than the work in it. A restore never takes it from the backup.
  CREATE TABLE store_state (
    generation TEXT NOT NULL,
    damaged_folder TEXT
  ) STRICT;
  INSERT INTO store_state (generation) VALUES (lower(hex(randomblob(16))));
`;
