import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, inject } from 'vitest';
import { closePool } from '@/lib/db/pool';
import { withSession } from '@/lib/db/session';

function urlOf(database: string): string {
  const url = new URL(inject('templateUrl'));
  url.pathname = database;
  return url.href;
}

async function administer(statement: string): Promise<void> {
  await withSession(urlOf('postgres'), (client) => client.query(statement));
}

/**
 * Gives the calling test file a database of its own, and points the product at it. Call it once, at
 * the top of the file.
 */
export function useDatabase({ migrated = true } = {}): void {
  const name = `test_${randomBytes(8).toString('hex')}`;
  const template = migrated ? new URL(inject('templateUrl')).pathname.slice(1) : 'template0';

  process.env.DATABASE_URL = urlOf(name);
  process.env.APP_SECRET = randomBytes(32).toString('hex');
  process.env.PUBLIC_URL = 'http://127.0.0.1:3000';

  beforeAll(() => administer(`CREATE DATABASE ${name} TEMPLATE ${template}`));
  afterAll(async () => {
    await closePool();
    await administer(`DROP DATABASE ${name} WITH (FORCE)`);
  });
}
