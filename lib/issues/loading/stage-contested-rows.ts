import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';
import { DELETING_ROW_TYPES } from '@/lib/formats/issue-file/record';
import type { KeptIssueRows } from './keep-issue-rows';

/** A plain run of new checks lies clear of the register, which one look for each account can show. */
async function accountsInDoubt({ runByAccount }: KeptIssueRows): Promise<string[]> {
  const runs = [...runByAccount].map(([id, { lowest, highest, isPlain }]) => ({
    id,
    lowest,
    highest,
    isPlain,
  }));
  const accounts = await db().$queryRaw<{ id: string }[]>`
    SELECT run.id
    FROM jsonb_to_recordset(${JSON.stringify(runs)}::jsonb) AS run (id uuid, lowest bigint, highest bigint, "isPlain" boolean)
    WHERE NOT "isPlain" OR highest >= (SELECT min(serial) FROM issued_checks WHERE account_id = run.id AND serial >= lowest)`;
  return accounts.map(({ id }) => id);
}

/**
 * The rows whose outcome depends on the register, or on one another. Postgres has no statistics on a file's
 * new rows and takes them for a handful, so no statement joins them to a table without an index.
 */
export async function stageContestedRows(kept: KeptIssueRows): Promise<Sql> {
  const accountIds = await accountsInDoubt(kept);
  return stageQuery(
    'contested_rows',
    sql`
      SELECT * FROM (
        SELECT *, count(*) OVER (PARTITION BY account_id, serial) > 1 AS repeated
        FROM ${kept.rows} incoming WHERE ${accountIds.length > 0} AND account_id = ANY (${accountIds}::uuid[])
      ) incoming
      WHERE repeated OR type = ANY (${DELETING_ROW_TYPES}::row_type[])
        OR EXISTS (SELECT FROM issued_checks WHERE account_id = incoming.account_id AND serial = incoming.serial)`,
  );
}
