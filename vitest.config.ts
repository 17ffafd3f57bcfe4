import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const INTEGRATION = '{app,lib}/**/*.integration.test.ts';
const PROCESS = '{lib,scripts}/**/*.process.test.ts';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    env: { LOG_LEVEL: process.env.LOG_LEVEL ?? 'warn' },
    // Some tests wait for a retry or a restart, and the spare worker takes their core meanwhile.
    maxWorkers: availableParallelism() + 1,
    // Loading the product takes longer than most files' tests, so each worker loads it once.
    isolate: false,
    setupFiles: 'lib/testing/reset-process.ts',
    // These bound a test that hangs. They are generous so that a busy machine fails none.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 45_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{app,components,lib,scripts}/**/*.test.{ts,tsx}', '*.test.ts'],
          exclude: [INTEGRATION, PROCESS],
        },
      },
      {
        extends: true,
        test: { name: 'integration', include: [INTEGRATION], globalSetup: 'lib/testing/global-setup.ts' },
      },
      {
        extends: true,
        test: {
          name: 'process',
          include: [PROCESS],
          globalSetup: 'lib/testing/sandbox-template.ts',
          testTimeout: 180_000,
        },
      },
    ],
  },
});
