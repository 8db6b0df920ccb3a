import { defineConfig } from 'vitest/config';

// Only a guard against a hang: an install from git builds the whole repository.
const TIMEOUT = 15 * 60_000;

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['{installs,libraries,mutation,redirects}/*.test.ts'],
    globalSetup: 'installs/support/artifacts.ts',
    maxWorkers: 2,
    testTimeout: TIMEOUT,
    hookTimeout: TIMEOUT,
  },
});
