import type { Connection } from './connection.ts';

/** Settings as JSON by name. What they mean is for the caller. */
export function settingQueries(db: Connection) {
  const select = db.prepare<[], { key: string; value: string }>('SELECT key, value FROM settings');
  const replace = db.prepare('REPLACE INTO settings (key, value) VALUES (?, ?)');
  const selectOne = db.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck();

  return {
    all(): Record<string, unknown> {
      return Object.fromEntries(select.all().map(({ key, value }) => [key, JSON.parse(value)]));
    },
    get: (key: string): unknown => JSON.parse(selectOne.get(key) ?? 'null'),
    set(values: Record<string, unknown>): void {
      db.transaction(() => {
        for (const [key, value] of Object.entries(values)) {
          if (value !== undefined) replace.run(key, JSON.stringify(value));
        }
      }).immediate();
    },
  };
}
