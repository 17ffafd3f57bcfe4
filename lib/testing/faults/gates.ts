import { expect, onTestFinished } from 'vitest';
import { openSession, withSession } from '@/lib/db/session';

/**
 * An audit entry is the last thing that a transaction writes. From now on each needs a lock named after its
 * action, so that a test can stop any work with everything written and nothing committed.
 */
export async function installGates(databaseUrl) {
  await withSession(databaseUrl, (client) =>
    client.query(`
      CREATE FUNCTION pass_gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        PERFORM pg_advisory_xact_lock_shared(0, hashtext(NEW.action));
        RETURN NULL;
      END $$;
      CREATE TRIGGER pass_gate AFTER INSERT ON audit_entries FOR EACH ROW EXECUTE FUNCTION pass_gate()`),
  );
}

/** Stops the work that records this action, until the gate is opened, Postgres dies or the test ends. */
export async function closeGate(databaseUrl, action) {
  const { client } = await openSession(databaseUrl);
  const open = () => client.end();
  onTestFinished(open);
  await client.query('SELECT pg_advisory_lock(0, hashtext($1))', [action]);

  async function rowFrom(query, values = []) {
    let row;
    await expect.poll(async () => ([row] = (await client.query(query, values)).rows)).toHaveLength(1);
    return row;
  }
  const AT_GATE = `pg_stat_activity WHERE pg_backend_pid() = ANY (pg_blocking_pids(pid))`;
  const seen = [];

  return {
    open,

    /** Waits for a transaction that has not been here before, and answers with its application's name. */
    async reached() {
      const { id, name } = await rowFrom(
        `SELECT backend_xid::text AS id, application_name AS name FROM ${AT_GATE} AND backend_xid::text <> ALL ($1) AND backend_xid IS NOT NULL`,
        [seen],
      );
      seen.push(id);
      return name;
    },

    /** Waits until a second transaction needs something that the one at the gate holds. */
    async contended() {
      await rowFrom(
        `SELECT FROM pg_stat_activity WHERE pg_blocking_pids(pid) && ARRAY(SELECT pid FROM ${AT_GATE}) LIMIT 1`,
      );
    },
  };
}
