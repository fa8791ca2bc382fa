import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 60_000, hookTimeout: 60_000, setupFiles: 'test/support/clean-up.ts' };

/** These replace modules, globals or the clock, or depend on what has been loaded and solved before. */
const ISOLATED = [
  'test/renderer/**/*.test.ts',
  'test/electron/{data-folder,main}.test.ts',
  'test/electron/{serve,shell}/**/*.test.ts',
  'test/db/backups/backups.test.ts',
];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{e2e,packaging,samples}/**', ...ISOLATED],
          // Loading every scheme takes longer than most files' tests.
          isolate: false,
        },
      },
      { test: { ...shared, name: 'isolated', include: ISOLATED } },
      {
        test: {
          ...shared,
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/support/install-chromium.ts',
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          expect: { poll: { timeout: 10_000 } },
        },
      },
    ],
  },
});
