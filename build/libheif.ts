// The LGPL lets users swap in their own libheif, so it stays out of the bundles, as one unchanged file.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const MODULE = 'libheif-js/libheif-wasm/libheif-bundle.mjs';
const NAME = 'libheif.mjs';
export const LIBHEIF_FILE = `assets/${NAME}`;

/** For the bundle that imports it. */
export const LIBHEIF_APART = { external: [MODULE], output: { paths: { [MODULE]: `./${NAME}` } } };

export function copyLibheif(): Plugin {
  return {
    name: 'copy-libheif',
    buildStart() {
      const path = fileURLToPath(import.meta.resolve(MODULE));
      this.emitFile({ type: 'asset', fileName: LIBHEIF_FILE, originalFileName: path, source: readFileSync(path) });
    },
  };
}
