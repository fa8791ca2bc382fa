import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name?: string };
  repository?: string | { url?: string };
  dependencies?: Record<string, string>;
}

/** What the app runs on, as opposed to what it loads. */
const RUNTIMES = ['electron', 'node'];

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The folder of the installed package that a file belongs to. */
export function packageHolding(file: string): string | undefined {
  return /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/').replace(/^\0|\?.*/g, ''))?.[0];
}

/** As Node looks for it, but without `exports`, which may hide the manifest. */
export function findPackage(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(from) === from) throw new Error(`The package ${name} is not installed.`);
  return findPackage(name, dirname(from));
}

export function unbundledDependencies(root: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(manifestOf(root).dependencies ?? {}).filter(([name]) => !RUNTIMES.includes(name)),
  );
}

/** The folders of the packages that ship beside the bundles, and of all that they depend on. */
export function unbundledPackages(root: string): string[] {
  const folders = new Set(Object.keys(unbundledDependencies(root)).map((name) => findPackage(name, root)));
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) folders.add(findPackage(name, folder));
  }
  return [...folders];
}
