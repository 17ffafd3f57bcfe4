import { defineConfig, devices } from '@playwright/test';
import { findBrowser } from './e2e/support/browser';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    ...devices['Desktop Chrome'],
    launchOptions: { executablePath: await findBrowser() },
    locale: 'en-US',
    // Not the bank's zone, so that a page which shows the browser's time gives itself away.
    timezoneId: 'Asia/Tokyo',
    trace: 'retain-on-failure',
  },
});
