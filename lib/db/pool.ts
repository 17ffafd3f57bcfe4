import pg from 'pg';
import { invariant } from '@/lib/core/errors';
import { log } from '@/lib/core/log';
import { processWide } from '@/lib/core/process-wide';
import { runtimeSettings } from '@/lib/core/settings';
import { OneAtATimeClient } from './one-at-a-time-client';
import { END_WITH_CLIENT, KEEP_ALIVE } from './session';

const MAX_CONNECTIONS = 20;
const CONNECT_TIMEOUT_MILLISECONDS = 30_000;

/**
 * Prisma sends and reads instants without an offset, so the session must be in UTC. Every cursor is read
 * to its end, so it is planned for its last row and not its first.
 */
const SESSION_SETTINGS =
  "SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET jit = off; SET cursor_tuple_fraction = 1";

const current = processWide('pool', () => ({
  pool: undefined as pg.Pool | undefined,
  connections: new Map<number, pg.ClientBase>(),
}));

async function prepare(connection: pg.ClientBase): Promise<void> {
  await connection.query(`${SESSION_SETTINGS}; ${END_WITH_CLIENT}`);
  const { rows } = await connection.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  for (const { pid } of rows) {
    current.connections.set(pid, connection);
    connection.once('end', () => {
      if (current.connections.get(pid) === connection) current.connections.delete(pid);
    });
  }
}

export function pool(): pg.Pool {
  current.pool ??= new pg.Pool({
    connectionString: runtimeSettings().databaseUrl,
    ...KEEP_ALIVE,
    Client: OneAtATimeClient,
    max: MAX_CONNECTIONS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MILLISECONDS,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits this hook, though its types do not say so.
    onConnect: prepare,
  }).on('error', (error) => {
    log.warn({ reason: error.message }, 'An idle database connection was lost');
  });
  return current.pool;
}

/** The driver's connection to one Postgres backend, for what Prisma cannot send. */
export function connectionTo(backendPid: number): pg.ClientBase {
  const connection = current.connections.get(backendPid);
  invariant(connection, 'a transaction runs on a connection of the pool');
  return connection;
}

export async function closePool(): Promise<void> {
  const closing = current.pool;
  current.pool = undefined;
  await closing?.end();
}
