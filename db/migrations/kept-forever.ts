/** Part of released migrations: never change what it gives. */
export const keptForever = (table: string) => `
  CREATE TRIGGER ${table}_never_changes BEFORE UPDATE ON ${table}
    BEGIN SELECT RAISE(ABORT, 'Rows of ${table} are immutable'); END;
  CREATE TRIGGER ${table}_never_shrinks BEFORE DELETE ON ${table}
    BEGIN SELECT RAISE(ABORT, 'Rows of ${table} are immutable'); END;`;
