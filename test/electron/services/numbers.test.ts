import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { openStore } from '../../../db/store.ts';
import { updateSettings } from '../../../electron/services/settings.ts';
import { addHouse, issue } from '../../fixtures/register.ts';
import { SCHEME_ID, testStore } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

function seriesIn(folder) {
  const store = openStore(folder);
  const series = store.certificates.series();
  store.close();
  return series;
}

test('a series outlasts a restart, but no copy of the folder, even one put back in its place', () => {
  const [original, copy] = [temporaryFolder(), temporaryFolder()];
  const first = seriesIn(original);
  cpSync(original, copy, { recursive: true });
  expect(seriesIn(original)).toBe(first);
  cpSync(copy, original, { recursive: true });
  expect(new Set([first, seriesIn(copy), seriesIn(original), seriesIn(temporaryFolder())]).size).toBe(4);
});

test('no change of pattern or series gives a number twice', async () => {
  const store = testStore();
  const series = store.certificates.series();
  const next = async (numberPattern, year = 2026) => {
    await updateSettings(store, { numberPattern });
    return (await issue(store, addHouse(store), { year })).number.replace(series, 'S');
  };
  expect(await next('{year}-{series}-{serial}')).toBe('2026-S-0001');
  expect(await next('2026-{series}-{serial}')).toBe('2026-S-0002');
  expect(await next('{series}-{serial}', 2027)).toBe('S-0003');
  expect(await next('{year}-{series}-{serial}')).toBe('2026-S-0003');
  await expect(next('{year}-{serial}')).rejects.toThrow('lacksSeries');
  store.certificates.startNewSeries();
  expect(await next('{year}-{series}-{serial}')).toMatch(/^2026-\w{6}-0001$/);
});

test('three processes at once give each number once, and leave no gap', { timeout: 180_000 }, async () => {
  const store = testStore();
  const shared = addHouse(store);
  const run = async () => {
    const ids = [shared, addHouse(store), addHouse(store), addHouse(store)];
    const args = [join(import.meta.dirname, 'issuer.ts'), store.dataDir, SCHEME_ID, ...ids];
    return (await promisify(execFile)(process.execPath, args)).stdout.trim().split('\n');
  };
  const printed = await Promise.all([run(), run(), run()]);
  expect(new Set(printed.map(([first]) => first)).size).toBe(1);
  const stored = store.certificates.entries().map(({ number }) => number);
  expect(new Set(printed.flat())).toEqual(new Set(stored));
  const start = `${new Date().getFullYear()}-${store.certificates.series()}-`;
  expect(stored).toEqual(Array.from({ length: 10 }, (_, index) => start + String(index + 1).padStart(4, '0')));
});
