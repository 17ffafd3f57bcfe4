import pg from 'pg';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { processWide } from '@/lib/core/process-wide';
import { runtimeSettings } from '@/lib/core/settings';
import { pause } from '@/lib/core/waiting';
import { withSession } from './session';

const BEAT_SECONDS = 2;
const NAME = 'positive-pay worker ';

/**
 * Writes the time into the name of a connection, which every other connection can read. The name goes
 * at once with a worker that dies, and grows old with one that is stuck. Fails when the connection does.
 */
export function beatUntil(stop: AbortSignal): Promise<void> {
  return withSession(runtimeSettings().databaseUrl, async (client) => {
    while (!stop.aborted) {
      await client.query(
        `SELECT set_config('application_name', $1::text || extract(epoch FROM now())::bigint, false)`,
        [NAME],
      );
      await pause(BEAT_SECONDS, stop);
    }
  });
}

/** One connection apart from the pool, so that a process which is only busy is not taken for one cut off. */
function watchingPool(): pg.Pool {
  const { databaseUrl } = runtimeSettings();
  const waitMilliseconds = LIMITS.healthWaitSeconds * 1000;
  return processWide(`watching ${databaseUrl}`, () =>
    new pg.Pool({
      connectionString: databaseUrl,
      max: 1,
      connectionTimeoutMillis: waitMilliseconds,
      // The pool replaces a connection whose query failed, so a silent one does not outlast its outage.
      query_timeout: waitMilliseconds,
      allowExitOnIdle: true,
    }).on('error', (error) => log.debug({ error }, "The health check's connection was lost")),
  );
}

const LIVE_WORKERS = `
  SELECT FROM pg_stat_activity
  WHERE datname = current_database() AND substring(application_name FROM '^${NAME}(\\d{1,12})$')::bigint
    > extract(epoch FROM clock_timestamp()) - ${LIMITS.workerSilenceSeconds}`;

export async function countLiveWorkers(): Promise<number> {
  const { rows } = await watchingPool().query(LIVE_WORKERS);
  return rows.length;
}

/** A machine, or a container, is known by the address from which it reaches the database. */
export async function hasLiveWorkerHere(databaseUrl: string): Promise<boolean> {
  const { rows } = await withSession(databaseUrl, (client) =>
    client.query(`${LIVE_WORKERS} AND client_addr IS NOT DISTINCT FROM inet_client_addr()`),
  );
  return rows.length > 0;
}
