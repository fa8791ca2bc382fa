import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST } from '../../build/launcher/paths.js';
import { noticesOf } from '../../build/licences/notices.ts';
import { packageHolding, unbundledPackages } from '../../build/packages.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

function packageWith(manifest, files = {}, folder = temporaryFolder()) {
  mkdirSync(folder, { recursive: true });
  const all = { ...files, 'package.json': JSON.stringify({ name: 'a', version: '1.0.0', ...manifest }) };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return folder;
}

test('every licence file is taken, and a package is listed once', () => {
  const folder = packageWith({}, { LICENSE: 'One', LICENSE_FONT: 'Two', NOTICE: 'Three', 'license.js': 'code' });
  expect(noticesOf([folder, folder])).toMatchObject([{ texts: ['One', 'Two', 'Three'], isStandardText: false }]);
});

test('a package that only names its licence gets the standard text', () => {
  const [notice] = noticesOf([packageWith({ license: 'ISC', author: 'An Author <a@example.org>' })]);
  expect(notice.isStandardText).toBe(true);
  expect(notice.texts[0]).toContain('Copyright (c) An Author\n\nPermission to use');
});

test.each([
  [{}, {}],
  [{}, { LICENSE: '\n' }],
  [{ license: 'UNLICENSED' }, {}],
])('%j with the files %j stops the build', (manifest, files) => {
  expect(() => noticesOf([packageWith(manifest, files)])).toThrow('No licence was found for a');
});

test.each([
  ['/r/node_modules/a/node_modules/@b/c/x.js?worker', '/r/node_modules/a/node_modules/@b/c'],
  ['C:\\r\\node_modules\\a\\x.js', 'C:/r/node_modules/a'],
  ['/r/core/x.ts', undefined],
])('%s belongs to %s', (file, folder) => {
  expect(packageHolding(file)).toBe(folder);
});

test('unbundled packages bring their dependencies, nested or hoisted, but the runtimes stay out', () => {
  const root = packageWith({ dependencies: { a: '1', node: '24', electron: '45' } });
  const folders = Object.entries({ a: { b: '1' }, 'a/node_modules/b': { c: '1' }, c: { a: '1' } }).map(
    ([path, dependencies]) => packageWith({ dependencies }, {}, join(root, 'node_modules', path)),
  );
  expect(unbundledPackages(root)).toEqual(folders);
});

const built = JSON.parse(readFileSync(join(DIST, 'renderer', 'licences.json'), 'utf8'));

test.each([
  ['the window', 'pinia', 'MIT'],
  ['a worker', 'exifr', 'MIT'],
  ['the main process', 'commander', 'MIT'],
  ['an unbundled package', 'brotli', 'Apache License'],
  ['a style sheet', '@fontsource-variable/inter', 'SIL OPEN FONT LICENSE'],
  ['the documents', '@expo-google-fonts/noto-sans-jp', 'SIL OPEN FONT LICENSE'],
  ['a copied file', 'libheif-js', 'GNU GENERAL PUBLIC LICENSE'],
  ['the shell', 'electron', 'Electron contributors'],
])('the build credits what %s uses: %s', (_part, name, words) => {
  expect(built.find((notice) => notice.name === name).texts.join()).toContain(words);
});

test('the build credits nothing that does not ship', () => {
  expect(built.filter(({ name }) => ['vitest', 'electron-builder', 'typescript'].includes(name))).toEqual([]);
});
