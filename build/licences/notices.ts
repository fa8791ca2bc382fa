import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Notice } from '../../renderer/screens/about/notices.ts';
import { manifestOf, type Manifest } from '../packages.ts';

const STANDARD_TEXTS = join(import.meta.dirname, 'texts');
export const LICENCE_FILE = /^(licen[cs]e|copying|notice)(?!.*\.[cm]?[jt]s$)/i;

const read = (...path: string[]) =>
  readFileSync(join(...path), 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
const standardText = (licence: string, heading: string) => `${heading}\n\n${read(STANDARD_TEXTS, `${licence}.txt`)}`;

/** Others' work inside a package, which the licence files at its top leave out. */
const EMBEDDED: Partial<Record<string, (folder: string) => string>> = {
  brotli: () => standardText('Apache-2.0', 'The decoder: Copyright 2013 Google Inc. All Rights Reserved.'),
  'libheif-js': (folder) => read(folder, 'libheif-wasm', 'LICENSE'),
  'pdfjs-dist': () => standardText('MIT', 'core-js: © Denis Pushkarev (zloirock.ru), CoreJS Company (core-js.io)'),
};

/** Some packages name their licence and bring no copy of it. */
function declaredText({ name, license = '', author }: Manifest): string {
  if (!readdirSync(STANDARD_TEXTS).includes(`${license}.txt`)) {
    throw new Error(
      `No licence was found for ${name}: it has no licence file, and ` +
        (license ? `build/licences/texts has no “${license}.txt”.` : 'its package.json names none.'),
    );
  }
  const holder = (typeof author === 'string' ? author : author?.name)?.replace(/\s*[<(].*/, '');
  return standardText(license, `${license} License\n\nCopyright (c) ${holder ?? `the authors of ${name}`}`);
}

function sourceOf({ repository }: Manifest): string | undefined {
  return (typeof repository === 'string' ? repository : repository?.url)
    ?.replace(/^(?:github:|git@github\.com:)?(?=[\w-]+\/[^/]+$)/, 'https://github.com/')
    .replace(/^(?:git\+)?\w+:\/\/(?:git@)?/, 'https://')
    .replace(/\.git$/, '');
}

function noticeOf(folder: string): Notice {
  const manifest = manifestOf(folder);
  const { name, version, license } = manifest;
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => read(folder, entry.name))
    .filter(Boolean);
  const texts = files.length > 0 ? files : [declaredText(manifest)];
  const embedded = EMBEDDED[name]?.(folder);
  if (embedded) texts.push(embedded);
  return { name, version, licence: license, source: sourceOf(manifest), texts, isStandardText: files.length === 0 };
}

/** One for each version of each package, by name. Throws if a package has no licence. */
export function noticesOf(folders: readonly string[]): Notice[] {
  const notices = new Map(folders.map(noticeOf).map((notice) => [`${notice.name} ${notice.version}`, notice]));
  return [...notices].sort(([a], [b]) => a.localeCompare(b, 'en')).map(([, notice]) => notice);
}
