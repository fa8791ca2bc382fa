import { defineConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };

// `dependencies` are the packages that find files beside their own. All others are bundled.
export default defineConfig({
  publicDir: false,
  ssr: { external: Object.keys(manifest.dependencies), noExternal: true },
  build: {
    ssr: true,
    target: 'node24',
    rolldownOptions: {
      input: { cli: 'electron/cli/main.ts', desktop: 'electron/main.ts' },
      // One flat folder, so that any module finds the renderer from its own address.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
