import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { lacksPackages } from '../../build/launcher/install.js';
import { withLock } from '../../build/launcher/lock.js';
import { temporaryFolder } from '../support/temporary-folder.ts';

test.each([
  ['installed', { version: '1.0.0' }, '1.0.0', false],
  ['absent', { version: '1.0.0' }, undefined, true],
  ['of another version', { version: '1.0.0' }, '0.9.0', true],
  ['optional and absent', { version: '1.0.0', optional: true }, undefined, false],
])('whether to install when a package is %s', (_name, locked, version, expected) => {
  const root = temporaryFolder();
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages: { '': {}, 'node_modules/a': locked } }));
  mkdirSync(join(root, 'node_modules/a'), { recursive: true });
  if (version) writeFileSync(join(root, 'node_modules/a/package.json'), JSON.stringify({ version }));
  expect(lacksPackages(root)).toBe(expected);
});

test('work under one lock never overlaps', async () => {
  const lock = join(temporaryFolder(), 'lock');
  const steps = [];
  const work = async () => {
    steps.push('in');
    await sleep(20);
    steps.push('out');
  };
  await Promise.all([withLock(lock, work), withLock(lock, work)]);
  expect(steps).toEqual(['in', 'out', 'in', 'out']);
});

test('the lock of a dead process is taken over, and freed even when the work fails', async () => {
  const lock = join(temporaryFolder(), 'lock');
  writeFileSync(lock, String(spawnSync(process.execPath, ['--version']).pid));
  await expect(withLock(lock, () => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(existsSync(lock)).toBe(false);
});
