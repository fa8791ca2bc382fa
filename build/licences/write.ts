import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { NOTICES_FILE } from '../../renderer/screens/about/notices.ts';
import { ROOT } from '../launcher/paths.js';
import { findPackage, unbundledPackages } from '../packages.ts';
import { noticesOf } from './notices.ts';

const PACKAGES_FILE = 'packages.json';
/** The window lists the main process's packages too, so this is one of the renderer's sources. */
export const MAIN_PACKAGES = join('dist', 'main', PACKAGES_FILE);

export function writeMainPackages(outDir: string, bundled: readonly string[]): void {
  const folders = [...bundled, ...unbundledPackages(ROOT), findPackage('electron', ROOT)];
  writeFileSync(join(outDir, PACKAGES_FILE), JSON.stringify(folders.map((folder) => relative(ROOT, folder)).sort()));
}

export function writeNotices(outDir: string, bundled: readonly string[]): void {
  const ofMain = JSON.parse(readFileSync(join(ROOT, MAIN_PACKAGES), 'utf8')) as string[];
  const notices = noticesOf([...bundled, ...ofMain.map((folder) => join(ROOT, folder))]);
  writeFileSync(join(outDir, NOTICES_FILE), JSON.stringify(notices));
}
