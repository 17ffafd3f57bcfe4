import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function browserOnPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function installBrowser(): Promise<string> {
  // This package carries its browser inside, so it needs no download beyond npm's own.
  if (process.platform === 'linux' && process.arch === 'x64') {
    const { default: packaged } = await import('@sparticuz/chromium');
    return packaged.executablePath();
  }
  if (!existsSync(chromium.executablePath())) {
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
    execFileSync(process.execPath, [playwright, 'install', 'chromium'], { stdio: 'inherit' });
  }
  return chromium.executablePath();
}

/** The answer is kept in the environment, where Playwright's workers find it without looking again. */
export async function findBrowser(): Promise<string> {
  process.env.CHROMIUM_PATH ??= browserOnPath() ?? (await installBrowser());
  return process.env.CHROMIUM_PATH;
}
