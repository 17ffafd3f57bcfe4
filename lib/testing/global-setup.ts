import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { EmbeddedPostgres } from '@/lib/db/embedded/embedded-postgres';
import { migrate } from '@/lib/db/migrate';

declare module 'vitest' {
  interface ProvidedContext {
    /** A migrated, empty database that `useDatabase` copies. */
    templateUrl: string;
  }
}

/** Each run has a Postgres of its own, so that several runs can share a machine. */
export default async function startPostgres(project: TestProject): Promise<() => Promise<void>> {
  const dataFolder = await mkdtemp(join(tmpdir(), 'positive-pay-test-'));
  let postgres: EmbeddedPostgres | undefined;
  async function stop(): Promise<void> {
    await postgres?.close();
    await rm(dataFolder, { recursive: true, force: true });
  }

  try {
    const password = randomBytes(16).toString('hex');
    postgres = await EmbeddedPostgres.open({ dataFolder, password, durable: false, soleServer: false });
    await migrate(postgres.url);
    project.provide('templateUrl', postgres.url);
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}
