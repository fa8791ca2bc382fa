import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashSources, isBuiltFrom, swapIn } from '../../build/output-folder.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

function build(dist, name, keepLast = true) {
  const [staged, folder] = [join(dist, 'next'), join(dist, 'main')];
  mkdirSync(staged);
  for (const file of ['entry', `chunk-${name}`]) writeFileSync(join(staged, file), name);
  swapIn(staged, folder, { sources: name, keepLast });
  return folder;
}

test('the hash follows changed, added and removed sources', () => {
  const folder = temporaryFolder();
  const hashes = [hashSources([folder])];
  for (const content of ['1', '2']) {
    writeFileSync(join(folder, 'a.ts'), content);
    hashes.push(hashSources([folder]));
  }
  rmSync(join(folder, 'a.ts'));
  expect(new Set(hashes).size).toBe(3);
  expect(hashSources([folder])).toBe(hashes[0]);
});

test('a build is stale when its sources differ or a file has gone', () => {
  const folder = build(temporaryFolder(), 'a');
  expect([isBuiltFrom(folder, 'a'), isBuiltFrom(folder, 'b')]).toEqual([true, false]);
  rmSync(join(folder, 'chunk-a'));
  expect(isBuiltFrom(folder, 'a')).toBe(false);
});

test('only the last build’s chunks stay, and none in a fresh build', () => {
  const dist = temporaryFolder();
  const [folder] = ['a', 'b', 'c'].map((name) => build(dist, name));
  const chunks = () => readdirSync(folder).filter((name) => name.startsWith('chunk'));
  expect([chunks(), readFileSync(join(folder, 'entry'), 'utf8')]).toEqual([['chunk-b', 'chunk-c'], 'c']);
  build(dist, 'd', false);
  expect([chunks(), readdirSync(dist)]).toEqual([['chunk-d'], ['main']]);
});
