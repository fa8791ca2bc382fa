import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these take minutes and need the npm registry.
export default defineConfig({
  test: {
    include: ['test/packaging/*.test.ts'],
    setupFiles: 'test/support/clean-up.ts',
    testTimeout: 15 * 60_000,
    hookTimeout: 15 * 60_000,
  },
});
