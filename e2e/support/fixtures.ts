import { type Browser, test as plain } from '@playwright/test';
import type { SignIn } from '@/lib/cli/sign-in-table';
import { Installation } from '@/lib/testing/installation';
import { watchPolicy } from './policy-watch';

export { expect } from '@playwright/test';

/** A start has a time limit of its own, so that it takes nothing from the test's. */
const START_TIMEOUT_MILLISECONDS = 300_000;

export interface Sandbox {
  origin: string;
  /** The bank admin's. */
  apiKey: string;
  /** Sets the bank admin's password, once. */
  setupUrl: string;
}

export interface Demo {
  origin: string;
  /** As `demo` printed them. */
  signIns: SignIn[];
}

function readSignIns(output: string): SignIn[] {
  const rows = output.split('\n').map((line) => line.trim().split(/ {2,}/));
  return rows
    .filter((cells) => cells.length === 4 && cells[2].includes('@'))
    .map(([role, name, email, password]) => ({ role, name, email, password }));
}

/** Pages that a test opened for other people would go on refreshing through every later test. */
async function closePagesLeftOpen({ browser }: { browser: Browser }, use: () => Promise<void>) {
  await use();
  for (const context of browser.contexts()) await context.close();
}

const base = plain.extend<{ policyWatch: undefined; tidiness: undefined }>({
  policyWatch: [watchPolicy, { auto: true }],
  tidiness: [closePagesLeftOpen, { auto: true }],
});

/** Each test has an empty sandbox bank of its own, and `page.goto('/')` leads there. */
export const test = base.extend<{ sandbox: Sandbox }>({
  sandbox: [
    async ({}, use, testInfo) => {
      const installation = await Installation.create();
      try {
        const credentials = await installation.copySandbox();
        await installation.serve();
        await use({ origin: installation.origin, ...credentials });
      } finally {
        await testInfo.attach('server log', { body: installation.log });
        await installation.remove();
      }
    },
    { timeout: START_TIMEOUT_MILLISECONDS },
  ],
  baseURL: ({ sandbox }, use) => use(sandbox.origin),
});

/** The sample bank is slow to make, so the tests of one worker share it, and see each other's changes. */
export const demoTest = base.extend<object, { demo: Demo }>({
  demo: [
    async ({}, use) => {
      const installation = await Installation.create();
      try {
        const server = await installation.serve(['demo']);
        await server.printed(/Ctrl-C/);
        await use({ origin: installation.origin, signIns: readSignIns(server.stdout) });
      } finally {
        await installation.remove();
      }
    },
    { scope: 'worker', timeout: START_TIMEOUT_MILLISECONDS },
  ],
  baseURL: ({ demo }, use) => use(demo.origin),
});
