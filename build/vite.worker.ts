import { defineConfig } from 'vite';
import main from './vite.main.ts';

/** One CommonJS file, which is the kind of worker that Electron is known to start from inside its archive. */
export const workerConfig = (input: string) =>
  defineConfig({
    ...main,
    build: {
      ...main.build,
      rolldownOptions: { input, output: { format: 'cjs', entryFileNames: '[name].cjs', codeSplitting: false } },
    },
  });

export default workerConfig('electron/services/document-worker.ts');
