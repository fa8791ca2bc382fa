import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { DIST, ROOT } from '../launcher/paths.js';
import { LICENCE_FILE } from '../licences/notices.ts';
import { builtFiles } from '../output-folder.ts';
import { manifestOf, unbundledDependencies, unbundledPackages } from '../packages.ts';

export interface Target {
  platform: 'win32' | 'darwin' | 'linux';
  arch: 'x64' | 'arm64';
}

const NEVER_RUNS = /\.(map|md|[cm]?ts)$|(^|\/)(\.|(tests?|examples?|node_modules)\/)/;

/** Which of a package's files the app can load. */
function loadedFrom(name: string, { platform, arch }: Target): RegExp {
  if (name.startsWith('@expo-google-fonts/')) return /^(400Regular|600SemiBold)\/.*\.ttf$/;
  if (name === 'better-sqlite3') return new RegExp(`^(lib/|prebuilds/${platform}-${arch}\\.node$)`);
  if (name === 'pdfkit') return /^js\/(?!pdfkit\.(browser|standalone))/;
  // Headers, for compiling SQLite.
  if (name === 'node-addon-api') return /^index\.js$/;
  return /./;
}

/** Whether a file of an unbundled package, given by its path inside it, goes into the desktop app. */
export function isShipped(name: string, file: string, target: Target): boolean {
  if (file === 'package.json' || LICENCE_FILE.test(file)) return true;
  return loadedFrom(name, target).test(file) && !NEVER_RUNS.test(file);
}

function packageFiles(folder: string, target: Target): string[] {
  const { name } = manifestOf(folder);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => isShipped(name, relative(folder, file).replaceAll('\\', '/'), target));
}

/** The desktop entry, the workers and the chunks that they name. The rest is the command line's. */
function mainFiles(): string[] {
  const folder = join(DIST, 'main');
  const built = builtFiles(folder);
  const reached = new Set([basename(manifest.main), ...built.filter((file) => file.endsWith('.cjs'))]);
  for (const file of reached) {
    const code = readFileSync(join(folder, file), 'utf8');
    for (const chunk of built) if (code.includes(`./${chunk}`)) reached.add(chunk);
  }
  return [...reached].map((file) => join(folder, file));
}

/** Fills an empty folder with what runs on the target, copied from the build and the installed packages. */
export function stageApp(folder: string, target: Target): void {
  const renderer = join(DIST, 'renderer');
  const files = [
    ...mainFiles(),
    ...builtFiles(renderer).map((file) => join(renderer, file)),
    ...unbundledPackages(ROOT).flatMap((unbundled) => packageFiles(unbundled, target)),
  ];
  for (const file of files) cpSync(file, join(folder, relative(ROOT, file)));

  const { name, productName, version, description, license, type, main } = manifest;
  const staged = {
    ...{ name, productName, version, description, license, type, main },
    author: productName,
    desktopName: 'plumbline.desktop',
    dependencies: unbundledDependencies(ROOT),
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(staged, null, 2));
}
