import { randomBytes } from 'node:crypto';
import { access, constants, link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { errorCode, nullOn } from '@/lib/core/error-code';
import { StartupError } from '@/lib/core/startup-error';

/** The demo has a folder of its own, so that trying it never touches a real bank's data. */
export type Purpose = 'bank' | 'demo';

export function locateDataFolder(purpose: Purpose, dataDir: string | undefined): string {
  return resolve(dataDir ?? join(envPaths('positive-pay', { suffix: '' }).data, purpose));
}

async function createSecret(file: string, secret: string): Promise<void> {
  const draft = `${file}.draft-${randomBytes(6).toString('hex')}`;
  await writeFile(draft, secret, { mode: 0o600, flush: true });
  // A link appears whole or not at all, and only for the first of two processes that start together.
  await link(draft, file).catch(nullOn('EEXIST'));
  await rm(draft);
}

function unusable(dataFolder: string, error: unknown): StartupError {
  return new StartupError(
    `The data folder ${dataFolder} cannot be used (${errorCode(error) ?? 'unknown fault'}): set DATA_DIR to a folder that this user can write.`,
  );
}

/** Null where there is none. It makes nothing. */
export async function findSecret(dataFolder: string, name: string): Promise<string | null> {
  try {
    return (await readFile(join(dataFolder, name), 'utf8').catch(nullOn('ENOENT')))?.trim() ?? null;
  } catch (error) {
    throw unusable(dataFolder, error);
  }
}

/** A secret that is generated once and kept in the data folder, which is made if need be. */
export async function keptSecret(
  dataFolder: string,
  name: string,
  ifNone = randomBytes(32).toString('hex'),
): Promise<string> {
  const file = join(dataFolder, name);
  try {
    await mkdir(dataFolder, { recursive: true, mode: 0o700 });
    await access(dataFolder, constants.W_OK);
    if ((await access(file).catch(nullOn('ENOENT'))) === null) await createSecret(file, ifNone);
    return (await readFile(file, 'utf8')).trim();
  } catch (error) {
    throw unusable(dataFolder, error);
  }
}
