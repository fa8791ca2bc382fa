import vue from '@vitejs/plugin-vue';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { copyLibheif, LIBHEIF_APART } from './libheif.ts';

export default defineConfig({
  root: fileURLToPath(new URL('../renderer', import.meta.url)),
  base: './',
  plugins: [vue({ features: { optionsAPI: false } }), copyLibheif()],
  worker: { format: 'es', rolldownOptions: LIBHEIF_APART },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The content security policy allows fonts and scripts from files only.
    assetsInlineLimit: 0,
    // Everything loads from the local disk, where size matters little.
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
  },
});
