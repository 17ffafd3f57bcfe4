import { invariant } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { runtimeSettings } from '@/lib/core/settings';
import { pause } from '@/lib/core/waiting';
import { db } from './client';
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

export async function countLiveWorkers(): Promise<number> {
  const [row] = await db().$queryRaw<{ count: number }[]>`
    SELECT count(*)::integer FROM pg_stat_activity
    WHERE datname = current_database() AND substring(application_name FROM ${`^${NAME}(\\d{1,12})$`}::text)::bigint
      > extract(epoch FROM clock_timestamp()) - ${LIMITS.workerSilenceSeconds}::integer`;
  invariant(row, 'a count has a row');
  return row.count;
}
