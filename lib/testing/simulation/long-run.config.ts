import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': join(import.meta.dirname, '../../..') } },
  test: {
    env: { LOG_LEVEL: process.env.LOG_LEVEL ?? 'warn' },
    include: ['lib/testing/simulation/long-run.ts'],
    globalSetup: 'lib/testing/global-setup.ts',
    hookTimeout: 0,
    testTimeout: 0,
    disableConsoleIntercept: true,
  },
});
