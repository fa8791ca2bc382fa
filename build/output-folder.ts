import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

interface Stamp {
  sources: string;
  files: string[];
}

const STAMP_FILE = '.stamp.json';

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  const entries = readdirSync(path, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

function stampOf(folder: string): Stamp | undefined {
  const file = join(folder, STAMP_FILE);
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Stamp) : undefined;
}

/** A hash of the names and contents of some files and folders. */
export function hashSources(paths: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesIn).sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** The files of the last build, without those kept from the one before. */
export function builtFiles(folder: string): string[] {
  return stampOf(folder)?.files ?? [];
}

export function isBuiltFrom(folder: string, sources: string): boolean {
  const stamp = stampOf(folder);
  return stamp?.sources === sources && stamp.files.every((file) => existsSync(join(folder, file)));
}

/**
 * Puts a finished build in the place of the last one. With `keepLast`, the files of that one build stay beside the new
 * ones, since an app that is still running will ask for its lazy chunks.
 */
export function swapIn(staged: string, folder: string, { sources, keepLast }: { sources: string; keepLast: boolean }) {
  const stamp: Stamp = { sources, files: filesIn(staged).map((file) => relative(staged, file)) };
  writeFileSync(join(staged, STAMP_FILE), JSON.stringify(stamp));
  const kept = keepLast ? builtFiles(folder) : [];
  for (const file of kept.filter((name) => existsSync(join(folder, name)))) {
    cpSync(join(folder, file), join(staged, file), { force: false });
  }
  const retired = `${staged}-retired`;
  rmSync(retired, { recursive: true, force: true });
  if (existsSync(folder)) renameSync(folder, retired);
  renameSync(staged, folder);
  rmSync(retired, { recursive: true, force: true });
}
