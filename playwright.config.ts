import { join } from 'node:path';
import { defineConfig, devices } from '@playwright/test';
import { findBrowser } from './e2e/support/browser';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  globalSetup: join(import.meta.dirname, 'lib/testing/sandbox-template.ts'),
  workers: '100%',
  retries: 0,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  projects: [
    // Much the longest file. Begun last, it would leave the other workers idle.
    { name: 'demo', testMatch: 'demo.spec.ts' },
    { name: 'sandbox', testIgnore: 'demo.spec.ts' },
  ],
  use: {
    ...devices['Desktop Chrome'],
    launchOptions: {
      executablePath: await findBrowser(),
      // With no graphics card, Chromium would emulate one, at a quarter of its whole cost.
      args: ['--disable-gpu', '--disable-software-rasterizer', '--disable-gpu-compositing'],
    },
    contextOptions: { reducedMotion: 'reduce' },
    locale: 'en-US',
    // Not the bank's zone, so that a page which shows the browser's time gives itself away.
    timezoneId: 'Asia/Tokyo',
    // A trace has to be recorded for every test, at great cost, so it waits to be asked for with `--trace on`.
    screenshot: 'only-on-failure',
  },
});
