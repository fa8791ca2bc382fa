import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { beforeAll, expect, test } from 'vitest';
import { audit, storeFile } from '../faults/audit.ts';
import { runKills } from '../faults/kills.ts';
import { OPERATIONS } from '../faults/workload.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

let run: Awaited<ReturnType<typeof runKills>>;

beforeAll(async () => {
  run = await runKills(8, 2026);
}, 300_000);

test('kills during edits, imports, merges and issuing lose nothing and leave nothing half done', () => {
  expect(run.kills.flatMap(({ faults }) => faults)).toEqual([]);
});

test.skipIf(process.platform === 'win32').each(OPERATIONS)('a kill lands inside the transaction of an %s', (name) => {
  expect(run.kills.filter(({ operation, wasWriting }) => operation === name && wasWriting)).not.toEqual([]);
});

/** Runs SQL on a store, past the triggers that would forbid it. */
const rewrite = (sql: string) => (dataDir: string) => {
  const db = new Database(storeFile(dataDir));
  const triggers = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all();
  db.pragma('foreign_keys = OFF');
  db.exec(triggers.map((name) => `DROP TRIGGER ${name};`).join('') + sql);
  db.close();
};

function loseFile(dataDir: string) {
  const folder = join(dataDir, 'evidence');
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
}

test.each([
  [
    'a lost edit',
    (dataDir) => rewrite(`DELETE FROM log WHERE id = '${run.ledger.edits[0].id}'`)(dataDir),
    /Edit .* lost/,
  ],
  ['half an edit', rewrite(`UPDATE cells SET value = '"x"' WHERE key = 'common.client'`), /cells .* not its log/],
  [
    'half an import',
    (dataDir) => rewrite(`DELETE FROM log WHERE id = '${run.ledger.imports[2].entryIds[1]}'`)(dataDir),
    /import .* not whole/,
  ],
  ['a lost photo', loseFile, /file .* lost/],
  ['a PDF cut short', rewrite('UPDATE certificates SET pdf = substr(pdf, 1, length(pdf) - 900)'), /not intact/],
  ['a lost certificate', rewrite('DELETE FROM certificates'), /Certificate .* lost/],
  [
    'a number given twice',
    rewrite(`
      CREATE TEMP TABLE again AS SELECT * FROM certificates LIMIT 1;
      UPDATE again SET id = 'again', serial = NULL, series = NULL, record = json_set(record, '$.id', 'again');
      INSERT INTO certificates SELECT * FROM again`),
    /given twice/,
  ],
  ['cells of nothing', rewrite(`INSERT INTO cells VALUES ('none', 'none', 'none', '1')`), /integrity/],
])('the audit finds %s', async (_name, spoil, fault) => {
  const dataDir = temporaryFolder();
  cpSync(run.dataDir, dataDir, { recursive: true });
  spoil(dataDir);
  expect((await audit(dataDir, run.ledger)).join('\n')).toMatch(fault);
});
