import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { ROOT } from '../launcher/paths.js';
import { findPackage, packageHolding } from '../packages.ts';

/** The bundlers add a few helpers of their own. */
const HELPER = /^\0?(vite|rolldown)[/:]/;

/** Adds to `folders` each package of which code or a file, such as a font, ends up in the output. */
export function recordPackages(folders: Set<string>): Plugin {
  let root = ROOT;
  return {
    name: 'record-packages',
    configResolved: (config) => void (root = config.root),
    generateBundle(_options, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => resolve(root, name)),
      );
      for (const source of sources) {
        const bundler = HELPER.exec(source)?.[1];
        const folder = bundler ? findPackage(bundler, ROOT) : packageHolding(source);
        if (folder) folders.add(folder);
      }
    },
  };
}
