import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { connect } from '../../db/connection.ts';
import { MIGRATIONS } from '../../db/migrations/index.ts';
import { openStore } from '../../db/store.ts';
import { refusalOf } from '../fixtures/store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const FIRST = "CREATE TABLE a (x TEXT) STRICT; INSERT INTO a VALUES ('kept')";
const newFile = () => join(temporaryFolder(), 'plumbline.sqlite');

function ask(file, sql) {
  const db = new Database(file);
  const answer = db.prepare(sql).pluck().all();
  db.close();
  return answer;
}

test('a new store is durable and strict', () => {
  const db = connect(newFile(), MIGRATIONS);
  const pragmas = ['journal_mode', 'synchronous', 'foreign_keys', 'user_version'];
  expect(pragmas.map((name) => db.pragma(name, { simple: true }))).toEqual(['wal', 2, 1, MIGRATIONS.length]);
  const loose = db.prepare("SELECT name FROM pragma_table_list WHERE NOT strict AND name NOT LIKE 'sqlite%'").all();
  expect(loose).toEqual([]);
  db.close();
});

test('each migration of an existing store is preceded by a backup', () => {
  const file = newFile();
  connect(file, [FIRST]).close();
  connect(file, [FIRST, "UPDATE a SET x = 'second'", "UPDATE a SET x = 'third'"]).close();
  const folder = join(file, '../backups');
  const backups = readdirSync(folder).sort();
  expect(backups.map((name) => ask(join(folder, name), 'SELECT x FROM a'))).toEqual([['kept'], ['second']]);
  expect(ask(file, 'SELECT x FROM a')).toEqual(['third']);
});

test('a migration that fails leaves the store as it was', () => {
  const file = newFile();
  expect(() => connect(file, [FIRST, 'DELETE FROM a; DROP TABLE absent'])).toThrow('absent');
  expect([ask(file, 'PRAGMA user_version'), ask(file, 'SELECT x FROM a')]).toEqual([[1], ['kept']]);
});

test.each([
  ['from a newer version', (file) => new Database(file).exec('PRAGMA user_version = 99').close(), /newer version.*99/],
  ['that is no database', (file) => writeFileSync(file, 'Dear reviewer, '.repeat(100)), /damaged/],
])('a file %s is refused by name and not touched', (_name, make, reason) => {
  const file = newFile();
  make(file);
  const before = readFileSync(file);
  const refusal = refusalOf(() => openStore(join(file, '..')));
  expect(refusal).toMatch(reason);
  expect(refusal).toContain(file);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a data folder that is a file is refused by name', () => {
  const file = newFile();
  writeFileSync(file, '');
  expect(refusalOf(() => openStore(file))).toContain(`cannot keep its data in “${file}”`);
});

test.each(['log', 'certificates'])('rows of %s can be neither changed nor deleted', (table) => {
  const db = connect(newFile(), MIGRATIONS);
  db.exec(`
    INSERT INTO projects (id, sample) VALUES ('p', 0);
    INSERT INTO log VALUES ('p', 1, 'e', 'create', NULL, '', '', '[]', NULL);
    INSERT INTO certificates VALUES ('p', 'c', '2026-0001', '2026', 1, '', '{}', x'00')`);
  expect(() => db.exec(`UPDATE ${table} SET id = 'other'`)).toThrow('immutable');
  expect(() => db.exec(`DELETE FROM ${table}`)).toThrow('immutable');
  expect(() => db.exec(`REPLACE INTO ${table} SELECT * FROM ${table}`)).toThrow('immutable');
  db.close();
});
