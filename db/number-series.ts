import { randomInt } from 'node:crypto';
import { existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { fingerprint } from '../core/base/fingerprint.ts';
import type { Connection } from './connection.ts';

/** No two are easily mistaken for each other in print, and none of the letters rhymes with B. */
const ALPHABET = '34679AFHKLMRWXYQ';
const CODE_LENGTH = 6;
const MARKER_FILE = 'installation';

const randomCode = () => Array.from({ length: CODE_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

/** No copy keeps a file's change time, so an empty file that we never touch tells a copied folder from its original. */
function placeOf(databaseFile: string): string {
  const marker = join(dirname(databaseFile), MARKER_FILE);
  if (!existsSync(marker)) writeFileSync(marker, '');
  const { ino, ctimeNs } = statSync(marker, { bigint: true });
  const files = [ino, ctimeNs, statSync(databaseFile, { bigint: true }).ino].map(String);
  return fingerprint([hostname(), realpathSync.native(databaseFile), ...files]);
}

/** The code that sets this installation's numbers apart from those of every other. */
export function numberSeries(db: Connection) {
  const latest = db.prepare<[], { code: string; place: string }>(
    'SELECT code, place FROM number_series ORDER BY id DESC LIMIT 1',
  );
  const isKnown = db.prepare<{ code: string }>(`
    SELECT 1 FROM number_series WHERE code = @code
    UNION ALL SELECT 1 FROM certificates WHERE instr(number, @code) > 0`);
  const insert = db.prepare('INSERT INTO number_series (code, place) VALUES (?, ?)');

  function start(): string {
    let code = randomCode();
    while (isKnown.get({ code })) code = randomCode();
    insert.run(code, placeOf(db.name));
    return code;
  }

  function current(): string {
    const series = latest.get();
    return series?.place === placeOf(db.name) ? series.code : start();
  }

  return {
    /** A new one on first use, and whenever the data folder has been copied or moved. */
    series: (): string => db.transaction(current).immediate(),
    /** After a restore, when numbers given since the backup are no longer known. */
    startNewSeries(): void {
      db.transaction(start).immediate();
    },
  };
}
