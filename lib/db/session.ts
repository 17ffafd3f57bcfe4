import pg from 'pg';

const CONNECT_TIMEOUT_MILLISECONDS = 10_000;
const KEEP_ALIVE_SECONDS = 10;
const KEEP_ALIVE_PROBES = 2;
const SILENCE_SECONDS = KEEP_ALIVE_SECONDS * (1 + KEEP_ALIVE_PROBES);

export const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: KEEP_ALIVE_SECONDS * 1000 };

/**
 * By default the server would keep the locks of a machine that lost power for two hours, and those of a
 * killed process until its statement ended. A server on Windows cannot look out for the latter.
 * No probe is sent while an answer is unacknowledged, and the user time-out covers that case. A server that
 * lacks it, as on Windows or macOS, only notes so in its log.
 */
export const END_WITH_CLIENT = `
  SET tcp_keepalives_idle = ${KEEP_ALIVE_SECONDS};
  SET tcp_keepalives_interval = ${KEEP_ALIVE_SECONDS};
  SET tcp_keepalives_count = ${KEEP_ALIVE_PROBES};
  SET tcp_user_timeout = '${SILENCE_SECONDS}s';
  DO $$ BEGIN
    SET client_connection_check_interval = '1s';
  EXCEPTION WHEN invalid_parameter_value THEN NULL;
  END $$`;

/** A connection of its own, outside the pool, for locks that must last exactly as long as it does. */
export interface Session {
  client: pg.Client;
  /** Settles when the connection is gone, whatever the reason, and with it every lock that it held. */
  ended: Promise<void>;
}

export async function openSession(databaseUrl: string): Promise<Session> {
  const client = new pg.Client({
    connectionString: databaseUrl,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MILLISECONDS,
    ...KEEP_ALIVE,
  });
  const ended = new Promise<void>((resolve) => {
    client.on('end', resolve).on('error', () => resolve());
  });
  try {
    await client.connect();
    await client.query(`${END_WITH_CLIENT}; SET idle_session_timeout = 0`);
  } catch (error) {
    await client.end();
    throw error;
  }
  return { client, ended };
}

export async function withSession<Result>(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const { client } = await openSession(databaseUrl);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
