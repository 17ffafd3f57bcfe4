import { errorCode } from '@/lib/core/error-code';
import { invariant } from '@/lib/core/errors';
import { StartupError } from '@/lib/core/startup-error';
import { withSession } from './session';

const OLDEST_MAJOR_VERSION = 15;

interface Server {
  majorVersion: number;
  encoding: string;
}

async function describeServer(databaseUrl: string): Promise<Server | undefined> {
  try {
    const { rows } = await withSession(databaseUrl, (client) =>
      client.query<Server>(`
        SELECT current_setting('server_version_num')::int / 10000 AS "majorVersion",
               current_setting('server_encoding') AS encoding`),
    );
    return rows[0];
  } catch (error) {
    // The error for a name with several addresses has a code, but no message.
    const reason = error instanceof Error && error.message !== '' ? error.message : errorCode(error);
    throw new StartupError(`The database in DATABASE_URL cannot be reached (${reason ?? 'no answer'}).`);
  }
}

/** Refuses a database of the bank's own that the product could not work with. */
export async function checkServer(databaseUrl: string): Promise<void> {
  const server = await describeServer(databaseUrl);
  invariant(server, 'a server describes itself');
  const { majorVersion, encoding } = server;
  if (majorVersion < OLDEST_MAJOR_VERSION) {
    throw new StartupError(
      `DATABASE_URL leads to Postgres ${majorVersion}, but ${OLDEST_MAJOR_VERSION} or later is needed.`,
    );
  }
  if (encoding !== 'UTF8') {
    throw new StartupError(`The database in DATABASE_URL is encoded as ${encoding}, but UTF8 is needed.`);
  }
}
