import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The headless shell comes first because it costs far less than a whole browser. */
const PROGRAM_NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

function browserOnPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** For a machine that has only Node and npm: this one needs no download beyond npm's own. */
async function packagedBrowser(): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: packaged } = await import('@sparticuz/chromium');
  const program = await packaged.executablePath();
  // It needs libraries that not every system has.
  return spawnSync(program, ['--version']).status === 0 ? program : undefined;
}

function installBrowser(): string {
  if (!existsSync(chromium.executablePath())) {
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
    execFileSync(process.execPath, [playwright, 'install', 'chromium'], { stdio: 'inherit' });
  }
  return chromium.executablePath();
}

/** The answer is kept in the environment, where Playwright's workers find it without looking again. */
export async function findBrowser(): Promise<string> {
  process.env.CHROMIUM_PATH ??= browserOnPath() ?? (await packagedBrowser()) ?? installBrowser();
  return process.env.CHROMIUM_PATH;
}
